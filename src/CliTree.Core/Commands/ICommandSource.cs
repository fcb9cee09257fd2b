namespace CliTree;

/// <summary>Where a group's subcommands come from. Each call answers as things stand now.</summary>
internal interface ICommandSource
{
    /// <summary>
    /// The commands with this name, in any letter case. Its cost does not grow with their number of siblings.
    /// </summary>
    IEnumerable<Command> Named(string name);

    /// <summary>
    /// The commands whose name or one of whose aliases starts with the prefix, in any letter case. With no prefix, each
    /// is read only when it is reached.
    /// </summary>
    IEnumerable<Command> Starting(string prefix);

    /// <summary>Puts the strongest of each name first, where that depends on what this machine can run.</summary>
    IEnumerable<Command> InOrder(IEnumerable<Command> own, Inquiry inquiry) => own;

    /// <summary>A sentence on what may bring a command that the group at this path lacks.</summary>
    string? AdviceOnMissing(IReadOnlyList<string> group) => null;
}
