namespace CliTree.Tests.Execution;

/// <summary>Gives its bytes a few at a time, as a pipe may.</summary>
internal sealed class Trickle(byte[] bytes, int chunk) : MemoryStream(bytes)
{
    public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(chunk, buffer.Length)]);
}
