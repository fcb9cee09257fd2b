using System.Globalization;
using CliTree.Help;

namespace CliTree.Export;

/// <summary>The manual as one page of roff's man macros. It is all ASCII, so it needs no encoding to be guessed.</summary>
internal sealed class ManManual : Manual
{
    protected override void Begin()
    {
        var top = Pages[0];
        Line($".\\\" {TreeExport.Mark}. Change the commands, and export again.");
        Line(
            $".TH \"{Escape(top.Name.ToUpperInvariant())}\" 1 \"\" \"{Escape($"{top.Name} {top.Version}".TrimEnd())}\" \"User Commands\""
        );

        // Flags and paths must not be hyphenated or stretched.
        Line(".nh\n.ad l\n.SH NAME");
        Line($"{Escape(top.Name)} \\- {Escape(top.Summary ?? "a tree of commands")}");
    }

    protected override void Add(HelpPage page, IEnumerable<PagePart> parts)
    {
        var isTop = page == Pages[0];
        string? open = null;
        if (!isTop)
        {
            Line($".SH \"{Escape(page.Name.ToUpperInvariant())}\"");
        }

        // The top's summary stands under NAME.
        foreach (
            var part in parts.Where(part =>
                !(
                    isTop
                    && part is { Heading: null, Blocks: [Paragraph { Runs: [var only] }] }
                    && only.Text == page.Summary
                )
            )
        )
        {
            var heading = part.Heading ?? (open is null && !isTop ? null : "Description");
            if (heading is not null && heading != open)
            {
                Line(
                    isTop
                        ? $".SH \"{Escape(heading == "Usage" ? "SYNOPSIS" : heading.ToUpperInvariant())}\""
                        : $".SS \"{Escape(heading)}\""
                );
            }

            open = heading;
            Add(part.Blocks, ".PP");
        }
    }

    // Dots and quotes start requests; the others would be typeset as something that cannot be pasted into a shell.
    private static string Escape(string text) =>
        (text is ['.', ..] ? @"\&" : "")
        + string.Concat(
            text.EnumerateRunes()
                .Select(letter =>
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
                    }
                )
        );

    private static string Of(Run run, Run? next)
    {
        var font =
            (run.Style & (RunStyle.Strong | RunStyle.Code)) != 0 ? @"\fB"
            : run.Style.HasFlag(RunStyle.Emphasis) ? @"\fI"
            : "";
        return run.Text == "\n"
            ? (run.Style == RunStyle.Break ? "\n.br\n" : "\n")
            : font
                + Escape(run.Text)
                + (font.Length > 0 ? @"\fR" : "")
                + (run.Url is { } url && url != run.Text && url != next?.Url ? Escape($" ({url})") : "");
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
                Line(
                    $".nf\n{string.Join('\n', verbatim.Lines.Select(line => Escape(verbatim.IsCode ? "    " + line : line)))}\n.fi"
                );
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
