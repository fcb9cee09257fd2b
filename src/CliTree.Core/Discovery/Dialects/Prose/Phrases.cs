namespace CliTree.Discovery;

/// <summary>
/// A list of phrases, matched as whole words in any letter case. A regular expression of this many branches would take
/// longer to compile than a whole menu takes to draw.
/// </summary>
/// <param name="list">The phrases, with <c>|</c> or a line end between them.</param>
internal sealed class Phrases(string list)
{
    private readonly string[] phrases = list.Split(['|', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);

    public bool Holds(ReadOnlySpan<char> text) => text.Length > 0 && LengthAtStart(text) == text.Length;

    public bool Start(ReadOnlySpan<char> text) => LengthAtStart(text) > 0;

    /// <summary>The length of the longest phrase that starts the text; zero when none does.</summary>
    public int LengthAtStart(ReadOnlySpan<char> text)
    {
        var longest = 0;
        var first = text.IsEmpty ? '\0' : char.ToLowerInvariant(text[0]);
        foreach (var phrase in phrases)
        {
            if (phrase[0] == first && phrase.Length > longest && StandsAtStart(phrase, text))
            {
                longest = phrase.Length;
            }
        }

        return longest;
    }

    public bool OccurIn(string text)
    {
        foreach (var phrase in phrases)
        {
            if (text.Contains(phrase, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StandsAtStart(string phrase, ReadOnlySpan<char> text) =>
        text.StartsWith(phrase, StringComparison.OrdinalIgnoreCase)
        && (text.Length == phrase.Length || !char.IsLetter(phrase[^1]) || !char.IsLetterOrDigit(text[phrase.Length]));
}
