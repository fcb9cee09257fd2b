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
        if (!OwnName.EchoesIn(sentence, prose.Script, shortestStem: 3))
        {
            // With nothing of the name, a few words are as likely a person or a system, and more of them a remark.
            var isInPlaceOfTitle = isBelowFact || prose.StandingAt(opening.Start) == Standing.Help;
            var isAboveUsage = prose.LabelAt(opening.End) is { Kind: LabelKind.Usage };
            var saysEnough = sentence.Words.Length > FewWords && (isInPlaceOfTitle || NamesProgram(sentence.Words));
            if (!isAboveUsage && !saysEnough)
            {
                return false;
            }
        }

        var startsAfresh = prose.StartsParagraph(opening.Start) || isBelowFact;
        return opening.Start == 0 || (startsAfresh && char.IsUpper(sentence.Text[0]) && !sentence.IsTitle);
    }

    // It is no talk and no code.
    private static bool IsPlainPhrase(Sentence sentence) =>
        sentence.Words.Length <= MostWords
        && !sentence.Text.AsSpan().ContainsAny("$=#<[{")
        && !Connectives.Holds(sentence.Words[^1])
        && !Array.Exists(sentence.Words, word => Chatter.Holds(word));

    // "Quick log viewer", "Night broom for servers"
    private static bool NamesProgram(string[] words) =>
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
