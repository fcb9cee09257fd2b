namespace CliTree.Discovery;

/// <summary>Where a statement stands: in the branch of which subcommands, and of which flag.</summary>
/// <param name="Commands">The script itself, or the subcommands that share the branch.</param>
/// <param name="First">The place of their first word among the script's.</param>
internal sealed record Branch(List<Synopsis> Commands, int First)
{
    /// <summary>The place of a word whose place is not known. It is next to no other.</summary>
    public const int Nowhere = -9;

    /// <summary>The flag whose arm this is, and the place of that word.</summary>
    public (string Spelling, int Index)? Flag { get; private init; }

    /// <summary>Whether it is in a loop that looks for flags among all the words.</summary>
    public bool SeesAllWords { get; init; }

    /// <summary>Whether a flag may start with a slash, as in a batch file.</summary>
    public bool MayHaveSlash { get; init; }

    /// <summary>Whether a run gets here with a first word that the script does not know.</summary>
    public bool IsForAnyWord => Outer is null && Flag is null;

    /// <summary>The value of its flag.</summary>
    public HeldValue? Value => Flag is { } flag ? new HeldValue(flag.Spelling, Commands) : null;

    /// <summary>The branch in which its subcommands were chosen.</summary>
    private Branch? Outer { get; init; }

    public void Add(SynopsisEntry flag) => Commands.ForEach(command => command.Add(flag));

    /// <summary>What a word that is read here is. The one after its flag is a value, so the flag takes one.</summary>
    public Held? Seen(Held? held)
    {
        if (!IsValue(held) || Value is not { } value)
        {
            return held;
        }

        var place = Commands[0].Flag(value.Flag)?.Place ?? ValuePlace.Next;
        Add(new SynopsisEntry([value.Flag]) { Value = SynopsisEntry.AnyValue, Place = place });
        return value;
    }

    /// <summary>
    /// Adds what a condition knows, and gives its branch. Tests of one word, as in <c>a == -h or a == --help</c>, count
    /// as one. A value that an <c>if</c> treats apart says nothing of a flag's choices.
    /// </summary>
    public Branch Enter(List<WordTest> tests)
    {
        var inner = this;
        var ofWords = tests.Where(test => test.Subject is not HeldValue && !IsValue(test.Subject));
        foreach (var same in ofWords.GroupBy(test => (test.Subject, test.Holds)))
        {
            // A flag may be looked for in several places, and a subcommand's flag behind that subcommand.
            var opened = (inner.Flag == Flag ? inner : this).Enter(
                new WordTest(same.Key.Subject, [.. same.SelectMany(test => test.Words)]),
                null
            );
            inner = same.Key.Holds ? opened : inner;
        }

        return inner;
    }

    /// <summary>Adds the flags, subcommands or choices that a test knows, and gives the branch that it opens.</summary>
    public Branch Enter(WordTest test, string? remark)
    {
        var flags = WordForms.FlagsIn(test.Words, MayHaveSlash);
        return Seen(test.Subject) switch
        {
            HeldValue value => WithChoices(value, test.Words),

            // Where subcommands share a branch, their word may be tested again.
            HeldWord word when word.Index < First && flags is [] && Outer is not null => Outer.Enter(test, remark),
            HeldWord word when word.Index == First && First >= 0 && Flag is null => WithCommands(
                test.Words,
                flags,
                remark
            ),
            HeldWord word => WithFlags(flags, word.Index, remark),
            HeldList => (this with { SeesAllWords = true }).WithFlags(flags, Nowhere, remark),
            _ => WithFlags(flags, Nowhere, remark),
        };
    }

    private bool IsValue(Held? held) => held is HeldWord word && word.Index == Flag?.Index + 1;

    private Branch WithChoices(HeldValue value, List<string> words)
    {
        foreach (var owner in value.Owners)
        {
            if (owner.Flag(value.Flag) is { } flag)
            {
                var choices = flag.Choices.Union(words.Where(FlagRow.IsChoice));
                owner.Replace(flag, flag with { Value = flag.Value ?? SynopsisEntry.AnyValue, Choices = [.. choices] });
            }
        }

        return this;
    }

    private Branch WithCommands(List<string> words, List<SynopsisEntry> flags, string? remark)
    {
        var names = WordForms.CommandsIn(words);
        var chosen = Commands.SelectMany(_ => names, (command, each) => command.AddSubcommand(each, remark)).ToList();
        if (flags.Count > 0 || chosen.Count == 0)
        {
            return WithFlags(flags, First, remark);
        }

        return new Branch([.. chosen.Take(Synopsis.MostAtOnce)], First + 1)
        {
            Outer = this,
            MayHaveSlash = MayHaveSlash,
        };
    }

    private Branch WithFlags(List<SynopsisEntry> flags, int index, string? remark)
    {
        flags.ForEach(flag => Add(flag with { Summary = remark, IsInherited = SeesAllWords || index > First }));
        return flags.Count > 0 ? this with { Flag = (flags[0].Spellings[0], index) } : this;
    }
}
