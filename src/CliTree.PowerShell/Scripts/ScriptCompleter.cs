using System.Collections;
using System.Management.Automation.Language;
using CliTree.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Scripts;

/// <summary>Runs an author's completer so that Tab stays silent: it prints nothing, leaves no error or exit code, and is stopped when Tab's time is up.</summary>
internal static class ScriptCompleter
{
    private const string Silenced =
        "param($Completer, $Arguments, $CliTree) $ProgressPreference = 'SilentlyContinue'; & $Completer @Arguments 2>$null 3>$null 4>$null 5>$null 6>$null";

    /// <summary>A completer of CliTree's own form: it gets the typed text, then the values given so far.</summary>
    public static Func<CompletionRequest, Completions>? Of(ScriptBlock? block) =>
        block is null ? null : request => Ask(block, request, request.Word, ResolvedLine.ByName(request.Given));

    public static Completions Ask(ScriptBlock completer, CompletionRequest request, params object?[] arguments)
    {
        var engine = TreeRegistry.Current!.Engine;
        var variables = engine.SessionState.PSVariable;
        var errors = (ArrayList)variables.GetValue("global:Error");
        var (errorsBefore, exitCode) = (errors.ToArray(), LastExitCode.Get(engine));
        using var shell = System
            .Management.Automation.PowerShell.Create(RunspaceMode.CurrentRunspace)
            .AddScript(Silenced, useLocalScope: true)
            .AddArgument(completer)
            .AddArgument(arguments)
            .AddArgument(new CompleterContext(request.Command));
        using var deadline = new CancellationTokenSource(
            TimeSpan.FromTicks(Math.Max(request.Command.Inquiry.ProbeTime.Ticks, 0))
        );
        try
        {
            using var stopping = deadline.Token.Register(() => shell.BeginStop(null, null));
            return new Completions([.. shell.Invoke().Select(ToCandidate)]) { KeepOrder = true };
        }
        finally
        {
            errors.Clear();
            errors.AddRange(errorsBefore);
            LastExitCode.Set(engine, exitCode);
        }
    }

    /// <summary>What PowerShell itself offers for one parameter of the command's script or function.</summary>
    public static Completions AskEngine(CompletionRequest request, string parameter)
    {
        var target = request.Command.Command.HostTarget;
        var name = target switch
        {
            ScriptFileTarget file => file.Path,
            SessionCommandTarget mounted => mounted.Command.Name,
            _ => "CliTreeAction",
        };
        var line =
            $"& '{CodeGeneration.EscapeSingleQuotedStringContent(name)}' -{parameter} {(request.Word.Length > 0 ? Quoting.Quote(request.Word, mayBeFlag: false) : "")}";
        var asking = ScriptBlock.Create(
            "param($Line, $Block) ${function:CliTreeAction} = $Block ?? {}; [System.Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null).CompletionMatches.Where{ $_.ResultType -eq 'ParameterValue' }"
        );
        return Ask(asking, request, line, (target as ScriptAction)?.Block);
    }

    // A CompletionResult holds text for PowerShell, already quoted; a plain string is the value itself.
    private static Candidate ToCandidate(PSObject? result) =>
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
