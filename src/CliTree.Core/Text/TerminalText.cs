namespace CliTree.Help;

/// <summary>Keeps other people's text from steering a terminal.</summary>
public static class TerminalText
{
    /// <summary>
    /// The text with line feeds and tabs kept, CRLF made LF, colour codes dropped, and every other control character
    /// made visible.
    /// </summary>
    public static string Block(string text) =>
        Clean(text.Replace("\r\n", "\n", StringComparison.Ordinal), keepLayout: true);

    /// <summary>As <see cref="Block"/>, with line feeds and tabs made spaces.</summary>
    public static string Line(string text) => Clean(text, keepLayout: false);

    private static bool Steers(char letter) =>
        char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string Clean(string text, bool keepLayout)
    {
        if (text.AsSpan().IndexOfAnyExceptInRange(' ', '~') < 0)
        {
            return text;
        }

        var clean = new System.Text.StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            if (letter == '\e' && ColorCodeLength(text.AsSpan(i + 1)) is > 0 and var length)
            {
                i += length;
            }
            else if (letter is '\n' or '\t')
            {
                clean.Append(keepLayout ? letter : ' ');
            }
            else
            {
                clean.Append(Steers(letter) ? PictureOf(letter) : letter);
            }
        }

        return clean.ToString();
    }

    // What follows an escape in a code such as [1;31m; zero for anything else.
    private static int ColorCodeLength(ReadOnlySpan<char> text)
    {
        if (text is not ['[', .. var code])
        {
            return 0;
        }

        var end = code.IndexOfAnyExcept("0123456789;");
        return end >= 0 && code[end] == 'm' ? end + 2 : 0;
    }

    // U+2400 starts Unicode's pictures of the control characters.
    private static char PictureOf(char letter) => letter < ' ' ? (char)('\u2400' + letter) : '\uFFFD';
}
