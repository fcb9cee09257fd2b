using System.Text;
using System.Text.Json;
using CliTree.Data;

namespace CliTree.Execution;

/// <summary>A launcher's standard input as a command's pipeline. Nothing is read until the command asks.</summary>
internal static class PipedLines
{
    /// <summary>The lines, as they come; null when the input is the terminal.</summary>
    public static IEnumerable<object?>? Read(bool asJson) => Console.IsInputRedirected ? Of(Open(), asJson) : null;

    public static StreamReader Open() =>
        new(Console.OpenStandardInput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));

    /// <summary>Each line as text, or on request as the plain value of the JSON that it holds.</summary>
    public static IEnumerable<object?> Of(TextReader reader, bool asJson)
    {
        while (reader.ReadLine() is { } line)
        {
            var mayBeJson = asJson && line is ['{' or '"', ..];
            yield return mayBeJson ? Parse(line) ?? line : line;
        }
    }

    // A line that only looks like JSON is still somebody's text.
    private static object? Parse(string line)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(line));
            var value = JsonValues.Read(ref reader);
            return reader.Read() ? null : value;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
