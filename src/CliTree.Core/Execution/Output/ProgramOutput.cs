using System.Text;
using System.Text.Unicode;
using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>A program's output as UTF-8 while it arrives, whichever form of Unicode it is written in.</summary>
internal sealed class ProgramOutput(Stream pipe, OutputFormat format, OutputSource source)
{
    private const int ChunkBytes = 64 * 1024;
    private const int LongestMark = 4;

    private byte[] buffer = new byte[ChunkBytes];
    private int start;
    private int end;
    private bool hasBegun;
    private bool hasEnded;

    // Null for UTF-8, which is taken as it comes.
    private Decoder? decoder;

    // A read that outlasted somebody's patience.
    private Task<int>? pending;

    public OutputSource Source => source;

    /// <summary>What has arrived, and has not been skipped.</summary>
    public ReadOnlySpan<byte> Unread => buffer.AsSpan(start, end - start);

    public void Skip(int length) => start += length;

    /// <summary>Waits for more output. Returns false at its end.</summary>
    public bool Fill()
    {
        if (hasEnded)
        {
            return false;
        }

        var known = Unread.Length;
        ReadPipe();
        if (!hasBegun)
        {
            Begin();
        }

        if (decoder is not null)
        {
            Transcode(decoder, known);
        }

        return !hasEnded || Unread.Length > known;
    }

    /// <summary>Whether a whole line, or the end of the output, is there or comes in time.</summary>
    public bool HasLineWithin(TimeSpan patience)
    {
        while (!hasEnded && !Unread.Contains((byte)'\n'))
        {
            if (pending is null)
            {
                MakeRoom(1);
                pending = pipe.ReadAsync(buffer.AsMemory(end)).AsTask();
            }

            if (Task.WaitAny([pending], patience > TimeSpan.Zero ? patience : TimeSpan.Zero) < 0)
            {
                return false;
            }

            Fill();
        }

        return true;
    }

    /// <summary>Each line with its own line end: LF, CRLF or CR.</summary>
    /// <exception cref="CliTreeException">A line is not UTF-8.</exception>
    public IEnumerable<string> Lines()
    {
        for (var number = 1L; NextLineLength() is > 0 and var length; number++)
        {
            CheckEncoding(Unread[..length], number);
            var line = Encoding.UTF8.GetString(Unread[..length]);
            Skip(length);
            yield return line;
        }
    }

    /// <summary>Refuses text whose letters could only be guessed.</summary>
    public void CheckEncoding(ReadOnlySpan<byte> line, long number)
    {
        if (line.Contains((byte)0))
        {
            throw Unreadable($"line {number}", "there is a zero byte, so the output is not text");
        }

        if (!Utf8.IsValid(line))
        {
            throw Unreadable(
                $"line {number}",
                "the text is not UTF-8. It may be in a legacy code page such as Windows-1252; "
                    + "have the program print UTF-8"
            );
        }
    }

    public CliTreeException Unreadable(string place, string text, Exception? cause = null)
    {
        var name = format is OutputFormat.Table or OutputFormat.Regex ? "text" : format.ToString().ToUpperInvariant();
        return source.Unreadable($"is not {name} at {place}: {OutputSource.Quote(text)}", cause);
    }

    private int NextLineLength()
    {
        var searched = 0;
        while (true)
        {
            var found = Unread[searched..].IndexOfAny((byte)'\n', (byte)'\r');
            searched = found < 0 ? Unread.Length : searched + found;
            switch (Unread[searched..])
            {
                case [(byte)'\r', (byte)'\n', ..]:
                    return searched + 2;
                case [(byte)'\n', ..] or [(byte)'\r', _, ..]:
                    return searched + 1;
            }

            if (!Fill())
            {
                return Unread.Length;
            }
        }
    }

    private void ReadPipe()
    {
        if (pending is null)
        {
            MakeRoom(1);
        }

        var length = pending?.GetAwaiter().GetResult() ?? pipe.Read(buffer.AsSpan(end));
        pending = null;
        end += length;
        hasEnded = length == 0;
    }

    private void MakeRoom(int length)
    {
        Unread.CopyTo(buffer);
        end -= start;
        start = 0;
        if (buffer.Length - end < length)
        {
            Array.Resize(ref buffer, Math.Max(buffer.Length * 2, end + length));
        }
    }

    private void Begin()
    {
        // A short first line of UTF-8 must not wait for the next.
        while (!hasEnded && end < LongestMark && !(Unread.Contains((byte)'\n') && Utf8.IsValid(Unread)))
        {
            ReadPipe();
        }

        var (encoding, markLength) = TextFile.Detect(Unread, strict: true);
        Skip(markLength);
        decoder = encoding is UTF8Encoding ? null : encoding.GetDecoder();
        hasBegun = true;
    }

    // Replaces the bytes that have just arrived with their UTF-8.
    private void Transcode(Decoder from, int known)
    {
        var arrived = Unread[known..];
        var letters = new char[arrived.Length + LongestMark];
        int count;
        try
        {
            count = from.GetChars(arrived, letters, flush: hasEnded);
        }
        catch (DecoderFallbackException failure)
        {
            throw Unreadable("all", "it starts as UTF-16 or UTF-32, and goes on as something else", failure);
        }

        end = start + known;
        MakeRoom(Encoding.UTF8.GetMaxByteCount(count));
        end += Encoding.UTF8.GetBytes(letters.AsSpan(0, count), buffer.AsSpan(end));
    }
}
