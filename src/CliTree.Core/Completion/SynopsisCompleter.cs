using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>Completes a program's words from its synopsis. Where that says nothing, files are offered.</summary>
internal sealed class SynopsisCompleter
{
    private readonly List<SynopsisEntry> inherited = [];
    private Synopsis level;
    private SynopsisEntry? waiting;
    private int operands;

    private SynopsisCompleter(Synopsis synopsis) => level = synopsis;

    private IEnumerable<SynopsisEntry> Flags => level.Flags.Concat(inherited);

    /// <param name="synopsis">What the program takes.</param>
    /// <param name="words">Its words, ending with the one under the cursor.</param>
    public static Completions Complete(Synopsis synopsis, IReadOnlyList<string> words)
    {
        var line = new SynopsisCompleter(synopsis);
        foreach (var word in words.SkipLast(1))
        {
            if (word == "--")
            {
                return Completions.Files;
            }

            line.Read(word);
        }

        return line.Offer(words[^1]);
    }

    private static Completions Values(SynopsisEntry entry)
    {
        var choices = entry.Choices.Select(choice => new Candidate(choice, entry.Summary));
        return new Completions([.. choices]) { KeepOrder = true, Paths = entry.Paths };
    }

    // -f also leads to --force, but not to -F.
    private static bool Starts(string spelling, string word) =>
        spelling.Length == 2 && spelling[0] == '-'
            ? spelling.StartsWith(word, StringComparison.Ordinal)
            : spelling.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                || (word is ['-', not '-', ..] && spelling.StartsWith('-' + word, StringComparison.OrdinalIgnoreCase));

    private static Candidate CandidateFor(SynopsisEntry flag, string spelling)
    {
        var text = flag.Place == ValuePlace.Attached && spelling.Length > 2 ? spelling + "=" : spelling;
        var tooltip = flag.Summary ?? (flag.Value is null ? null : $"{spelling} <{flag.Value}>");
        return new Candidate(text, tooltip, CandidateKind.Flag);
    }

    private SynopsisEntry? Flag(string spelling) => Flags.FirstOrDefault(flag => flag.Spellings.Contains(spelling));

    private void Read(string word)
    {
        // What was read may be wrong about a value, so a known flag is never taken for one.
        if (waiting is not null && Flag(word) is null)
        {
            waiting = null;
        }
        else if ((Flag(word) ?? LastOfCluster(word)) is { } flag)
        {
            waiting = flag is { Value: not null, Place: ValuePlace.Next } ? flag : null;
        }
        else if (level.Subcommand(word) is { } command)
        {
            inherited.AddRange(level.Flags.Where(outer => outer.IsInherited));
            level = command.ReadFurther?.Invoke() ?? command;
            operands = 0;
        }
        else if (!word.StartsWith('-'))
        {
            operands++;
        }
    }

    // In -xzf, the last letter may want the next word.
    private SynopsisEntry? LastOfCluster(string word) =>
        word is ['-', not '-', _, ..] && word[1..^1].All(letter => Flag($"-{letter}") is { Value: null })
            ? Flag($"-{word[^1]}")
            : null;

    private Completions Offer(string word)
    {
        if (waiting is not null && !word.StartsWith('-'))
        {
            return Values(waiting);
        }

        var equals = word.IndexOf('=');
        if (equals > 0 && Flag(word[..equals]) is { } given)
        {
            return Values(given) with { Prefix = word[..(equals + 1)] };
        }

        return word is ['-' or '/', ..] ? FlagsStarting(word) : Positional();
    }

    private Completions FlagsStarting(string word)
    {
        var candidates = Flags
            .SelectMany(flag =>
                flag.Spellings.Where(spelling => Starts(spelling, word))
                    .OrderBy(spelling => spelling.Length == 2)
                    .Select(spelling => CandidateFor(flag, spelling))
            )
            .ToList();
        return new Completions(candidates)
        {
            KeepOrder = true,
            NoSpace = candidates is [{ Text: [.., '='] }],
            Paths = PathKind.Any,
        };
    }

    private Completions Positional()
    {
        if (operands < level.Operands.Count)
        {
            return Values(level.Operands[operands]);
        }

        var commands = operands > level.Operands.Count ? [] : level.Subcommands;
        var names = commands.SelectMany(command =>
            command.Names.Select(name => new Candidate(name, command.Summary, CandidateKind.Command))
        );
        return new Completions([.. names]) { Paths = PathKind.Any };
    }
}
