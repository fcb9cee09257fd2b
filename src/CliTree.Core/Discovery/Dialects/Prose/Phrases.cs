namespace CliTree.Discovery;

/// <summary>
/// A list of phrases, matched as whole words in any letter case. A regular expression of this many branches would take
/// longer to compile than a whole menu takes to draw.
/// </summary>
internal sealed class Phrases
{
    private const int AsciiCount = 128;

    private readonly string[] phrases;
    private readonly List<string>?[] byFirstLetter = new List<string>?[AsciiCount];

    /// <param name="list">The phrases in lower case, with <c>|</c> or a line end between them.</param>
    public Phrases(string list)
    {
        phrases = list.Split(['|', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        foreach (var phrase in phrases)
        {
            var alike = byFirstLetter[phrase[0] % AsciiCount] ??= [];
            alike.Add(phrase);
        }
    }

    public bool Holds(ReadOnlySpan<char> text) => text.Length > 0 && LengthAtStart(text) == text.Length;

    public bool Start(ReadOnlySpan<char> text) => LengthAtStart(text) > 0;

    /// <summary>The length of the longest phrase that starts the text; zero when none does.</summary>
    public int LengthAtStart(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || byFirstLetter[char.ToLowerInvariant(text[0]) % AsciiCount] is not { } alike)
        {
            return 0;
        }

        var longest = 0;
        foreach (var phrase in alike)
        {
            if (phrase.Length > longest && phrase.Length <= text.Length && StandsAtStart(phrase, text))
            {
                longest = phrase.Length;
            }
        }

        return longest;
    }

    public bool OccurIn(string text)
    {
        var lowered = text.ToLowerInvariant();
        foreach (var phrase in phrases)
        {
            if (lowered.Contains(phrase, StringComparison.Ordinal))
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
