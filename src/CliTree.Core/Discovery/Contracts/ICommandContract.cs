namespace CliTree.Discovery;

/// <summary>
/// A rule that turns a file or folder into a command. It is asked once for each version of a file, and must not run it.
/// A command named <see cref="FoundFile.Stem"/> or <see cref="FoundFile.Name"/> is found without reading its siblings.
/// </summary>
public interface ICommandContract
{
    /// <summary>What users call the contract when they reorder it.</summary>
    string Name { get; }

    /// <summary>The command; null to let the next contract try; or <see cref="Contracts.Ignore"/>.</summary>
    Command? Recognize(FoundFile file);
}

/// <summary>The built-in contracts.</summary>
public static class Contracts
{
    /// <summary>
    /// <c>folder</c>, <c>exoskeleton</c>, <c>script</c>, <c>executable</c> and <c>extension</c>, in that order.
    /// </summary>
    public static IReadOnlyList<ICommandContract> Default { get; } =
    [
        new FolderContract(),
        new ExoskeletonContract(),
        new ScriptContract(),
        new ExecutableContract(),
        new ExtensionContract(),
    ];

    /// <summary>A contract's answer for a file that is no command, whatever later contracts would say.</summary>
    public static Command Ignore => field ??= new("ignored");
}
