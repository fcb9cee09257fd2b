using System.Text;
using System.Text.Json;
using CliTree.Data;

namespace CliTree.Execution;

/// <summary>
/// Cuts a stream into JSON documents as they end, whether each has a line or many. Every byte is scanned once,
/// however it arrives.
/// </summary>
internal sealed class JsonOutput(ProgramOutput output)
{
    private const int DeepestNesting = 512;
    private const int QuotedAhead = 80;

    private readonly JsonValueReader values = JsonValueReader.ForOutput();
    private long line = 1;

    // The document under way: how much of it has been scanned, and what is open there.
    private int scanned;
    private int depth;
    private bool inText;
    private bool escaped;

    // Set by the first word that JSON lacks. Until then, no document is searched for them.
    private bool mayHoldNonFinite;

    public IEnumerable<object?> Documents()
    {
        while (output.Fill())
        {
            while (ScanToEnd())
            {
                yield return TakeDocument();
            }
        }

        if (scanned > 0)
        {
            yield return TakeDocument();
        }
    }

    // A bare value ends with its line, so stray text fails at once.
    private bool ScanToEnd()
    {
        if (scanned == 0)
        {
            SkipBlanks();
        }

        var bytes = output.Unread;
        for (var at = scanned; at < bytes.Length; at++)
        {
            var letter = bytes[at];
            var isEnd = letter == '\n' && (inText || depth == 0);
            if (inText)
            {
                inText = escaped || letter != '"';
                escaped = !escaped && letter == '\\';
            }
            else if (letter == '"')
            {
                inText = true;
            }
            else if (letter is (byte)'{' or (byte)'[')
            {
                depth++;
            }
            else if (letter is (byte)'}' or (byte)']')
            {
                isEnd = --depth <= 0;
            }

            if (isEnd)
            {
                scanned = at + 1;
                return true;
            }
        }

        scanned = bytes.Length;
        return false;
    }

    private void SkipBlanks()
    {
        var bytes = output.Unread;
        var length = 0;
        while (length < bytes.Length && bytes[length] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
        {
            if (bytes[length++] == '\n')
            {
                line++;
            }
        }

        output.Skip(length);
    }

    private object? TakeDocument()
    {
        var document = output.Unread[..scanned];
        var value = Parse(document);
        line += document.Count((byte)'\n');
        output.Skip(scanned);
        scanned = 0;
        return value;
    }

    private object? Parse(ReadOnlySpan<byte> document)
    {
        try
        {
            var json = mayHoldNonFinite ? WithStandIns(document) : document;
            var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = DeepestNesting });
            var value = values.Read(ref reader);

            // Reading on throws if anything but space follows the value.
            reader.Read();
            return value;
        }
        catch (JsonException) when (!mayHoldNonFinite)
        {
            mayHoldNonFinite = true;
            return Parse(document);
        }
        catch (JsonException failure)
        {
            throw Explain(failure, document);
        }
    }

    private byte[] WithStandIns(ReadOnlySpan<byte> document)
    {
        var json = document.ToArray();
        values.StandIns = NonFiniteWords.Replace(json);
        return json;
    }

    private CliTreeException Explain(JsonException failure, ReadOnlySpan<byte> document)
    {
        CheckEncoding(document);
        var linesIn = (int)(failure.LineNumber ?? 0);
        var column = (int)(failure.BytePositionInLine ?? 0);
        var lines = Encoding.UTF8.GetString(output.Unread).Split('\n');
        var text = lines.ElementAtOrDefault(linesIn)?.TrimEnd() ?? "";
        var from = Math.Clamp(column - QuotedAhead, 0, text.Length);
        var excerpt = from > 0 ? "…" + text[from..] : text;
        var place = $"line {line + linesIn}, position {column + 1}";
        var before = string.Concat(lines.Take(linesIn)) + text[..Math.Min(column, text.Length)];
        if (text.ElementAtOrDefault(column) is ']' or '}' && before.TrimEnd().EndsWith(','))
        {
            place += ", where nothing follows a comma";
        }

        return output.Unreadable(place, text.Length == 0 ? "it ends too soon" : excerpt, failure);
    }

    private void CheckEncoding(ReadOnlySpan<byte> document)
    {
        for (var number = line; !document.IsEmpty; number++)
        {
            var end = document.IndexOf((byte)'\n');
            var length = end < 0 ? document.Length : end + 1;
            output.CheckEncoding(document[..length], number);
            document = document[length..];
        }
    }
}
