using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells a line with no verb that names the script, such as "Power menu for the bar", from a remark.</summary>
internal static class Titles
{
    private const int FewWords = 3;
    private const int MostWords = 20;

    public static bool MayBe(Opening opening, HeaderProse prose)
    {
        var sentence = opening.Sentence;
        if (!IsPlainPhrase(sentence))
        {
            return false;
        }

        var isBelowFact =
            opening.Start > 0 && prose.LabelAt(opening.Start - 1) is { Kind: LabelKind.Fact, Value: not "" };
        if (!OwnName.EchoesIn(sentence, prose.Script, shortestStem: 3) && !ShowsEnough(opening, prose, isBelowFact))
        {
            return false;
        }

        var startsAfresh = prose.StartsParagraph(opening.Start) || isBelowFact;
        return opening.Start == 0 || (startsAfresh && char.IsUpper(sentence.Text[0]) && !sentence.IsTitle);
    }

    // With nothing of the name, a few words are as likely a person or a system, and more of them a remark.
    private static bool ShowsEnough(Opening opening, HeaderProse prose, bool isBelowFact)
    {
        var sentence = opening.Sentence;
        if (prose.LabelAt(opening.End) is { Kind: LabelKind.Usage })
        {
            return true;
        }

        var isInPlaceOfTitle = isBelowFact || prose.StandingAt(opening.Start) == Standing.Help;
        return sentence.Words.Length > FewWords
            && (isInPlaceOfTitle || MayBeOrder(sentence) || NamesProgram(sentence.Words));
    }

    // No list has every verb, and "Winnow old logs by age." has the build of an order.
    private static bool MayBeOrder(Sentence sentence)
    {
        var first = sentence.Words[0];
        var second = sentence.Words[1];
        var mayBeVerb = first.Length > 2 && first.All(char.IsLetter) && !Determiners.Holds(first);
        var mayBeObject = char.IsLower(second[0]) && second is not ("of" or "due");
        return sentence.StartsWithCapital && mayBeVerb && mayBeObject && sentence.Text.EndsWith('.');
    }

    // It is no talk and no code.
    private static bool IsPlainPhrase(Sentence sentence) =>
        sentence.Words.Length <= MostWords
        && !sentence.Text.AsSpan().ContainsAny("$=#<[{")
        && !Connectives.Holds(sentence.Words[^1])
        && !Array.Exists(sentence.Words, word => Chatter.Holds(word));

    // "Quick log viewer", "Night broom for servers"
    public static bool NamesProgram(string[] words) =>
        Array.IndexOf(words, "for") is > 0 and <= FewWords || Array.Exists(words, IsKindOfProgram);

    private static bool IsKindOfProgram(string word)
    {
        var noun = word.AsSpan(word.LastIndexOf('-') + 1).Trim(".,:()");
        if (Gadgets.Holds(noun) || Kinds.Holds(noun))
        {
            return true;
        }

        // A "converter" converts, a "generator" generates, and a "scanner" scans.
        return noun is [_, _, _, .., 'e' or 'o', 'r']
            && (Verbs.Include(noun[..^2]) || Verbs.Include($"{noun[..^2]}e") || Verbs.Include(noun[..^3]));
    }
}
