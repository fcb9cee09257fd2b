using System.Text;
using System.Text.Json;
using CliTree.Data;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Execution;

/// <summary>A launcher's standard input as a command's pipeline. Nothing is read until the command asks.</summary>
internal static class PipedLines
{
    /// <summary>
    /// Whether anything may come on standard input. <c>/dev/null</c> means no pipeline, where an empty pipe is a
    /// pipeline that found nothing.
    /// </summary>
    public static bool MayCome() => Console.IsInputRedirected && (OperatingSystem.IsWindows() || !IsEmptyFile());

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

    // Reading at an offset moves nothing, so a program that inherits the file still gets all of it.
    private static bool IsEmptyFile()
    {
        try
        {
            using var handle = new SafeFileHandle(0, ownsHandle: false);
            using var input = new FileStream(handle, FileAccess.Read, bufferSize: 0);
            return input.CanSeek && RandomAccess.Read(handle, stackalloc byte[1], 0) == 0;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A command that reads its input reports the fault.
            return false;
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
