using CliTree.Completion;
using CliTree.Configuration;
using CliTree.Help;

namespace CliTree;

/// <summary>
/// A command or a group, whatever its origin. It is immutable and knows no parent, so it can stand
/// anywhere in any number of trees; a <see cref="CommandNode"/> is a command at its place.
/// </summary>
/// <param name="Name">The word that selects it.</param>
/// <param name="Summary">One line for menus and tooltips.</param>
public sealed record Command(string Name, string? Summary = null)
{
    /// <summary>The help text below the summary, in Markdown.</summary>
    public string? Description
    {
        get => Text.Description;
        init => Text = Text with { Description = value };
    }

    /// <summary>Usage lines in the author's words, in place of the inferred one.</summary>
    public IReadOnlyList<string> Usage
    {
        get => Text.Usage;
        init => Text = Text with { Usage = value };
    }

    /// <summary>Examples for its help page.</summary>
    public IReadOnlyList<string> Examples
    {
        get => Text.Examples;
        init => Text = Text with { Examples = value };
    }

    /// <summary>Further sections of its help page.</summary>
    public IReadOnlyList<HelpSection> Sections
    {
        get => Text.Sections;
        init => Text = Text with { Sections = value ?? [] };
    }

    /// <summary>Addresses for its help page.</summary>
    public IReadOnlyList<HelpLink> Links
    {
        get => Text.Links;
        init => Text = Text with { Links = value ?? [] };
    }

    /// <summary>Markdown that goes above its help page.</summary>
    public string? Prolog
    {
        get => Text.Prolog;
        init => Text = Text with { Prolog = value };
    }

    /// <summary>Markdown that goes below its help page.</summary>
    public string? Epilog
    {
        get => Text.Epilog;
        init => Text = Text with { Epilog = value };
    }

    /// <summary>
    /// What <c>{{name}}</c> stands for in its help and in that of the commands below it. Each function gets the command
    /// whose page it is.
    /// </summary>
    public IReadOnlyDictionary<string, Func<CommandNode, string>> Placeholders
    {
        get => field ?? System.Collections.ObjectModel.ReadOnlyDictionary<string, Func<CommandNode, string>>.Empty;
        init;
    }

    /// <summary>Other words that select it. Those that start with a dash work, but stay out of help and Tab.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Whether menus and Tab leave it out. It still runs.</summary>
    public bool Hidden { get; init; }

    /// <summary>Labels; the first is its heading in menus.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>When set, each run warns with this text, which should name the replacement.</summary>
    public string? Deprecated
    {
        get => Text.Deprecated;
        init => Text = Text with { Deprecated = value };
    }

    /// <summary>A question that must be answered with yes before it, or a command below it, runs.</summary>
    public string? Question { get; init; }

    /// <summary>Whether it and the commands below it change nothing. Agents are told so.</summary>
    public bool ReadOnly { get; init; }

    /// <summary>The version that <c>--version</c> and the <c>version</c> command print.</summary>
    public string? Version
    {
        get => Text.Version;
        init => Text = Text with { Version = value };
    }

    /// <summary>Copyright and licence lines, printed below the version.</summary>
    public IReadOnlyList<string> Legal
    {
        get => Text.Legal;
        init => Text = Text with { Legal = value };
    }

    /// <summary>Its flags.</summary>
    public IReadOnlyList<Option> Options
    {
        get;
        init => field = DeclarationRules.Checked(value);
    } = [];

    /// <summary>Its positional values, in order.</summary>
    public IReadOnlyList<Argument> Arguments
    {
        get;
        init => field = DeclarationRules.Checked(value);
    } = [];

    /// <summary>
    /// Whether unknown flags and surplus words go to <see cref="Invocation.Unmatched"/> instead of being errors.
    /// </summary>
    public bool AllowUnknown { get; init; }

    /// <summary>The keys of the configuration that it declares, starting at its own path.</summary>
    public IReadOnlyList<Setting> Settings
    {
        get;
        init => field = value.Count == 0 ? [] : SettingRules.Checked(value);
    } = [];

    /// <summary>The persistent variables that it declares.</summary>
    public IReadOnlyList<Variable> Variables
    {
        get;
        init => field = value.Count == 0 ? [] : SettingRules.Checked(value);
    } = [];

    /// <summary>
    /// Keys, from the root, that its program and those below it get as environment variables, beside their own
    /// sections.
    /// </summary>
    public IReadOnlyList<string> UsesConfig
    {
        get;
        init => field = value.Count == 0 ? [] : SettingRules.CheckedKeys(value);
    } = [];

    /// <summary>For a root: where the tree's configuration and variables are kept.</summary>
    public ConfigOptions? Config { get; init; }

    /// <summary>Its embedded subcommands.</summary>
    public IReadOnlyList<Command> Commands
    {
        get => List.Items;
        init => List = new CommandList(DeclarationRules.Checked(value));
    }

    /// <summary>The subcommand that runs when the line names none.</summary>
    public string? Default { get; init; }

    /// <summary>The subcommand that gets a number typed in place of a name, where there is no other default.</summary>
    public string? DefaultForNumbers { get; init; }

    /// <summary>Words that stand for several, read from this group.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Shortcuts
    {
        get => ShortcutList.Expansions;
        init => ShortcutList = CommandList.OfShortcuts(DeclarationRules.Checked(value));
    }

    /// <summary>What an embedded command does. It runs only with valid values.</summary>
    public Action<CommandContext>? Action
    {
        get;
        init => field = DeclarationRules.Checked(value);
    }

    /// <summary>The program that it starts.</summary>
    public ExternalProgram? Program { get; init; }

    /// <summary>How the program's output becomes objects; null leaves it as text.</summary>
    public OutputRule? Output { get; init; }

    /// <summary>The class of its results, whose properties Tab offers further down a PowerShell pipeline.</summary>
    public Type? OutputType { get; init; }

    /// <summary>Whether piped objects reach the program as JSON Lines.</summary>
    public bool JsonInput { get; init; }

    /// <summary>Runs first, for this command and all below it, from the root down.</summary>
    public Action<CommandContext>? Initialize { get; init; }

    /// <summary>Runs after every initialiser, for this command and all below it, from the root down.</summary>
    public Action<CommandContext>? Before { get; init; }

    /// <summary>Runs last, from the command up to the root, also after a failure.</summary>
    public Action<CommandContext>? After { get; init; }

    /// <summary>Completes the words that no option or argument has values for.</summary>
    public Func<CompletionRequest, Completions>? Completer { get; init; }

    /// <summary>The file or folder that it comes from.</summary>
    public string? Source { get; init; }

    /// <summary>What sort of command it is.</summary>
    public CommandKind Kind
    {
        get => field == default ? ImpliedKind : field;
        internal init;
    }

    /// <summary>What its page says below the summary.</summary>
    internal CommandText Text { get; init; } = CommandText.None;

    /// <summary>Subcommands that are found only when asked for, such as a folder's.</summary>
    internal IReadOnlyList<ICommandSource> Sources { get; init; } = [];

    /// <summary>
    /// Fills in what costs a parse or a probe. It gets the command as known so far, and keeps what that already says.
    /// </summary>
    internal Func<Command, Detail, Inquiry, Command>? Describe { get; init; }

    /// <summary>What only the host can run: a PowerShell script, function or script block.</summary>
    internal HostTarget? HostTarget { get; init; }

    /// <summary>
    /// Whether its options and arguments serve help and Tab only, because the command parses its own words.
    /// </summary>
    internal bool ParsesItself { get; init; }

    /// <summary>Whether the group's name alone shows its menu although it has a default, as in exoskeleton.</summary>
    internal bool MenuWhenBare { get; init; }

    /// <summary>The program's own answer to <c>--help</c>, shown as it is.</summary>
    internal string? OwnHelp { get; init; }

    /// <summary>Whether the program is the better one to answer <c>--help</c>. By default every program is.</summary>
    internal Func<bool>? AnswersHelp { get; init; }

    /// <summary>Reads the words that its program takes, for Tab and help. Ask through <see cref="Synopsis.Of"/>.</summary>
    internal Func<Synopsis?>? ReadSynopsis { get; init; }

    /// <summary>For a root: the commands that its manifest chooses for agents.</summary>
    internal IReadOnlyList<string> Mcp { get; init; } = [];

    /// <summary>The words that a shortcut stands for.</summary>
    internal IReadOnlyList<string>? Expansion { get; init; }

    /// <summary>Whether any other command with its name or alias wins over it, wherever that one comes from.</summary>
    internal bool GivesWay { get; init; }

    /// <summary>
    /// Whether its subcommands inherit none of its options, being files that only share its name's start.
    /// </summary>
    internal bool KeepsOptions { get; init; }

    /// <summary>For a second spelling of a command: finds its proper place, from the group that offered this.</summary>
    internal Func<CommandNode, CommandNode?>? FindHome { get; init; }

    /// <summary>The folder of the project that brought it, and the commands below it, into the tree.</summary>
    internal string? Project { get; init; }

    /// <summary>Why it cannot run, or for a group why some of it is missing.</summary>
    internal Problem? Fault { get; init; }

    /// <summary>What a header that was written for another tool asks for, and CliTree does not do.</summary>
    internal IReadOnlyList<string> Caveats { get; init; } = [];

    /// <summary>The variables and the folder that manifests give it and the commands below it, weakest first.</summary>
    internal IReadOnlyList<CommandEnvironment> Environments { get; init; } = [];

    /// <summary>Adds the variables that such a tool would set for a run with these words.</summary>
    internal Action<Dictionary<string, string?>, CommandNode, IReadOnlyList<Word>>? AddVariables { get; init; }

    /// <summary>Whether a script says that it has no parameters, and never looks at its words.</summary>
    internal bool IgnoresWords { get; init; }

    /// <summary>Whether nothing is known of the words that it takes.</summary>
    internal bool TakesAnyWords => !IsParsed && !IgnoresWords && !HasParameters;

    internal bool HasParameters => Options.Count + Arguments.Count > 0;

    internal bool IsRunnable => Action is not null || Program is not null || HostTarget is not null;

    internal bool HasChildren => Sources.Count > 0 || List.Items.Count > 0 || ShortcutList.Items.Count > 0;

    /// <summary>
    /// Whether CliTree reads the words after its name. A program that declares nothing is never parsed.
    /// </summary>
    internal bool IsParsed => !ParsesItself && (Program is null or { Pass: not null } || HasParameters);

    private CommandKind ImpliedKind =>
        this switch
        {
            { Program: not null } => CommandKind.Mounted,
            { IsRunnable: true } => CommandKind.Embedded,
            _ => CommandKind.Group,
        };

    private CommandList List { get; init; } = CommandList.Empty;

    private CommandList ShortcutList { get; init; } = CommandList.Empty;

    /// <summary>Commands are equal only to themselves.</summary>
    public bool Equals(Command? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Where its subcommands come from, strongest first.</summary>
    internal List<ICommandSource> AllSources()
    {
        var all = new List<ICommandSource>(Sources);
        if (List.Items.Count > 0)
        {
            all.Insert(0, List);
        }

        if (ShortcutList.Items.Count > 0)
        {
            all.Add(ShortcutList);
        }

        return all;
    }

    /// <summary>This command, with these in place of all its subcommands and shortcuts.</summary>
    internal Command WithOnly(IReadOnlyList<ICommandSource> sources) =>
        this with
        {
            Sources = sources,
            List = CommandList.Empty,
            ShortcutList = CommandList.Empty,
        };
}
