using CliTree.Help;
using Markdig.Syntax.Inlines;

namespace CliTree.Formats;

/// <summary>
/// Turns the inlines of one block into runs. What only looks like markup, such as <c>2*3*4</c> or
/// <c>&lt;host:port&gt;</c>, stays as it was written.
/// </summary>
internal sealed class MarkdownRuns(string source, Func<string, string> fill)
{
    private readonly List<Run> runs = [];

    public Run[] Of(ContainerInline? inlines)
    {
        AddAll(inlines, new Run(""));
        return [.. runs.Select(run => run with { Text = fill(run.Text) })];
    }

    private void AddAll(ContainerInline? inlines, Run outer)
    {
        for (var inline = inlines?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            Add(inline, outer);
        }
    }

    private void Add(Inline inline, Run outer)
    {
        switch (inline)
        {
            case LiteralInline literal:
                Append(outer with { Text = literal.Content.ToString() });
                break;
            case CodeInline code:
                Append(outer with { Text = code.Content, Style = outer.Style | RunStyle.Code });
                break;
            case LineBreakInline end:
                Append(outer with { Text = end.IsBackslash ? "\\" : "" });
                var lineStart = source.AsSpan(0, end.Span.Start).LastIndexOf('\n') + 1;
                runs.Add(Run.LineEnd(end.Span.Start - lineStart, end.IsHard));
                break;
            case EmphasisInline emphasis when StandsApart(emphasis):
                var style = emphasis.DelimiterCount > 1 ? RunStyle.Strong : RunStyle.Emphasis;
                AddAll(emphasis, outer with { Style = outer.Style | style });
                break;
            case EmphasisInline emphasis:
                var marks = outer with { Text = new string(emphasis.DelimiterChar, emphasis.DelimiterCount) };
                Append(marks);
                AddAll(emphasis, outer);
                Append(marks);
                break;
            case LinkInline { Title: null or "", FirstChild: not null } link when Address(link.Url) is { } url:
                AddAll(link, outer with { Url = url });
                break;
            case AutolinkInline link when Address(link.Url) is { } url:
                Append(outer with { Text = url, Url = url });
                break;
            case DelimiterInline open:
                Append(outer with { Text = open.ToLiteral() });
                AddAll(open, outer);
                break;
            default:
                Append(outer with { Text = source.Substring(inline.Span.Start, inline.Span.Length) });
                break;
        }
    }

    private string? Address(string? url)
    {
        var filled = fill(url ?? "");
        return HelpLink.IsWebAddress(filled) ? filled : null;
    }

    // Emphasis is on whole words. Inside one, as in __init__.py or src/*/x/*, the marks are text.
    private bool StandsApart(EmphasisInline emphasis)
    {
        var before = source.AsSpan(0, emphasis.Span.Start).TrimEnd("*_([\"'“‘");
        var after = source.AsSpan(emphasis.Span.End + 1).TrimStart("*_)]\"'”’.,;:!?" + MarkdownReader.Guard);
        static bool IsEdge(char letter) => char.IsWhiteSpace(letter) || letter > '\u2000';
        return (before.IsEmpty || IsEdge(before[^1]))
            && (after.IsEmpty || IsEdge(after[0]) || after[0] == '(')
            && source.AsSpan(emphasis.Span.Start, emphasis.Span.Length).ToString().Any(char.IsLetterOrDigit);
    }

    // Markdig splits text at every mark, which may be inside a placeholder's name.
    private void Append(Run run)
    {
        if (runs is [.., var last] && last.Text != "\n" && (last.Style, last.Url) == (run.Style, run.Url))
        {
            runs[^1] = last with { Text = last.Text + run.Text };
        }
        else if (run.Text.Length > 0)
        {
            runs.Add(run);
        }
    }
}
