using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>How a script that declares nothing stands to one of the probes' flags.</summary>
/// <param name="Text">Its answer, when the source gives all of it.</param>
/// <param name="MayAsk">Whether it may be run with the flag.</param>
internal sealed record FlagVerdict(string? Text, bool MayAsk)
{
    public static FlagVerdict No { get; } = new(null, false);
}

/// <summary>Whether one version of a script may be run to ask about it. To mention a flag is not enough.</summary>
internal sealed partial class ScriptConsent(FoundFile file)
{
    private readonly string path = file.Path;
    private readonly int maxBytes = file.Folder.Options.Limits.FileBytes;

    public ScriptOffers Offers
    {
        get => field ??= ScriptOffers.In(Read(path, maxBytes));
    } = file.IsWhole ? ScriptOffers.In(new ScriptSource(file.Path, file.Text)) : null!;

    /// <summary>Whether it names a library that answers <c>--help</c> for it.</summary>
    public bool HasParser => NamesParser(Read(path, maxBytes));

    private ConcurrentDictionary<string, FlagVerdict> Verdicts => field ??= new(concurrencyLevel: 1, capacity: 1);

    public static FlagVerdict Judge(ScriptSource source, Shebang? shebang, string flag)
    {
        if (FlagBranch.Of(source.Script, flag) is not { } branch)
        {
            return FlagVerdict.No;
        }

        // A usage text often goes to standard error, with a failure. A summary that does is a complaint.
        var written = flag is ProbeFlags.Help or ProbeFlags.Summary ? branch.Text(source.Path) : null;
        var text = written is { IsComplaint: true } && flag == ProbeFlags.Summary ? null : written?.ToString();
        var isProtocol = flag == ProbeFlags.Complete && (branch.PrintsDirective || HasSummaryKey(source));
        var isValid = branch.IsValidIn(Path.GetFileName(shebang?.Real.FirstOrDefault() ?? "sh"));
        return new FlagVerdict(text, isValid && (isProtocol || (branch.IsAheadOfWork && branch.OnlyPrints)));
    }

    public static bool NamesParser(ScriptSource source) => ParserName().IsMatch(source.Text);

    /// <summary>The whole script. Its text is not kept, as most scripts are never asked.</summary>
    public static ScriptSource Read(string path, int maxBytes)
    {
        try
        {
            return new ScriptSource(path, TextFile.DecodeLeniently(TextFile.ReadBytes(path, maxBytes)));
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            return new ScriptSource(path, "");
        }
    }

    public FlagVerdict VerdictOn(ExternalProgram program, string flag) =>
        program.Arguments.Count == 0 && Offers.Mentions(flag)
            ? Verdicts.GetOrAdd(flag, _ => Judge(Read(path, maxBytes), program.Shebang, flag))
            : FlagVerdict.No;

    private static bool HasSummaryKey(ScriptSource source) =>
        CommentBlocks
            .Of(source)
            .Blocks.Exists(block => block.Exists(line => line is { Key: "SUMMARY", IsEmphatic: true }));

    [GeneratedRegex(@"\b(argparse|optparse|OptionParser|Getopt::Long|docopt|import click|typer|commander|yargs)\b")]
    private static partial Regex ParserName();
}
