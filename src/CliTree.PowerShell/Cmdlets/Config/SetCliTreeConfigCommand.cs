using CliTree.Configuration;
using CliTree.Data;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Set, "CliTreeConfig", SupportsShouldProcess = true)]
[OutputType(typeof(ConfigEntry))]
public sealed class SetCliTreeConfigCommand : ValueCmdlet
{
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(ConfigKeyCompleter))]
    public string Key { get; set; } = ".";

    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [ArgumentCompleter(typeof(ConfigValueCompleter))]
    public object? Value { get; set; }

    [Parameter]
    public ConfigScope Scope { get; set; } = ConfigScope.User;

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process(ConfigLayers layers)
    {
        var key = KeyPath.Parse(Key);
        var value = Plain(Value);
        var writer = new ConfigWriter(layers, Scope);
        writer.Checked(key, value);
        if (!ShouldProcess(writer.Path, key.Steps.Length == 0 ? "Replace the configuration" : $"Set {key}"))
        {
            return;
        }

        if (key.Steps.Length > 0)
        {
            writer.Set(key, value);
            if (ConfigLookup.Shadow(layers, key, Scope) is { } warning)
            {
                WriteWarning(warning);
            }
        }
        else if (writer.Replace(value, Force) is { } backup)
        {
            WriteWarning(ConfigWriter.Kept(backup));
        }

        if (PassThru)
        {
            WriteObject(
                ConfigLookup
                    .Entries(layers, ConfigLookup.Require(layers, key, Scope), layers.Reader with { Masks = true })
                    .ConvertAll(new ObjectShaper(null).Shape),
                enumerateCollection: true
            );
        }
    }
}
