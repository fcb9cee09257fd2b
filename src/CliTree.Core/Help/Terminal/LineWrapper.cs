using System.Text;

namespace CliTree.Help;

/// <summary>
/// Fills lines with words. A word wider than a line stays whole, so that a path or an address can be copied.
/// </summary>
internal sealed class LineWrapper(int width, bool color)
{
    private readonly List<string> lines = [];
    private readonly StringBuilder line = new();
    private readonly StringBuilder word = new();
    private int lineWidth;
    private int wordWidth;
    private int gap;

    public static string Paint(string code, string text) => code.Length == 0 ? text : $"\e[{code}m{text}\e[0m";

    /// <summary>The lines. With no limit to the width, they end where the author's did.</summary>
    public List<string> Wrap(Run[] runs)
    {
        for (var i = 0; i < runs.Length; i++)
        {
            var run = runs[i];
            if (run.Text == "\n" && (run.Style == RunStyle.Break || width == int.MaxValue))
            {
                EndWord();
                EndLine();
                continue;
            }

            var text = !color && run.Style.HasFlag(RunStyle.Code) ? $"`{run.Text}`" : run.Text;
            Add(text, color ? CodeOf(run) : "");
            if (run.Url is { } url && url != run.Text && (i + 1 == runs.Length || runs[i + 1].Url != url))
            {
                Add($" ({url})", "");
            }
        }

        EndWord();
        EndLine();
        return lines;
    }

    private static string CodeOf(Run run) =>
        string.Join(
            ';',
            new[]
            {
                run.Style.HasFlag(RunStyle.Strong) ? "1" : null,
                run.Style.HasFlag(RunStyle.Emphasis) ? "3" : null,
                run.Url is null ? null : "4",
                run.Style.HasFlag(RunStyle.Code) ? "36" : null,
            }.OfType<string>()
        );

    private void Add(string text, string code)
    {
        var pieces = text.Split(' ', '\n', '\t');
        for (var i = 0; i < pieces.Length; i++)
        {
            if (i > 0)
            {
                EndWord();
                gap++;
            }

            AddPiece(pieces[i], code);
        }
    }

    // Chinese and Japanese have no spaces, and may break after any wide character.
    private void AddPiece(string piece, string code)
    {
        if (Ascii.IsValid(piece))
        {
            Extend(piece, code);
            return;
        }

        var part = "";
        foreach (var glyph in DisplayWidth.Glyphs(piece))
        {
            part += glyph;
            if (!Ascii.IsValid(glyph) && DisplayWidth.Of(glyph) == 2)
            {
                Extend(part, code);
                EndWord();
                part = "";
            }
        }

        Extend(part, code);
    }

    private void Extend(string part, string code)
    {
        word.Append(part.Length > 0 ? Paint(code, part) : "");
        wordWidth += DisplayWidth.Of(part);
    }

    private void EndWord()
    {
        if (word.Length == 0)
        {
            return;
        }

        if (line.Length > 0 && lineWidth + gap + wordWidth > width)
        {
            EndLine();
        }

        gap = line.Length == 0 ? 0 : gap;
        line.Append(' ', gap).Append(word);
        lineWidth += gap + wordWidth;
        wordWidth = 0;
        gap = 0;
        word.Clear();
    }

    private void EndLine()
    {
        lines.Add(line.ToString());
        line.Clear();
        lineWidth = 0;
    }
}
