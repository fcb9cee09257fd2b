namespace CliTree;

/// <summary>
/// A command at its place in a tree. A node serves one run or one look; ask the tree again to see later changes.
/// </summary>
public sealed class CommandNode
{
    // The groups of this name, strongest first; or the one command.
    private readonly List<Command> layers;
    private Command?[]? described;

    internal CommandNode(Inquiry inquiry, CommandNode? parent, List<Command> layers)
    {
        Inquiry = inquiry;
        Parent = parent;
        this.layers = layers;
        Depth = parent is null ? 0 : parent.Depth + 1;
    }

    /// <summary>The tree that it is in.</summary>
    public CommandTree Tree => Inquiry.Tree;

    /// <summary>The group above it; null for the root.</summary>
    public CommandNode? Parent { get; }

    /// <summary>Its own name; for the root, the tree's.</summary>
    public string Name => Parent is null ? Tree.Name : Outline.Name;

    /// <summary>The names from the root down to it, without the tree's.</summary>
    public IReadOnlyList<string> Path => Parent is null ? [] : [.. Parent.Path, Name];

    /// <summary><c>db migrate</c>; empty for the root.</summary>
    public string FullName =>
        Depth switch
        {
            0 => "",
            1 => Name,
            _ => Parent!.FullName + " " + Name,
        };

    /// <summary><c>acme db migrate</c>.</summary>
    public string CommandLine => Parent is null ? Name : Parent.CommandLine + " " + Name;

    /// <summary><c>.db.migrate</c>.</summary>
    public string DottedPath => "." + string.Join('.', Path);

    /// <summary><c>db-migrate</c>.</summary>
    public string DashedPath => string.Join('-', Path);

    /// <summary>Its declaration, as full as the run or the look needs it.</summary>
    public Command Command => Describe(Inquiry.Purpose);

    /// <summary>The nodes from the root down to it.</summary>
    public IReadOnlyList<CommandNode> Lineage => field ??= Parent is null ? [this] : [.. Parent.Lineage, this];

    internal Inquiry Inquiry { get; }

    /// <summary>The tree's hooks around a run of it.</summary>
    internal TreeHooks Hooks => Command.HostTarget is { OwnsStreams: true } ? new TreeHooks() : TreeOptions.Hooks;

    /// <summary>The question of the command, or else of the nearest group above it that has one.</summary>
    internal string? Question => IsBuiltIn ? null : Command.Question ?? Parent?.Question;

    /// <summary>The flag that answers that question, for help and Tab; null when the command has its own.</summary>
    internal Option? YesFlag
    {
        get
        {
            if (Question is null || !Command.IsRunnable || OptionsInScope().Any(option => option.IsCalled("yes")))
            {
                return null;
            }

            return new Option("--yes") { Summary = $"Answer yes to: {Question}" };
        }
    }

    internal string TreeName => Inquiry.TreeName;

    internal TreeOptions TreeOptions => Inquiry.Options;

    internal int Depth { get; }

    /// <summary>What is known with no parse and no probe.</summary>
    internal Command Outline => layers[0];

    /// <summary>The folder of the project that it comes from, if it does.</summary>
    internal string? Project => Outline.Project ?? Parent?.Project;

    internal bool IsBuiltIn => Outline.Kind == CommandKind.BuiltIn || Parent?.IsBuiltIn == true;

    /// <summary>Why the manifest of one of its folders cannot be read, if that is so.</summary>
    internal Problem? UnreadManifest =>
        layers.Find(layer => layer is { Kind: CommandKind.Group, Fault.Id: not (null or "PathNotFound") })?.Fault;

    /// <summary>Whether menus and Tab show it: it is not hidden, and not a group with no command to show.</summary>
    internal bool IsListed => !Outline.Hidden && !IsEmptyGroup && !Describe(Detail.Glance).Hidden;

    private bool IsEmptyGroup => IsPlainGroup && !HasChild(child => child.IsListed);

    private bool IsPlainGroup => Outline is { Kind: CommandKind.Group, Describe: null };

    /// <summary>Whether it is listed, and is or holds a command that does not give way.</summary>
    private bool HoldsItsName =>
        IsPlainGroup ? HasChild(child => !child.Outline.Hidden && child.HoldsItsName) : IsListed && !Outline.GivesWay;

    /// <summary>The subcommand that a word selects: by name, else by alias, the exact letter case first.</summary>
    public CommandNode? Find(string word)
    {
        if (word.Length == 0 || !Command.HasChildren)
        {
            return null;
        }

        var child = FindHere(word);
        return child?.Outline.FindHome?.Invoke(this) ?? child;
    }

    /// <summary>
    /// Its subcommands by name, hidden ones included; with a prefix, those whose name or alias starts with it.
    /// </summary>
    public IReadOnlyList<CommandNode> Children(string prefix = "")
    {
        var children = new List<CommandNode>();
        foreach (var sameName in Gather(source => source.Starting(prefix)).GroupBy(command => command.Name))
        {
            children.Add(Child([.. sameName]));
        }

        RemoveDisplaced(children);
        children.Sort(
            (left, right) =>
                string.Compare(left.Name, right.Name, StringComparison.OrdinalIgnoreCase) is not 0 and var order
                    ? order
                    : string.CompareOrdinal(left.Name, right.Name)
        );
        return children;
    }

    /// <summary>
    /// The options that a line may give it: its own, then those it inherits. The nearest of a name wins.
    /// </summary>
    public IReadOnlyList<Option> OptionsInScope()
    {
        var options = new List<Option>(Command.Options);
        for (var owner = Parent; owner is not null; owner = owner.Parent)
        {
            if (owner.Outline.KeepsOptions)
            {
                continue;
            }

            foreach (var option in owner.Command.Options)
            {
                if (!option.Local && !options.Exists(nearer => nearer.Name == option.Name))
                {
                    options.Add(option);
                }
            }
        }

        ConfigFlags.AddTo(options, this);
        var changesThings = options.Contains(Option.WhatIf);
        if (changesThings && !Command.AllowUnknown && !options.Exists(option => option.IsCalled(Option.Confirm.Name)))
        {
            options.Add(Option.Confirm);
        }

        return options;
    }

    /// <inheritdoc/>
    public override string ToString() => CommandLine;

    /// <summary>The same place, as another inquiry sees it.</summary>
    internal CommandNode In(Inquiry inquiry) =>
        inquiry == Inquiry ? this : new CommandNode(inquiry, Parent?.In(inquiry), layers);

    internal Command Describe(Detail detail)
    {
        if (layers is [{ Describe: null } plain])
        {
            return plain;
        }

        described ??= new Command?[(int)Detail.Completion + 1];
        if (described[(int)detail] is not { } command)
        {
            Command Fill(Command layer) => layer.Describe?.Invoke(layer, detail, Inquiry) ?? layer;
            command = Fill(layers[0]);
            for (var i = 1; i < layers.Count; i++)
            {
                command = command.MergedWith(Fill(layers[i]));
            }

            described[(int)detail] = command;
        }

        return command;
    }

    /// <summary>Every subcommand that its sources offer, shadowed ones too, strongest first.</summary>
    internal List<Command> Gather(Func<ICommandSource, IEnumerable<Command>> ask)
    {
        var found = new List<Command>();
        foreach (var source in Command.AllSources())
        {
            found.AddRange(source.InOrder(ask(source), Inquiry));
        }

        foreach (var group in layers)
        {
            if (group is { Kind: CommandKind.Group, Fault: { } fault })
            {
                Inquiry.Report(fault);
            }
        }

        return found;
    }

    private static void RemoveDisplaced(List<CommandNode> children)
    {
        if (!children.Exists(child => child.Outline.GivesWay))
        {
            return;
        }

        var taken = children
            .Where(child => !child.Outline.GivesWay)
            .SelectMany(child => child.Outline.Aliases.Prepend(child.Name))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        children.RemoveAll(child => child.Outline.GivesWay && taken.Contains(child.Name));
    }

    private bool HasChild(Func<CommandNode, bool> isWanted) =>
        Depth < TreeOptions.Limits.Depth
        && Describe(Detail.Glance)
            .AllSources()
            .Exists(source => source.Starting("").Any(command => isWanted(Child([command]))));

    private CommandNode? FindHere(string word)
    {
        var named = Gather(source => source.Named(word));
        var firm = named.FindAll(command => !command.GivesWay);
        if (firm.Count > 0)
        {
            return SpelledAs(word, firm, named);
        }

        // An alias can hide in any file, so only a miss pays for reading them.
        var starting = Gather(source => source.Starting(word));
        if (Aliased(word, starting.FindAll(command => !command.GivesWay)) is { } aliased)
        {
            return aliased;
        }

        return named.Count > 0 ? SpelledAs(word, named, named) : Aliased(word, starting);
    }

    private CommandNode SpelledAs(string word, List<Command> preferred, List<Command> named)
    {
        var name = preferred.Exists(command => command.Name == word) ? word : preferred[0].Name;
        return Child(named.FindAll(command => command.Name == name));
    }

    private CommandNode? Aliased(string word, List<Command> candidates)
    {
        var aliased = candidates.Find(command =>
            command.Name.Equals(word, StringComparison.OrdinalIgnoreCase) || command.Aliases.Contains(word)
        );
        aliased ??= candidates.Find(command => command.Aliases.Contains(word, StringComparer.OrdinalIgnoreCase));
        if (aliased is null)
        {
            return null;
        }

        if (aliased.Kind != CommandKind.Group)
        {
            return Child([aliased]);
        }

        var groups = Gather(source => source.Named(aliased.Name)).FindAll(command => command.Kind == CommandKind.Group);
        return Child(groups.Count > 0 ? groups : [aliased]);
    }

    private CommandNode Child(List<Command> sameName)
    {
        if (Depth >= Tree.Options.Limits.Depth)
        {
            throw new CliTreeException(
                "LimitExceeded",
                $"'{sameName[0].Source ?? CommandLine}' lies deeper than the limit of "
                    + $"{TreeOptions.Limits.Depth} levels (Depth)."
            );
        }

        if (sameName.Count == 1)
        {
            return new CommandNode(Inquiry, this, sameName);
        }

        // Groups merge. A folder with no commands, or a broken link, gives way to a command of its name.
        var groups = sameName.FindAll(command => command is { Kind: CommandKind.Group, GivesWay: false });
        var commands = sameName.FindAll(command => command.Kind is not (CommandKind.Group or CommandKind.Broken));
        var rival = commands.Find(command => !command.GivesWay) ?? commands.FirstOrDefault();
        if (groups.Count == 0)
        {
            return new CommandNode(Inquiry, this, [rival ?? sameName[0]]);
        }

        var merged = new CommandNode(Inquiry, this, groups);
        var groupWins = rival switch
        {
            null => true,
            { GivesWay: true } => !merged.IsEmptyGroup,
            _ => sameName.IndexOf(groups[0]) < sameName.IndexOf(rival) && (!merged.IsPlainGroup || merged.HoldsItsName),
        };
        return groupWins ? merged : new CommandNode(Inquiry, this, [rival!]);
    }
}
