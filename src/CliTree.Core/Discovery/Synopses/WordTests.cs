using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>A place where a script compares one of its words with some that it knows.</summary>
/// <param name="Subject">What is compared.</param>
/// <param name="Words">The words. One that ends with <c>*</c> may have any rest.</param>
/// <param name="Holds">Whether the branch runs for those words, rather than for all others.</param>
internal sealed record WordTest(Held Subject, List<string> Words, bool Holds = true);

/// <summary>Finds the tests in a script's conditions and case arms.</summary>
internal sealed partial class WordTests(ScriptValues values, OwnWords own)
{
    private bool IsShell => values.Script.Language == ScriptLanguage.Shell;

    /// <summary>The flags among a test's words. Those of one arm are one flag, where they look it.</summary>
    public static List<SynopsisEntry> FlagsIn(List<string> words, bool mayHaveSlash)
    {
        var forms = words
            .Select(word => FlagForm().Match(word))
            .Where(form => form.Success && (mayHaveSlash || form.Value[0] == '-'))
            .ToList();
        var names = forms.Select(form => form.Groups["flag"].Value).Distinct().ToList();

        // --v|--ve|--ver lists the ways to shorten one flag.
        names.RemoveAll(name =>
            name.Length > 2
            && names.Exists(other =>
                other.Length == name.Length + 1 && other.StartsWith(name, StringComparison.Ordinal)
            )
            && names.Count > 3
        );
        var valued = forms.FindAll(form => form.Groups["value"].Success);
        var isAttached =
            valued.Count > 0 && forms.TrueForAll(form => form.Value.Contains('=') || form.Groups["flag"].Length == 2);
        var flag = new SynopsisEntry(names)
        {
            Value = valued.Count > 0 ? SynopsisEntry.AnyValue : null,
            Place = isAttached ? ValuePlace.Attached : ValuePlace.Next,
        };
        var shortOnes = names.Count(name => name.Length == 2);
        var isOne = names.Count <= 4 && shortOnes is 1 or 2 && names.Count > shortOnes;
        return isOne ? [flag] : [.. names.Select(name => flag with { Spellings = [name] })];
    }

    /// <summary>The subcommands among a test's words, each with the words that only shorten it.</summary>
    public static List<List<string>> CommandsIn(List<string> words)
    {
        var commands = new List<List<string>>();
        foreach (var word in words.Where(word => CommandForm().IsMatch(word)).OrderByDescending(word => word.Length))
        {
            if (commands.Find(names => Shortens(word, names[0])) is { } longer)
            {
                longer.Add(word);
            }
            else
            {
                commands.Add([word]);
            }
        }

        return [.. commands.OrderBy(names => words.IndexOf(names[0]))];
    }

    public WordTest OfArm(Held subject, Block arm) =>
        Test(subject, arm.Head.SelectMany(pattern => WordsOf(pattern, isRegex: !IsShell)), holds: true);

    public List<WordTest> OfCondition(Block block)
    {
        var tests = new List<WordTest>();
        var isNegated =
            block.Keyword is "||" or "unless" or "until" || block.Head is [Symbol { Text: "!" or "not" }, ..];
        foreach (var (left, sign, right) in block.Comparisons())
        {
            var holds = isNegated == sign is "!=" or "!==" or "ne" or "!~" or "~=";
            var (subject, other) = own.In(left) is { } held ? (held, right) : (own.In(right), left);
            if (subject is not null)
            {
                tests.Add(Test(subject, WordsOf(other, isRegex: sign is "=~" or "!~"), holds));
            }
        }

        // Python's "not in" has a word between the string and the sign, and Perl matches $_ with a bare pattern.
        for (var at = 0; at < block.Head.Count; at++)
        {
            if (
                block.Head[at..] is [var left, Symbol { Text: "not" }, Symbol { Text: "in" }, var right, ..]
                && (own.In(left) ?? own.In(right)) is { } subject
            )
            {
                tests.Add(Test(subject, WordsOf(own.In(left) is null ? left : right, isRegex: false), isNegated));
            }
            else if (
                block.Head[at] is Literal { IsPattern: true } pattern
                && own["_"] is HeldWord topic
                && (at == 0 || block.Head[at - 1] is not Symbol { Text: "=~" or "!~" })
            )
            {
                tests.Add(Test(topic, WordsOf(pattern, isRegex: true), !isNegated));
            }
        }

        return tests;
    }

    /// <summary>For <c>args.includes("-v")</c>, <c>word.startswith("--out=")</c> and <c>["a", "b"].includes(word)</c>.</summary>
    public WordTest? OfCall(Call call)
    {
        if (call is not { Receiver: { } receiver, Arguments: [var argument, ..] })
        {
            return null;
        }

        var asksForItem =
            call.Name
            is "includes"
                or "include?"
                or "indexOf"
                or "index"
                or "has"
                or "delete"
                or "remove"
                or "count"
                or "get"
                or "key?";
        var asksForStart = call.Name is "startswith" or "startsWith" or "start_with?";
        return (asksForItem || asksForStart ? own.In(receiver) : null) switch
        {
            HeldList list when asksForItem => Test(list, WordsOf(argument, isRegex: false), holds: true),
            HeldWord word when asksForStart => Test(
                word,
                WordsOf(argument, isRegex: false).Select(start => start + "*"),
                holds: true
            ),
            null when asksForItem && own.In(argument) is HeldWord word && values.Single(receiver) is Group => Test(
                word,
                values.List(receiver),
                holds: true
            ),
            _ => null,
        };
    }

    private static bool Shortens(string word, string name)
    {
        var at = 0;
        return word.Length <= 3 && word[0] == name[0] && word.All(letter => (at = name.IndexOf(letter, at) + 1) > 0);
    }

    private static WordTest Test(Held subject, IEnumerable<string> words, bool holds)
    {
        if (subject is HeldWord word)
        {
            words = words
                .Where(text => text.StartsWith(word.Added, StringComparison.Ordinal))
                .Select(text => word.Removed + text[word.Added.Length..]);
        }

        // Among all the words at once, a flag is looked for as *" -v "*.
        return new WordTest(
            subject,
            [.. words.Select(text => subject is HeldList ? text.Trim('*', ' ') : text)],
            holds
        );
    }

    private List<string> WordsOf(Part part, bool isRegex)
    {
        // A batch file puts a dot or a mark on both sides, in case the word is empty.
        if (values.Script.Language == ScriptLanguage.Batch)
        {
            return part.Fixed is { } text ? [text.TrimEnd('.')] : [];
        }

        return part switch
        {
            Literal { IsPattern: true } pattern => isRegex || !IsShell
                ? WordPatterns.OfRegex(pattern.Text)
                : WordPatterns.OfGlob(pattern.Text),
            Literal { IsFixed: true } word when isRegex && IsShell => WordPatterns.OfRegex(word.Text),
            Symbol => [],
            Group { Bracket: '\0' } row => [.. row.Items.Select(item => item.Fixed).OfType<string>()],
            _ => values.List(part),
        };
    }

    [GeneratedRegex(
        @"^(?:(?<flag>[-/]\w)(?<value>=?\.?\*)|(?<flag>(?:--?|/)(?:[A-Za-z]|\d+[A-Za-z]*\b)(?:[\w.-]*\w)?|[-/]\?)(?:(?<value>=.*)|\*)?)$"
    )]
    private static partial Regex FlagForm();

    [GeneratedRegex(@"^(?!(?:true|false|null|undefined|[yYnN]|yes|no)$)[A-Za-z](?:[\w:+-]*\w)?$")]
    private static partial Regex CommandForm();
}
