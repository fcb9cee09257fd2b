using CliTree.Text;

namespace CliTree.Help;

/// <summary>How a tree's menus are built and drawn.</summary>
public sealed record MenuOptions
{
    /// <summary>How many levels of commands a menu lists.</summary>
    public int Depth { get; init; } = 1;

    /// <summary>The heading to list a command under; null leaves it to the command's first tag.</summary>
    public Func<CommandNode, string?>? Heading { get; init; }

    /// <summary>What a command needs that is missing here; null when it can run.</summary>
    internal Func<CommandNode, string?>? Lack { get; init; }

    /// <summary>Draws a group's page in place of the standard layout.</summary>
    public Func<HelpPage, string>? Renderer { get; init; }
}

/// <summary>The commands under one heading.</summary>
/// <param name="Heading">The heading.</param>
/// <param name="Items">The commands, by name.</param>
public sealed record MenuSection(string Heading, IReadOnlyList<MenuItem> Items)
{
    private const string Plain = "Commands";
    private const string BuiltIn = "Built in";

    /// <summary>The listed commands below a group, down to a level: the untagged first, the built-in last.</summary>
    internal static MenuSection[] Of(CommandNode group, int levels, bool isForOthers)
    {
        var skipped = group.Depth == 0 ? 0 : group.FullName.Length + 1;

        // Arrays, because PowerShell cannot index the compiler's own read-only lists.
        return TreeWalk
            .Below(group, levels: levels)
            .GroupBy(node => HeadingOf(node, group), StringComparer.OrdinalIgnoreCase)
            .OrderBy(section => RankOf(section.Key))
            .ThenBy(section => section.Key, StringComparer.OrdinalIgnoreCase)
            .Select(section => new MenuSection(
                TerminalText.Line(section.Key),
                section.Select(node => MenuItem.Of(node, skipped, isForOthers)).ToArray()
            ))
            .ToArray();
    }

    private static string HeadingOf(CommandNode node, CommandNode group)
    {
        if (group.TreeOptions.Menu.Heading?.Invoke(node) is { } chosen)
        {
            return chosen;
        }

        if (node.Command.Tags is [var tag, ..])
        {
            return tag;
        }

        if (node.Parent != group)
        {
            return HeadingOf(node.Parent!, group);
        }

        return node.Outline.Kind switch
        {
            CommandKind.BuiltIn when !group.IsBuiltIn => BuiltIn,
            CommandKind.Shortcut => "Shortcuts",
            _ => Plain,
        };
    }

    private static int RankOf(string heading) =>
        heading switch
        {
            Plain => 0,
            BuiltIn => 2,
            _ => 1,
        };
}

/// <summary>One line of a menu.</summary>
/// <param name="Name">The words to type after the group's.</param>
/// <param name="Summary">What it does, in one sentence if it takes many words; empty when nothing says.</param>
/// <param name="Aliases">Its other names.</param>
/// <param name="IsGroup">Whether it has commands of its own.</param>
public sealed record MenuItem(string Name, string Summary, IReadOnlyList<string> Aliases, bool IsGroup)
{
    private const int LongSummary = 80;
    private const int LongestSentence = 200;

    /// <summary>A long summary's first sentence. The command's own page has all of it.</summary>
    internal static string Brief(string summary) =>
        summary.Length <= LongSummary ? summary : DisplayWidth.Cut(Sentences.First(summary), LongestSentence);

    internal static MenuItem Of(CommandNode node, int skipped, bool isForOthers = false)
    {
        var command = node.Command;
        var summary = Brief(new Placeholders(node, isForOthers).Line(command.Summary ?? ""));
        if (command.Deprecated is not null)
        {
            summary += " (deprecated)";
        }

        if (node.Name.Equals(node.Parent!.Command.Default, StringComparison.OrdinalIgnoreCase))
        {
            summary += " (default)";
        }

        if (!isForOthers && node.TreeOptions.Menu.Lack?.Invoke(node) is { } lack)
        {
            summary += $" (needs {lack})";
        }

        return new MenuItem(
            TerminalText.Line(node.FullName[skipped..]),
            summary.TrimStart(),
            HelpPage.Shown(node.Outline.Aliases),
            command.HasChildren
        );
    }
}
