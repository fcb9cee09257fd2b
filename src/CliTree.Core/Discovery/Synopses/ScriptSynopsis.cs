using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// Gives one version of a script its synopsis. That is read when Tab, a page or <c>--help</c> first asks for it.
/// </summary>
internal sealed class ScriptSynopsis(string path, TreeOptions options, ProgramProbes probes)
{
    private Lazy<Synopsis?>? read;

    public Command Describe(Command outline, Detail detail, Inquiry inquiry)
    {
        var command = probes.Describe(outline, detail, inquiry);
        return detail is Detail.Glance or Detail.Summary ? command : command with { ReadSynopsis = Read };
    }

    private Synopsis? Read()
    {
        read ??= new(KeptOrFromSource);
        return read.Value;
    }

    // A launcher is a new process at each Tab, and would parse the script every time.
    private Synopsis? KeptOrFromSource()
    {
        var file = FileStamp.Of(path) is { IsSettled: true } stamp ? options.SynopsisFile?.Invoke(path, stamp) : null;
        if (file?.Read() is { } kept)
        {
            return kept.Optional<Synopsis>(null, SynopsisFields.Pass);
        }

        if (CommentHeader.ReadAgain(path, options.Limits.HeaderBytes) is not { } source)
        {
            return null;
        }

        var synopsis = SourceSynopsis.Read(source.Whole);
        file?.Write(archive => archive.Optional(synopsis, SynopsisFields.Pass));
        return synopsis;
    }
}
