using System.Globalization;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>
/// Reads a task's words into <c>usage_*</c> variables as mise does. CliTree's own parser would not do: mise gives an
/// unknown flag to an open argument, lets one flag take many words, and leaves a switch that is off unset.
/// </summary>
internal sealed class UsageVariables
{
    private readonly Dictionary<UsageParameter, List<string>> given = [];
    private readonly List<UsageParameter> flags;
    private readonly List<string> path = [];
    private readonly Queue<string> words;
    private UsageSpec spec;
    private int nextArgument;
    private bool isPastSeparator;

    private UsageVariables(UsageSpec spec, IEnumerable<string> words)
    {
        this.spec = spec;
        this.words = new Queue<string>(words);
        flags = [.. spec.Flags];
    }

    /// <exception cref="UsageException">The words do not fit the spec.</exception>
    public static void Set(
        Dictionary<string, string?> variables,
        UsageSpec spec,
        IEnumerable<string> words,
        Surroundings surroundings
    )
    {
        var line = new UsageVariables(spec, words);
        line.Read();
        foreach (var parameter in line.flags.Concat(line.spec.Arguments))
        {
            variables[parameter.Variable] = line.TextOf(parameter, surroundings);
        }

        if (spec.Commands.Count > 0)
        {
            variables["usage_cmd"] = string.Join(' ', line.path);
        }
    }

    private static UsageException Misuse(string cause) => new(TerminalText.Line(cause));

    private static bool IsFlag(string word) =>
        word is ['-', _, ..] && !double.TryParse(word, CultureInfo.InvariantCulture, out _);

    // As Rust's shell-words quotes, so that eval "set -- $usage_files" gives the words back.
    private static string Quoted(string word)
    {
        var isPlain = word.Length > 0 && !word.AsSpan().ContainsAny("|&;<>()$`\\\"' \t\n*?[#~=%");
        return isPlain ? word : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }

    private static int? Count(UsageParameter parameter, string key) =>
        int.TryParse(parameter.Node[key], CultureInfo.InvariantCulture, out var count) ? count : null;

    private static void Check(UsageParameter parameter, List<string> values)
    {
        var choices = parameter.Shown.Choices;
        var isStrict = !parameter.Node.Children.Exists(child => child.Name == "choices" && child["strict"] == "false");
        if (choices.Count > 0 && isStrict && values.Find(value => !choices.Contains(value)) is { } stranger)
        {
            var expected = $"expected one of {string.Join(", ", choices)}.{Spelling.Hint(stranger, choices)}";
            throw Misuse($"Invalid value '{stranger}' for {parameter}: {expected}");
        }

        if (Count(parameter, "var_min") is { } least && values.Count < least)
        {
            throw Misuse($"Expected at least {least} value(s) for {parameter}, but got {values.Count}.");
        }

        if (Count(parameter, "var_max") is { } most && values.Count > most)
        {
            throw Misuse($"Expected at most {most} value(s) for {parameter}, but got {values.Count}.");
        }
    }

    private static List<string> Fallback(UsageParameter parameter, Surroundings surroundings)
    {
        if (parameter.Shown.Variables.Select(surroundings.Variable).FirstOrDefault() is { } value)
        {
            var asSwitch = value is "1" or "true" or "True" or "TRUE" ? "true" : "false";
            return [parameter.IsSwitch ? asSwitch : value];
        }

        var defaults = parameter.Node.All("default");
        return defaults.Count == 0 && parameter.Shown.Default is { } inner ? [inner] : defaults;
    }

    private void Read()
    {
        while (words.TryDequeue(out var word))
        {
            if (word == "--" && !isPastSeparator)
            {
                isPastSeparator = true;
                nextArgument = Math.Max(nextArgument, spec.Arguments.FindIndex(argument => argument.FollowsSeparator));
            }
            else if (isPastSeparator || !(TryFlag(word) || TrySubcommand(word)))
            {
                AddArgument(word);
            }
        }
    }

    private bool TrySubcommand(string word)
    {
        if (nextArgument > 0 || spec.Commands.Find(command => command.Names.Contains(word)) is not { } subcommand)
        {
            return false;
        }

        spec = subcommand;
        path.Add(spec.Names[0]);
        flags.AddRange(spec.Flags);
        return true;
    }

    private void AddArgument(string word)
    {
        if (nextArgument == spec.Arguments.Count)
        {
            throw Misuse(IsFlag(word) ? $"Unknown flag {word}." : $"Unexpected argument '{word}'.");
        }

        var argument = spec.Arguments[nextArgument];
        if (argument.FollowsSeparator && !isPastSeparator)
        {
            throw Misuse($"Unexpected argument '{word}': {argument} comes after --.");
        }

        Add(argument, word);
        if (!argument.Shown.Repeated || given[argument].Count == Count(argument, "var_max"))
        {
            nextArgument++;
        }
    }

    private bool TryFlag(string word)
    {
        if (word is not ['-', '-', _, ..])
        {
            return word is ['-', _, ..] && TryShortFlags(word);
        }

        if (flags.FindLast(known => known.Node["negate"] == word) is { } negated)
        {
            Add(negated, "false");
            return true;
        }

        var parts = word.Split('=', 2);
        if (Named(parts[0]) is not { } flag)
        {
            return false;
        }

        Take(flag, parts.ElementAtOrDefault(1));
        return true;
    }

    // -fvv, -uBob and -u=Bob. A word with an unknown letter is no flags at all.
    private bool TryShortFlags(string word)
    {
        var found = new List<UsageParameter>();
        var end = 1;
        while (end < word.Length && found is not [.., { IsSwitch: false }])
        {
            if (Named($"-{word[end++]}") is not { } flag)
            {
                return false;
            }

            found.Add(flag);
        }

        var rest = word[end..];
        var value = rest is ['=', .. var afterSign] ? afterSign : rest;
        found.ForEach(flag => Take(flag, rest.Length > 0 ? value : null));
        return true;
    }

    private UsageParameter? Named(string spelling) => flags.FindLast(flag => flag.Flags.Contains(spelling));

    private void Take(UsageParameter flag, string? attached)
    {
        if (flag.IsSwitch)
        {
            Add(flag, "true");
            return;
        }

        var hasValue = words.TryPeek(out var next) && (!IsFlag(next) || flag.Node.Is("allow_hyphen_values"));
        if (attached is null && !hasValue)
        {
            throw Misuse($"{flag} needs a value.");
        }

        Add(flag, attached ?? words.Dequeue());
        while (flag.TakesMany && words.TryPeek(out next) && !IsFlag(next))
        {
            Add(flag, words.Dequeue());
        }
    }

    private void Add(UsageParameter parameter, string value)
    {
        if (parameter.Shown.Repeated && given.TryGetValue(parameter, out var values))
        {
            values.Add(value);
            return;
        }

        given[parameter] = [value];
    }

    private string? TextOf(UsageParameter parameter, Surroundings surroundings)
    {
        var values = given.GetValueOrDefault(parameter) ?? Fallback(parameter, surroundings);
        if (values.Count == 0 && parameter.Shown.Required)
        {
            throw Misuse($"Missing {parameter}.");
        }

        if (values.Count == 0)
        {
            return null;
        }

        Check(parameter, values);
        if (!parameter.Shown.Repeated)
        {
            return values[0];
        }

        var count = values.Count(value => value == "true").ToString(CultureInfo.InvariantCulture);
        return parameter.IsSwitch ? count : string.Join(' ', values.Select(Quoted));
    }
}
