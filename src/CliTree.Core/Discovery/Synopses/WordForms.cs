using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Sorts the words that one test knows into flags and subcommands, and tells which are one thing.</summary>
internal static partial class WordForms
{
    private const int MostSpellings = 4;
    private const int LongestAbbreviation = 3;

    public static List<SynopsisEntry> FlagsIn(List<string> words, bool mayHaveSlash)
    {
        var forms = words
            .Where(word => mayHaveSlash || word.StartsWith('-'))
            .Select(word => FlagForm().Match(word))
            .Where(form => form.Success)
            .ToList();
        var names = forms.Select(form => form.Groups["flag"].Value).Distinct().ToList();
        if (names.Count >= MostSpellings)
        {
            // --v|--ve|--ver|--verb lists the ways to shorten one flag.
            var shortened = names.ConvertAll(name => name[..^1]);
            names.RemoveAll(name => name.Length > 2 && shortened.Contains(name));
        }

        var takesValue = forms.Exists(form => form.Groups["value"].Success);
        var needsEquals = forms.TrueForAll(form => form.Value.Contains('=') || form.Groups["flag"].Length == 2);
        var flag = new SynopsisEntry(names)
        {
            Value = takesValue ? SynopsisEntry.AnyValue : null,
            Place = takesValue && needsEquals ? ValuePlace.Attached : ValuePlace.Next,
        };
        var letters = names.Count(name => name.Length == 2);
        var isOneFlag = letters is 1 or 2 && names.Count > letters && names.Count <= MostSpellings;
        return isOneFlag ? [flag] : names.ConvertAll(name => flag with { Spellings = [name] });
    }

    /// <summary>Each subcommand, with the words that only shorten it.</summary>
    public static List<List<string>> CommandsIn(List<string> words)
    {
        var names = words.FindAll(CommandForm().IsMatch);
        var commands = names.GroupBy(word => names.Find(name => Shortens(word, name)) ?? word);
        return [.. commands.Select(same => same.Prepend(same.Key).Distinct().ToList())];
    }

    // As ls does list.
    private static bool Shortens(string word, string name)
    {
        var at = 0;
        return word.Length <= LongestAbbreviation
            && name.Length > LongestAbbreviation
            && word[0] == name[0]
            && word.All(letter => (at = name.IndexOf(letter, at) + 1) > 0);
    }

    [GeneratedRegex(
        @"^(?:(?<flag>[-/]\w)(?<value>=?\.?\*)|(?<flag>(?:--?|/)(?:[A-Za-z]|\d+[A-Za-z]*\b)(?:[\w.-]*\w)?|[-/]\?)(?:(?<value>=.*)|\*)?)$"
    )]
    private static partial Regex FlagForm();

    [GeneratedRegex(@"^(?!(?:true|false|null|undefined|[yYnN]|yes|no)$)[A-Za-z](?:[\w:+-]*\w)?$")]
    private static partial Regex CommandForm();
}
