using System.Text;
using System.Text.Json;
using CliTree.Data;
using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>Cuts a stream into JSON documents as they end, whether each has a line or many. Every byte is scanned once, however it arrives.</summary>
internal sealed class JsonOutput(Stream output, string command)
{
    private readonly string?[] keys = new string?[251];
    private byte[] buffer = new byte[64 * 1024];
    private int start,
        scanned,
        filled,
        depth;
    private long line = 1;
    private bool inText,
        escaped;

    public IEnumerable<object?> Documents()
    {
        var more = Fill();
        SkipByteOrderMark();
        while (true)
        {
            while (FindEnd(atEnd: !more))
            {
                yield return Parse();
            }

            if (!more)
            {
                yield break;
            }

            more = Fill();
        }
    }

    private void SkipByteOrderMark()
    {
        if (buffer.AsSpan(0, filled) is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            while (Fill()) { }

            buffer = Encoding.UTF8.GetBytes(TextFile.DecodeLeniently(buffer.AsSpan(0, filled)));
            filled = buffer.Length;
        }

        start = scanned = buffer.AsSpan(0, filled) is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
    }

    private bool Fill()
    {
        buffer.AsSpan(start, filled - start).CopyTo(buffer);
        (filled, scanned, start) = (filled - start, scanned - start, 0);
        if (filled == buffer.Length)
        {
            Array.Resize(ref buffer, Math.Max(buffer.Length * 2, 16));
        }

        var length = output.Read(buffer.AsSpan(filled));
        filled += length;
        return length > 0;
    }

    // Moves `scanned` to the end of the document at `start`. A bare value ends with its line, so stray text fails at once.
    private bool FindEnd(bool atEnd)
    {
        for (
            ;
            start == scanned && start < filled && buffer[start] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t';
            scanned = ++start
        )
        {
            line += buffer[start] == '\n' ? 1 : 0;
        }

        while (scanned < filled)
        {
            var letter = buffer[scanned++];
            if (letter == '\n' && (inText || depth == 0))
            {
                return true;
            }

            if (inText)
            {
                (inText, escaped) = (escaped || letter != '"', !escaped && letter == '\\');
            }
            else if (letter == '"')
            {
                inText = true;
            }
            else if (letter is (byte)'{' or (byte)'[')
            {
                depth++;
            }
            else if (letter is (byte)'}' or (byte)']' && --depth <= 0)
            {
                return true;
            }
        }

        return atEnd && start < filled;
    }

    private object? Parse()
    {
        var document = buffer.AsSpan(start, scanned - start);
        try
        {
            var reader = new Utf8JsonReader(document, new JsonReaderOptions { MaxDepth = 512 });
            var value = JsonValues.Read(ref reader, keys);

            // Reading on throws if anything but space follows the value.
            _ = reader.Read();
            (start, line) = (scanned, line + document.Count((byte)'\n'));
            return value;
        }
        catch (JsonException failure)
        {
            var (within, column) = ((int)(failure.LineNumber ?? 0), (int)(failure.BytePositionInLine ?? 0));
            var text = TextFile
                .DecodeLeniently(buffer.AsSpan(start, filled - start))
                .Split('\n')
                .ElementAtOrDefault(within)
                ?.TrimEnd()
                ?? "";
            var from = Math.Clamp(column - 80, 0, text.Length);
            throw OutputReader.Unreadable(
                command,
                OutputFormat.Json,
                $"line {line + within}, position {column + 1}",
                text.Length == 0 ? "it ends too soon" : (from > 0 ? "…" : "") + text[from..],
                failure
            );
        }
    }
}
