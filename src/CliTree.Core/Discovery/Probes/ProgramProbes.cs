using CliTree.Completion;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>Decides what one discovered program may be asked, and fills in its command from the answers.</summary>
internal sealed class ProgramProbes(FoundFile file, bool isScript)
{
    private const string DescribeCommands = "--describe-commands";

    private readonly string path = file.Path;
    private readonly FileStamp stamp = file.Stamp;
    private readonly TreeOptions options = file.Folder.Options;
    private readonly int? levelsLeft = file.Folder.Options.MaxDepth - file.Folder.Level;

    // Null for a binary.
    private readonly ScriptConsent? script = isScript ? new ScriptConsent(file) : null;
    private (string Json, Command Command)? subtree;

    /// <summary>Whether it answers <c>--describe-commands</c>.</summary>
    public bool DescribesCommands { get; init; }

    /// <summary>The completion protocol that it declares.</summary>
    public CompletionProtocol? Protocol { get; set; }

    private ProbeMemory Memory => field ??= new ProbeMemory(path, stamp);

    /// <summary>
    /// Whether a user's own <c>--help</c> is better left to the program. That is no probe, so a mention will do.
    /// </summary>
    public bool MayAnswerHelp(ExternalProgram program) =>
        script is null
        || script.Offers.Mentions(ProbeFlags.Help)
        || Declared(program)?.Contains(ProbeFlags.Help) == true
        || script.HasParser;

    public Command Describe(Command command, Detail detail, Inquiry inquiry)
    {
        command = WithWrittenAnswers(command, detail, inquiry);
        if (command.Fault is not null || options.Probe == ProbeMode.Never)
        {
            return command;
        }

        var answer = AskSummary(command, detail, inquiry);
        if (command.Summary is null && FirstLine(answer) is { } line)
        {
            command = command with { Summary = line };
        }

        var hasAnswered = answer is not null;
        return Subtree(command, detail, inquiry, hasAnswered)
            ?? DescribeLeaf(command, detail, inquiry, knowsProtocol: hasAnswered || DescribesCommands);
    }

    private static string? FirstLine(string? answer) =>
        answer?.Trim().Split('\n')[0].Trim() is { Length: > 0 } line ? line : null;

    // A script that declares --summary as an option of its own means something else by it.
    private static bool MeansItsOwn(Command command, string flag) =>
        command.Options.Any(option => option.IsCalled(flag[2..]));

    /// <summary>The only flags that it may be asked, if its manifest or its header says.</summary>
    private IReadOnlyList<string>? Declared(ExternalProgram program) => program.Answers ?? script?.Offers.Declared;

    /// <summary>The command with the answers that its source gives in full, for which nothing need run.</summary>
    private Command WithWrittenAnswers(Command command, Detail detail, Inquiry inquiry)
    {
        if (script is null || detail is Detail.Run or Detail.Completion)
        {
            return command;
        }

        string? Written(string flag) =>
            MeansItsOwn(command, flag) ? null : script.VerdictOn(command.Program!, flag).Text;
        if (command.Summary is null && FirstLine(Written(ProbeFlags.Summary)) is { } summary)
        {
            command = command with { Summary = summary };
        }

        var wantsPage = detail == Detail.Help && WantsOwnHelp(command, inquiry);
        return wantsPage && Written(ProbeFlags.Help) is { } page ? command with { OwnHelp = page } : command;
    }

    private string? AskSummary(Command command, Detail detail, Inquiry inquiry)
    {
        // A binary's answer also tells that it knows the protocol. Tab never waits for one, but uses what a menu got.
        var isWanted = script is null || (command.Summary is null && detail != Detail.Completion);
        if (!isWanted || DescribesCommands || detail == Detail.Run)
        {
            return null;
        }

        var mayWait = detail is Detail.Summary or Detail.Help;
        return Consents(command, ProbeFlags.Summary, inquiry, mayWait)
            ? Memory.Ask(command.Program!, ProbeFlags.Summary, inquiry, mayWait)
            : null;
    }

    private Command? Subtree(Command command, Detail detail, Inquiry inquiry, bool hasAnswered)
    {
        var flag = DescribesCommands ? DescribeCommands : ProbeFlags.OpenCli;
        var mayWait = detail != Detail.Glance;
        if (script is null && !DescribesCommands)
        {
            // A binary parses its own subcommands, so a run needs nothing from it. A menu asks only one that gave no
            // summary.
            mayWait = detail == Detail.Help || detail == (hasAnswered ? Detail.Completion : Detail.Summary);
        }

        if (levelsLeft <= 0 || !(DescribesCommands || MayAskOpenCli(command, detail, inquiry, mayWait)))
        {
            return null;
        }

        if (Memory.Ask(command.Program!, flag, inquiry, mayWait) is not { } json)
        {
            return null;
        }

        try
        {
            var described = Read(json, command);
            return described.Describe?.Invoke(described, detail, inquiry) ?? described;
        }
        catch (CliTreeException fault)
        {
            inquiry.Report(Probe.Failed(path, [flag], fault.Message) with { Severity = Severity.Error });
            return null;
        }
    }

    private Command Read(string json, Command command)
    {
        if (subtree is { } known && known.Json == json)
        {
            return known.Command;
        }

        var described = SelfDescription.Read(
            json,
            command,
            levelsLeft ?? options.Limits.Depth,
            (leaf, detail, inquiry) => DescribeLeaf(leaf, detail, inquiry, knowsProtocol: true)
        );
        subtree = (json, described);
        return described;
    }

    private bool MayAskOpenCli(Command command, Detail detail, Inquiry inquiry, bool mayWait)
    {
        // Few scripts know OpenCLI, so the word must be in the file even where all may be asked.
        var isWanted =
            Declared(command.Program!) is not null
            || (script?.Offers.Mentions(ProbeFlags.OpenCli) ?? detail != Detail.Run);
        return isWanted && Consents(command, ProbeFlags.OpenCli, inquiry, mayWait);
    }

    private Command DescribeLeaf(Command command, Detail detail, Inquiry inquiry, bool knowsProtocol)
    {
        var lacksPage = detail == Detail.Help && command.OwnHelp is null && WantsOwnHelp(command, inquiry);
        if (lacksPage && Consents(command, ProbeFlags.Help, inquiry))
        {
            var help = Memory.Ask(command.Program!, ProbeFlags.Help, inquiry);
            return command with { OwnHelp = string.IsNullOrWhiteSpace(help) ? null : help };
        }

        if (
            detail != Detail.Completion
            || command.Completer is not null
            || ProtocolOf(command, inquiry, knowsProtocol) is not { } protocol
        )
        {
            return command;
        }

        return command with
        {
            Completer = request => protocol.Ask(command.Program!, request),
        };
    }

    private bool WantsOwnHelp(Command command, Inquiry inquiry)
    {
        var isDocumented =
            command.Description is not null
            || command.Usage.Count + command.Options.Count + command.Arguments.Count > 0;
        var isInvited = Declared(command.Program!)?.Contains(ProbeFlags.Help) == true;
        return (isInvited || !isDocumented) && (script is null || !inquiry.IsSurvey);
    }

    private CompletionProtocol? ProtocolOf(Command command, Inquiry inquiry, bool knowsProtocol)
    {
        var declared = Declared(command.Program!);
        if (Protocol is not null || declared?.Contains(ProbeFlags.Complete) == false)
        {
            return Protocol;
        }

        if (script?.Offers.Marked is { } marked)
        {
            return marked;
        }

        var isAsked =
            script is null && declared is null
                ? knowsProtocol || options.Probe == ProbeMode.Always
                : Consents(command, ProbeFlags.Complete, inquiry);
        return isAsked ? CompletionProtocol.Exoskeleton : null;
    }

    private bool Consents(Command command, string flag, Inquiry inquiry, bool mayWait = true)
    {
        var program = command.Program!;
        if (Declared(program) is { } declared)
        {
            return declared.Contains(flag);
        }

        if (script is null)
        {
            return options.Probe == ProbeMode.Always || DescribesCommands || Memory.MayKnow(flag, inquiry, mayWait);
        }

        if (MeansItsOwn(command, flag))
        {
            return false;
        }

        // Always covers the executables. A file that only its extension made a command may be anything.
        if (options.Probe == ProbeMode.Always && !command.GivesWay)
        {
            return true;
        }

        // By its name, a *.exoskeleton program means the protocol's flags as the protocol does.
        return DescribesCommands ? script.Offers.Mentions(flag) : script.VerdictOn(program, flag).MayAsk;
    }
}
