namespace CliTree.Discovery;

/// <summary>
/// Gives one version of a script its synopsis. That is read when Tab, a page or <c>--help</c> first asks for it.
/// </summary>
internal sealed class ScriptSynopsis(string path, int headerBytes, ProgramProbes probes)
{
    private Lazy<Synopsis?>? read;

    public Command Describe(Command outline, Detail detail, Inquiry inquiry)
    {
        var command = probes.Describe(outline, detail, inquiry);
        return detail is Detail.Glance or Detail.Summary ? command : command with { ReadSynopsis = Read };
    }

    private Synopsis? Read()
    {
        read ??= new(() =>
            CommentHeader.ReadAgain(path, headerBytes) is { } source ? SourceSynopsis.Read(source.Whole) : null
        );
        return read.Value;
    }
}
