using CliTree.Help;

namespace CliTree.Trust;

/// <summary>A project, and whether a tree trusts it.</summary>
public sealed class ProjectEntry
{
    internal ProjectEntry(string tree, Project project, bool trusted)
    {
        Tree = tree;
        Path = project.Folder;
        Owner = project.Owner;
        Trusted = trusted;
    }

    /// <summary>The name of the tree.</summary>
    public string Tree { get; }

    /// <summary>The folder that holds <c>.acme/</c>, with links followed.</summary>
    public string Path { get; }

    /// <summary>The user's number, or on Windows the SID.</summary>
    public string Owner { get; }

    /// <summary>False also for an approved project that is gone, was replaced, or has another owner.</summary>
    public bool Trusted { get; }

    /// <inheritdoc/>
    public override string ToString() => TerminalText.Line(Trusted ? Path : $"{Path} (not trusted)");
}
