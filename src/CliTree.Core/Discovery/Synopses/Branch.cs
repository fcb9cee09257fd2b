namespace CliTree.Discovery;

/// <summary>Where a statement stands: in the branch of which subcommands, and of which flag.</summary>
/// <param name="Commands">The script itself, or the subcommands that share the branch.</param>
/// <param name="First">The place of their first word among the script's.</param>
/// <param name="Outer">The branch in which they were chosen.</param>
internal sealed record Branch(List<Synopsis> Commands, int First, Branch? Outer = null)
{
    /// <summary>The flag whose arm this is, and the place of that word.</summary>
    public (string Spelling, int Index)? Flag { get; init; }

    /// <summary>Whether it is in a loop that looks for flags among all the words.</summary>
    public bool SeesAllWords { get; init; }

    /// <summary>The value of its flag, which is hereby known to take one.</summary>
    public HeldValue TakeValue()
    {
        var spelling = Flag!.Value.Spelling;
        Add(
            new SynopsisEntry([spelling])
            {
                Value = SynopsisEntry.AnyValue,
                Place = Commands[0].Flag(spelling)?.Place ?? default,
            }
        );
        return new HeldValue(spelling, Commands);
    }

    public void Add(SynopsisEntry flag) => Commands.ForEach(command => command.Add(flag));

    /// <summary>Adds the flags, subcommands or choices that a test knows, and gives the branch that it opens.</summary>
    public Branch Enter(WordTest test, string? remark, bool mayHaveSlash) =>
        test.Subject switch
        {
            HeldWord word when word.Index == Flag?.Index + 1 && !test.Words.Exists(text => text.StartsWith('-')) =>
                WithChoices(TakeValue(), test.Words),
            HeldWord word when word.Index == Flag?.Index + 1 && word.Removed == "" => this,
            HeldWord word
                when word.Index < First && Outer is not null && WordTests.FlagsIn(test.Words, mayHaveSlash) is [] =>
                Outer.Enter(test, remark, mayHaveSlash),
            HeldWord word => WithWords(test.Words, word.Index, remark, mayHaveSlash),
            HeldList => (this with { SeesAllWords = true }).WithWords(
                test.Words.FindAll(text => text.StartsWith('-')),
                -2,
                remark,
                mayHaveSlash
            ),
            HeldLetter letter => WithWords(
                [.. test.Words.Select(text => Spelled(text, letter.Letters))],
                -2,
                remark,
                mayHaveSlash
            ),
            HeldValue value => WithChoices(value, test.Words),
            _ => this,
        };

    // With "-" among its letters, getopts is being used for long flags too.
    private static string Spelled(string word, string letters) =>
        word switch
        {
            [var letter] when char.IsAsciiLetterOrDigit(letter) && letters.Contains(letter) => "-" + word,
            [_, _, ..] when letters.Contains('-') => "--" + word,
            _ => "",
        };

    private Branch WithChoices(HeldValue value, List<string> words)
    {
        var choices = words.FindAll(word =>
            word.Length > 0
            && word.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.')
            && word[0] != '-'
        );
        foreach (var owner in value.Owners)
        {
            if (owner.Flag(value.Flag) is { } flag)
            {
                owner.Flags[owner.Flags.IndexOf(flag)] = flag with { Choices = [.. flag.Choices.Union(choices)] };
            }
        }

        return this;
    }

    private Branch WithWords(List<string> words, int index, string? remark, bool mayHaveSlash)
    {
        var flags = WordTests.FlagsIn(words, mayHaveSlash);
        flags.ForEach(flag => Add(flag with { Summary = remark, IsInherited = SeesAllWords || index > First }));
        var names = index == First && Flag is null ? WordTests.CommandsIn(words) : [];
        var chosen = Commands.SelectMany(_ => names, (command, each) => command.AddSubcommand(each, remark)).ToList();
        if (flags.Count > 0)
        {
            return this with { Flag = (flags[0].Spellings[0], index) };
        }

        return chosen.Count > 0 ? new Branch([.. chosen.Take(Synopsis.MostAtOnce)], First + 1, this) : this;
    }
}
