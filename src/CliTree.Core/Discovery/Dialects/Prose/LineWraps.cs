using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells a sentence that was wrapped from one that ends with its line, though with no full stop.</summary>
internal static class LineWraps
{
    // Few wrap their comments narrower than the first width, or wider than the second.
    private const int FullLine = 64;
    private const int UnwrappedLine = 110;

    public static bool GoesOn(Sentence line, Sentence next)
    {
        if (IsUnfinished(line) || (next.Text[0] == '[' && next.Text.Contains("](", StringComparison.Ordinal)))
        {
            return true;
        }

        if (line.Text.EndsWith(':') || IsItem(next) || IsAttribution(next))
        {
            return false;
        }

        // Whoever starts a sentence with a capital would start the next with one too.
        if (char.IsUpper(line.Text[0]) && char.IsLower(next.Text[0]) && next.Text.EndsWith('.'))
        {
            return true;
        }

        if (Interjections.Start(next.Text))
        {
            return false;
        }

        if (Sentence.IsLink(line.Words[^1]))
        {
            return Connectives.Start(next.Text) && char.IsLower(next.Text[0]);
        }

        var isFull = line.Text.Length >= FullLine;
        if (char.IsUpper(next.Text[0]) && (line.Text.Any(char.IsLower) || next.Text.Any(char.IsLower)))
        {
            var isName = !IsNewStart(next) && !next.StartsWithVerb && !Connectives.Start(next.Text);
            return isFull && line.Text.Length < UnwrappedLine && isName;
        }

        if (isFull)
        {
            return true;
        }

        if (char.IsLower(line.Text[0]) && next.Words[0] is "if" or "when")
        {
            return false;
        }

        var mayBeOwnLine = IsNewStart(next) || next.IsCode || next.StartsWithVerb || next.Text[0] is '\'' or '"' or '(';
        return Connectives.Start(next.Text) || !mayBeOwnLine;
    }

    private static bool IsUnfinished(Sentence line)
    {
        var text = line.Text;
        if (text.EndsWith(',') || Connectives.Holds(line.Words[^1]) || text.Count('(') > text.Count(')'))
        {
            return true;
        }

        // "This script quickly creates"
        return line.Words is ["This", .., var before, [.., 's'] last]
            && Sentence.IsVerb(last)
            && (before.EndsWith("ly", StringComparison.Ordinal) || Kinds.Holds(before));
    }

    // An entry of a list, a sample call, or a field such as "Home page: …".
    private static bool IsItem(Sentence next) =>
        next.Text is ['-' or '*' or '$' or '>' or '+' or '•', ' ', ..] or ['.', '/', ..]
        || next.Text is [>= '1' and <= '9', '.' or ')', ' ', ..]
        || next.Words is [[.., ':'], ..] or [[>= 'A' and <= 'Z', ..], [.., ':'], _, ..];

    private static bool IsAttribution(Sentence next)
    {
        if (next.Words is ["by", var name, .. var rest])
        {
            var isHandle = rest.Length == 0 && (name.All(char.IsLower) || Sentence.IsLink(name));
            return isHandle || (Sentence.IsCapitalised(name) && rest.Length < 4);
        }

        var isSource = Credits.Start(next.Text) && !Connectives.Start(next.Text) && next.Words.Any(Sentence.IsLink);
        return isSource || Sentence.IsLink(next.Words[0]);
    }

    private static bool IsNewStart(Sentence next) =>
        Digressions.IsCredit(next)
        || Remarks.Start(next.Text)
        || Steps.Start(next.Text)
        || Circumstances.Start(next.Text)
        || next.SpeaksOfItself
        || Demonstratives.Holds(next.Words[0])
        || next.Words is ["Only" or "Useful" or "Can" or "Will", ..] or [_, "should" or "must", _, ..];
}
