using System.Buffers.Binary;
using System.Text;

namespace CliTree.Agents;

internal enum FrameKind : byte
{
    Request = 1,
    Text,
    Item,
    Errors,
    Progress,
    Exit,

    /// <summary>The same, from a worker that is to get no further call.</summary>
    LastExit,
}

/// <summary>One message between a server and a worker. The number is a percentage or an exit code.</summary>
internal sealed record Frame(FrameKind Kind, int Number, byte[] Bytes);

/// <summary>
/// The pipes between a server and one worker. The server sends a request; the worker sends what the command says,
/// then <see cref="EndOfErrors"/> on its standard error, and last the exit code.
/// </summary>
internal sealed class WorkerChannel(Stream input, Stream output) : IToolOutput
{
    private const int HeaderBytes = 9;

    private readonly object writing = new();

    /// <summary>
    /// Children of a command write to the worker's standard error unseen by the worker. This tells the server where
    /// one call's part of that ends.
    /// </summary>
    public static ReadOnlySpan<byte> EndOfErrors => "\0\u001eend of call\u001e\0"u8;

    public void Text(ReadOnlySpan<byte> bytes) => Send(FrameKind.Text, 0, bytes);

    public void Item(ReadOnlySpan<byte> json) => Send(FrameKind.Item, 0, json);

    public void Errors(ReadOnlySpan<byte> bytes) => Send(FrameKind.Errors, 0, bytes);

    public void Progress(string message, int percent) =>
        Send(FrameKind.Progress, percent, Encoding.UTF8.GetBytes(message));

    public void Send(FrameKind kind, int number, ReadOnlySpan<byte> bytes)
    {
        var frame = new byte[HeaderBytes + bytes.Length];
        frame[0] = (byte)kind;
        BinaryPrimitives.WriteInt32LittleEndian(frame.AsSpan(1), number);
        BinaryPrimitives.WriteInt32LittleEndian(frame.AsSpan(5), bytes.Length);
        bytes.CopyTo(frame.AsSpan(HeaderBytes));
        lock (writing)
        {
            output.Write(frame);
            output.Flush();
        }
    }

    /// <summary>The next message; null when the other side has gone, or sends something else.</summary>
    public Frame? Receive()
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        if (!TryFill(header) || !Enum.IsDefined((FrameKind)header[0]))
        {
            return null;
        }

        var bytes = new byte[BinaryPrimitives.ReadInt32LittleEndian(header[5..])];
        var number = BinaryPrimitives.ReadInt32LittleEndian(header[1..]);
        return TryFill(bytes) ? new Frame((FrameKind)header[0], number, bytes) : null;
    }

    private bool TryFill(Span<byte> buffer) =>
        input.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) == buffer.Length;
}
