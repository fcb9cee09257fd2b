using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>Finds the help texts that a script holds for itself, in its comments and in what it would print.</summary>
internal static partial class ScriptUsage
{
    /// <summary>Each text, with the name of the function that prints it, if one does.</summary>
    public static IEnumerable<(string Text, string Function)> In(Script script, string name) =>
        Printed(script)
            .Concat(Assigned(script))
            .Concat(Commented(script))
            .Select(found => (Unfilled(found.Text, name), found.Function));

    /// <summary>Whether a text says that it is help, by a heading such as "Usage:".</summary>
    public static bool IsLabelled(string text) => Label().IsMatch(text);

    public static bool IsHelpName(string name) =>
        name.Contains("usage", StringComparison.OrdinalIgnoreCase)
        || name.Contains("help", StringComparison.OrdinalIgnoreCase);

    /// <summary>What the comment on the first line of an arm or a function says, or else the one just above it.</summary>
    public static string? RemarkOn(Block block, Script script)
    {
        const int Reach = 400;
        var column = block.Start - script.Text.LastIndexOf('\n', Math.Max(0, block.Start - 1));
        bool IsAbove(ScriptComment comment) =>
            comment.IsAlone && comment.Line == block.Line - 1 && comment.Column <= column;

        var near = Script.Between(script.Comments, block.Start - Reach, block.Start + Reach);
        var text = near.LastOrDefault(comment => comment.Line == block.Line || IsAbove(comment))?.Text.Trim('#', ' ');
        return text is null || NoRemark().IsMatch(text) ? null : FlagRow.Sentence(text);
    }

    // The script's name and its colours are filled in at a run.
    private static string Unfilled(string text, string name) =>
        Colour().Replace(OwnName().Replace(text, _ => name), "");

    private static IEnumerable<(string Text, string Function)> Printed(Script script)
    {
        var runs = new List<List<Call>>();
        foreach (
            var call in script.Calls.Where(call =>
                Printer().IsMatch(call.Name) && !call.WritesFile && !call.In.WritesFile
            )
        )
        {
            if (
                runs is not [.., [.., var last]]
                || last.In != call.In
                || (call.Line > last.EndLine + 3 && call.In.Kind != BlockKind.Function)
            )
            {
                runs.Add([]);
            }

            runs[^1].Add(call);
        }

        return runs.Select(run =>
                (
                    Text: string.Join('\n', run.Select(call => TextOf(call, script))),
                    Function: run[0].Function?.Name ?? ""
                )
            )
            .Where(found => IsLabelled(found.Text) || IsHelpName(found.Function));
    }

    private static string TextOf(Call call, Script script)
    {
        if (script.Language is not (ScriptLanguage.Shell or ScriptLanguage.Batch))
        {
            var strings = call.Arguments.SelectMany(part =>
                part as Literal is { } text ? [text] : Script.Between(script.Strings, part.Start, part.End)
            );
            return string.Join(' ', strings.Select(text => text.Text)).TrimEnd('\n');
        }

        var words = call
            .Arguments.Select(word => (word as Literal)?.Text ?? script.Source(word).Trim('"'))
            .SkipWhile(word => word is "-e" or "-n" or "-en" or "--")
            .ToList();
        var printed = (call.Name, words) switch
        {
            _ when call.Input is { } document => document.Text,
            ("printf", [@"%s\n", .. var lines]) => string.Join('\n', lines),
            ("printf", [var format, _, ..]) when format.Contains('%') && !IsLabelled(format) => "  "
                + string.Join("  ", words[1..]),
            _ => string.Join(' ', words),
        };
        return printed
            .Replace(@"\n", "\n", StringComparison.Ordinal)
            .Replace(@"\t", "\t", StringComparison.Ordinal)
            .TrimEnd('\n');
    }

    private static IEnumerable<(string Text, string Function)> Assigned(Script script) =>
        script
            .Assignments.Where(assignment =>
                IsHelpName(assignment.Name) || assignment.Value is Literal text && IsLabelled(text.Text)
            )
            .Select(assignment =>
                (
                    Text: assignment.Value is Literal whole
                        ? whole.Text
                        : string.Join(
                            '\n',
                            Script.Between(script.Strings, assignment.Start, assignment.End).Select(text => text.Text)
                        ),
                    Function: assignment.Name
                )
            );

    private static IEnumerable<(string Text, string Function)> Commented(Script script)
    {
        if (script.Docstring is { } docstring)
        {
            yield return (docstring.Text, "");
        }

        foreach (var run in script.CommentRuns().Where(run => run[0].In == script.Top))
        {
            var text = string.Join(
                '\n',
                run.Select(comment =>
                    comment.Form == CommentForm.Line ? comment.Text.TrimStart('#', '/', '|', '!') : comment.Text
                )
            );
            var isHeader = run[0].Line < script.FirstCodeLine || run[0].Form is CommentForm.Pod or CommentForm.Data;

            // Further down, "Usage:" is mostly that of the function below it.
            if (
                isHeader
                || (IsLabelled(text) && !script.Functions.Any(function => function.Line - run[^1].EndLine is 1 or 2))
            )
            {
                yield return (run[0].Form is CommentForm.Pod or CommentForm.Data ? FromPod(text) : text, "");
            }
        }
    }

    // An item becomes a row, with the paragraph below it as its text.
    private static string FromPod(string pod) =>
        PodHeading().Replace(PodItem().Replace(PodCode().Replace(pod, "$1"), "  $1$2\n            "), "$1:");

    [GeneratedRegex(
        @"^[\W\d]*(?:usage|synopsis|syntax|options|flags|arguments)\b[^\n:]{0,12}(?::|$)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex Label();

    [GeneratedRegex(
        "^(?:echo|print|puts|cat$|say|log|write|die|warn|err|abort|read$|info|exit)|usage|help",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Printer();

    [GeneratedRegex(@"^shellcheck|;;|^\W*$")]
    private static partial Regex NoRemark();

    [GeneratedRegex(CallSpelling.OwnName)]
    private static partial Regex OwnName();

    [GeneratedRegex(@"\\(?:e|033)\[[\d;]*m|\$\{\w+\}(?=-)|(?<=\w)\$\{\w+\}(?=[\s,:]|$)")]
    private static partial Regex Colour();

    [GeneratedRegex(@"\b[BICF]<([^<>]*)>")]
    private static partial Regex PodCode();

    [GeneratedRegex(@"^=item +(?:\* +)?(.*)\n\n(?!=)|^=item +(.*)$", RegexOptions.Multiline)]
    private static partial Regex PodItem();

    [GeneratedRegex(@"^=head\d +(.*)$", RegexOptions.Multiline)]
    private static partial Regex PodHeading();
}
