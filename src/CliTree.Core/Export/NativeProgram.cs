using System.Text;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Export;

/// <summary>
/// The copy of <c>clitree</c> that lies beside the launchers which it runs. A copy outlasts the module's version, and
/// has the execute bit that a package loses.
/// </summary>
/// <param name="source">The program to copy.</param>
/// <param name="folder">The launchers' folder.</param>
internal sealed class NativeProgram(string source, string folder)
{
    public const string Name = "clitree";

    private const UnixFileMode ForAll = (UnixFileMode)0b111_101_101;

    public static string FileName => OperatingSystem.IsWindows() ? Name + ".exe" : Name;

    public string Folder => folder;

    public string Path { get; } = System.IO.Path.Join(folder, FileName);

    /// <summary>Whether a tree's launcher would take the program's own place.</summary>
    public static bool IsNamedLike(string tree) => tree.Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <exception cref="CliTreeException">Some other program is there.</exception>
    public void CheckReplaceable(string force = "-Force")
    {
        // A compiled program holds its texts as UTF-16.
        var mark = Encoding.Unicode.GetBytes(NativeLauncherText.Divider);
        if (FileStamp.Of(Path) is not null && Installed().AsSpan().IndexOf(mark) < 0)
        {
            throw GeneratedFile.Foreign(Path, force);
        }
    }

    /// <summary>False when it does not start here, as on a disk that runs no programs; then nothing has changed.</summary>
    /// <exception cref="CliTreeException">The folder cannot be written.</exception>
    public bool TryInstall()
    {
        var draft = System.IO.Path.Join(folder, $".{System.IO.Path.GetRandomFileName()}.{FileName}");
        try
        {
            if (IsCurrent() && Starts(Path))
            {
                return true;
            }

            Directory.CreateDirectory(folder);
            File.Copy(source, draft);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, ForAll);
            }

            if (!Starts(draft))
            {
                return false;
            }

            File.Move(draft, Path, overwrite: true);
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw AtomicFile.Unwritable(Path, failure);
        }
        finally
        {
            AtomicFile.Discard(draft);
        }
    }

    private static bool Starts(string program)
    {
        try
        {
            var start = new ProgramStart(program, ["--version"]);
            using var process = start.Start(
                Surroundings.OfProcess(System.IO.Path.GetDirectoryName(program)),
                Pipes.All
            );
            process.WaitForExit();
            return process.ExitCode == 0;
        }
        catch (CliTreeException)
        {
            return false;
        }
    }

    // A copy keeps its source's time.
    private bool IsCurrent() =>
        FileStamp.Of(Path) is { } copy
        && FileStamp.Of(source) is { } original
        && (copy.Length, copy.Ticks) == (original.Length, original.Ticks);

    private byte[] Installed()
    {
        try
        {
            return File.ReadAllBytes(Path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
