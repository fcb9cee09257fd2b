using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells a sentence that was wrapped from one that ends with its line, though with no full stop.</summary>
internal static class LineWraps
{
    /// <summary>Few wrap their comments narrower than this.</summary>
    public const int FullLine = 64;

    private const int UnwrappedLine = 110;

    public static bool GoesOn(Sentence line, Sentence next)
    {
        var startsLink = next.Text[0] == '[' && next.Text.Contains("](", StringComparison.Ordinal);
        if (startsLink || Connectives.Holds(line.Words[^1]))
        {
            return true;
        }

        var isCommand = char.IsLower(next.Text[0]) && Code.Start(next.Text) && next.IsCode;
        if (isCommand || line.Text.EndsWith(':') || line.Text.EndsWith('：') || IsItem(next) || IsAttribution(next))
        {
            return false;
        }

        if (next.SpeaksOfItself && Demonstratives.Start(next.Text) && !line.Text.EndsWith(','))
        {
            return false;
        }

        if (line.Text.EndsWith(',') || line.Text.Count('(') > line.Text.Count(')'))
        {
            return true;
        }

        var isFull = line.Text.Length >= FullLine;
        if (next.StartsWithCapital || next.Words[0] is "A" or "I")
        {
            var isName = !IsNewStart(next) && !Connectives.Start(next.Text) && !Provenance.HasStamp(next);
            return isFull && line.Text.Length < UnwrappedLine && isName;
        }

        // Whoever starts a sentence with a capital would start the next with one too.
        var usesCapitals = char.IsUpper(line.Text[0]) && char.IsLetter(next.Text[0]);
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
        if (Provenance.StartsWithStamp(next))
        {
            return true;
        }

        if (next.Words is ["by", var name, .. var rest])
        {
            return (rest.Length == 0 && name.All(char.IsLower)) || (Sentence.IsCapitalised(name) && rest.Length < 4);
        }

        var isSource = Credits.Start(next.Text) && next.Words.Any(Sentence.IsLink);
        var pointsElsewhere =
            next.StartsWithCapital && next.Words is [.., [.., ':'], var last] && Sentence.IsLink(last);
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
