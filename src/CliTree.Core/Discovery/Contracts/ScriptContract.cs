namespace CliTree.Discovery;

/// <summary>
/// A file that starts with <c>#!</c> is a command, described by its comments. One that could not start is still listed,
/// and says why when it is run.
/// </summary>
internal sealed class ScriptContract : IStandardContract
{
    public string Name => "script";

    public Command? Recognize(FoundFile file) =>
        file.IsFolder || !file.Text.StartsWith("#!", StringComparison.Ordinal) || SupportingFiles.IsOfPackage(file)
            ? null
            : Describe(file, new ProgramProbes(file, isScript: true));

    internal static Command Describe(FoundFile file, ProgramProbes probes)
    {
        var shebang = ShebangReader.Of(file);
        var program = new ExternalProgram(file.Path) { Shebang = shebang ?? file.Interpreter };
        var found = new Command(file.Stem)
        {
            Kind = CommandKind.Script,
            Source = file.Path,
            Program = program,
            Describe = new ScriptSynopsis(file.Path, file.Folder.Options, probes).Describe,
        };

        var header = CommentHeader.Read(file);
        var command = header.Describe(found);
        probes.Protocol = header.Protocol;

        var fault = shebang is null ? ShebangReader.FaultForShell(file) : shebang.Fault(file);
        return command with
        {
            Fault = fault ?? command.Fault,
            AnswersHelp = command.Summary is null ? null : () => probes.MayAnswerHelp(program),
        };
    }
}
