namespace CliTree.Parsing;

/// <summary>The first reading of a line: which command it names, and which words are left for that command.</summary>
internal sealed record Route(CommandNode Node)
{
    /// <summary>The inherited options that stood ahead of the command's name.</summary>
    public List<FlagUse> Flags { get; } = [];

    /// <summary>The groups' arguments that stood ahead of the command's name.</summary>
    public List<(Argument Argument, Word Word)> Leading { get; } = [];

    /// <summary>The command's own words, in their order.</summary>
    public IReadOnlyList<Word> Words { get; init; } = [];

    /// <summary>How many of <see cref="Words"/> stood ahead of the command's name.</summary>
    public int Early { get; init; }

    /// <summary>The word that the group lacks, when the line names no command.</summary>
    public string? Unknown { get; init; }

    /// <summary>
    /// Reads a line from the root. With <paramref name="unfinished"/> it stops at a group, where a run would go on to
    /// the default.
    /// </summary>
    public static Route Find(CommandNode root, IEnumerable<Word> words, bool unfinished = false) =>
        new RouteFinder(
            root,
            [.. root.TreeOptions.LeadingArguments.Select(word => new Word(word)), .. words],
            unfinished
        ).Find();

    /// <summary>The arguments that a group takes ahead of its subcommand.</summary>
    public static IEnumerable<Argument> LeadingArguments(Command group) =>
        group.HasChildren ? group.Arguments.TakeWhile(argument => argument.Leading || !group.IsRunnable) : [];

    /// <summary>The next of those that the line has not given.</summary>
    public Argument? NextLeading(CommandNode group) =>
        group.Command.Arguments.Count == 0
            ? null
            : LeadingArguments(group.Command)
                .FirstOrDefault(argument => !Leading.Exists(given => given.Argument == argument));

    /// <summary>How many words end the route as they end the line. The others were moved, or never typed.</summary>
    public int WordsInPlace(IReadOnlyList<Word> line) =>
        Words.Reverse().Zip(line.Reverse(), ReferenceEquals).TakeWhile(isSame => isSame).Count();

    public Route OrThrow()
    {
        if (Unknown is not null)
        {
            throw UnknownCommand.In(Node, Unknown);
        }

        return this;
    }
}
