using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// What PowerShell's contract concluded about one <c>.ps1</c> file, as bytes. The module writes them, and the native
/// launcher, which has no PowerShell parser, makes the command from them again.
/// </summary>
internal static class ScriptDescription
{
    private enum Verdict
    {
        NotRecognized,
        Ignored,
        Command,
        MoreThanData,
    }

    public static byte[] Write(Command? outline, Inquiry inquiry) =>
        Archive.Write(archive =>
        {
            var verdict = VerdictOn(outline);
            archive.Number((int)verdict);
            if (verdict != Verdict.Command)
            {
                return;
            }

            Pass(archive, outline, CompleterFields.Silent);
            for (var detail = Detail.Glance; detail <= Detail.Completion; detail++)
            {
                var described = outline!.Describe?.Invoke(outline, detail, inquiry.For(detail)) ?? outline;
                var isSame = ReferenceEquals(described, outline);
                archive.Bytes(isSame ? [] : Archive.Write(part => Pass(part, described, CompleterFields.Silent)));
            }
        });

    /// <summary>The contract's answer.</summary>
    /// <exception cref="InvalidDataException">The command is more than these bytes can hold.</exception>
    public static Command? Read(ArraySegment<byte> bytes, HostTarget target, CompleterFields completers)
    {
        var archive = Archive.Reading(bytes);
        return (Verdict)archive.Number(0) switch
        {
            Verdict.NotRecognized => null,
            Verdict.Ignored => Contracts.Ignore,
            Verdict.Command => ReadCommand(archive, completers) with { HostTarget = target },
            _ => throw new InvalidDataException(),
        };
    }

    private static Verdict VerdictOn(Command? outline) =>
        outline switch
        {
            null => Verdict.NotRecognized,
            _ when outline.Equals(Contracts.Ignore) => Verdict.Ignored,
            { HostTarget: not null } when CommandFields.AreEnoughFor(outline) => Verdict.Command,
            _ => Verdict.MoreThanData,
        };

    private static Command ReadCommand(Archive archive, CompleterFields completers)
    {
        var outline = Pass(archive, null, completers);
        var byDetail = new ArraySegment<byte>[(int)Detail.Completion + 1];
        for (var i = 0; i < byDetail.Length; i++)
        {
            byDetail[i] = archive.Bytes(default);
        }

        return outline with
        {
            Describe = Describe,
        };

        // A manifest may have amended the outline since.
        Command Describe(Command known, Detail detail, Inquiry _)
        {
            if (byDetail[(int)detail].Count == 0)
            {
                return known;
            }

            var script = Pass(Archive.Reading(byDetail[(int)detail]), null, completers);
            return known.WithScript(script) with
            {
                Usage = known.Usage.SequenceEqual(outline.Usage) ? script.Usage : known.Usage,
                Description = known.Description == outline.Description ? script.Description : known.Description,
                Arguments = known.HasParameters ? known.Arguments : script.Arguments,
                Caveats = script.Caveats,
                Fault = known.Fault ?? script.Fault,
            };
        }
    }

    private static Command Pass(Archive archive, Command? command, CompleterFields completers)
    {
        var passed = CommandFields.Pass(archive, command, completers);
        var leavesHelpToUs = archive.Flag(command?.AnswersHelp?.Invoke() == false);
        return leavesHelpToUs ? passed with { AnswersHelp = () => false } : passed;
    }
}
