using System.Buffers.Binary;
using System.Numerics;

namespace CliTree.Branches.Keg;

/// <summary>
/// The hash of RFC 1321, which the format prescribes to notice edits. .NET's own needs OpenSSL on Linux, which the
/// native launcher does without.
/// </summary>
internal static class Md5
{
    private const int BlockLength = 64;

    private static readonly int[] Distances = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

    private static readonly uint[] Constants =
    [
        .. Enumerable.Range(1, 64).Select(step => (uint)Math.ScaleB(Math.Abs(Math.Sin(step)), 32)),
    ];

    public static string HexOf(ReadOnlySpan<byte> message)
    {
        var padded = new byte[(((message.Length + sizeof(long)) / BlockLength) + 1) * BlockLength];
        message.CopyTo(padded);
        padded[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64LittleEndian(padded.AsSpan(^sizeof(long)), message.Length * 8L);

        uint[] state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
        for (var start = 0; start < padded.Length; start += BlockLength)
        {
            state = Mix(state, padded.AsSpan(start, BlockLength));
        }

        return string.Concat(state.Select(word => $"{BinaryPrimitives.ReverseEndianness(word):x8}"));
    }

    private static uint[] Mix(uint[] state, ReadOnlySpan<byte> block)
    {
        var (a, b, c, d) = (state[0], state[1], state[2], state[3]);
        for (var step = 0; step < Constants.Length; step++)
        {
            var round = step / 16;
            var (mixed, place) = round switch
            {
                0 => ((b & c) | (~b & d), step),
                1 => ((d & b) | (~d & c), (5 * step) + 1),
                2 => (b ^ c ^ d, (3 * step) + 5),
                _ => (c ^ (b | ~d), 7 * step),
            };
            var word = BinaryPrimitives.ReadUInt32LittleEndian(block[(place % 16 * sizeof(uint))..]);
            var turned = BitOperations.RotateLeft(
                a + mixed + Constants[step] + word,
                Distances[(4 * round) + (step % 4)]
            );
            (a, b, c, d) = (d, b + turned, b, c);
        }

        return [state[0] + a, state[1] + b, state[2] + c, state[3] + d];
    }
}
