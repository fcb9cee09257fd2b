using CliTree.Processes;

namespace CliTree.Completion;

/// <summary>The values that <c>[complete: PROGRAM WORDS]</c> offers: that program's lines. No shell reads the note.</summary>
internal static class ListedValues
{
    /// <summary>A path starts beside the file that declares the parameter.</summary>
    public static ExternalProgram? ProgramOf(Parameter parameter, Command command)
    {
        if (
            parameter.Lister is null
            || ShellLine.Read(parameter.Lister, breaks: "").Words is not [var name, .. var words]
        )
        {
            return null;
        }

        var isRelative = name.AsSpan().ContainsAny('/', Path.DirectorySeparatorChar) && !name.StartsWith('~');
        if (isRelative && command.Source is { } source)
        {
            name = Path.Combine(Directory.Exists(source) ? source : Path.GetDirectoryName(source) ?? "", name);
        }

        return new ExternalProgram(name, words);
    }

    public static Completions For(CompletionRequest request)
    {
        var parameter = request.Parameter!;
        var inquiry = request.Command.Inquiry;
        var owner = request.Command.Lineage.LastOrDefault(node =>
            node.Command.Options.Contains(parameter) || node.Command.Arguments.Contains(parameter)
        );
        if (ProgramOf(parameter, (owner ?? request.Command).Command) is not { } program || !Probe.IsAllowed(inquiry))
        {
            return Completions.None;
        }

        program = CommandEnvironment.ApplyTo(program, request.Command);
        var answer = Probe.Run(program, program.Arguments, inquiry, ("CLITREE_COMMAND", request.Command.FullName));
        var lines = answer.Output.Split(
            ['\r', '\n'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        var values = CompletionProtocol
            .BareLines.Read(lines)
            .Candidates.Select(value => value with { Kind = CandidateKind.Value });
        return new Completions([.. values]) { KeepOrder = true, Paths = parameter.Type.Paths };
    }
}
