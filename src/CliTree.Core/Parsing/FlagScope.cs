namespace CliTree.Parsing;

/// <summary>One use of an option. With no value, a switch is on and any other option takes the next word.</summary>
internal sealed record FlagUse(Option Option, Word? Value)
{
    public bool NeedsValue => Value is null && !Option.IsSwitch;
}

/// <summary>The options that one command may be given, and which of them a dashed word means.</summary>
internal sealed class FlagScope(IReadOnlyList<Option> options)
{
    public FlagScope(CommandNode node)
        : this(node.OptionsInScope()) { }

    public IReadOnlyList<Option> Options => options;

    /// <summary>The options that stand for the parameters of a script, a function or a cmdlet.</summary>
    public static FlagScope OfParameters(Command command) =>
        new([.. command.Options.Where(option => option.PowerShellName is not null)]);

    /// <summary>
    /// Whether a dashed word that is no known flag is a value: a negative number, a phrase, or quoted.
    /// </summary>
    public static bool ReadsAsValue(Word word) =>
        word.Quoted
        || char.IsAsciiDigit(word.Text[1])
        || word.Text is ['-', '.', >= '0' and <= '9', ..]
        || word.Text.Split('=', ':')[0].Any(char.IsWhiteSpace);

    /// <summary>
    /// Whether a word is dashed, or is a flag that was declared with another mark, as <c>/nologo</c>.
    /// </summary>
    public bool MayBeFlag(Word word) =>
        word.IsDashed || (word.Text is ['/' or '+', _, ..] && Exact(word.Text.Split('=', ':')[0]) is not null);

    /// <summary>
    /// The uses in a dashed word, several for a cluster; null when it means no option. The readings are tried in the
    /// order of their strength.
    /// </summary>
    public List<FlagUse>? Read(Word word, bool wholeNamesOnly = false)
    {
        var dashes = Math.Min(word.Text.Length - word.Text.AsSpan().TrimStart('-').Length, 2);
        var end = word.Text.AsSpan().IndexOfAny('=', ':');
        var name = end < 0 ? word.Text[dashes..] : word.Text[dashes..end];
        var value = end < 0 ? null : word.Attached ?? new Word(word.Text[(end + 1)..]);
        if (name.Length == 0 || Options.Count == 0)
        {
            return null;
        }

        if ((Exact(name) ?? Respelled(name)) is { } option)
        {
            return [new FlagUse(option, value)];
        }

        // A command that passes unknown flags on has no Confirm, and goes on passing this one.
        if (name == "dry-run" && Options.Contains(Option.WhatIf) && Options.Contains(Option.Confirm))
        {
            return [new FlagUse(Option.WhatIf, value)];
        }

        if (Negated(name, value) is { } negated)
        {
            return [negated];
        }

        if (word.Quoted || wholeNamesOnly)
        {
            return null;
        }

        if (dashes == 1 && Cluster(word.Text, end, value) is { } cluster)
        {
            return cluster;
        }

        return Abbreviated(name) is { } only ? [new FlagUse(only, value)] : null;
    }

    private static string Bare(string name) => name.Replace("-", "", StringComparison.Ordinal);

    private Option? Exact(string name)
    {
        foreach (var option in Options)
        {
            if (option.IsCalled(name))
            {
                return option;
            }
        }

        return null;
    }

    // -DryRun is --dry-run. One letter keeps its case, as -v and -V often differ, except where PowerShell declared it.
    private Option? Respelled(string name) =>
        Options.FirstOrDefault(option =>
            (name.Length > 1 || option.PowerShellName is not null)
            && option
                .Aliases.Prepend(option.Name)
                .Any(known => Bare(known).Equals(Bare(name), StringComparison.OrdinalIgnoreCase))
        );

    private FlagUse? Negated(string name, Word? value)
    {
        var isNegation = value is null && name.Length > 3 && name.StartsWith("no", StringComparison.OrdinalIgnoreCase);
        if (!isNegation || Respelled(name[2..].TrimStart('-')) is not { IsSwitch: true } option)
        {
            return null;
        }

        return new FlagUse(option, new Word(option.Counted ? "0" : "false"));
    }

    private List<FlagUse>? Cluster(string text, int end, Word? value)
    {
        var uses = new List<FlagUse>();
        for (var i = 1; i < text.Length; i++)
        {
            if (Exact(text[i].ToString()) is not { } option || (option.PowerShellName is not null && !option.IsSwitch))
            {
                return null;
            }

            if (i + 1 == end)
            {
                return [.. uses, new FlagUse(option, value)];
            }

            if (!option.IsSwitch)
            {
                var rest = text[(i + 1)..];
                return [.. uses, new FlagUse(option, rest.Length > 0 ? new Word(rest) : null)];
            }

            uses.Add(new FlagUse(option, null));
        }

        return uses;
    }

    // PowerShell's own rule: a unique start will do, and the author's parameters beat the common ones.
    private Option? Abbreviated(string name)
    {
        var matches = Options
            .Where(option => option.PowerShellName?.StartsWith(Bare(name), StringComparison.OrdinalIgnoreCase) == true)
            .ToList();
        if (matches.Count > 1)
        {
            matches.RemoveAll(option => option.Hidden);
        }

        return matches is [var only] ? only : null;
    }
}
