namespace CliTree.Discovery;

/// <summary>
/// Any other executable file is a command, unless it is data or a module. A binary keeps its extension, except on
/// Windows.
/// </summary>
internal sealed class ExecutableContract : IStandardContract
{
    public string Name => "executable";

    public Command? Recognize(FoundFile file)
    {
        if (!file.IsExecutable || SupportingFiles.IsData(file) || SupportingFiles.RoleOf(file) is not null)
        {
            return null;
        }

        // A text file with no #! line is still a script: looking must not run it.
        var probes = new ProgramProbes(file, isScript: !file.IsBinary);
        if (!file.IsBinary)
        {
            return ScriptContract.Describe(file, probes);
        }

        return new Command(OperatingSystem.IsWindows() ? file.Stem : file.Name)
        {
            Kind = CommandKind.Executable,
            Source = file.Path,
            Program = new ExternalProgram(file.Path),
            Describe = probes.Describe,
        };
    }
}
