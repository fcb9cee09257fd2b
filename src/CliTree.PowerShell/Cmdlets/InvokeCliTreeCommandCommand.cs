using CliTree.Help;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Dispatch;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>With a tree, the pipeline is the command's input. Without one, it holds trees or commands to run.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "CliTreeCommand", SupportsShouldProcess = true)]
public sealed class InvokeCliTreeCommandCommand : CliTreeCmdlet, IDisposable
{
    private PipelineRun? run;

    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string? Tree { get; set; }

    [Parameter(Position = 1, ValueFromRemainingArguments = true)]
    [ArgumentCompleter(typeof(LineWordCompleter))]
    public object?[] ArgumentList { get; set; } = [];

    [Parameter]
    public OutputFormat? As { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    // With a tree and no words, a piped command was meant to run, and would only feed a menu.
    private protected override bool ReadsAnyInput =>
        Tree is null || ArgumentList is not [] || InputObject?.BaseObject is not CommandEntry;

    public void Dispose() => run?.Dispose();

    protected override void BeginProcessing() =>
        Report(() =>
        {
            if (Tree is not null)
            {
                Start(Registry.Get(Tree), [], MyInvocation.ExpectingInput || InputObject is not null);
            }
        });

    protected override void EndProcessing() => Finish();

    private protected override void Process()
    {
        if (Tree is not null)
        {
            run?.Line.Process(InputObject);
            return;
        }

        var (tree, path) = LiveValues.Unwrap(InputObject) switch
        {
            CommandEntry command => (command.Node.Tree, command.Node.Path),
            TreeEntry entry => (Registry.Get(entry.Name), []),
            _ => throw new CliTreeException("TreeNotFound", "Name a tree, or pipe in trees or commands."),
        };
        Start(tree, path, expectsInput: false);
        Finish();
    }

    private void Start(CommandTree tree, IEnumerable<string> path, bool expectsInput)
    {
        Word[] words = [.. path.Select(name => new Word(name)), .. CallWords.Remaining(ArgumentList ?? [], this)];
        var line = string.Join(' ', words.Select(word => word.Text).Prepend(tree.Name));
        if (ShouldProcess(TerminalText.Line(line), "Run"))
        {
            run = new PipelineRun(tree, NewHost(As), expectsInput);
            run.Line.Begin(words);
        }
    }

    private void Finish()
    {
        using var finishing = run;
        run = null;
        finishing?.Line.End();
        if (finishing is { Succeeded: false })
        {
            PipelineInternals.TryMarkFailed(CommandRuntime);
        }
    }
}
