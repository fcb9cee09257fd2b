using CliTree.Export;
using CliTree.PowerShell.Export;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsLifecycle.Install, "CliTreeLauncher", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class InstallCliTreeLauncherCommand : TreeWritingCmdlet
{
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string Destination { get; set; } = LauncherFolder.Default;

    [Parameter]
    public SwitchParameter Portable { get; set; }

    private protected override void Process()
    {
        TreeRules.CheckName(Tree);
        var name = Registry.Find(Tree)?.Name ?? Tree;
        var folder = FullPath(Destination);
        var definition = Definition();
        var files = LauncherFiles.For(name, definition, folder);
        if (NativeProgramFor(name, folder) is { } program && Install(program, files))
        {
            files = LauncherFiles.For(name, definition, folder, program);
        }

        Save(files);
        if (!MyInvocation.BoundParameters.ContainsKey(nameof(Destination)))
        {
            LauncherFolder.WarnIfOffPath(folder, name, Surroundings, WriteWarning);
        }
    }

    private NativeProgram? NativeProgramFor(string name, string folder)
    {
        // A -Script is PowerShell, so every call would start pwsh all the same.
        if (Portable || Script is not null || NativeProgram.IsNamedLike(name))
        {
            return null;
        }

        if (!File.Exists(LauncherFiles.Native))
        {
            WriteVerbose("This module has no native launcher for this system, so every call will start pwsh.");
            return null;
        }

        return new NativeProgram(LauncherFiles.Native, folder);
    }

    private bool Install(NativeProgram program, GeneratedFile[] launchers)
    {
        if (!Force)
        {
            Array.ForEach(launchers, launcher => launcher.CheckReplaceable());
            program.CheckReplaceable();
        }

        if (!ShouldProcess(program.Path, "Write the file"))
        {
            return false;
        }

        var isInstalled = program.TryInstall();
        if (!isInstalled)
        {
            WriteWarning("The module's native launcher does not start on this system, so every call will start pwsh.");
        }

        return isInstalled;
    }
}
