namespace CliTree.Text;

/// <summary>Finds where the first sentence of a text ends.</summary>
internal static class Sentences
{
    private static readonly string[] Abbreviations = "e.g i.e eg ie vs cf incl approx resp aka a.k.a st dr mr".Split(
        ' '
    );

    public static string First(string text) => text[..(EndOfFirst(text) ?? text.Length)];

    /// <summary>The offset after the mark that ends the first sentence; null when no mark does.</summary>
    public static int? EndOfFirst(string text)
    {
        var openBrackets = 0;
        for (var at = 0; at < text.Length; at++)
        {
            switch (text[at])
            {
                case '(' when text.IndexOf(')', at) > 0:
                    openBrackets++;
                    break;
                case ')' when openBrackets > 0:
                    openBrackets--;
                    break;
                case '。' or '！' or '？':
                case '.' or '!' or '?' when openBrackets == 0 && EndsSentence(text, at):
                    return at + 1;
            }
        }

        return null;
    }

    private static bool EndsSentence(string text, int mark)
    {
        if (mark + 1 < text.Length && text[mark + 1] != ' ')
        {
            return false;
        }

        var word = text[(text.LastIndexOf(' ', mark) + 1)..mark].TrimStart('(');
        var isInitial = word.Length == 1 && char.IsUpper(word[0]) && word[0] is not ('C' or 'X');
        if (word.Length == 0 || word.EndsWith('.') || isInitial)
        {
            return mark + 1 == text.Length;
        }

        // A name such as "Yahoo!" or "U.S." has its own mark.
        if (word is "etc" or [>= 'A' and <= 'Z', '.', >= 'A' and <= 'Z'] || text[mark] == '!')
        {
            return mark + 2 >= text.Length || !char.IsLower(text[mark + 2]);
        }

        return !Abbreviations.Contains(word, StringComparer.OrdinalIgnoreCase);
    }
}
