using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Reads one way to call a program, such as <c>ssh [-46A] [-p port] destination</c>.</summary>
internal static partial class UsagePattern
{
    /// <summary>Adds the flags that no row has listed. In a call of another program, only those in brackets count.</summary>
    public static void AddTo(Synopsis synopsis, string pattern, string program)
    {
        var start = pattern.IndexOf(program, StringComparison.OrdinalIgnoreCase);
        var own = start >= 0 ? pattern[start..] : pattern[(pattern + "[").IndexOf('[')..];
        foreach (var flag in FlagsIn(" " + NextProgram().Split(own)[0], synopsis))
        {
            synopsis.Add(flag);
        }
    }

    /// <summary>The names in <c>{start|stop}</c>, or in argparse's <c>{add,list} ...</c>.</summary>
    public static IEnumerable<string> BracedCommands(string pattern) =>
        Braces().Match(pattern).Groups["name"].Captures.Select(name => name.Value);

    /// <summary>Reads a pattern as docopt does, where each plain word is a subcommand, and has the pattern's flags.</summary>
    public static void AddDocopt(Synopsis synopsis, string pattern, Synopsis rows)
    {
        List<Synopsis> levels = [synopsis];
        var rest = Flag()
            .Replace(pattern, flag =>
                rows.Flag(flag.Groups["flag"].Value) is { Value: null } ? flag.Groups["value"].Value : ""
            );
        foreach (var step in DocoptWord().Matches(rest).Skip(1).TakeWhile(step => step.Groups["name"].Success))
        {
            var names = step.Groups["name"]
                .Captures.Select(name => name.Value)
                .Where(name => name != "options")
                .ToList();
            levels =
                names.Count == 0
                    ? levels
                    :
                    [
                        .. levels
                            .SelectMany(level => names.Select(name => level.AddSubcommand([name])))
                            .Take(Synopsis.MostAtOnce),
                    ];
        }

        foreach (var flag in FlagsIn(pattern, rows))
        {
            levels.ForEach(level => level.Add(rows.Flag(flag.Spellings[0]) ?? flag));
        }
    }

    private static IEnumerable<SynopsisEntry> FlagsIn(string pattern, Synopsis rows)
    {
        foreach (Match found in Flag().Matches(pattern))
        {
            var name = found.Groups["flag"].Value;
            var flag = FlagRow.Entry(name, found.Groups["value"].Value);
            if (found.Groups["short"] is { Success: true } alias && rows.Flag(name) is null)
            {
                flag = flag with { Spellings = [alias.Value, .. flag.Spellings] };
            }

            if (rows.Flag(name) is { } listed)
            {
                yield return listed;
            }
            else if (name is not ['-', not '-', _, ..])
            {
                yield return flag;
            }
            else if (IsCluster(name[1..], rows))
            {
                foreach (var letter in name[1..])
                {
                    yield return new SynopsisEntry([$"-{letter}"]);
                }
            }
            else if (!StandsForFlags().IsMatch(name))
            {
                yield return flag;
            }
        }
    }

    // -46AaC and -fv are several flags, and -force is one.
    private static bool IsCluster(string letters, Synopsis rows) =>
        letters.All(char.IsAsciiLetterOrDigit)
        && (letters.Distinct().Count() == letters.Length || letters.Count(char.IsUpper) > 3)
        && (
            letters.All(letter => rows.Flag($"-{letter}") is not null)
            || letters.Skip(1).Any(char.IsUpper)
            || !letters.AsSpan().ContainsAny("aeiou")
            || letters.Order().SequenceEqual(letters)
        );

    // A plain word is a flag's value only inside the flag's own brackets.
    [GeneratedRegex(
        $$"""
            (?<=[\s\[(|{]) (?<!\w\[) (?!-\d+\.) (?: (?<short>-(?<letter>\w)) \ ?\|\ ? (?=--\k<letter>) )? (?<flag>(?>{{FlagRow.Dashed}}))
            (?<value>
                \[=[^\]]*\] | =(?: <[^<>]*> | \{[^{}]*\} | [^\s\])] )+
              | \ (?!\[[^|\]]*\](?![\w\]])) {{FlagRow.Placeholder}}
              | \ [a-z][^\s\[\]|]* (?=[\[\]]|\ ?\|)
            )?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Flag();

    [GeneratedRegex(@"[<$]\(| \| [a-z]+ (?![^\[]*\])|; |&&")]
    private static partial Regex NextProgram();

    [GeneratedRegex(@"^-(?:opts?|options?|flags?|switches|[A-Z][a-z]{3,})$")]
    private static partial Regex StandsForFlags();

    [GeneratedRegex(
        @"(?<!-\w[\w-]*[ =])\{(?:(?:(?<name>[a-z][\w-]*) ?\| ?)+(?<name>[a-z][\w-]*)\}|(?:(?<name>\w[\w-]*),?\b)+\}\s+\.\.\.)"
    )]
    private static partial Regex Braces();

    [GeneratedRegex(
        @"<[^<>]*>|(?<![\w./$%-])(?:(?<name>[a-z][\w-]*)(?: *\| *(?<name>[a-z][\w-]*))*)(?![\w.])|[^\s\[\]()|.]\S*"
    )]
    private static partial Regex DocoptWord();
}
