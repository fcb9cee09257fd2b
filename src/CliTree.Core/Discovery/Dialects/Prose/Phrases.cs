namespace CliTree.Discovery;

/// <summary>
/// A list of phrases, matched as whole words in any letter case. A regular expression of this many branches would take
/// longer to compile than a whole menu takes to draw.
/// </summary>
internal sealed class Phrases
{
    private const int BucketCount = 256;

    private readonly string[] phrases;

    // Phrases that start alike form a chain. Both tables hold an index plus one, so that zero ends a chain.
    private readonly short[] firstOfBucket = new short[BucketCount];
    private readonly short[] nextAlike;

    /// <param name="list">The phrases in lower case, with <c>|</c> or a line end between them.</param>
    public Phrases(string list)
    {
        phrases = list.Split(['|', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        nextAlike = new short[phrases.Length];
        for (var at = 0; at < phrases.Length; at++)
        {
            var bucket = BucketOf(phrases[at]);
            nextAlike[at] = firstOfBucket[bucket];
            firstOfBucket[bucket] = (short)(at + 1);
        }
    }

    public bool Holds(ReadOnlySpan<char> text) => text.Length > 0 && LengthAtStart(text) == text.Length;

    public bool Start(ReadOnlySpan<char> text) => LengthAtStart(text) > 0;

    /// <summary>The length of the longest phrase that starts the text; zero when none does.</summary>
    public int LengthAtStart(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return 0;
        }

        var longest = 0;
        for (var link = firstOfBucket[BucketOf(text)]; link > 0; link = nextAlike[link - 1])
        {
            var phrase = phrases[link - 1];
            if (phrase.Length > longest && phrase.Length <= text.Length && StandsAtStart(phrase, text))
            {
                longest = phrase.Length;
            }
        }

        return longest;
    }

    /// <summary>Whether a phrase starts at any word of the text.</summary>
    public bool OccurIn(ReadOnlySpan<char> text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            if ((at == 0 || text[at - 1] < 'A') && Start(text[at..]))
            {
                return true;
            }
        }

        return false;
    }

    // By the first two letters, in either case. A phrase that is one mark must be found whatever follows it.
    private static int BucketOf(ReadOnlySpan<char> text)
    {
        var first = char.IsAscii(text[0]) ? text[0] | ' ' : 0;
        var hasTwoLetters = text.Length > 1 && char.IsAsciiLetter(text[0]) && char.IsAsciiLetter(text[1]);
        return ((first * 27) + (hasTwoLetters ? text[1] | ' ' : 0)) % BucketCount;
    }

    private static bool StandsAtStart(string phrase, ReadOnlySpan<char> text) =>
        (!char.IsLetter(phrase[^1]) || !WordGoesOn(text[phrase.Length..]))
        && text.StartsWith(phrase, StringComparison.OrdinalIgnoreCase);

    // "End-to-end" does not start with the word "end".
    private static bool WordGoesOn(ReadOnlySpan<char> rest) =>
        rest is ['-', >= 'a' and <= 'z', ..] || (rest.Length > 0 && char.IsLetterOrDigit(rest[0]));
}
