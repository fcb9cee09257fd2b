using CliTree.Data;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CliTree.Formats;

/// <summary>Reads a YAML stream, and words YamlDotNet's errors for the person who wrote the file.</summary>
internal sealed class YamlParser : IDocumentParser
{
    public IReadOnlyList<DataNode> Parse(string text, string source, Limits limits)
    {
        var faults = new DocumentFaults(source, limits);

        // The scanner takes a zero character for the end, and would drop the rest in silence.
        if (text.IndexOf('\0') is >= 0 and var zero)
        {
            throw faults.Syntax(
                text.AsSpan(0, zero).Count('\n') + 1,
                "there is a zero byte, so this is not a text file"
            );
        }

        try
        {
            return Read(text, faults);
        }
        catch (CliTreeException) when (IdleTabs.In(text) is { Count: > 0 } margins)
        {
            return IdleTabs.ReadAsBlanks(text, margins, mended => Read(mended, faults));
        }
    }

    private static List<DataNode> Read(string text, DocumentFaults faults)
    {
        var scanner = new Scanner(new StringReader(text));
        var parser = new Parser(new SteadyScanner(scanner));
        try
        {
            var documents = new List<DataNode>();
            var builder = new YamlNodeBuilder(parser, text, faults);
            parser.Consume<StreamStart>();
            while (parser.TryConsume<DocumentStart>(out _))
            {
                documents.Add(builder.ReadDocument());
                parser.Consume<DocumentEnd>();
            }

            return documents;
        }
        catch (YamlException failure)
        {
            throw Explain(
                failure,
                failure.Message,
                (int)failure.Start.Line,
                (int)Math.Max(failure.End.Line, scanner.CurrentPosition.Line)
            );
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            // Some broken flow collections end the scanner this way, with no position.
            throw Explain(
                failure,
                "a bracket, brace or quote is not closed, or is out of place",
                (int)(parser.Current?.End.Line ?? 1),
                (int)scanner.CurrentPosition.Line
            );
        }

        CliTreeException Explain(Exception failure, string cause, int line, int reached)
        {
            if (InvisibleCause(text, line, reached) is var (culprit, invisible))
            {
                return faults.Syntax(culprit, invisible, failure);
            }

            return faults.Syntax(
                line,
                cause is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : cause,
                failure
            );
        }
    }

    // What looks like a space in an editor, and is not one to YAML.
    private static (int Line, string Cause)? InvisibleCause(string text, int first, int last)
    {
        using var lines = new StringReader(text);
        for (var number = 1; number <= last && lines.ReadLine() is { } line; number++)
        {
            if (
                number >= first
                && line.AsSpan().TrimStart(' ') is ['\t', .. var rest]
                && rest.TrimStart() is [not '#', ..]
            )
            {
                return (number, "the line is indented with a tab; YAML needs spaces");
            }

            // After a colon it turns the line into text, which fails only where the next key starts.
            if (
                number >= first - 1
                && (line.TrimStart(' ').StartsWith('\u00A0') || line.Contains(":\u00A0", StringComparison.Ordinal))
            )
            {
                return (number, "the line has a no-break space where YAML needs a plain one");
            }
        }

        return null;
    }
}
