using CliTree.Discovery;

namespace CliTree.Help;

/// <summary>Everything that help says about one command. Its text is free of control characters.</summary>
public sealed class HelpPage
{
    private HelpPage(CommandNode node, int levels)
    {
        var command = node.Command;
        Name = TerminalText.Line(node.CommandLine);
        Summary = command.Summary is { } summary ? TerminalText.Line(summary) : null;
        Deprecated = command.Deprecated is { } advice ? TerminalText.Line(advice) : null;
        Usage = UsageLine.Of(node);
        Description = command.Description is { } description ? TerminalText.Block(description) : null;
        OwnHelp = command.OwnHelp is { } own ? TerminalText.Block(own).TrimEnd() : null;
        Aliases = Shown(command.Aliases);
        Arguments = [.. command.Arguments.Where(argument => !argument.Hidden && !argument.IsImplied).Select(argument => Entry(UsageLine.Form(argument), argument))];
        Options =
        [
            .. (command.IsRunnable && !command.IsParsed ? command.Options : node.OptionsInScope()).Where(option => !option.Hidden)
                .Select(option => Entry(UsageLine.Label(option, command.Kind == CommandKind.PowerShell), option)),
        ];
        Examples = [.. command.Examples.Select(TerminalText.Block)];

        // The page of a group lists summaries, and must not ask each child for its whole help.
        Sections = command.HasChildren ? MenuSection.Of(Revisit(node, Interest.Summary), levels) : [];
    }

    /// <summary>The words that call it, such as <c>acme db migrate</c>.</summary>
    public string Name { get; }

    /// <summary>What it does, in a line.</summary>
    public string? Summary { get; }

    /// <summary>What to use instead, when it is deprecated.</summary>
    public string? Deprecated { get; }

    /// <summary>The ways to call it.</summary>
    public IReadOnlyList<string> Usage { get; }

    /// <summary>The author's longer text.</summary>
    public string? Description { get; }

    /// <summary>The program's own answer to <c>--help</c>, when that is all there is.</summary>
    public string? OwnHelp { get; }

    /// <summary>Its other names.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>Its positional values.</summary>
    public IReadOnlyList<HelpEntry> Arguments { get; }

    /// <summary>Its flags, inherited ones last.</summary>
    public IReadOnlyList<HelpEntry> Options { get; }

    /// <summary>The author's examples.</summary>
    public IReadOnlyList<string> Examples { get; }

    /// <summary>Its menu, when it has subcommands.</summary>
    public IReadOnlyList<MenuSection> Sections { get; }

    /// <summary>The page of a node. A program may be probed for it.</summary>
    /// <param name="node">The command or group.</param>
    /// <param name="levels">How many levels its menu lists; by default the tree's <see cref="MenuOptions.Depth"/>.</param>
    public static HelpPage Of(CommandNode node, int? levels = null) => new(Revisit(node, Interest.Help), levels ?? node.Tree.Options.Menu.Depth);

    /// <summary>The page as plain text.</summary>
    public override string ToString() => string.Join('\n', TextPage.Render(this, color: false));

    internal static IReadOnlyList<string> Shown(IReadOnlyList<string> aliases) => aliases.Count == 0 ? [] : [.. aliases.Where(alias => !alias.StartsWith('-')).Select(TerminalText.Line)];

    private static CommandNode Revisit(CommandNode node, Interest interest) => node.In(node.Inquiry.For(interest));

    private static HelpEntry Entry(string label, Parameter parameter)
    {
        string?[] notes =
        [
            parameter is Argument && parameter.Type.Choices.Count > 0 && !label.Contains('|') ? parameter.Type.Expected : null,
            parameter is Option { Required: true } ? "required" : null,
            parameter.Default is { } value ? $"default: {value}" : null,
            parameter.Min is { } min ? $"min: {min}" : null,
            parameter.Max is { } max ? $"max: {max}" : null,
            parameter.EnvironmentVariables.Count > 0 ? $"env: {string.Join(", ", parameter.EnvironmentVariables)}" : null,
        ];
        return new HelpEntry(TerminalText.Line(label), TerminalText.Line(parameter.Summary ?? ""), [.. notes.OfType<string>().Select(TerminalText.Line)]);
    }
}

/// <summary>One option or argument on a help page.</summary>
/// <param name="Label">How it is written.</param>
/// <param name="Summary">What it is for.</param>
/// <param name="Notes">Its default, bounds and variables, such as <c>default: dev</c>.</param>
public sealed record HelpEntry(string Label, string Summary, IReadOnlyList<string> Notes);
