using System.Text;
using System.Text.Json;
using CliTree.Data;

namespace CliTree.Execution;

/// <summary>A launcher's standard input as a command's pipeline. Nothing is read until the command asks.</summary>
internal static class PipedLines
{
    /// <summary>Each line as text, or on request as the plain value of the JSON that it holds.</summary>
    public static IEnumerable<object?> Of(StreamReader reader, LaunchEncoding encoding, bool asJson)
    {
        var values = JsonValueReader.ForOutput();
        while (encoding.ReadLine(reader) is { } line)
        {
            var mayBeJson = asJson && line is ['{' or '"', ..];
            yield return mayBeJson ? Parse(line, values) ?? line : line;
        }
    }

    // A line that only looks like JSON is still somebody's text.
    private static object? Parse(string line, JsonValueReader values)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(line));
            var value = values.Read(ref reader);
            return reader.Read() ? null : value;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
