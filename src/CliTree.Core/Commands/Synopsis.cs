namespace CliTree;

/// <summary>
/// The words that a program takes, as read from its source or its help. They serve Tab and help, and no line is ever
/// checked against them. Only the reader that makes one changes it.
/// </summary>
internal sealed class Synopsis
{
    /// <summary>How many subcommands may share one declaration, so that nested lists of names cannot multiply without end.</summary>
    public const int MostAtOnce = 64;

    private const int MostEntries = 1000;
    private const int Deepest = 8;

    private int depth;

    /// <summary>For a subcommand: its name, then its aliases.</summary>
    public List<string> Names { get; } = [];

    public string? Summary { get; set; }

    public List<SynopsisEntry> Flags { get; } = [];

    /// <summary>Its positional values, in order.</summary>
    public List<SynopsisEntry> Operands { get; } = [];

    public List<Synopsis> Subcommands { get; } = [];

    /// <summary>Whether it may take flags beyond these, as a script does that hands its words on.</summary>
    public bool IsPartial { get; set; }

    /// <summary>For a subcommand with a help of its own: reads that, when Tab gets so far.</summary>
    public Func<Synopsis?>? ReadFurther { get; set; }

    public bool IsEmpty => Flags.Count + Subcommands.Count + Operands.Count == 0;

    /// <summary>What is known of a command's words. Null too where it declares them, since that wins.</summary>
    public static Synopsis? Of(Command command) =>
        command is { ReadSynopsis: { } read, TakesAnyWords: true, HasChildren: false } ? read() : null;

    public SynopsisEntry? Flag(string spelling) => Flags.Find(flag => flag.Spellings.Contains(spelling));

    public Synopsis? Subcommand(string name) => Subcommands.Find(command => command.Names.Contains(name));

    public IEnumerable<Synopsis> WithAllBelow() =>
        Subcommands.SelectMany(command => command.WithAllBelow()).Prepend(this);

    public void Replace(SynopsisEntry flag, SynopsisEntry better) => Flags[Flags.IndexOf(flag)] = better;

    /// <summary>Adds an entry. A flag joins those that share a spelling with it, and fills their gaps.</summary>
    public void Add(SynopsisEntry entry)
    {
        if (entry.Spellings.Count == 0)
        {
            Operands.Add(entry);
            return;
        }

        if (Flags.Count >= MostEntries || !entry.Spellings.Any(IsWord))
        {
            return;
        }

        bool IsSame(SynopsisEntry known) => entry.Spellings.Any(known.Spellings.Contains);
        var at = Flags.FindIndex(IsSame);
        var same = Flags.FindAll(IsSame).Append(entry).ToList();
        var joined = same.Aggregate((first, next) => first.FilledFrom(next));
        Flags.RemoveAll(IsSame);
        Flags.Insert(
            at < 0 ? Flags.Count : at,
            joined with
            {
                Spellings = [.. same.SelectMany(flag => flag.Spellings).Where(IsWord).Distinct()],
            }
        );
    }

    /// <summary>Adds the flags that a library answers with help, unless the program has another use for them.</summary>
    public void AddHelp(IEnumerable<string> flags)
    {
        if (flags.Where(flag => Flag(flag) is null).ToList() is [_, ..] free)
        {
            Flags.Add(new SynopsisEntry(free) { Summary = "Show help", IsInherited = true });
        }
    }

    /// <summary>
    /// The subcommand that has the first of these names, which is added if it is new. One that is past the limits, or has
    /// no proper name, is not kept.
    /// </summary>
    public Synopsis AddSubcommand(IReadOnlyList<string> names, string? summary = null)
    {
        var command = Subcommand(names[0]) ?? new Synopsis { depth = depth + 1 };
        if (command.Names.Count == 0 && depth < Deepest && Subcommands.Count < MostEntries && IsWord(names[0]))
        {
            Subcommands.Add(command);
        }

        command.Names.AddRange([.. names.Distinct().Where(name => IsWord(name) && Subcommand(name) is null)]);
        command.Summary ??= summary;
        return command;
    }

    private static bool IsWord(string text) =>
        text.Length > 0 && !text.Any(letter => char.IsWhiteSpace(letter) || char.IsControl(letter));
}
