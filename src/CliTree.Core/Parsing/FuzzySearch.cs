using CliTree.Completion;

namespace CliTree.Parsing;

/// <summary>
/// Finds commands from a few typed letters, for the picker and for the suggestions after an unknown word.
/// </summary>
internal static class FuzzySearch
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>How well one typed word fits, worst first.</summary>
    private enum Fit
    {
        None,
        ScatteredInSummary,
        InSummary,
        ScatteredInName,
        InName,
        StartsWordOfName,
        EndsName,
    }

    /// <summary>
    /// Those in whose name or summary every word of the query is found, best first. Of two that fit alike, the shorter
    /// name leads.
    /// </summary>
    public static IReadOnlyList<Candidate> Narrow(IReadOnlyList<Candidate> all, string query)
    {
        var words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0)
        {
            return all;
        }

        var found = new List<Match>();
        for (var i = 0; i < all.Count; i++)
        {
            if (ScoreOf(all[i], words) is > 0 and var score)
            {
                found.Add(new Match(all[i], score, i));
            }
        }

        found.Sort(Match.BestFirst);
        return found.ConvertAll(match => match.Candidate);
    }

    private static int ScoreOf(Candidate candidate, string[] words)
    {
        var score = 0;
        foreach (var word in words)
        {
            var fit = FitOf(word, candidate.Text, candidate.Description);
            if (fit == Fit.None)
            {
                return 0;
            }

            score += (int)fit;
        }

        return score;
    }

    private static Fit FitOf(string word, string name, ReadOnlySpan<char> summary)
    {
        if (name.EndsWith(word, AnyCase) && StartsWord(name, name.Length - word.Length))
        {
            return Fit.EndsName;
        }

        if (name.IndexOf(word, AnyCase) is >= 0 and var at)
        {
            return StartsWord(name, at) ? Fit.StartsWordOfName : Fit.InName;
        }

        if (IsScattered(word, name))
        {
            return Fit.ScatteredInName;
        }

        if (summary.Contains(word, AnyCase))
        {
            return Fit.InSummary;
        }

        // Almost any few letters can be found across a whole sentence, so they must be within one word of it.
        while (!summary.IsEmpty)
        {
            var length = summary.IndexOf(' ') is >= 0 and var space ? space + 1 : summary.Length;
            if (IsScattered(word, summary[..length]))
            {
                return Fit.ScatteredInSummary;
            }

            summary = summary[length..];
        }

        return Fit.None;
    }

    // Its letters come in order, and the first starts a word.
    private static bool IsScattered(string word, ReadOnlySpan<char> text)
    {
        var found = 0;
        for (var at = 0; at < text.Length && found < word.Length; at++)
        {
            var isSame = char.ToUpperInvariant(text[at]) == char.ToUpperInvariant(word[found]);
            found += isSame && (found > 0 || StartsWord(text, at)) ? 1 : 0;
        }

        return found == word.Length;
    }

    private static bool StartsWord(ReadOnlySpan<char> text, int at) =>
        at == 0 || !char.IsLetterOrDigit(text[at - 1]) || (char.IsUpper(text[at]) && char.IsLower(text[at - 1]));

    private sealed record Match(Candidate Candidate, int Score, int Place)
    {
        public static int BestFirst(Match left, Match right)
        {
            if (left.Score != right.Score)
            {
                return right.Score - left.Score;
            }

            var longer = left.Candidate.Text.Length - right.Candidate.Text.Length;
            return longer != 0 ? longer : left.Place - right.Place;
        }
    }
}
