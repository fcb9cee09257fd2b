using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeCompletion")]
[OutputType(typeof(CompletionResult))]
public sealed class GetCliTreeCompletionCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public string Line { get; set; } = "";

    [Parameter(Position = 1)]
    [ValidateRange(0, int.MaxValue)]
    public int? Cursor { get; set; }

    private protected override void Process()
    {
        var cursor = Math.Min(Cursor ?? Line.Length, Line.Length);
        var completion = TabHook.Complete(Line, cursor) ?? CommandCompletion.CompleteInput(Line, cursor, null);
        WriteObject(completion.CompletionMatches, enumerateCollection: true);
    }
}
