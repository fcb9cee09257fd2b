namespace CliTree.Help;

/// <summary>Keeps other people's text from steering a terminal.</summary>
public static class TerminalText
{
    /// <summary>The text with line feeds and tabs kept, CRLF made LF, colour codes dropped, and every other control character made visible.</summary>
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
            if (
                letter == '\e'
                && text.AsSpan(i + 1) is ['[', .. var code]
                && code.IndexOfAnyExcept("0123456789;") is >= 0 and var length
                && code[length] == 'm'
            )
            {
                i += length + 2;
            }
            else if (letter is '\n' or '\t')
            {
                clean.Append(keepLayout ? letter : ' ');
            }
            else
            {
                // U+2400 starts Unicode's pictures of the control characters.
                clean.Append(
                    !Steers(letter) ? letter
                    : letter < ' ' ? (char)('\u2400' + letter)
                    : '\uFFFD'
                );
            }
        }

        return clean.ToString();
    }
}
