using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CliTree.Data;

/// <summary>
/// JSON to and from plain values. Large numbers keep their digits, and text that looks like a date stays text.
/// </summary>
internal static class JsonValues
{
    /// <inheritdoc cref="JsonValueReader.Read"/>
    public static object? Read(ref Utf8JsonReader reader) => new JsonValueReader().Read(ref reader);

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
            case double or float:
                // JSON has no such numbers. These are JavaScript's names for them, as ConvertTo-Json writes them.
                writer.WriteStringValue(Convert.ToString(value, CultureInfo.InvariantCulture));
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
        var options = new JsonWriterOptions
        {
            Indented = indented,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(bytes, options))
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
}
