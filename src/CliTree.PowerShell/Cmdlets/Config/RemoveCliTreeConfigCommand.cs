using CliTree.Configuration;
using CliTree.Data;
using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Remove, "CliTreeConfig", SupportsShouldProcess = true)]
public sealed class RemoveCliTreeConfigCommand : ConfigCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(ConfigKeyCompleter))]
    public string[] Key { get; set; } = [];

    [Parameter]
    public ConfigScope? Scope { get; set; }

    [Parameter(ValueFromPipeline = true, DontShow = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Process(ConfigLayers layers)
    {
        // A piped entry is removed from the file that it came from.
        var isFromProject = InputObject?.BaseObject is ConfigEntry { Layer: ConfigLayer.Project };
        var writer = new ConfigWriter(layers, Scope ?? (isFromProject ? ConfigScope.Project : ConfigScope.User));
        foreach (var key in Key.Select(KeyPath.Parse))
        {
            if (ShouldProcess(writer.Path, $"Remove {key}") && !writer.Remove(key))
            {
                WriteWarning(writer.Lacks(key));
            }
        }
    }
}
