using System.Buffers;
using System.Text;
using System.Text.Json;

namespace CliTree.Data;

/// <summary>Builds plain values from JSON tokens.</summary>
internal sealed class JsonValueReader
{
    // From this many keys on, a repeated one is found by hashing.
    private const int ManyKeys = DataRecord.Small * 4;

    private static readonly object True = true;
    private static readonly object False = false;

    private string?[]? knownKeys;
    private bool keepsSpelling;

    /// <summary>What the numbers at these offsets of the text stand in for, since JSON itself has no NaN.</summary>
    public Dictionary<long, double>? StandIns { get; set; }

    /// <summary>A reader of what a program prints: records share their keys, and <c>2.50</c> keeps its zero.</summary>
    public static JsonValueReader ForOutput() => new() { knownKeys = new string?[251], keepsSpelling = true };

    /// <summary>Reads the value at the current token, or a new reader's first, and stops on its last token.</summary>
    /// <exception cref="JsonException">The text is not JSON.</exception>
    public object? Read(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.None)
        {
            Advance(ref reader);
        }

        return reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadRecord(ref reader),
            JsonTokenType.StartArray => ReadList(ref reader),
            JsonTokenType.String => JsonValues.ReadText(ref reader),
            JsonTokenType.Number => ReadNumber(ref reader),
            JsonTokenType.True => True,
            JsonTokenType.False => False,
            _ => null,
        };
    }

    private static JsonTokenType Advance(ref Utf8JsonReader reader)
    {
        if (!reader.Read())
        {
            throw new JsonException("The JSON ends too early.");
        }

        return reader.TokenType;
    }

    private static int PlaceOf(string key, List<KeyValuePair<string, object?>> pairs)
    {
        var place = pairs.Count - 1;
        while (place >= 0 && pairs[place].Key != key)
        {
            place--;
        }

        return place;
    }

    private object? ReadNumber(ref Utf8JsonReader reader)
    {
        if (StandIns is not null && StandIns.TryGetValue(reader.TokenStartIndex, out var meant))
        {
            return meant;
        }

        if (reader.TryGetInt64(out var whole))
        {
            return whole;
        }

        var written = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;
        if (keepsSpelling && WrittenNumber.Fraction(written) is { } fraction)
        {
            return fraction;
        }

        if (written.Length <= CoreSchema.DigitsOfDouble && reader.TryGetDouble(out var real) && double.IsFinite(real))
        {
            return real;
        }

        return CoreSchema.Read(Encoding.UTF8.GetString(written));
    }

    private object?[] ReadList(ref Utf8JsonReader reader)
    {
        var items = new List<object?>();
        while (Advance(ref reader) != JsonTokenType.EndArray)
        {
            items.Add(Read(ref reader));
        }

        return [.. items];
    }

    // A repeated key keeps its first place and takes its last value, as in jq.
    private DataRecord ReadRecord(ref Utf8JsonReader reader)
    {
        var pairs = new List<KeyValuePair<string, object?>>();
        Dictionary<string, int>? places = null;
        while (Advance(ref reader) != JsonTokenType.EndObject)
        {
            var key = ReadKey(ref reader);
            Advance(ref reader);
            var pair = new KeyValuePair<string, object?>(key, Read(ref reader));
            if (pairs.Count == ManyKeys)
            {
                places ??= pairs.Select((known, place) => (known.Key, place)).ToDictionary();
            }

            var place = places?.GetValueOrDefault(key, -1) ?? PlaceOf(key, pairs);
            if (place >= 0)
            {
                pairs[place] = pair;
                continue;
            }

            places?.Add(key, pairs.Count);
            pairs.Add(pair);
        }

        return new DataRecord(pairs);
    }

    private string ReadKey(ref Utf8JsonReader reader)
    {
        var bytes = reader.ValueSpan;
        if (knownKeys is null || reader.ValueIsEscaped || bytes.IsEmpty)
        {
            return JsonValues.ReadText(ref reader);
        }

        var hash = (bytes[0] * 31) + (bytes[^1] * 7) + bytes.Length;
        ref var known = ref knownKeys[hash % knownKeys.Length];
        if (known is null || !Ascii.Equals(bytes, known))
        {
            known = JsonValues.ReadText(ref reader);
        }

        return known;
    }
}
