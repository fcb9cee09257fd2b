namespace CliTree.PowerShell;

/// <summary>A command of a tree, as cmdlets and hooks show it.</summary>
public sealed class CommandEntry
{
    internal CommandEntry(CommandNode node) => Node = node;

    public string Tree => Node.Tree.Name;

    public string Name => Node.Name;

    /// <summary><c>db migrate</c>.</summary>
    public string FullName => Node.FullName;

    public string? Summary => Node.Command.Summary ?? Node.Describe(Detail.Glance).Summary;

    public CommandKind Kind => Node.Command.Kind;

    public string? Source => Node.Command.Source;

    public string[] Aliases => [.. Node.Outline.Aliases];

    public bool Hidden => Node.Command.Hidden;

    public string[] Tags => [.. Node.Command.Tags];

    public string? Deprecated => Node.Command.Deprecated;

    /// <summary><c>.db.migrate</c>.</summary>
    public string DottedPath => Node.DottedPath;

    /// <summary><c>db-migrate</c>.</summary>
    public string DashedPath => Node.DashedPath;

    internal CommandNode Node { get; }

    public override string ToString() => FullName;
}
