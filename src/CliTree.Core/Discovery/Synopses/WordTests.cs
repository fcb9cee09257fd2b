namespace CliTree.Discovery;

/// <summary>A place where a script compares one of its words with some that it knows.</summary>
/// <param name="Subject">What is compared.</param>
/// <param name="Words">The words. One that ends with <c>*</c> may have any rest.</param>
/// <param name="Holds">Whether the branch runs for those words, rather than for all others.</param>
internal sealed record WordTest(Held Subject, List<string> Words, bool Holds = true);

/// <summary>Finds the tests in a script's conditions and case arms.</summary>
internal sealed class WordTests(ScriptValues values, OwnWords own)
{
    // To a shell's case, "$@" is the first word, unless the pattern looks inside it.
    public WordTest OfArm(Held subject, Block arm)
    {
        var words = arm.Head.SelectMany(pattern => WordsOf(pattern, isRegex: false)).ToList();
        var isFirstWord = own.IsShell && words.Exists(word => !word.StartsWith('*'));
        return Test((isFirstWord ? (subject as HeldList)?.At(0) : null) ?? subject, words);
    }

    public List<WordTest> OfCondition(Block block)
    {
        var isNegated =
            block.Keyword is "||" or "unless" or "until" || block.Head is [Symbol { Text: "!" or "not" }, ..];
        var tests = new List<WordTest>();
        foreach (var (left, sign, right) in block.Comparisons().Concat(OtherComparisons(block.Head)))
        {
            var (subject, other) = own.In(left) is { } held ? (held, right) : (own.In(right), left);
            if (subject is not null)
            {
                var isUnequal = sign is "!=" or "!==" or "ne" or "!~" or "~=";
                tests.Add(
                    Test(subject, WordsOf(other, isRegex: sign is "=~" or "!~")) with
                    {
                        Holds = isNegated == isUnequal,
                    }
                );
            }
        }

        return tests;
    }

    /// <summary>For <c>args.includes("-v")</c>, <c>word.startswith("--out=")</c> and <c>names.has(word)</c>.</summary>
    public WordTest? OfCall(Call call)
    {
        if (call is not { Receiver: { } receiver, Arguments: [var argument, ..] })
        {
            return null;
        }

        if (call.Name is "startswith" or "startsWith" or "start_with?" && own.In(receiver) is HeldWord start)
        {
            return Test(start, values.List(argument).Select(text => text + "*"));
        }

        if (
            !" includes include? indexOf index has delete remove count get key? ".Contains(
                $" {call.Name} ",
                StringComparison.Ordinal
            )
        )
        {
            return null;
        }

        return (own.In(receiver), own.In(argument)) switch
        {
            (HeldList list, _) => Test(list, WordsOf(argument, isRegex: false)),
            (null, HeldWord word) when values.Single(receiver) is Group => Test(word, values.List(receiver)),
            _ => null,
        };
    }

    // Python's "not in" has two words, and Perl matches $_ with a bare pattern.
    private static IEnumerable<Comparison> OtherComparisons(List<Part> head)
    {
        for (var at = 0; at < head.Count; at++)
        {
            if (
                head.GetRange(at, Math.Min(4, head.Count - at))
                is [var left, Symbol { Text: "not" }, Symbol { Text: "in" }, var right]
            )
            {
                yield return new Comparison(left, "!=", right);
            }
            else if (
                head[at] is Literal { IsPattern: true }
                && head.ElementAtOrDefault(at - 1) is not Symbol { Text: "=~" or "!~" }
            )
            {
                yield return new Comparison(new Name("_"), "=~", head[at]);
            }
        }
    }

    private static WordTest Test(Held subject, IEnumerable<string> words)
    {
        var typed = subject switch
        {
            HeldWord word => words
                .Where(text => text.StartsWith(word.Added, StringComparison.Ordinal))
                .Select(text => word.Removed + text[word.Added.Length..]),

            // Among all the words at once, a flag is looked for as *" -v "*.
            HeldList => words.Select(text => text.Trim('*', ' ')),
            HeldLetter letter => words.Select(text => Dashed(text, letter.Letters)),
            _ => words,
        };
        return new WordTest(subject, [.. typed]);
    }

    // With "-" among its letters, getopts is being used for long flags too.
    private static string Dashed(string word, string letters) =>
        word switch
        {
            [var letter] when char.IsAsciiLetterOrDigit(letter) && letters.Contains(letter) => "-" + word,
            [_, _, ..] when letters.Contains('-') => "--" + word,
            _ => "",
        };

    private List<string> WordsOf(Part part, bool isRegex) =>
        part switch
        {
            // A batch file may put a dot on both sides, in case the word is empty.
            _ when values.Script.Language == ScriptLanguage.Batch => [part.Fixed?.TrimEnd('.') ?? ""],
            Literal { IsPattern: true } glob when own.IsShell && !isRegex => WordPatterns.OfGlob(glob.Text),
            Literal regex when regex.IsPattern || (isRegex && regex.IsFixed) => WordPatterns.OfRegex(regex.Text),
            Group { Bracket: '\0' } row => [.. row.Items.Select(item => item.Fixed).OfType<string>()],
            _ => values.List(part),
        };
}
