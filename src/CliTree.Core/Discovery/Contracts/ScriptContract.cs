namespace CliTree.Discovery;

/// <summary>
/// A file that starts with <c>#!</c> is a command, described by its comments. One that could not start is still listed,
/// and says why when it is run.
/// </summary>
internal sealed class ScriptContract : IStandardContract
{
    public string Name => "script";

    public Command? Recognize(FoundFile file) =>
        file.IsFolder || !file.Text.StartsWith("#!", StringComparison.Ordinal)
            ? null
            : Describe(file, new ProgramProbes(file, isScript: true));

    internal static Command Describe(FoundFile file, ProgramProbes probes)
    {
        var shebang = ShebangReader.Of(file);
        var header = CommentHeader.Read(file);
        var command = header.Describe(
            new Command(file.Stem)
            {
                Kind = CommandKind.Script,
                Source = file.Path,
                Program = new ExternalProgram(file.Path) { Shebang = shebang ?? file.Interpreter },
                Describe = probes.Describe,
            }
        );
        probes.Protocol = header.Protocol;
        return command with
        {
            Fault = (shebang is null ? ShebangReader.FaultForShell(file) : shebang.Fault(file)) ?? command.Fault,
            AnswersHelp = command.Summary is null ? null : () => probes.MayAnswerHelp(command.Program!),
        };
    }
}
