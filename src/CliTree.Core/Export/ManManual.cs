using System.Globalization;
using CliTree.Help;

namespace CliTree.Export;

/// <summary>
/// The manual as one page of roff's man macros. It is all ASCII, so it needs no encoding to be guessed.
/// </summary>
internal sealed class ManManual : Manual
{
    protected override void Begin()
    {
        var top = Pages[0];
        Line($".\\\" {TreeExport.Mark}. Change the commands, and export again.");
        var release = Escape($"{top.Name} {top.Version}".TrimEnd());
        Line($".TH \"{Escape(top.Name.ToUpperInvariant())}\" 1 \"\" \"{release}\" \"User Commands\"");

        // Flags and paths must not be hyphenated or stretched.
        Line(".nh\n.ad l\n.SH NAME");
        Line($"{Escape(top.Name)} \\- {Escape(top.Summary ?? "a tree of commands")}");
    }

    protected override void Add(HelpPage page, IEnumerable<PagePart> parts)
    {
        if (page == Pages[0])
        {
            AddTop(page, parts);
        }
        else
        {
            AddCommand(page, parts);
        }
    }

    private static bool IsSummary(PagePart part, HelpPage page) =>
        part is { Heading: null, Blocks: [Paragraph { Runs: [var only] }] } && only.Text == page.Summary;

    // Dots and quotes start requests; the others would be typeset as something that cannot be pasted into a shell.
    private static string Escape(string text)
    {
        var escaped = string.Concat(text.EnumerateRunes().Select(Escape));
        return text.StartsWith('.') ? @"\&" + escaped : escaped;
    }

    private static string Escape(System.Text.Rune letter) =>
        letter.Value switch
        {
            '\\' => @"\e",
            '-' => @"\-",
            '\'' => @"\(aq",
            '"' => @"\(dq",
            '`' => @"\(ga",
            '^' => @"\(ha",
            '~' => @"\(ti",
            '\n' => " ",
            > 126 => $@"\[u{letter.Value.ToString("X4", CultureInfo.InvariantCulture)}]",
            _ => letter.ToString(),
        };

    private static string Of(Run run, Run? next)
    {
        if (run.Text == "\n")
        {
            return run.Style == RunStyle.Break ? "\n.br\n" : "\n";
        }

        var text = InFont(Escape(run.Text), run.Style);
        var endsLink = run.Url is not null && run.Url != run.Text && run.Url != next?.Url;
        return endsLink ? text + Escape($" ({run.Url})") : text;
    }

    private static string InFont(string text, RunStyle style)
    {
        if (style.HasFlag(RunStyle.Strong) || style.HasFlag(RunStyle.Code))
        {
            return $@"\fB{text}\fR";
        }

        return style.HasFlag(RunStyle.Emphasis) ? $@"\fI{text}\fR" : text;
    }

    private void AddTop(HelpPage page, IEnumerable<PagePart> parts)
    {
        string? open = null;

        // The summary stands under NAME.
        foreach (var part in parts.Where(part => !IsSummary(part, page)))
        {
            var heading = part.Heading ?? "Description";
            if (heading != open)
            {
                var title = heading == "Usage" ? "SYNOPSIS" : heading.ToUpperInvariant();
                Line($".SH \"{Escape(title)}\"");
            }

            open = heading;
            Add(part.Blocks, ".PP");
        }
    }

    private void AddCommand(HelpPage page, IEnumerable<PagePart> parts)
    {
        Line($".SH \"{Escape(page.Name.ToUpperInvariant())}\"");
        string? open = null;
        foreach (var part in parts)
        {
            // What comes ahead of the first heading needs none.
            var heading = open is null ? part.Heading : part.Heading ?? "Description";
            if (heading is not null && heading != open)
            {
                Line($".SS \"{Escape(heading)}\"");
            }

            open = heading;
            Add(part.Blocks, ".PP");
        }
    }

    private void Add(Block[] blocks, string? start)
    {
        foreach (var block in blocks)
        {
            if (start is not null && block is not (Table or ItemList))
            {
                Line(start);
            }

            Add(block);
            start = ".PP";
        }
    }

    private void Add(Block block)
    {
        switch (block)
        {
            case Paragraph { Runs: var runs }:
                Line(string.Concat(runs.Select((run, at) => Of(run, runs.ElementAtOrDefault(at + 1)))));
                break;
            case Subheading heading:
                Add(new Paragraph(Array.ConvertAll(heading.Runs, run => run with { Style = RunStyle.Strong })));
                break;
            case Verbatim verbatim:
                var indent = verbatim.IsCode ? "    " : "";
                Line($".nf\n{string.Join('\n', verbatim.Lines.Select(line => Escape(indent + line)))}\n.fi");
                break;
            case Quotation quotation:
                Indented(quotation.Blocks, null);
                break;
            case ItemList list:
                Array.ForEach(list.Items, Add);
                break;
            case Table table:
                Array.ForEach(table.Rows, row => Line($".TP\n\\fB{Escape(row.Label)}\\fR\n\\&{Escape(row.Text)}"));
                break;
        }
    }

    private void Add(ListItem item)
    {
        var lead = item.Blocks is [Paragraph, ..] ? 1 : 0;
        Line($".IP {(item.IsNumbered ? item.Marker : @"\(bu")} 4");
        Add(item.Blocks[..lead], null);
        if (item.Blocks.Length > lead)
        {
            Indented(item.Blocks[lead..], ".PP");
        }
    }

    private void Indented(Block[] blocks, string? start)
    {
        Line(".RS 4");
        Add(blocks, start);
        Line(".RE");
    }
}
