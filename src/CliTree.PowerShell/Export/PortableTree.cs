using CliTree.Export;
using CliTree.PowerShell.Engine;
using CliTree.Storage;
using CliTree.Text;

namespace CliTree.PowerShell.Export;

/// <summary>A registered tree for jobs, and for its own scripts to call, with nothing installed first.</summary>
internal sealed class PortableTree(CommandTree tree)
{
    private string? launcher;

    public string Definition() =>
        $"Import-Module {ScriptText.Quote(Path.Join(ModuleFiles.Folder, "CliTree.psd1"))}; {Registration()}";

    public string? Launcher(Surroundings surroundings)
    {
        // The cache may be deleted at any time.
        if (File.Exists(launcher))
        {
            return launcher;
        }

        launcher = StandardFolders.Cache(surroundings) is { } cache
            ? TryWrite(() => FolderIn(cache), isLasting: true)
            : null;
        return launcher ??= TryWrite(() => Directory.CreateTempSubdirectory("clitree-").FullName, isLasting: false);
    }

    // A tree that cannot travel says so where it is wanted, and not before.
    private string Registration()
    {
        try
        {
            return new TreeDefinition(tree).Write();
        }
        catch (CliTreeException refusal)
        {
            return "throw " + ScriptText.Quote(refusal.Message);
        }
    }

    // Sessions that would write the same launcher share it.
    private string FolderIn(string cache)
    {
        var text = LauncherFiles.For(tree.Name, Registration(), "")[0].Text;
        var digest = Convert.ToHexString(Sha256.Of(text), 0, 8);
        return Path.Join(cache, "clitree", "launchers", digest);
    }

    // The module's own file may have lost its execute bit in a package. Where it can, one copy serves every tree.
    private NativeProgram? NativeProgramFor(string folder)
    {
        if (!File.Exists(LauncherFiles.Native) || NativeProgram.IsNamedLike(tree.Name))
        {
            return null;
        }

        var place = OperatingSystem.IsWindows()
            ? folder
            : Path.GetFullPath($"../{StableHash.Of(LauncherFiles.Native)}", folder);
        var program = new NativeProgram(LauncherFiles.Native, place);
        return program.TryInstall() ? program : null;
    }

    // A temporary folder gets no copy of the program, which each session would leave behind.
    private string? TryWrite(Func<string> findFolder, bool isLasting)
    {
        try
        {
            // The definition may hold a secret's default.
            var folder = findFolder();
            StandardFolders.CreatePrivate(folder);
            var files =
                isLasting && NativeProgramFor(folder) is { } program
                    ? LauncherFiles.For(tree.Name, Registration(), folder, program)
                    : LauncherFiles.For(tree.Name, Registration(), folder);
            var file = files[OperatingSystem.IsWindows() ? 1 : 0];
            file.Write();
            return file.Path;
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
