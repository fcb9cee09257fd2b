using System.Buffers;
using CliTree.Data;

namespace CliTree.Execution;

/// <summary>Turns a program's standard output into plain values, as it arrives where the format allows.</summary>
internal static class OutputReader
{
    private const int ChunkBytes = 64 * 1024;

    /// <exception cref="CliTreeException">The output is not in the rule's format.</exception>
    public static IEnumerable<object?> Read(Stream output, OutputRule rule, OutputSource source) =>
        rule.Format switch
        {
            OutputFormat.Text => Lines(output),
            OutputFormat.Bytes => Chunks(output),
            _ => Values(new ProgramOutput(output, rule.Format, source), rule),
        };

    public static IEnumerable<string> Lines(Stream output)
    {
        using var reader = new StreamReader(output, leaveOpen: true);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static IEnumerable<byte[]> Chunks(Stream output)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(ChunkBytes);
        while (output.Read(buffer) is > 0 and var length)
        {
            yield return buffer[..length];
        }

        ArrayPool<byte>.Shared.Return(buffer);
    }

    private static IEnumerable<object?> Values(ProgramOutput output, OutputRule rule)
    {
        var documents = rule.Format switch
        {
            OutputFormat.Json => new JsonOutput(output).Documents(),
            OutputFormat.Yaml => YamlOutput.Documents(output),
            OutputFormat.Csv or OutputFormat.Tsv => new TableOutput(output, rule).Records(),
            _ => Records(output, LineOutput.For(rule, output.Source)!),
        };
        if (rule.Select is not null)
        {
            var path = KeyPath.Parse(rule.Select);
            var selected = documents.SelectMany(path.Select);
            return path.HasEach ? selected : Unrolled(selected.OfType<object>());
        }

        // JSON has to spell a null out. In YAML it is an empty document, as after a last "---".
        return Unrolled(rule.Format == OutputFormat.Yaml ? documents.OfType<object>() : documents);
    }

    private static IEnumerable<object?> Records(ProgramOutput output, LineOutput reader)
    {
        using var lines = output.Lines().GetEnumerator();
        var hasMore = true;
        while (hasMore)
        {
            if (reader.Patience is { } patience && !output.HasLineWithin(patience))
            {
                reader.Hurry();
            }
            else if (hasMore = lines.MoveNext())
            {
                reader.Add(lines.Current);
            }
            else
            {
                reader.End();
            }

            while (reader.Ready.TryDequeue(out var record))
            {
                yield return record;
            }
        }
    }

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
}
