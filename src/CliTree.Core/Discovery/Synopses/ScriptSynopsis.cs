namespace CliTree.Discovery;

/// <summary>
/// Gives one version of a script its synopsis. That is read when Tab, a page or <c>--help</c> first asks for it.
/// </summary>
internal sealed class ScriptSynopsis(string path, int headerBytes, ProgramProbes probes)
{
    private Lazy<Synopsis?>? read;

    public Command Describe(Command outline, Interest interest, Inquiry inquiry)
    {
        var command = probes.Describe(outline, interest, inquiry);
        return interest is Interest.Glance or Interest.Summary ? command : command with { ReadSynopsis = Read };
    }

    private Synopsis? Read()
    {
        read ??= new(() =>
            CommentHeader.ReadAgain(path, headerBytes) is { } source ? SourceSynopsis.Read(source.Whole) : null
        );
        return read.Value;
    }
}
