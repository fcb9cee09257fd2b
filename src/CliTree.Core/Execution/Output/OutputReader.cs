using System.Globalization;
using CliTree.Data;
using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>Turns a program's standard output into plain values, as it arrives where the format allows.</summary>
internal static class OutputReader
{
    private const int ChunkBytes = 64 * 1024;
    private const int QuotedLetters = 200;

    /// <exception cref="CliTreeException">The output is not in the rule's format.</exception>
    public static IEnumerable<object?> Read(Stream output, OutputRule rule, string command)
    {
        var path = rule.Select is { } select ? KeyPath.Parse(select) : KeyPath.Root;
        IEnumerable<object?> Pick(object? document) =>
            path.HasEach
                ? path.Select(document)
                : path.Select(document).SelectMany(value => value as object?[] ?? (value is null ? [] : [value]));
        return rule.Format switch
        {
            OutputFormat.Text => Lines(output),
            OutputFormat.Bytes => Chunks(output),
            OutputFormat.Json when rule.Select is null => Unrolled(new JsonOutput(output, command).Documents()),
            OutputFormat.Json => new JsonOutput(output, command).Documents().SelectMany(Pick),
            OutputFormat.Yaml => Yaml(output, command).SelectMany(Pick),
            _ => TableOutput.Read(output, rule.Format, command).SelectMany(Pick),
        };
    }

    public static IEnumerable<string> Lines(Stream output) => Lines(new StreamReader(output, leaveOpen: true));

    public static IEnumerable<string> Lines(TextReader reader)
    {
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    public static CliTreeException Unreadable(
        string command,
        OutputFormat format,
        string place,
        string text,
        Exception? cause = null
    ) =>
        new(
            "OutputUnreadable",
            TerminalText.Line(
                $"The output of '{command}' is not {format.ToString().ToUpperInvariant()} at {place}: {(text.Length > QuotedLetters ? text[..QuotedLetters] + "…" : text)}"
            ),
            cause
        );

    private static IEnumerable<object?> Unrolled(IEnumerable<object?> documents)
    {
        foreach (var document in documents)
        {
            if (document is not object?[] items)
            {
                yield return document;
                continue;
            }

            foreach (var item in items)
            {
                yield return item;
            }
        }
    }

    private static IEnumerable<byte[]> Chunks(Stream output)
    {
        var buffer = new byte[ChunkBytes];
        while (output.Read(buffer) is > 0 and var length)
        {
            yield return buffer[..length];
        }
    }

    private static IEnumerable<object?> Yaml(Stream output, string command)
    {
        const string Source = "line";
        using var all = new MemoryStream();
        output.CopyTo(all);
        var text = TextFile.DecodeLeniently(all.GetBuffer().AsSpan(0, (int)all.Length));
        try
        {
            // Output may be of any size; the bound is only against aliases that multiply it.
            return YamlText
                .Parse(text, Source, new Limits { Nodes = Math.Max(text.Length, new Limits().Nodes) })
                .Select(document => document.ToValue());
        }
        catch (CliTreeException failure)
        {
            var parts = failure.Message.Split(':', 3, StringSplitOptions.TrimEntries);
            var number =
                parts.Length == 3 && int.TryParse(parts[1], CultureInfo.InvariantCulture, out var given) ? given : 1;
            throw Unreadable(
                command,
                OutputFormat.Yaml,
                $"line {number} ({parts[^1].TrimEnd('.')})",
                text.Split('\n').ElementAtOrDefault(number - 1) ?? "",
                failure
            );
        }
    }
}
