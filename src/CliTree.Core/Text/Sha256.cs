using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace CliTree.Text;

/// <summary>
/// The hash of FIPS 180-4, for names and pages that must have that one. .NET's own needs OpenSSL on Linux, which the
/// native launcher does without.
/// </summary>
internal static class Sha256
{
    private const int BlockLength = 64;

    public static byte[] Of(string text)
    {
        var primes = Enumerable.Range(2, 310).Where(IsPrime).ToArray();
        var constants = Array.ConvertAll(primes, prime => Fraction(Math.Cbrt(prime)));
        var state = Array.ConvertAll(primes[..8], prime => Fraction(Math.Sqrt(prime)));
        foreach (var block in Padded(Encoding.UTF8.GetBytes(text)).Chunk(BlockLength))
        {
            state = Mix(state, Schedule(block), constants);
        }

        return Convert.FromHexString(string.Concat(state.Select(word => $"{word:x8}")));
    }

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(factor => number % factor != 0);

    private static uint Fraction(double root) => (uint)Math.ScaleB(root % 1, 32);

    private static byte[] Padded(byte[] message)
    {
        var padded = new byte[(((message.Length + sizeof(long)) / BlockLength) + 1) * BlockLength];
        message.CopyTo(padded, 0);
        padded[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded.AsSpan(^sizeof(long)), message.Length * 8L);
        return padded;
    }

    private static List<uint> Schedule(byte[] block)
    {
        var words = block.Chunk(sizeof(uint)).Select(word => BinaryPrimitives.ReadUInt32BigEndian(word)).ToList();
        while (words.Count < 64)
        {
            var early = Turns(words[^15], 7, 18) ^ (words[^15] >> 3);
            var late = Turns(words[^2], 17, 19) ^ (words[^2] >> 10);
            words.Add(words[^16] + early + words[^7] + late);
        }

        return words;
    }

    private static uint[] Mix(uint[] state, List<uint> words, uint[] constants)
    {
        var (a, b, c, d, e, f, g, h) = (state[0], state[1], state[2], state[3], state[4], state[5], state[6], state[7]);
        foreach (var (word, constant) in words.Zip(constants))
        {
            var first = h + Turns(e, 6, 11, 25) + ((e & f) ^ (~e & g)) + constant + word;
            var second = Turns(a, 2, 13, 22) + ((a & b) ^ (a & c) ^ (b & c));
            (a, b, c, d, e, f, g, h) = (first + second, a, b, c, d + first, e, f, g);
        }

        return [.. state.Zip([a, b, c, d, e, f, g, h], (before, after) => before + after)];
    }

    private static uint Turns(uint word, params int[] distances) =>
        distances.Aggregate(0u, (sum, distance) => sum ^ BitOperations.RotateRight(word, distance));
}
