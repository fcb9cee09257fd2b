using System.Text.RegularExpressions;
using CliTree.Completion;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>What <c>complete: help</c> learns from a program's <c>--help</c>, a level at a time, as it is needed.</summary>
internal static partial class ProgramHelp
{
    /// <summary>The command, with its Tab, and with whatever its summary and its page lack, taken from its help.</summary>
    public static Command Attach(Command command) =>
        command with
        {
            Completer = Complete,
            Describe = (known, detail, inquiry) =>
                Describe(command.Describe?.Invoke(known, detail, inquiry) ?? known, detail, inquiry),
        };

    /// <summary>The help of the program or of a subcommand. It is kept until one of the program's files changes.</summary>
    public static string? Ask(
        ExternalProgram program,
        IEnumerable<string> subcommand,
        Inquiry inquiry,
        bool mayWait = true
    )
    {
        if (FilesOf(program, inquiry.Surroundings) is not [var (path, stamp), ..] files)
        {
            return null;
        }

        // In `python3 tool.py`, either file may be the one that changed.
        var together = stamp with
        {
            ChangeTicks = files.Aggregate(0L, (sum, file) => sum + file.Stamp.ChangeTicks + file.Stamp.Ticks),
        };
        var asked = program with { Arguments = [.. program.Arguments, .. subcommand] };
        return new ProbeMemory(path, together) { Run = RunForHelp }.Ask(asked, "--help", inquiry, mayWait);
    }

    private static Command Describe(Command command, Detail detail, Inquiry inquiry)
    {
        var isWanted = detail == Detail.Help || (command.Summary is null && detail is Detail.Summary or Detail.Glance);
        if (
            !isWanted
            || command.Program is null
            || Ask(InOwnEnvironment(command), [], inquiry, mayWait: detail != Detail.Glance) is not { } help
        )
        {
            return command;
        }

        var synopsis = UsageText.Read(help);
        var isDocumented = command.Description is not null || command.Usage.Count > 0 || command.IsParsed;
        return command with
        {
            Summary = command.Summary ?? synopsis.Summary,
            OwnHelp = isDocumented ? null : help,
            ReadSynopsis = () => synopsis,
        };
    }

    // A command is described apart from its place, so what the groups above it set is not known here.
    private static ExternalProgram InOwnEnvironment(Command command) =>
        command.Environments is [.., var own]
            ? command.Program! with
            {
                Environment = own.Variables,
                WorkingDirectory = own.Directory,
            }
            : command.Program!;

    private static Completions Complete(CompletionRequest request)
    {
        var inquiry = request.Command.Inquiry;
        var program = CommandEnvironment.ApplyTo(request.Command.Command.Program!, request.Command);
        if (program.Pass is not null || Ask(program, [], inquiry) is not { } help)
        {
            return Completions.Files;
        }

        var synopsis = Read(help, program, [], inquiry);
        if (
            ShowsCobra(help, synopsis)
            && CompletionProtocol.Cobra.Ask(program, request) is var answer
            && !ReferenceEquals(answer, Completions.None)
        )
        {
            return answer;
        }

        return SynopsisCompleter.Complete(synopsis, request.Words);
    }

    private static Synopsis Read(string help, ExternalProgram program, string[] path, Inquiry inquiry)
    {
        var synopsis = UsageText.Read(help);

        // A usage line repeats the words that led to it.
        synopsis.Subcommands.RemoveAll(command => command.Names.Intersect(program.Arguments.Concat(path)).Any());
        foreach (var command in synopsis.Subcommands)
        {
            string[] deeper = [.. path, command.Names[0]];
            command.ReadFurther = () =>
                Ask(program, deeper, inquiry) switch
                {
                    null => null,

                    // One help for all its subcommands.
                    var same when same == help => WithoutSubcommands(help),
                    var own => Read(own, program, deeper, inquiry),
                };
        }

        return synopsis;
    }

    private static Synopsis WithoutSubcommands(string help)
    {
        var synopsis = UsageText.Read(help);
        synopsis.Subcommands.Clear();
        return synopsis;
    }

    private static bool ShowsCobra(string help, Synopsis synopsis) =>
        CobraWording().IsMatch(help)
        || (synopsis.Subcommand("completion") is not null && RewordedCobraFooter().IsMatch(help));

    private static List<(string Path, FileStamp Stamp)> FilesOf(ExternalProgram program, Surroundings surroundings)
    {
        ProgramStart start;
        try
        {
            start = ProgramStart.Of(program, [], surroundings);
        }
        catch (CliTreeException)
        {
            // A run says that it is missing.
            return [];
        }

        var files = new List<(string, FileStamp)>();
        foreach (
            var word in start.Words.Select(word => word.Text).Prepend(start.Path).Where(word => !word.Contains('\0'))
        )
        {
            var path = Path.Combine(start.Directory ?? surroundings.CurrentDirectory, word);
            if (FileStamp.Of(path) is { IsFolder: false } stamp)
            {
                files.Add((path, stamp));
            }
        }

        return files;
    }

    // Many programs print their help to standard error, or exit with an error after it. Headings are read in English.
    private static ProbeAnswer RunForHelp(ExternalProgram program, string[] arguments, Inquiry inquiry)
    {
        var now = inquiry.Surroundings.Clock.GetUtcNow();
        try
        {
            var start = Probe.StartOf(program, arguments, inquiry, ("LC_ALL", "C"));
            var captured = ProbeCapture.Of(start, inquiry);
            var text = captured.Printed ?? "";
            var isHelp = captured.Failure is null ? !string.IsNullOrWhiteSpace(text) : !UsageText.Read(text).IsEmpty;
            return isHelp
                ? new ProbeAnswer(text, Failure: null, now)
                : new ProbeAnswer("", captured.Failure ?? "printed nothing", now);
        }
        catch (CliTreeException refusal)
        {
            return new ProbeAnswer("", $"could not start: {refusal.GetBaseException().Message}", now);
        }
    }

    [GeneratedRegex(
        """^Use "[^"\n]+ \[command\] --help" for more|^ +-h, --help +help for \S+\r?$""",
        RegexOptions.Multiline
    )]
    private static partial Regex CobraWording();

    [GeneratedRegex("^ *Use .+ --help. for more information", RegexOptions.Multiline)]
    private static partial Regex RewordedCobraFooter();
}
