namespace CliTree.Discovery;

/// <summary>
/// An executable <c>*.exoskeleton</c> is a subtree. Its name is its consent to being asked <c>--describe-commands</c>.
/// </summary>
internal sealed class ExoskeletonContract : IStandardContract
{
    public string Name => "exoskeleton";

    public Command? Recognize(FoundFile file)
    {
        if (
            file.Extension != ".exoskeleton"
            || file.IsFolder
            || !(file.IsExecutable || file.Text.StartsWith("#!", StringComparison.Ordinal))
        )
        {
            return null;
        }

        var probes = new ProgramProbes(file, isScript: !file.IsBinary) { DescribesCommands = true };
        return ScriptContract.Describe(file, probes) with { Kind = CommandKind.Executable };
    }
}
