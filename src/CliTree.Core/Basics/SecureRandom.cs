using System.Security.Cryptography;
using System.Text;

namespace CliTree;

/// <summary>The system's cryptographic generator. On Linux, .NET's own would load OpenSSL to reach it.</summary>
internal static class SecureRandom
{
    /// <summary>A text in which each of the letters, at most 256, is equally likely at each place.</summary>
    public static string Text(string letters, int length)
    {
        if (!OperatingSystem.IsLinux())
        {
            return RandomNumberGenerator.GetString(letters, length);
        }

        // The bytes from this one up would favour the first letters.
        var unfair = 256 - (256 % letters.Length);
        using var source = File.OpenRead("/dev/urandom");
        var text = new StringBuilder(length);
        while (text.Length < length)
        {
            var next = source.ReadByte();
            if (next < unfair)
            {
                text.Append(letters[next % letters.Length]);
            }
        }

        return text.ToString();
    }

    public static string Hex(int digits) => Text("0123456789abcdef", digits);
}
