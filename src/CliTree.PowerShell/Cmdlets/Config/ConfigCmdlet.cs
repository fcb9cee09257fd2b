using CliTree.Configuration;
using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>The base of the cmdlets for one tree's configuration or variables.</summary>
public abstract class ConfigCmdlet : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("Name")]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string Tree { get; set; } = "";

    private protected sealed override void Process()
    {
        var tree = Registry.Get(Tree);
        var root = tree.Root(new Inquiry(tree, Surroundings, Detail.Run));

        // Without the manifest there is no telling which keys are secret, or what a value must be.
        if (root.Command is { IsRunnable: false, Fault: { } fault })
        {
            throw fault.ToException();
        }

        var layers = new ConfigLayers(root) { IsShown = true };
        layers.Notices.Listener = problem => WriteWarning(problem.Message);
        Process(layers);
    }

    private protected abstract void Process(ConfigLayers layers);
}
