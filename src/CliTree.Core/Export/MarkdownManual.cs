using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Export;

/// <summary>
/// The manual in GitHub's Markdown. It is written afresh from what was parsed, so that no author's text becomes HTML or
/// leaves a block open.
/// </summary>
internal sealed partial class MarkdownManual : Manual
{
    private readonly Dictionary<string, string> anchors = [];

    protected override void Begin()
    {
        Line($"<!-- {TreeExport.Mark}. Change the commands, and export again. -->");

        // GitHub makes an anchor of each heading, and numbers those that repeat.
        var seen = new Dictionary<string, int>();
        foreach (var page in Pages)
        {
            var slug = string.Concat(
                page.Name.ToLowerInvariant()
                    .Replace(' ', '-')
                    .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
            );
            seen[slug] = seen.GetValueOrDefault(slug, -1) + 1;
            anchors.TryAdd(page.Name, seen[slug] == 0 ? slug : $"{slug}-{seen[slug]}");
        }
    }

    protected override void Add(HelpPage page, IEnumerable<PagePart> parts)
    {
        var level = page == Pages[0] ? "#" : "##";
        Line($"\n{level} {Escape(page.Name)}");
        foreach (var part in parts)
        {
            if (part.Heading is not null)
            {
                Line($"\n{level}# {Escape(part.Heading)}");
            }

            Line($"\n{Of(part.Blocks)}");
        }
    }

    // Marks anywhere; and at the start of a line, what would begin a list, or underline a heading.
    [GeneratedRegex(@"[\\`*_\[\]<>&|~#$]|(?<=^\s*)[-+=]|(?<=^\s*\d+)[.)]|!$")]
    private static partial Regex Marks();

    private static string Escape(string text) => Marks().Replace(text, @"\$0");

    private static string Fence(string text, int least)
    {
        var fence = new string('`', least);
        while (text.Contains(fence, StringComparison.Ordinal))
        {
            fence += '`';
        }

        return fence;
    }

    private static string Code(string text)
    {
        var fence = Fence(text, 1);
        return fence.Length > 1 ? $"{fence} {text} {fence}" : $"`{text}`";
    }

    private static string CodeBlock(string text)
    {
        var fence = Fence(text, 3);
        return $"{fence}text\n{text}\n{fence}";
    }

    private static string Indent(string text, string first, string rest) =>
        first + text.Replace("\n", "\n" + rest, StringComparison.Ordinal);

    private static string Of(Run run)
    {
        var inner = run.Text.Trim();
        if (inner.Length == 0)
        {
            return run.Style == RunStyle.Break ? "\\\n" : run.Text;
        }

        var text = run.Style.HasFlag(RunStyle.Code) ? Code(inner) : Escape(inner);
        if (run.Style.HasFlag(RunStyle.Emphasis))
        {
            text = $"*{text}*";
        }

        if (run.Style.HasFlag(RunStyle.Strong))
        {
            text = $"**{text}**";
        }

        if (run.Url is not null)
        {
            text = $"[{text}](<{run.Url.Replace("\\", "%5C", StringComparison.Ordinal)}>)";
        }

        // Emphasis cannot start or end with a space, so the spaces stay outside.
        var start = run.Text.Length - run.Text.TrimStart().Length;
        return run.Text[..start] + text + run.Text[(start + inner.Length)..];
    }

    private string Of(Block[] blocks) => string.Join("\n\n", blocks.Select(Of));

    private string Of(Block block) =>
        block switch
        {
            Paragraph paragraph => string.Concat(paragraph.Runs.Select(Of)).TrimStart(),
            Subheading heading => "#### " + string.Concat(heading.Runs.Select(run => run.Text == "\n" ? " " : Of(run))),
            Verbatim verbatim => CodeBlock(string.Join('\n', verbatim.Lines)),
            Quotation quotation => Indent(Of(quotation.Blocks), "> ", "> "),
            ItemList list => string.Join('\n', list.Items.Select(Of)),
            _ => string.Join('\n', ((Table)block).Rows.Select(Of)),
        };

    private string Of(ListItem item) =>
        Indent(Of(item.Blocks), item.Marker + " ", new string(' ', item.Marker.Length + 1));

    private string Of(Row row)
    {
        var label = Code(row.Label);
        if (row.Command is not null && anchors.TryGetValue(row.Command, out var anchor))
        {
            label = $"[{label}](#{anchor})";
        }

        return row.Text.Length > 0 ? $"- {label}: {Escape(row.Text)}" : $"- {label}";
    }
}
