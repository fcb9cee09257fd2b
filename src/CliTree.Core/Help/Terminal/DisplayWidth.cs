using System.Globalization;
using System.Text;

namespace CliTree.Help;

/// <summary>
/// How many cells of a terminal a text fills. The table of widths loads only for text that is not ASCII.
/// </summary>
internal static class DisplayWidth
{
    public static int Of(string text) => Ascii.IsValid(text) ? text.Length : Glyphs(text).Sum(OfGlyph);

    /// <summary>
    /// The text as what a reader takes for single characters: a letter with its accents, or a whole emoji.
    /// </summary>
    public static IEnumerable<string> Glyphs(string text)
    {
        var glyphs = StringInfo.GetTextElementEnumerator(text);
        while (glyphs.MoveNext())
        {
            yield return glyphs.GetTextElement();
        }
    }

    /// <summary>The text, or as much of it as fits the cells with an ellipsis after it.</summary>
    public static string Cut(string text, int cells)
    {
        const string Ellipsis = "...";
        if (Of(text) <= cells)
        {
            return text;
        }

        var room = cells - Ellipsis.Length;
        var kept = string.Concat(Glyphs(text).TakeWhile(glyph => (room -= Of(glyph)) >= 0));
        return kept.TrimEnd(' ', ',', '.') + Ellipsis;
    }

    private static int OfGlyph(string glyph)
    {
        const char AsEmoji = '\uFE0F';
        if (glyph.Contains(AsEmoji))
        {
            return 2;
        }

        if (glyph[0] < 128 || !Rune.TryGetRuneAt(glyph, 0, out var first))
        {
            return 1;
        }

        // A flag is a pair of regional indicators.
        var isFlag = first.Value is >= 0x1F1E6 and <= 0x1F1FF;
        return isFlag ? glyph.Length / 2 : Library.Widths.Value.Of(first.Value);
    }

    private static class Library
    {
        public static readonly Lazy<ICellWidths> Widths = new(() =>
            FormatLibrary.Create<ICellWidths>("CliTree.Formats.CellWidths, CliTree.Formats")
        );
    }
}

/// <summary>The table of widths, which lives in CliTree.Formats.</summary>
internal interface ICellWidths
{
    int Of(int codePoint);
}
