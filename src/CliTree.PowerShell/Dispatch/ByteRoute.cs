using System.Management.Automation.Language;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// Where a direct call's output would go as raw bytes: into the file after <c>&gt;</c>, or the next program of the pipeline.
/// It lends that stream to a program's output, and leaves closing it to its owner.
/// </summary>
internal sealed class ByteRoute(Stream destination) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Null when a direct call's output would be text too, as it is once stderr is merged into it.</summary>
    public static ByteRoute? Of(object? runtime, InvocationInfo call, CommandAst? syntax)
    {
        var redirections = syntax?.Redirections.ToList() ?? [];
        var destination =
            syntax is null
            || redirections.Exists(redirection =>
                redirection is MergingRedirectionAst || redirection.FromStream == RedirectionStream.All
            )
                ? null
            : redirections.Exists(redirection => redirection.FromStream == RedirectionStream.Output)
                ? EngineInternals.RedirectedFile(runtime)
            : call.PipelinePosition < call.PipelineLength ? EngineInternals.NextProgramInput(runtime)
            : null;
        return destination is null ? null : new ByteRoute(destination);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        destination.Write(buffer);
        destination.Flush();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
