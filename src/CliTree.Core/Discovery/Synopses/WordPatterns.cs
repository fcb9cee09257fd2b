using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Lists the words that a pattern matches, where they are few. A <c>*</c> stands for any rest.</summary>
internal static partial class WordPatterns
{
    private const int MostWords = 24;
    private const int LongestPattern = 200;

    /// <summary>For a shell's <c>-[vV]</c>, <c>--key=*</c> or <c>--col?(ou)r</c>.</summary>
    public static List<string> OfGlob(string glob)
    {
        var grouped = ExtendedGlob()
            .Replace(glob, group => $"({group.Groups[2].Value}){(group.Groups[1].Value == "?" ? "\0" : "")}");
        return OfRegex(
            grouped
                .Replace("?", ".", StringComparison.Ordinal)
                .Replace("*", ".*", StringComparison.Ordinal)
                .Replace('\0', '?')
        );
    }

    /// <summary>For <c>^--?h(elp)?$</c> or <c>^--out=(.*)</c>.</summary>
    public static List<string> OfRegex(string regex)
    {
        if (regex.Length > LongestPattern)
        {
            return [];
        }

        var words = new List<string>();
        var open = new Stack<string>([$"({Wildcard().Replace(Anchor().Replace(regex, ""), "*")})"]);
        for (var steps = 0; steps < MostWords * MostWords && open.TryPop(out var pattern); steps++)
        {
            if (Choice().Match(pattern) is not { Success: true } choice)
            {
                words.Add(pattern.Replace("\\", "", StringComparison.Ordinal));
                continue;
            }

            var ways = choice
                .Groups["way"]
                .Captures.Select(way => way.Value)
                .Concat(choice.Value.EndsWith('?') ? [""] : []);
            foreach (var way in ways.Reverse())
            {
                open.Push(pattern[..choice.Index] + way + pattern[(choice.Index + choice.Length)..]);
            }
        }

        // ^--?h is only the start of --help.
        words = [.. words.Distinct().Where(word => word.TrimEnd('*') is not ['-', '-', _])];
        return open.Count > 0 || words.Count > MostWords ? [] : words;
    }

    [GeneratedRegex(@"([?@+])\(([^()]*)\)")]
    private static partial Regex ExtendedGlob();

    [GeneratedRegex(@"(?<!\[)\^|\$(?![\w{])|\\[AzZb]|(?<=\()\?:")]
    private static partial Regex Anchor();

    [GeneratedRegex(@"(?:\.|\[[^\]]*\])[*+]\??|\\[A-Za-z][*+]?")]
    private static partial Regex Wildcard();

    [GeneratedRegex(@"\[(?<way>[\w?])+\]\??|(?<way>[\w-])\?|\((?<way>[^()|]*)(?:\|(?<way>[^()|]*))*\)\??")]
    private static partial Regex Choice();
}
