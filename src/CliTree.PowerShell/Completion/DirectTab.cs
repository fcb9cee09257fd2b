using System.Collections;
using CliTree.Completion;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Completion;

/// <summary>Tab on a command whose words PowerShell binds: what PowerShell itself offers on the direct call.</summary>
internal static class DirectTab
{
    private static readonly string[] Truths = ["$true", "$false"];

    /// <summary>Null when PowerShell has no say, as on a flag in CliTree's own spelling, or took too long.</summary>
    public static CommandCompletion? For(TypedWords typed, Route route, SessionState session, Hashtable? options)
    {
        var isOwnFlag =
            typed.Typed.StartsWith("--", StringComparison.Ordinal) && !typed.Typed.AsSpan().ContainsAny('=', ':');
        if (isOwnFlag || route.Unknown is not null || route.Node.Command is not { ParsesItself: true } command)
        {
            return null;
        }

        if (TabSubject.Of(route.Node) is not { } subject)
        {
            return null;
        }

        if (typed.IsAtEndOfParameterName)
        {
            subject = subject.ForParameterName();
        }

        var line = new DirectLine(typed, route, subject.Call, session);
        var answer = subject.Complete(line.Text, line.Cursor, options);
        if (answer is null || line.TypedOffset(answer.ReplacementIndex) is not { } start)
        {
            return null;
        }

        // A completer may return CliTree's candidates, of which PowerShell keeps only the printed form.
        if (answer.CompletionMatches.Any(IsPrintedCandidate))
        {
            return null;
        }

        var matches = answer.CompletionMatches.Select(match => Presentable(match, command));
        var parameter = LineCompleter.ParameterAt(route, typed.Typed) as Option;
        var takesTruth = parameter is { Completer: null } && parameter.Type == DataTypes.Bool;
        if (takesTruth)
        {
            matches = WithTruths(matches, typed.Typed[Math.Clamp(start - typed.Start, 0, typed.Typed.Length)..]);
        }

        // PowerShell falls back to file names, which a [bool] refuses and a script with no parameters never reads.
        var takesNothing = command.IgnoresWords && !((PowerShellTarget)command.HostTarget!).HasDynamicParameters();
        if (takesNothing || (takesTruth && !parameter!.IsSwitch))
        {
            matches = matches.Where(match => !TabAnswer.IsPath(match));
        }

        return new CommandCompletion(new([.. matches]), -1, start, answer.ReplacementLength);
    }

    private static bool IsPrintedCandidate(CompletionResult match) =>
        match.CompletionText.StartsWith(
            $"{nameof(Candidate)} {{ {nameof(Candidate.Text)} = ",
            StringComparison.Ordinal
        );

    private static IEnumerable<CompletionResult> WithTruths(IEnumerable<CompletionResult> matches, string typed)
    {
        var truths = Truths
            .Where(truth => truth.StartsWith('$' + typed.TrimStart('$'), StringComparison.OrdinalIgnoreCase))
            .Select(truth => new CompletionResult(truth, truth, CompletionResultType.ParameterValue, truth));
        return truths.UnionBy(matches, match => match.CompletionText);
    }

    /// <summary>The match with its parameter's summary as the tooltip, and with no control character.</summary>
    private static CompletionResult Presentable(CompletionResult match, Command command)
    {
        var text = match.CompletionText;
        if (TerminalText.Line(text) != text)
        {
            text = Quoting.Quote(Quoting.Unquote(text), mayBeFlag: false);
        }

        var parameter = command.Options.FirstOrDefault(option =>
            match.ResultType == CompletionResultType.ParameterName && option.PowerShellName == match.ListItemText
        );
        var tip = TerminalText.Block(parameter?.Summary ?? match.ToolTip);
        var label = TerminalText.Line(match.ListItemText);
        return new CompletionResult(text, OrText(label), match.ResultType, OrText(tip));

        // A result refuses empty strings.
        string OrText(string shown) => shown.Length > 0 ? shown : text;
    }
}
