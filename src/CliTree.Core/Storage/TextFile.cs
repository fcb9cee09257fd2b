using System.Text;
using System.Text.Unicode;

namespace CliTree.Storage;

/// <summary>Reads text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.</summary>
public static class TextFile
{
    // Windows-1252 differs from Latin-1 only at 0x80 to 0x9F. A table spares loading the code page provider.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    internal static Encoding StrictUtf8 { get; } = new UTF8Encoding(false, throwOnInvalidBytes: true);

    /// <summary>Reads a whole file.</summary>
    /// <exception cref="CliTreeException">
    /// It is missing, unreadable, larger than <paramref name="maxBytes"/>, or in a legacy code page.
    /// </exception>
    public static FileText Read(string path, int maxBytes) => Decode(ReadBytes(path, maxBytes), path);

    internal static byte[] ReadBytes(string path, int maxBytes)
    {
        try
        {
            using var stream = new FileStream(UnlockedFile.Open(path), FileAccess.Read, bufferSize: 0);
            var expected = stream.CanSeek ? stream.Length : 0;
            using var bytes = new MemoryStream();
            var chunk = new byte[Math.Clamp(expected + 1, 512, 64 * 1024)];

            // A device or a growing file has more to give than its length says.
            while (Math.Max(expected, bytes.Length) <= maxBytes)
            {
                var count = stream.Read(chunk);
                if (count == 0)
                {
                    return bytes.ToArray();
                }

                bytes.Write(chunk, 0, count);
            }

            throw TooLarge(path, maxBytes);
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new CliTreeException("FileNotFound", $"{path}: there is no such file.", failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CliTreeException(
                "FileUnreadable",
                $"{path}: {(Directory.Exists(path) ? "this is a folder, not a file." : failure.Message)}",
                failure
            );
        }
    }

    /// <summary>Whether a file has a word, in any letter case. One that cannot be read may well have it.</summary>
    internal static bool MayMention(string path, string word, int maxBytes)
    {
        try
        {
            return DecodeLeniently(ReadBytes(path, maxBytes)).Contains(word, StringComparison.OrdinalIgnoreCase);
        }
        catch (CliTreeException)
        {
            return true;
        }
    }

    internal static CliTreeException TooLarge(string path, int maxBytes) =>
        new("LimitExceeded", $"{path}: the file is larger than the limit FileBytes ({maxBytes} bytes).");

    /// <summary>Decodes a whole file's bytes. <paramref name="source"/> names it in an error.</summary>
    /// <exception cref="CliTreeException">They are in a legacy code page.</exception>
    public static FileText Decode(ReadOnlySpan<byte> bytes, string source)
    {
        var (encoding, markLength) = Detect(bytes, strict: true);
        try
        {
            return new FileText(encoding.GetString(bytes[markLength..]), encoding, markLength > 0);
        }
        catch (DecoderFallbackException failure)
        {
            var good = Detect(bytes, strict: false)
                .Encoding.GetString(
                    bytes[markLength..Math.Clamp(markLength + failure.Index, markLength, bytes.Length)]
                );
            var legacy =
                $"byte 0x{failure.BytesUnknown?.FirstOrDefault():X2} is not UTF-8. "
                + "The file seems to use a legacy code page such as Windows-1252; save it as UTF-8";
            var other = $"the text is not valid {encoding.WebName.ToUpperInvariant()}; save the file as UTF-8";
            var cause = encoding == StrictUtf8 ? legacy : other;
            throw new CliTreeException(
                "InvalidEncoding",
                $"{source}:{good.AsSpan().Count('\n') + 1}: {cause}.",
                failure
            );
        }
    }

    /// <summary>
    /// Decodes bytes that may stop in the middle of a character. A line that is not Unicode is read as Windows-1252.
    /// </summary>
    public static string DecodeLeniently(ReadOnlySpan<byte> bytes)
    {
        var (encoding, markLength) = Detect(bytes, strict: false);
        bytes = bytes[markLength..];
        if (encoding != Encoding.UTF8 || markLength > 0 || Utf8.IsValid(bytes))
        {
            return encoding.GetString(bytes);
        }

        // One byte past ASCII at the very end is as likely a whole legacy letter, unless UTF-8 came before it.
        var isCut = Rune.DecodeLastFromUtf8(bytes, out _, out var tail) == System.Buffers.OperationStatus.NeedMoreData;
        if (isCut && Utf8.IsValid(bytes[..^tail]) && (tail > 1 || !Ascii.IsValid(bytes[..^tail])))
        {
            return encoding.GetString(bytes[..^tail]);
        }

        // A line that was pasted from another file must not spoil the rest.
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            var line = bytes.IndexOf((byte)'\n') is >= 0 and var end ? bytes[..(end + 1)] : bytes;
            text.Append(Utf8.IsValid(line) ? encoding.GetString(line) : FromWindows1252(line));
            bytes = bytes[line.Length..];
        }

        return text.ToString();
    }

    internal static bool IsTakenFor(Encoding encoding, ReadOnlySpan<byte> bytes) =>
        Detect(bytes, strict: true) is (var detected, 0) && detected.CodePage == encoding.CodePage;

    // With no mark, the zero bytes of the first characters tell the width and the order.
    internal static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes, bool strict) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (strict ? StrictUtf8 : Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, strict), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, strict), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, strict), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, strict), 2),
            [not 0, _, 0, 0, _, _, 0, 0, ..] => (new UTF32Encoding(false, false, strict), 0),
            [0, 0, _, not 0, 0, 0, ..] => (new UTF32Encoding(true, false, strict), 0),
            _ when HasZeroHalves(bytes, 1) => (new UnicodeEncoding(false, false, strict), 0),
            _ when HasZeroHalves(bytes, 0) => (new UnicodeEncoding(true, false, strict), 0),
            _ => (strict ? StrictUtf8 : Encoding.UTF8, 0),
        };

    private static string FromWindows1252(ReadOnlySpan<byte> bytes)
    {
        var letters = Encoding.Latin1.GetString(bytes).ToCharArray();
        foreach (ref var letter in letters.AsSpan())
        {
            letter = letter is >= '\u0080' and <= '\u009F' ? Windows1252[letter - 0x80] : letter;
        }

        return new string(letters);
    }

    // Zeros on one side of a third of the first pairs, and hardly any on the other: `find -print0` has too few, and on
    // both.
    private static bool HasZeroHalves(ReadOnlySpan<byte> bytes, int side)
    {
        var start = bytes[..Math.Min(bytes.Length & ~1, 128)];
        if (start.Length < 4 || !start.Contains((byte)0))
        {
            return false;
        }

        var here = 0;
        for (var i = side; i < start.Length; i += 2)
        {
            here += start[i] == 0 ? 1 : 0;
        }

        return here > 1 && here * 6 > start.Length && (start.Count((byte)0) - here) * 8 < here;
    }
}
