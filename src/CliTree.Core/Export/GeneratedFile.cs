using System.Text;
using CliTree.Storage;

namespace CliTree.Export;

/// <summary>A file that is meant for others to read or run, and so gets the usual mode and not a private one.</summary>
internal sealed record GeneratedFile(string Path, string Text, bool IsExecutable = false)
{
    private const int MarkedWithin = 16 * 1024;

    /// <summary>Whether something is there that CliTree did not write.</summary>
    public bool IsForeign => FileStamp.Of(Path) is { IsFolder: false, Length: > 0 } && !Holds(Path, TreeExport.Mark);

    /// <summary>Whether a file can be read, and has some words near its start.</summary>
    public static bool Holds(string path, string words)
    {
        try
        {
            using var reader = new StreamReader(path);
            var start = new char[MarkedWithin];
            return start.AsSpan(0, reader.ReadBlock(start)).Contains(words, StringComparison.Ordinal);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public static CliTreeException Foreign(string path, string force) =>
        new("FileExists", $"'{path}' exists, and CliTree did not write it. Choose another place, or add {force}.");

    /// <exception cref="CliTreeException">Something is there that CliTree did not write.</exception>
    public void CheckReplaceable(string force = "-Force")
    {
        if (IsForeign)
        {
            throw Foreign(Path, force);
        }
    }

    public void Write() => Write(Path, Encoding.UTF8.GetBytes(Text), IsExecutable);

    public static void Write(string path, byte[] content, bool isExecutable = false)
    {
        try
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
            if (!File.Exists(path))
            {
                File.Create(path).Dispose();
            }

            AtomicFile.Replace(path, content);
            if (isExecutable && !OperatingSystem.IsWindows())
            {
                // Whoever may read it may run it.
                var mode = File.GetUnixFileMode(path);
                File.SetUnixFileMode(path, mode | (UnixFileMode)(((int)mode >> 2) & 0b001_001_001));
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw AtomicFile.Unwritable(path, failure);
        }
    }
}
