namespace CliTree.Help;

/// <summary>
/// Everything that help says about one command. Its text has its placeholders filled in, and is free of control
/// characters.
/// </summary>
public sealed class HelpPage
{
    private readonly Placeholders placeholders;

    // Lists are arrays, because PowerShell cannot index the compiler's own read-only lists.
    internal HelpPage(
        CommandNode asked,
        int? levels = null,
        UsageStyle? style = null,
        bool isForOthers = false,
        bool showsValues = false
    )
    {
        Node = asked.In(asked.Inquiry.For(Detail.Help));
        placeholders = new Placeholders(Node, isForOthers);
        var command = Command;
        Name = TerminalText.Line(Node.CommandLine);
        Summary = placeholders.Line(command.Summary);
        Deprecated = placeholders.Line(command.Deprecated);
        Usage = UsageLine.Of(Node, style, placeholders);
        OwnHelp = command.OwnHelp is { } own ? TerminalText.Block(own).TrimEnd() : null;
        Aliases = Shown(command.Aliases);
        var read = SynopsisEntries.ForPage(command);
        Subcommands = read?.Commands.ToArray() ?? [];
        ReadOptions = read?.Options.ToArray() ?? [];
        Arguments = command
            .Arguments.Where(argument => !argument.Hidden && !argument.IsImplied)
            .Select(argument => HelpEntry.Of(UsageLine.Form(argument), argument, placeholders))
            .Concat(read?.Arguments ?? [])
            .ToArray();
        var current = showsValues ? new CurrentValues(Node) : null;
        Options = ReadOptions.Concat(UsageLine.OptionsOf(Node).Select(option => EntryOf(option, current))).ToArray();
        Settings = command.Settings.Count == 0 ? [] : SettingEntries.Settings(Node, placeholders);
        Variables = command.Variables.Count == 0 ? [] : SettingEntries.Variables(Node, placeholders);
        Examples = command
            .Examples.Select(example => placeholders.Block(CallSpelling.InExample(example, Node)))
            .ToArray();
        OwnSections = command
            .Sections.Select(section => new HelpSection(
                placeholders.Line(section.Title),
                placeholders.Block(section.Text)
            ))
            .ToArray();
        Links = command
            .Links.Select(link => new HelpLink(placeholders.Line(link.Title), placeholders.Line(link.Url)))
            .ToArray();
        Version = placeholders.Line(command.Version);
        Legal = command.Legal.Select(line => placeholders.Line(line)).ToArray();

        // The page of a group lists summaries, and must not ask each child for its whole help.
        Sections = command.HasChildren
            ? MenuSection.Of(
                Node.In(Node.Inquiry.For(Detail.Summary)),
                levels ?? Node.TreeOptions.Menu.Depth,
                isForOthers
            )
            : [];
    }

    /// <summary>The words that call it, such as <c>acme db migrate</c>.</summary>
    public string Name { get; }

    /// <summary>What it does, in a line.</summary>
    public string? Summary { get; }

    /// <summary>What to use instead, when it is deprecated.</summary>
    public string? Deprecated { get; }

    /// <summary>The ways to call it.</summary>
    public IReadOnlyList<string> Usage { get; }

    /// <summary>The author's longer text, in Markdown.</summary>
    public string? Description => placeholders.Block(WrittenDescription);

    /// <summary>The Markdown that goes above the page.</summary>
    public string? Prolog => placeholders.Block(Command.Prolog);

    /// <summary>The Markdown that goes below the page.</summary>
    public string? Epilog => placeholders.Block(Command.Epilog);

    /// <summary>The program's own answer to <c>--help</c>, when that is all there is.</summary>
    public string? OwnHelp { get; }

    /// <summary>Its other names.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>Its positional values.</summary>
    public IReadOnlyList<HelpEntry> Arguments { get; }

    /// <summary>Its flags, inherited ones last.</summary>
    public IReadOnlyList<HelpEntry> Options { get; }

    /// <summary>The keys of the configuration that it declares.</summary>
    public IReadOnlyList<HelpEntry> Settings { get; }

    /// <summary>The persistent variables that it declares.</summary>
    public IReadOnlyList<HelpEntry> Variables { get; }

    /// <summary>The author's examples.</summary>
    public IReadOnlyList<string> Examples { get; }

    /// <summary>Its menu, when it has subcommands.</summary>
    public IReadOnlyList<MenuSection> Sections { get; }

    /// <summary>The sections that the author added.</summary>
    public IReadOnlyList<HelpSection> OwnSections { get; }

    /// <summary>Where to read more.</summary>
    public IReadOnlyList<HelpLink> Links { get; }

    /// <summary>Its own version, if it has one.</summary>
    public string? Version { get; }

    /// <summary>Its copyright and licence lines.</summary>
    public IReadOnlyList<string> Legal { get; }

    /// <summary>The subcommands that its program tells apart by itself, with their flags.</summary>
    internal IReadOnlyList<HelpEntry> Subcommands { get; }

    /// <summary>Those of <see cref="Options"/> that were read from its program, and not declared.</summary>
    internal IReadOnlyList<HelpEntry> ReadOptions { get; }

    internal CommandNode Node { get; }

    internal Command Command => Node.Command;

    /// <summary>The description with its placeholders still in it.</summary>
    internal string? WrittenDescription => CallSpelling.InProse(Command.Description, Node);

    /// <summary>The page of a node. A program may be probed for it.</summary>
    /// <param name="node">The command or group.</param>
    /// <param name="levels">
    /// How many levels its menu lists; by default the tree's <see cref="MenuOptions.Depth"/>.
    /// </param>
    /// <param name="usageStyle">The form of its usage lines; by default the tree's.</param>
    public static HelpPage Of(CommandNode node, int? levels = null, UsageStyle? usageStyle = null) =>
        new(node, levels, usageStyle, showsValues: true);

    /// <summary>The page in its tree's layout.</summary>
    /// <param name="width">The columns to wrap to; zero or less wraps nothing.</param>
    /// <param name="color">Whether emphasis and headings are shown with escape codes.</param>
    public string Render(int width, bool color) => string.Join('\n', Lines(width > 0 ? width : null, color));

    /// <summary>The page as plain text in the standard layout, which a renderer may build on.</summary>
    public override string ToString() => string.Join('\n', StandardLines(width: null, color: false));

    /// <summary>The pages of a node and of the listed commands below it, less the built-in ones.</summary>
    internal static IEnumerable<HelpPage> AllFrom(CommandNode node, bool isForOthers = false) =>
        TreeWalk
            .Below(node.In(node.Inquiry.ForSurvey()))
            .Where(below => !below.IsBuiltIn && below.Outline.Kind != CommandKind.Shortcut)
            .Prepend(node.In(node.Inquiry.ForSurvey()))
            .Select(one => new HelpPage(one, levels: 1, isForOthers: isForOthers));

    internal static string[] Shown(IReadOnlyList<string> aliases) =>
        aliases.Count == 0 ? [] : [.. aliases.Where(alias => !alias.StartsWith('-')).Select(TerminalText.Line)];

    internal List<string> Lines(int? width, bool color)
    {
        var menuRenderer = Command.HasChildren ? Node.TreeOptions.Menu.Renderer : null;
        if ((menuRenderer ?? Node.TreeOptions.Help?.Renderer) is { } render)
        {
            return [.. render(this).TrimEnd().ReplaceLineEndings("\n").Split('\n')];
        }

        return StandardLines(width, color);
    }

    private List<string> StandardLines(int? width, bool color)
    {
        var parts = PagePart.Of(this).ToList();
        if (Narrowing.Advice(this) is { } advice)
        {
            // A pager shows the top of a long page, and a plain terminal its end.
            parts.Insert(parts.FindIndex(part => part.Blocks is [Table { IsMenu: true }]), advice);
            parts.Add(advice);
        }

        return new TextPage(width, color).Render(parts);
    }

    internal Block[] Read(string? markdown) =>
        markdown is null ? [] : MarkdownText.Parse(TerminalText.Block(markdown), placeholders.Fill);

    private HelpEntry EntryOf(Option option, CurrentValues? current)
    {
        var entry = HelpEntry.Of(UsageLine.Label(option, Command.Kind == CommandKind.PowerShell), option, placeholders);
        return current?.AddTo(entry, option) ?? entry;
    }
}
