namespace CliTree;

/// <summary>What sort of command a node is.</summary>
public enum CommandKind
{
    /// <summary>A folder, or a declared command that only holds others.</summary>
    Group = 1,

    /// <summary>A <c>.ps1</c> file, run in-process.</summary>
    PowerShell,

    /// <summary>A script with a <c>#!</c> line.</summary>
    Script,

    /// <summary>Any other executable file, or a command that one describes.</summary>
    Executable,

    /// <summary>A program that a manifest or a declaration names.</summary>
    Mounted,

    /// <summary>A script block, a function or a C# action.</summary>
    Embedded,

    /// <summary>One that every tree has, such as <c>help</c>.</summary>
    BuiltIn,

    /// <summary>A word that stands for several.</summary>
    Shortcut,

    /// <summary>A link that leads nowhere, or a file that cannot be read.</summary>
    Broken,

    /// <summary>The name of a command in a project that is not trusted. It cannot run.</summary>
    Untrusted,

    /// <summary>A task of make, just or another runner, which runs it.</summary>
    Task,
}
