using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsDiagnostic.Resolve, "CliTreeCommand")]
[OutputType(typeof(ResolvedLine))]
public sealed class ResolveCliTreeCommandCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string Tree { get; set; } = "";

    [Parameter(Position = 1, ValueFromRemainingArguments = true)]
    [ArgumentCompleter(typeof(LineWordCompleter))]
    public object?[] ArgumentList { get; set; } = [];

    private protected override void Process()
    {
        var words = CallWords.Remaining(ArgumentList ?? [], this);
        WriteObject(ResolvedLine.Masked(Registry.Get(Tree).Resolve(words, Surroundings)));
    }
}
