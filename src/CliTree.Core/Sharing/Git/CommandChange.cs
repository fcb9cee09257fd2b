using CliTree.Help;

namespace CliTree.Sharing;

/// <summary>What an update does to a command.</summary>
public enum ChangeKind
{
    /// <summary>It is new.</summary>
    Added,

    /// <summary>Its file differs, or what the manifest says of it.</summary>
    Changed,

    /// <summary>It is gone.</summary>
    Removed,
}

/// <summary>One command that differs between two versions of a git source. Its text is safe for a terminal.</summary>
public sealed class CommandChange
{
    internal CommandChange(ChangeKind change, string command, GitSource source)
    {
        Change = change;
        Command = TerminalText.Line(command);
        Source = TerminalText.Line(source.PublicUrl);
    }

    /// <summary>What happens to it.</summary>
    public ChangeKind Change { get; }

    /// <summary>The words that follow the tree's name, such as <c>team deploy</c>.</summary>
    public string Command { get; }

    /// <summary>The repository's address.</summary>
    public string Source { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Change.ToString().PadRight(7)} {Command}";
}
