using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells a sentence that was wrapped from one that ends with its line, though with no full stop.</summary>
internal static class LineWraps
{
    /// <summary>Few wrap their comments narrower than this.</summary>
    public const int FullLine = 64;

    private const int UnwrappedLine = 110;
    private const int NarrowLine = 48;
    private const int LongestWord = 10;

    /// <param name="start">The sentence's first line.</param>
    /// <param name="line">Its last line so far, which may be the same.</param>
    /// <param name="next">The line below that.</param>
    public static bool GoesOn(Sentence start, Sentence line, Sentence next)
    {
        if (MustGoOn(line, next))
        {
            return true;
        }

        // One wrap shows how wide this author's lines are.
        var width = line == start ? FullLine : Math.Clamp(start.Text.Length - LongestWord, NarrowLine, FullLine);
        var isFull = line.Text.Length >= width;
        if (MustEnd(line, next, isFull))
        {
            return false;
        }

        if (line.Text.EndsWith(','))
        {
            return true;
        }

        if (next.StartsWithCapital || next.Words[0] is "A" or "I")
        {
            var isName = !IsNewStart(next) && !Connectives.Start(next.Text) && !Provenance.HasStamp(next);
            return isFull && line.Text.Length < UnwrappedLine && isName;
        }

        // Whoever starts a sentence with a capital would start the next with one too.
        var usesCapitals = char.IsUpper(start.Text[0]) && char.IsLetter(next.Text[0]);
        if (usesCapitals && next.Text.EndsWith('.'))
        {
            return true;
        }

        if (HasOwnSubject(next) || (Sentence.IsLink(line.Words[^1]) && !Connectives.Start(next.Text)))
        {
            return false;
        }

        var mayBeOwnLine = char.IsUpper(next.Text[0]) || IsNewStart(next);
        return isFull || Connectives.Start(next.Text) || !mayBeOwnLine;
    }

    private static bool MustGoOn(Sentence line, Sentence next)
    {
        var startsLink = next.Text[0] == '[' && next.Text.Contains("](", StringComparison.Ordinal);
        var closesBracket = line.Text.Count('(') > line.Text.Count(')') && !line.Text.EndsWith(':') && !IsItem(next);
        return startsLink || closesBracket || line.Words[^1] is "then" || Connectives.Holds(line.Words[^1]);
    }

    private static bool MustEnd(Sentence line, Sentence next, bool isFull)
    {
        var isCommand = next.IsCode && (Code.Start(next.Text) || next.Words is [['$', ..], "=", ..]);
        var isInstruction = next.StartsWithVerb && Instructions.OccurIn(next.Text);
        if (isCommand || isInstruction || line.Text[^1] is ':' or '：' || IsAttribution(next))
        {
            return true;
        }

        // "…from every / host: logs, caches and mail" is one sentence, where "home: https://…" is a field.
        var isWrappedAtColon = isFull && char.IsLower(next.Text[0]) && next.Words is [[.., ':'], _, _, _, ..];
        var startsAfresh = next.SpeaksOfItself && Demonstratives.Start(next.Text) && !line.Text.EndsWith(',');
        return startsAfresh || (IsItem(next) && !isWrappedAtColon);
    }

    // An entry of a list, a sample call, or a field such as "Home page: …".
    private static bool IsItem(Sentence next) =>
        next.Text
            is ['-' or '*' or '$' or '>' or '+' or '•', ' ', ..]
                or ['$', >= 'A' and <= 'Z', >= 'a', ..]
                or ['.', '/', ..]
        || next.Text is [>= '1' and <= '9', '.' or ')', ' ', ..]
        || next.Words is [_, "-", _, ..] or [[.., ':'], ..] or [[>= 'A' and <= 'Z', ..], [.., ':'], _, ..];

    private static bool IsAttribution(Sentence next)
    {
        var isDated = (next.Words[0] == "by" || Credits.Start(next.Text)) && Provenance.HasStamp(next);
        if (isDated || Provenance.StartsWithStamp(next) || next.Words is ["Version" or "version", _] or ["tested", ..])
        {
            return true;
        }

        if (next.Words is ["by", var name, .. var rest])
        {
            return (rest.Length == 0 && name.All(char.IsLower)) || (Sentence.IsCapitalised(name) && rest.Length < 4);
        }

        var isSource = Credits.Start(next.Text) && next.Words.Any(Sentence.IsLink);
        var mayBeLabel = next.StartsWithCapital || next.Words.Length <= 3;
        var pointsElsewhere = mayBeLabel && next.Words is [.., [.., ':'], var last] && Sentence.IsLink(last);
        return isSource || pointsElsewhere || Sentence.IsLink(next.Words[0]);
    }

    // "the score is" starts a sentence, even in lower case below a full line.
    private static bool HasOwnSubject(Sentence next)
    {
        if (next.Words is ["the" or "this" or "it", var second, var third, ..])
        {
            var isVerb = next.Words[0] != "the" && second is [.., 'e', 's'];
            return isVerb || Auxiliaries.Holds(second) || Auxiliaries.Holds(third);
        }

        return next.Words[0] is "please" or "note";
    }

    private static bool IsNewStart(Sentence next) =>
        next.StartsWithVerb
        || next.IsCode
        || next.Text[0] is '\'' or '"' or '('
        || (char.IsAsciiDigit(next.Text[0]) && next.PlainWordCount < 2)
        || next.Words is [_, "is" or "are", _, ..] or [_, _, "is" or "are", _, ..]
        || next.Words is ["Only", ..] or [_, "should" or "must", _, ..] or [_, _, "should" or "must", _, ..]
        || next.SpeaksOfItself
        || Demonstratives.Holds(next.Words[0])
        || Provenance.IsCredit(next)
        || Remarks.Start(next.Text);
}
