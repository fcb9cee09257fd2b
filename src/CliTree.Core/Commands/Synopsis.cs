namespace CliTree;

/// <summary>
/// The words that a program takes, as read from its source or its help. They serve Tab and help, and no line is ever
/// checked against them. Only the reader that makes one changes it.
/// </summary>
internal sealed class Synopsis
{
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

    /// <summary>Adds a flag, or fills the gaps of the one that shares a spelling with it.</summary>
    public void Add(SynopsisEntry flag)
    {
        var at = Flags.FindIndex(known => flag.Spellings.Any(known.Spellings.Contains));
        var fresh = flag.Spellings.Distinct().Where(spelling => Flag(spelling) is null).ToList();
        if (at >= 0)
        {
            Flags[at] = Flags[at].FilledFrom(flag) with { Spellings = [.. Flags[at].Spellings, .. fresh] };
        }
        else if (fresh.Count > 0)
        {
            Flags.Add(flag with { Spellings = fresh });
        }
    }

    /// <summary>The subcommand that has the first of these names, which is added if it is new.</summary>
    public Synopsis AddSubcommand(IReadOnlyList<string> names, string? summary = null)
    {
        var command = Subcommand(names[0]);
        if (command is null)
        {
            command = new Synopsis();
            Subcommands.Add(command);
        }

        command.Names.AddRange([.. names.Distinct().Where(name => Subcommand(name) is null)]);
        command.Summary ??= summary;
        return command;
    }
}
