using System.Text;
using System.Text.Json;
using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Reads JSON into nodes that know their place. Comments and trailing commas are allowed, as editors allow them.
/// </summary>
internal sealed class JsonText(byte[] bytes, DocumentFaults faults)
{
    private int byteOffset;
    private int offset;
    private int line = 1;
    private int lineStart;
    private int count;

    /// <summary>Null when the text holds no value.</summary>
    public static DataNode? Parse(string text, string source, Limits limits)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var faults = new DocumentFaults(source, limits);
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions
            {
                CommentHandling = JsonCommentHandling.Allow,
                AllowTrailingCommas = true,
                MaxDepth = int.MaxValue,
            }
        );
        var json = new JsonText(bytes, faults);
        try
        {
            var root = !string.IsNullOrWhiteSpace(text) && Advance(ref reader) ? json.Read(ref reader, depth: 0) : null;
            if (root is not null && Advance(ref reader))
            {
                throw new JsonException("There is more after the value.");
            }

            return root;
        }
        catch (JsonException failure)
        {
            // The library's exception quotes the file, so it is not passed on.
            throw faults.Syntax((int?)failure.LineNumber + 1 ?? json.line, CauseOf(failure));
        }
    }

    private static string CauseOf(JsonException failure)
    {
        var position = failure.Message.LastIndexOf(" LineNumber:", StringComparison.Ordinal);
        var cause = position < 0 ? failure.Message : failure.Message[..position];
        var afterQuote = cause.LastIndexOf("' is ", StringComparison.Ordinal);
        return cause.StartsWith('\'') && afterQuote > 0
            ? $"the text at column {failure.BytePositionInLine + 1}{cause[(afterQuote + 1)..]}"
            : cause;
    }

    private static bool Advance(ref Utf8JsonReader reader)
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonTokenType.Comment)
            {
                return true;
            }
        }

        return false;
    }

    private DataNode Read(ref Utf8JsonReader reader, int depth)
    {
        var start = MoveTo(reader.TokenStartIndex);
        var (firstLine, column) = (line, start - lineStart + 1);
        faults.CheckNodes(reader.TokenType == JsonTokenType.PropertyName ? count : ++count, line);
        DataNode node = reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadMap(ref reader, depth + 1),
            JsonTokenType.StartArray => ReadList(ref reader, depth + 1),
            JsonTokenType.String or JsonTokenType.PropertyName when JsonValues.ReadText(ref reader) is var text =>
                new DataScalar(text, text) { Style = DataStyle.DoubleQuoted },
            _ => new DataScalar(Encoding.UTF8.GetString(reader.ValueSpan), JsonValues.Read(ref reader)),
        };
        var end = MoveTo(
            reader.TokenStartIndex + reader.ValueSpan.Length + (node.Style == DataStyle.DoubleQuoted ? 2 : 0)
        );
        return node with { Line = firstLine, Column = column, Start = start, End = end };
    }

    private DataMap ReadMap(ref Utf8JsonReader reader, int depth)
    {
        faults.CheckNesting(depth, line);
        var entries = new List<DataEntry>();
        var lines = new Dictionary<string, int>();
        while (Advance(ref reader) && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = (DataScalar)Read(ref reader, depth);
            Advance(ref reader);
            if (!lines.TryAdd(key.Text, key.Line))
            {
                throw faults.Duplicate(key, lines[key.Text]);
            }

            entries.Add(new DataEntry(key, Read(ref reader, depth)));
        }

        return new DataMap(entries) { Style = DataStyle.Flow };
    }

    private DataList ReadList(ref Utf8JsonReader reader, int depth)
    {
        faults.CheckNesting(depth, line);
        var items = new List<DataNode>();
        while (Advance(ref reader) && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(Read(ref reader, depth));
        }

        return new DataList(items) { Style = DataStyle.Flow };
    }

    // The reader counts bytes; nodes count characters and lines.
    private int MoveTo(long position)
    {
        var passed = bytes.AsSpan(byteOffset..(int)position);
        if (passed.LastIndexOf((byte)'\n') is >= 0 and var lastBreak)
        {
            line += passed.Count((byte)'\n');
            lineStart = offset + Encoding.UTF8.GetCharCount(passed[..(lastBreak + 1)]);
        }

        byteOffset = (int)position;
        return offset += Encoding.UTF8.GetCharCount(passed);
    }
}
