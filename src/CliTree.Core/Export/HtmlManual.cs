using System.Net;
using System.Text;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Export;

/// <summary>
/// The manual as one web page. Its policy admits its own style and script by their hashes, and nothing else.
/// </summary>
internal sealed class HtmlManual : Manual
{
    // Innermost first.
    private static readonly (RunStyle Style, string Tag)[] StyleTags =
    [
        (RunStyle.Code, "code"),
        (RunStyle.Emphasis, "em"),
        (RunStyle.Strong, "strong"),
    ];

    private readonly string style = TreeExport.Resource("manual.css");
    private readonly string script = TreeExport.Resource("manual.js");
    private HashSet<string> names = [];

    /// <summary>A different anchor for every command line, of characters that need no escaping.</summary>
    public static string Anchor(string commandLine) => string.Concat(commandLine.Select(AnchorPart));

    protected override void Begin()
    {
        names = [.. Pages.Select(page => page.Name)];
        var policy = $"default-src 'none'; style-src '{Hash(style)}'; script-src '{Hash(script)}'";
        const string Search = """id="search" type="search" placeholder="Search (press /)" """;
        Line(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="generator" content="{TreeExport.Mark}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <title>{Escape(Pages[0].Name)} manual</title>
            <style>{style}</style>
            </head>
            <body>
            <nav aria-label="Commands">
            <input {Search}aria-label="Search the manual" autocomplete="off">
            <p id="count" role="status"></p>
            <ul>
            """
        );
        foreach (var page in Pages)
        {
            var belowTop = page == Pages[0] ? page.Name : page.Name[(Pages[0].Name.Length + 1)..];
            Line($"<li><a href=\"#{Anchor(page.Name)}\">{Escape(belowTop)}</a></li>");
        }

        Line("</ul>\n</nav>\n<main>");
    }

    protected override void Add(HelpPage page, IEnumerable<PagePart> parts)
    {
        var level = page == Pages[0] ? 1 : 2;
        Line($"<section id=\"{Anchor(page.Name)}\">\n<h{level}>{Escape(page.Name)}</h{level}>");
        foreach (var part in parts)
        {
            if (part.Heading is not null)
            {
                Line($"<h3>{Escape(part.Heading)}</h3>");
            }

            Line(Of(part.Blocks));
        }

        Line("</section>");
    }

    protected override void End() => Line($"</main>\n<script>{script}</script>\n</body>\n</html>");

    private static string Hash(string text) => "sha256-" + Convert.ToBase64String(Sha256.Of(text));

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static string AnchorPart(char letter) =>
        letter switch
        {
            ' ' => ".",
            _ when char.IsAsciiLetterOrDigit(letter) || letter == '-' => letter.ToString(),
            _ => $"_{(int)letter:x}_",
        };

    private static string Of(Run[] runs) => string.Concat(runs.Select(Of));

    private static string Of(Run run)
    {
        if (run.Style == RunStyle.Break)
        {
            return "<br>\n";
        }

        var text = Escape(run.Text);
        foreach (var (_, tag) in StyleTags.Where(known => run.Style.HasFlag(known.Style)))
        {
            text = $"<{tag}>{text}</{tag}>";
        }

        return run.Url is null ? text : $"<a href=\"{Escape(run.Url)}\" rel=\"noreferrer\">{text}</a>";
    }

    private string Of(Block[] blocks) => string.Join('\n', blocks.Select(Of));

    private string Of(Block block) =>
        block switch
        {
            Paragraph paragraph => $"<p>{Of(paragraph.Runs)}</p>",
            Subheading heading => $"<h4>{Of(heading.Runs)}</h4>",
            Verbatim verbatim => $"<pre>{Escape(string.Join('\n', verbatim.Lines))}</pre>",
            Quotation quotation => $"<blockquote>{Of(quotation.Blocks)}</blockquote>",
            ItemList { Items: [{ IsNumbered: true } first, ..] } list =>
                $"<ol start=\"{first.Marker[..^1]}\">{Of(list.Items)}</ol>",
            ItemList list => $"<ul>{Of(list.Items)}</ul>",
            _ => Of((Table)block),
        };

    private string Of(ListItem[] items) => string.Concat(items.Select(item => $"<li>{Of(item.Blocks)}</li>\n"));

    private string Of(Table table)
    {
        var open = table.Peers is null ? "<dl>" : "<dl class=\"menu\">";
        var rows = table.Rows.Select(row => $"<dt>{Label(row)}</dt>\n<dd>{Escape(row.Text)}</dd>\n");
        return $"{open}\n{string.Concat(rows)}</dl>";
    }

    private string Label(Row row) =>
        row.Command is { } command && names.Contains(command)
            ? $"<a href=\"#{Anchor(command)}\">{Escape(row.Label)}</a>"
            : Escape(row.Label);
}
