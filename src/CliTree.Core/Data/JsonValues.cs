using System.Buffers;
using System.Collections;
using System.Numerics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CliTree.Data;

/// <summary>JSON to and from plain values. Large numbers keep their digits, and text that looks like a date stays text.</summary>
internal static class JsonValues
{
    private static readonly object True = true,
        False = false;

    /// <summary>Reads the value at the current token, or the first value of a new reader, and stops on its last token.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="keys">Room to remember keys in, so that the records of one stream share their strings.</param>
    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static object? Read(ref Utf8JsonReader reader, string?[]? keys = null)
    {
        if (reader.TokenType == JsonTokenType.None)
        {
            Advance(ref reader);
        }

        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                return ReadRecord(ref reader, keys);
            case JsonTokenType.StartArray:
                var items = new List<object?>();
                while (Advance(ref reader) != JsonTokenType.EndArray)
                {
                    items.Add(Read(ref reader, keys));
                }

                return items.ToArray();
            case JsonTokenType.String:
                return ReadText(ref reader);
            case JsonTokenType.Number:
                return reader.TryGetInt64(out var whole) ? whole
                    : reader.ValueSpan.Length is > 0 and <= CoreSchema.DigitsOfDouble
                    && reader.TryGetDouble(out var real)
                    && double.IsFinite(real)
                        ? real
                    : CoreSchema.Read(
                        Encoding.UTF8.GetString(
                            reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan
                        )
                    );
            default:
                return reader.TokenType == JsonTokenType.Null ? null
                    : reader.GetBoolean() ? True
                    : False;
        }
    }

    /// <summary>Writes a plain value. Any other is written as its invariant text.</summary>
    public static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case string text:
                writer.WriteStringValue(text);
                break;
            case null:
                writer.WriteNullValue();
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case IEnumerable<KeyValuePair<string, object?>> pairs:
                writer.WriteStartObject();
                foreach (var (key, item) in pairs)
                {
                    writer.WritePropertyName(key);
                    Write(writer, item);
                }

                writer.WriteEndObject();
                break;
            case IEnumerable items:
                writer.WriteStartArray();
                foreach (var item in items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            case long whole:
                writer.WriteNumberValue(whole);
                break;
            case var _ when IsNumber(value):
                // Unlike a raw value, an element is indented, and it keeps every digit too.
                using (var number = JsonDocument.Parse(CoreSchema.Write(value)))
                {
                    number.WriteTo(writer);
                }

                break;
            default:
                writer.WriteStringValue(CoreSchema.Write(value));
                break;
        }
    }

    /// <summary>The value as JSON text with line feeds, escaping no more than JSON needs.</summary>
    public static string ToText(object? value, bool indented)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new JsonWriterOptions { Indented = indented, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            Write(writer, value);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan).Replace("\r\n", "\n", StringComparison.Ordinal);
    }

    /// <summary>The current string or property name.</summary>
    public static string ReadText(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException failure)
        {
            throw new JsonException("A string is not valid Unicode.", failure);
        }
    }

    private static bool IsNumber(object value) =>
        value is int or uint or ulong or short or ushort or byte or sbyte or decimal
        || (value is double real && double.IsFinite(real))
        || (value is float single && float.IsFinite(single))
        || value is BigInteger;

    private static JsonTokenType Advance(ref Utf8JsonReader reader) =>
        reader.Read() ? reader.TokenType : throw new JsonException("The JSON ends too early.");

    // A repeated key keeps its first place and takes its last value, as in jq.
    private static DataRecord ReadRecord(ref Utf8JsonReader reader, string?[]? keys)
    {
        var pairs = new List<KeyValuePair<string, object?>>();
        Dictionary<string, int>? places = null;
        while (Advance(ref reader) != JsonTokenType.EndObject)
        {
            var key = ReadKey(ref reader, keys);
            Advance(ref reader);
            var pair = new KeyValuePair<string, object?>(key, Read(ref reader, keys));
            if (pairs.Count == DataRecord.Small * 4)
            {
                places ??= pairs.Select((known, place) => (known.Key, place)).ToDictionary();
            }

            var place =
                places is null ? PlaceOf(key, pairs)
                : places.TryAdd(key, pairs.Count) ? -1
                : places[key];
            if (place < 0)
            {
                pairs.Add(pair);
            }
            else
            {
                pairs[place] = pair;
            }
        }

        return new DataRecord(pairs);
    }

    private static string ReadKey(ref Utf8JsonReader reader, string?[]? keys)
    {
        if (keys is null || reader.ValueIsEscaped || reader.ValueSpan is not [var first, ..] bytes)
        {
            return ReadText(ref reader);
        }

        ref var known = ref keys[((first * 31) + (bytes[^1] * 7) + bytes.Length) % keys.Length];
        return known is not null && Ascii.Equals(bytes, known) ? known : known = ReadText(ref reader);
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
}
