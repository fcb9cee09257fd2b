using CliTree.Configuration;
using CliTree.Help;
using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Set, "CliTreeVariable", SupportsShouldProcess = true)]
[OutputType(typeof(VariableEntry))]
public sealed class SetCliTreeVariableCommand : ValueCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(VariableKeyCompleter))]
    public string Key { get; set; } = "";

    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [AllowEmptyString]
    public object Value { get; set; } = "";

    private protected override void Process(ConfigLayers layers)
    {
        var variables = new Variables(layers, layers.Command);
        if (ShouldProcess(variables.Place, $"Set {TerminalText.Line(Key)}"))
        {
            variables.Set(Key, PlainData.TextOf(Plain(Value)));
            if (PassThru)
            {
                WriteObject(variables.Find(Key));
            }
        }
    }
}
