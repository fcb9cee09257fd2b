using CliTree.PowerShell.Completion;
using CliTree.Trust;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>The base of the cmdlets for the projects that one tree trusts.</summary>
public abstract class ProjectCmdlet : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("Name")]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string Tree { get; set; } = "";

    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    private protected sealed override void Process()
    {
        var root = Registry.Get(Tree).Root(Surroundings);

        // A piped tree has a Path too, which names its own folders and no project.
        var path = Piped is TreeEntry && !IsOnLine(nameof(Path)) ? null : Path;
        Process(TrustStore.Of(root.Inquiry), FullPathIfGiven(path));
    }

    private protected abstract void Process(TrustStore store, string? folder);
}
