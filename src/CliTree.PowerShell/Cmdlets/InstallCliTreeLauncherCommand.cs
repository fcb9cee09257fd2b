using CliTree.PowerShell.Export;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsLifecycle.Install, "CliTreeLauncher", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class InstallCliTreeLauncherCommand : TreeWritingCmdlet
{
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string Destination { get; set; } = "~/.local/bin";

    private protected override void Process()
    {
        TreeRules.CheckName(Tree);
        var (name, folder) = (Registry.Find(Tree)?.Name ?? Tree, FullPath(Destination));
        Save(LauncherFiles.For(name, Definition(), folder));
        if (
            !MyInvocation.BoundParameters.ContainsKey(nameof(Destination))
            && !(Surroundings.Variable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Select(Path.TrimEndingDirectorySeparator)
                .Contains(folder)
        )
        {
            WriteWarning($"'{folder}' is not on PATH. Add it, so that other shells find '{name}'.");
        }
    }
}
