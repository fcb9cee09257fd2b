using CliTree.Completion;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>Decides what one discovered program may be asked, and fills in its command from the answers.</summary>
internal sealed class ProgramProbes(FoundFile file, bool isScript)
{
    private readonly string path = file.Path;
    private readonly FileStamp stamp = file.Stamp;
    private readonly TreeOptions options = file.Folder.Options;
    private readonly int? levelsLeft = file.Folder.Options.MaxDepth - file.Folder.Level;
    private ScriptMentions? mentions = isScript && file.IsWhole ? ScriptMentions.In(file.Text) : null;
    private (string Json, Command Command)? subtree;
    private bool? holdsOpenCli;

    /// <summary>Whether it answers <c>--describe-commands</c>.</summary>
    public bool DescribesCommands { get; init; }

    /// <summary>The completion protocol that it declares.</summary>
    public CompletionProtocol? Protocol { get; set; }

    private ProbeMemory Memory => field ??= new ProbeMemory(path, stamp);

    private ScriptMentions Mentions => mentions ??= ScriptMentions.InFile(path, options.Limits);

    public bool MentionsHelp() => !isScript || Mentions.Has("--help");

    public Command Describe(Command command, Interest interest, Inquiry inquiry)
    {
        if (command.Fault is not null || options.Probe == ProbeMode.Never)
        {
            return command;
        }

        // Tab never asks a binary for its summary, but goes by an answer that a menu got.
        var isLook = interest is Interest.Summary or Interest.Help;
        var wantsSummary =
            !isScript || (command.Summary is null && interest != Interest.Completion && Consents(command, "--summary"));
        var summary =
            wantsSummary && !DescribesCommands && interest != Interest.Run
                ? Memory.Ask(command.Program!, "--summary", inquiry, mayWait: isLook)
                : null;
        command = summary?.Trim().Split('\n')[0].Trim() is { Length: > 0 } line
            ? command with
            {
                Summary = command.Summary ?? line,
            }
            : command;
        var speaks = options.Probe == ProbeMode.Always || (!isScript && (summary is not null || DescribesCommands));
        return Subtree(command, interest, inquiry, hasAnswered: summary is not null)
            ?? DescribeLeaf(command, interest, inquiry, speaks);
    }

    private Command? Subtree(Command command, Interest interest, Inquiry inquiry, bool hasAnswered)
    {
        // A binary parses its own subcommands, so a run needs nothing from it. A menu asks only one that gave no
        // summary.
        var (flag, mayWait) =
            DescribesCommands ? ("--describe-commands", interest != Interest.Glance)
            : isScript ? (Mentions.Has("--help-opencli") ? "--help-opencli" : null, interest != Interest.Glance)
            : (
                interest == Interest.Run ? null : "--help-opencli",
                interest == Interest.Help || interest == (hasAnswered ? Interest.Completion : Interest.Summary)
            );
        if (
            flag is null
            || levelsLeft <= 0
            || (!isScript && !DescribesCommands && mayWait && !MayKnowOpenCli())
            || Memory.Ask(command.Program!, flag, inquiry, mayWait) is not { } json
        )
        {
            return null;
        }

        try
        {
            if (subtree is not { } known || known.Json != json)
            {
                var speaks = options.Probe == ProbeMode.Always || !isScript;
                subtree = known = (
                    json,
                    SelfDescription.Read(json, command, levelsLeft ?? options.Limits.Depth, (leaf, wanted, asked) =>
                        DescribeLeaf(leaf, wanted, asked, speaks)
                    )
                );
            }

            return known.Command.Describe?.Invoke(known.Command, interest, inquiry) ?? known.Command;
        }
        catch (CliTreeException fault)
        {
            inquiry.Report(Probe.Failed(path, [flag], fault.Message) with { Severity = Severity.Error });
            return null;
        }
    }

    // Few binaries know OpenCLI, and an unknown flag is not harmless to all, so under Auto the word must be in the
    // file.
    private bool MayKnowOpenCli() =>
        options.Probe == ProbeMode.Always || (holdsOpenCli ??= ScriptMentions.BinaryHolds(path, "opencli"u8));

    private Command DescribeLeaf(Command command, Interest interest, Inquiry inquiry, bool speaks)
    {
        var isDocumented =
            command.Description is not null
            || command.Usage.Count > 0
            || command.Options.Count > 0
            || command.Arguments.Count > 0;
        if (interest == Interest.Help && !isDocumented && (!isScript || Consents(command, "--help")))
        {
            return command with
            {
                OwnHelp =
                    Memory.Ask(command.Program!, "--help", inquiry) is { } help && help.Trim().Length > 0 ? help : null,
            };
        }

        var protocol =
            interest != Interest.Completion || command.Completer is not null
                ? null
                : Protocol
                    ?? (
                        isScript && Mentions.MarksCompletions ? CompletionProtocol.BareLines
                        : speaks || (isScript && Consents(command, "--complete")) ? CompletionProtocol.Exoskeleton
                        : null
                    );
        return protocol is null
            ? command
            : command with
            {
                Completer = request => protocol.Ask(command.Program!, request),
            };
    }

    // A script that declares --summary as an option of its own means something else by it.
    private bool Consents(Command command, string flag) =>
        (options.Probe == ProbeMode.Always || Mentions.Has(flag))
        && !command.Options.Any(option => option.IsCalled(flag[2..]));
}
