using CliTree.Help;
using CliTree.Text;

namespace CliTree.Parsing;

/// <summary>
/// The second reading of a line: which word belongs to which option or argument. It never throws,
/// so Tab can read an unfinished line with it; the first fault is kept for a run to report.
/// </summary>
internal sealed class LineReader
{
    // Ordering by the number itself would need code that cannot be precompiled.
    private static readonly Comparer<Option> ByPosition = Comparer<Option>.Create(
        (left, right) => left.Position!.Value.CompareTo(right.Position!.Value)
    );

    private readonly Command command;
    private readonly bool hasVersion;
    private readonly List<Word> positional = [];

    // The values that the last option still takes after its first.
    private readonly Queue<Argument> owed = [];

    public LineReader(Route route)
    {
        command = route.Node.Command;
        hasVersion =
            route.Node.Parent is null
            || command.Kind == CommandKind.Mounted
            || route.Node.Lineage.Any(node => node.Command.Version is not null);
        Scope = new FlagScope(route.Node);
        route.Flags.ForEach(Use);
        route.Leading.ForEach(given => Add(given.Argument, given.Word));
        Read(route.Words);

        var open = new Queue<Parameter>(
            command
                .Options.Where(option => option.Position is not null && !Given.ContainsKey(option) && option != Waiting)
                .Order(ByPosition)
                .Concat<Parameter>(command.Arguments.Where(argument => !Given.ContainsKey(argument)))
        );
        foreach (var word in positional)
        {
            Place(word, open);
        }

        var slot = owed.Concat(open).FirstOrDefault();
        NextPositional = slot is not null && !IsFull(slot) ? slot : null;
    }

    public FlagScope Scope { get; }

    /// <summary>The words given for each option and argument, in order.</summary>
    public Dictionary<Parameter, List<Word>> Given { get; } = [];

    public List<Word> Passthrough { get; } = [];

    public List<Word> Unmatched { get; } = [];

    /// <summary>The option that the last word named, which still lacks its value.</summary>
    public Option? Waiting { get; private set; }

    /// <summary>What one more plain word would be for.</summary>
    public Parameter? NextPositional { get; }

    public bool PastSeparator { get; private set; }

    public bool AsksForHelp { get; private set; }

    /// <summary>Whether a group is asked to list the commands of its groups too.</summary>
    public bool AsksForAll { get; private set; }

    public bool AsksForVersion { get; private set; }

    public string? Fault { get; private set; }

    /// <summary>
    /// The given option, if any, that cannot stand beside this one. A switch that was turned off excludes nothing.
    /// </summary>
    public Option? Excluding(Option option)
    {
        foreach (var given in Given.Keys)
        {
            if (given is Option other && other != option && other.Conflicts(option) && IsOn(other))
            {
                return other;
            }
        }

        return null;
    }

    public bool IsOn(Option given) =>
        !given.IsSwitch || !DataTypes.Bool.TryParse(Given[given][^1].Text, null!, out var value) || value is true;

    /// <summary>
    /// Whether a flag gave the option its value. One that has it by position can still be named, which moves that word
    /// on.
    /// </summary>
    public bool IsNamed(Option option) =>
        Given.TryGetValue(option, out var words)
        && (option.Position is null || !words.Exists(word => positional.Exists(plain => ReferenceEquals(plain, word))));

    private void Read(IReadOnlyList<Word> words)
    {
        foreach (var word in words)
        {
            var isSeparator = word is { Text: "--", Value: null };
            var uses = Scope.MayBeFlag(word) && !PastSeparator && !isSeparator ? Scope.Read(word) : null;
            if (Waiting is { } option)
            {
                Waiting = null;
                if (word.Quoted || (uses is null && !isSeparator))
                {
                    Add(option, word);
                    continue;
                }

                Fault ??= Lacks(option);
            }

            if (isSeparator || uses is not null)
            {
                owed.Clear();
            }

            if (owed.TryDequeue(out var further))
            {
                Add(further, word);
            }
            else if (PastSeparator)
            {
                Passthrough.AddRange(word.Items ?? [word]);
            }
            else if (isSeparator)
            {
                PastSeparator = true;
            }
            else if (uses is not null)
            {
                uses.ForEach(Use);
            }
            else if (word.IsDashed && !FlagScope.ReadsAsValue(word))
            {
                ReadUnknown(word);
            }
            else
            {
                positional.Add(word);
            }
        }

        Fault ??= Waiting is null ? null : Lacks(Waiting);
    }

    private static string Lacks(Option option) => $"{option} needs a value: {option.Type.Expected}.";

    private void ReadUnknown(Word word)
    {
        if (word.Text is "--help" or "-h" or "-help" or "-?")
        {
            AsksForHelp = true;
        }
        else if (word.Text == "--version" && hasVersion)
        {
            AsksForVersion = true;
        }
        else if (word.Text is "--all" or "-a" && !command.IsRunnable)
        {
            AsksForAll = true;
        }
        else if (command.AllowUnknown)
        {
            // It keeps its place among the plain words, for a command that hands them all on.
            positional.Add(word);
        }
        else
        {
            Fault ??= UnknownFlag(word.Text.Split('=', ':')[0]);
        }
    }

    private string UnknownFlag(string flag)
    {
        var names = Scope
            .Options.Where(option => !option.Hidden)
            .SelectMany(option => option.Aliases.Prepend(option.Name))
            .Where(name => name.Length > 1);
        var near = Spelling.Near(flag.TrimStart('-'), names).FirstOrDefault();
        var hint = near is null ? "" : $" Did you mean '{Option.Dashed(near)}'?";
        return $"Unknown flag {TerminalText.Line(flag)}.{hint}";
    }

    private string Unexpected(string word)
    {
        var children = command.AllSources().SelectMany(source => source.Starting("")).Where(child => !child.Hidden);
        var hint = command.HasChildren ? Spelling.Hint(word, children.Select(child => child.Name)) : "";
        return $"Unexpected argument '{TerminalText.Line(word)}'.{hint}";
    }

    private void Use(FlagUse use)
    {
        foreach (var value in use.Option.FurtherValues)
        {
            owed.Enqueue(value);
        }

        if (use.NeedsValue)
        {
            Waiting = use.Option;
        }
        else
        {
            Add(use.Option, use.Value ?? ValueReader.On);
        }
    }

    private void Place(Word word, Queue<Parameter> open)
    {
        var isUnknownFlag = word.IsDashed && !FlagScope.ReadsAsValue(word);
        if (open.TryPeek(out var slot) && (!isUnknownFlag || slot is Argument { IsImplied: true }))
        {
            Add(slot, word);

            // A list fills a PowerShell parameter whole, as in a direct call.
            if (!slot.Repeated || (slot is Option && open.Count > 1))
            {
                open.Dequeue();
            }
        }
        else if (command.AllowUnknown)
        {
            Unmatched.AddRange(word.Items ?? [word]);
        }
        else
        {
            Fault ??= Unexpected(word.Text);
        }
    }

    private bool IsFull(Parameter slot) =>
        slot is Argument { Most: { } most } && (Given.GetValueOrDefault(slot)?.Count ?? 0) >= most;

    private void Add(Parameter parameter, Word word)
    {
        if (!Given.TryGetValue(parameter, out var words))
        {
            Given[parameter] = words = [];
        }

        words.AddRange(parameter.Repeated && word.Items is { } items ? items : [word]);
    }
}
