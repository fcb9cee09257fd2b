using System.Text;
using CliTree.Storage;

namespace CliTree.Export;

/// <summary>A file that is meant for others to read or run, and so gets the usual mode and not a private one.</summary>
internal sealed record GeneratedFile(string Path, string Text, bool IsExecutable = false)
{
    private const int MarkedWithin = 16 * 1024;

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
        if (FileStamp.Of(Path) is { IsFolder: false, Length: > 0 } && !Holds(Path, TreeExport.Mark))
        {
            throw Foreign(Path, force);
        }
    }

    public void Write()
    {
        try
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(Path)!);
            if (!File.Exists(Path))
            {
                File.Create(Path).Dispose();
            }

            AtomicFile.Replace(Path, Encoding.UTF8.GetBytes(Text));
            if (IsExecutable && !OperatingSystem.IsWindows())
            {
                // Whoever may read it may run it.
                var mode = File.GetUnixFileMode(Path);
                File.SetUnixFileMode(Path, mode | (UnixFileMode)(((int)mode >> 2) & 0b001_001_001));
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw AtomicFile.Unwritable(Path, failure);
        }
    }
}
