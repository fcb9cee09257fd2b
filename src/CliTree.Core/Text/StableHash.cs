using System.Globalization;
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
