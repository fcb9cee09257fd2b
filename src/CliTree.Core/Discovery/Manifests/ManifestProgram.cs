using CliTree.Completion;
using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>What a manifest's entry says of a program: how it starts, completes and exchanges objects.</summary>
internal static class ManifestProgram
{
    private const string FromHelp = "help";

    /// <summary>The program, with its fixed arguments, that a key names.</summary>
    public static ExternalProgram Read(ManifestSection entry, string key)
    {
        var words = entry.Texts(key);
        if (words is not [{ Length: > 0 } path, ..])
        {
            throw entry.Fault(key, $"'{key}' needs a program.");
        }

        if (path.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase))
        {
            throw entry.Fault(
                key,
                $"'{key}' starts programs. To add a .ps1 file, put it or a link to it in the folder."
            );
        }

        var isBareName = path.AsSpan().IndexOfAny('/', Path.DirectorySeparatorChar) < 0;
        return new ExternalProgram(isBareName ? path : entry.Beside(path), words[1..]);
    }

    public static Command Describe(ManifestSection entry, Command command)
    {
        command = command with
        {
            Output = ReadOutput(entry, command.Output),
            JsonInput = entry.Choice("input", IsJson, ["json", "text"]) ?? command.JsonInput,
            Program = command.Program is { } program ? WithSurroundings(entry, program) : null,
        };
        return WithCompleter(entry, WithAnswers(entry, command));
    }

    private static bool? IsJson(string word) =>
        word.ToUpperInvariant() switch
        {
            "JSON" => true,
            "TEXT" => false,
            _ => null,
        };

    private static Command WithAnswers(ManifestSection entry, Command command)
    {
        if (entry["answers"] is null)
        {
            return command;
        }

        if (entry["exec"] is not null)
        {
            throw entry.Fault("answers", "'answers' is for a file of this folder. A mounted program is not probed.");
        }

        var flags = ProbeFlags.Read(string.Join(' ', entry.Texts("answers")))
            ?? throw entry.Fault("answers", $"'answers' takes any of {string.Join(", ", ProbeFlags.All)}, or none.");
        return command.Program is { } program ? command with { Program = program with { Answers = flags } } : command;
    }

    private static Command WithCompleter(ManifestSection entry, Command command)
    {
        if (string.Equals(entry.Text("complete"), FromHelp, StringComparison.OrdinalIgnoreCase))
        {
            if (entry["completer"] is not null)
            {
                throw entry.Fault(
                    "completer",
                    "'complete: help' reads the program's own help, so it takes no 'completer'."
                );
            }

            return command.Program is null ? command : ProgramHelp.Attach(AnsweringHelp(command));
        }

        var protocol = entry.Choice("complete", CompletionProtocol.Named, [FromHelp, .. CompletionProtocol.Names]);
        ExternalProgram? helper = null;
        if (entry["completer"] is not null)
        {
            helper = WithSurroundings(entry, Read(entry, "completer"));
            protocol ??= CompletionProtocol.CompLine;
        }

        if (protocol is null || command.Program is not { } program)
        {
            return command;
        }

        // These are the protocols of parsers, which take --help after any subcommand.
        CompletionProtocol[] ofParsers =
        [
            CompletionProtocol.Cobra,
            CompletionProtocol.Argcomplete,
            CompletionProtocol.Click,
            CompletionProtocol.Clap,
        ];
        command = command with { Completer = request => protocol.Ask(program, request, helper) };
        return ofParsers.Contains(protocol) ? AnsweringHelp(command) : command;
    }

    private static Command AnsweringHelp(Command command) =>
        command.Kind == CommandKind.Mounted
            ? command with
            {
                Program = command.Program! with { Answers = ["--help"] },
            }
            : command;

    private static OutputRule? ReadOutput(ManifestSection entry, OutputRule? rule)
    {
        OutputRule Known() => rule ?? new OutputRule(OutputFormat.Text);
        if (entry.Choice("output", OutputRule.FormatNamed, OutputRule.FormatNames) is { } format)
        {
            rule = Known() with { Format = format };
        }

        if (entry.Text("select") is { } select)
        {
            _ = entry.At(entry["select"], () => KeyPath.Parse(select));
            rule = Known() with { Select = select };
        }

        if (entry["columns"] is not null)
        {
            rule = Known() with { Columns = entry.Texts("columns") };
        }

        // Either key says by itself what kind of output it is for.
        OutputRule KnownAs(OutputFormat implied) =>
            entry["output"] is null && Known().Format == OutputFormat.Text
                ? Known() with
                {
                    Format = implied,
                }
                : Known();
        if (entry.Text("pattern") is { } pattern)
        {
            rule = KnownAs(OutputFormat.Regex) with { Pattern = pattern };
        }

        if (entry["header"] is not null)
        {
            rule = KnownAs(OutputFormat.Table) with { Header = entry.Texts("header") };
        }

        var place = entry["pattern"] ?? entry["header"] ?? entry["output"];
        return place is null ? rule : entry.At(place, () => rule?.Checked());
    }

    private static ExternalProgram WithSurroundings(ManifestSection entry, ExternalProgram program)
    {
        if (entry["env"] is not null)
        {
            program = program with { Environment = ManifestEnvironment.VariablesOf(entry) };
        }

        if (entry.Text("directory") is { } folder)
        {
            program = program with { WorkingDirectory = entry.Beside(folder) };
        }

        return program;
    }
}
