namespace CliTree.Discovery;

/// <summary>
/// A script with neither a <c>#!</c> line nor an execute bit is a command if its extension names an interpreter. Nobody
/// marked it as one, so it gives way to any other command of its name.
/// </summary>
internal sealed class ExtensionContract : IStandardContract
{
    public string Name => "extension";

    public Command? Recognize(FoundFile file)
    {
        if (file.IsFolder || file.Interpreter is null || file.IsBinary || SupportingFiles.RoleOf(file) is not null)
        {
            return null;
        }

        return ScriptContract.Describe(file, new ProgramProbes(file, isScript: true)) with
        {
            GivesWay = true,
        };
    }
}
