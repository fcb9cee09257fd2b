using System.Collections;
using System.Collections.ObjectModel;
using CliTree.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Scripts;

/// <summary>Runs the completers that authors write in PowerShell.</summary>
internal static class ScriptCompleter
{
    // The one variable has an odd name, so that it hides none that the typed line uses.
    private const string Silenced = """
        $CliTree = $args[0]
        $CliTreeArguments = $args[2]
        $ProgressPreference = 'SilentlyContinue'
        & $args[1] @CliTreeArguments 2>$null 3>$null 4>$null 5>$null 6>$null
        """;

    /// <summary>A completer of CliTree's own form: it gets the typed text, then the values given so far.</summary>
    public static Func<CompletionRequest, Completions>? Of(ScriptBlock? block)
    {
        if (block is null)
        {
            return null;
        }

        return request =>
        {
            var answers = RunSilently(block, request.Command, request.Word, ResolvedLine.ByName(request.Given));
            return new Completions([.. answers.Select(ToCandidate)]) { KeepOrder = true };
        };
    }

    /// <summary>
    /// Runs a block that prints nothing, leaves no error or exit code, and stops when Tab's time is up.
    /// </summary>
    public static Collection<PSObject> RunSilently(ScriptBlock block, CommandNode node, params object?[] arguments)
    {
        var time = node.Inquiry.ProbeTime;
        if (time <= TimeSpan.Zero)
        {
            return [];
        }

        var engine = TreeRegistry.Current!.Engine;
        var errors = (ArrayList)engine.SessionState.PSVariable.GetValue("global:Error");
        var errorsBefore = errors.ToArray();
        var exitCode = LastExitCode.Get(engine);
        using var shell = System.Management.Automation.PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddScript(Silenced, useLocalScope: true);
        shell.AddArgument(new CompleterContext(node)).AddArgument(block).AddArgument(arguments);
        using var deadline = new CancellationTokenSource(time);
        try
        {
            using var stopping = deadline.Token.Register(() => shell.BeginStop(null, null));
            return shell.Invoke();
        }
        finally
        {
            errors.Clear();
            errors.AddRange(errorsBefore);
            LastExitCode.Set(engine, exitCode);
        }
    }

    /// <summary>
    /// A CompletionResult holds text for PowerShell, already quoted; a plain string is the value itself.
    /// </summary>
    public static Candidate ToCandidate(object? result) =>
        LiveValues.Unwrap(result) switch
        {
            CompletionResult given => new Candidate(
                Quoting.Unquote(given.CompletionText),
                given.ToolTip == given.CompletionText ? null : given.ToolTip
            ),
            Candidate given => given,
            var value => new Candidate(LiveValues.Text(value)),
        };
}
