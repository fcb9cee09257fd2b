using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace CliTree.Text;

/// <summary>
/// FNV-1a, for names and keys on disk. A string's own hash differs from one process to the next, and a cryptographic
/// one would load OpenSSL on the way to the first Tab.
/// </summary>
internal readonly record struct StableHash(ulong Value)
{
    private const ulong Start = 0xCBF29CE484222325;
    private const ulong Prime = 0x100000001B3;

    public static StableHash Of(ReadOnlySpan<char> text) => new StableHash(Start).And(text);

    /// <summary>A checksum. It takes eight bytes at a step, as a large index is checked on every call.</summary>
    public static StableHash Of(ReadOnlySpan<byte> bytes)
    {
        var hash = Start;
        foreach (var word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            // A product carries a difference only upward, so the high bits are brought down again.
            hash = BitOperations.RotateLeft((hash ^ word) * Prime, 29);
        }

        foreach (var last in bytes[^(bytes.Length % sizeof(ulong))..])
        {
            hash = (hash ^ last) * Prime;
        }

        return new StableHash(hash).And(bytes.Length);
    }

    public StableHash And(ReadOnlySpan<char> text)
    {
        var hash = Value;
        foreach (var letter in text)
        {
            hash = (hash ^ letter) * Prime;
        }

        return new StableHash(hash);
    }

    public StableHash And(long number) => And(MemoryMarshal.Cast<long, char>(new ReadOnlySpan<long>(in number)));

    public override string ToString() => Value.ToString("x16", CultureInfo.InvariantCulture);
}
