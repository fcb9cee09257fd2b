using System.Text;
using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// The <c>key=value ; comment</c> format. A backslash escapes <c>\</c>, <c>;</c>, <c>=</c> and a line end.
/// Keys are paths, and a line with no key and <c>=</c> is a comment.
/// </summary>
internal static class ConfText
{
    public static DataMap Parse(string text, string source, Limits limits)
    {
        var faults = new DocumentFaults(source, limits);
        var tree = new PathTree(faults);
        for (var (at, line) = (0, 1); at < text.Length; line++)
        {
            var firstLine = line;
            var key = Field(text, ref at, ref line, "=;");
            if (text.AsSpan(at) is ['=', ..] && key.Trim() is [not '#', ..] name)
            {
                // Blanks belong to the value, unless they pad the = on both sides or stand before a comment.
                at +=
                    key.EndsWith(' ') && text.AsSpan(at + 1).IndexOfAnyExcept(' ') is >= 0 and var padding
                        ? padding + 1
                        : 1;
                var start = at;
                var written = Field(text, ref at, ref line, ";");
                var value = text.AsSpan(at) is [';', ..] ? written.TrimEnd(' ', '\t') : written;
                var branch = StepsOf(name).Aggregate(tree.Root, (parent, step) => tree.Below(parent, step, firstLine));
                tree.Give(
                    branch,
                    name,
                    new DataScalar(value, value.Length > 0 ? CoreSchema.Read(value) : "")
                    {
                        Start = start,
                        End = at - (written.Length - value.Length),
                    },
                    firstLine
                );
            }
            else if (key.Trim() is ['[', .., ']'])
            {
                // Passing over it would put the keys below in the wrong place.
                throw faults.Syntax(firstLine, "this format has no [sections]; write section.key=value");
            }

            at = text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var end
                ? at + end + BreakLength(text, at + end)
                : text.Length;
        }

        return tree.ToMap();
    }

    public static string Write(DataRecord record)
    {
        var text = new StringBuilder();
        void Add(KeyPath path, object? value)
        {
            switch (value)
            {
                case DataRecord map:
                    map.ToList().ForEach(pair => Add(path.Then(new KeyStep(pair.Key)), pair.Value));
                    break;
                case object?[] items:
                    Enumerable
                        .Range(0, items.Length)
                        .ToList()
                        .ForEach(i => Add(path.Then(new KeyStep(null, i)), items[i]));
                    break;
                case string withReturn when withReturn.Contains('\r'):
                    throw new CliTreeException(
                        "UnsupportedValue",
                        $"{path} holds a carriage return, which the conf format cannot. Use YAML or JSON."
                    );
                default:
                    var key = Escape(path.ToString()).Replace("=", "\\=", StringComparison.Ordinal);
                    text.Append(key.StartsWith('#') ? "." : "")
                        .Append(key)
                        .Append('=')
                        .Append(Escape(PlainData.TextOf(value)))
                        .Append('\n');
                    break;
            }
        }

        Add(KeyPath.Root, record);
        return text.ToString();
    }

    private static string Escape(string text) =>
        new StringBuilder(text).Replace("\\", "\\\\").Replace(";", "\\;").Replace("\n", "\\\n").ToString();

    private static int BreakLength(string text, int at) => text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;

    // A key such as "max users" is no path, but a name all the same.
    private static KeyStep[] StepsOf(string key) =>
        KeyPath.TryParse(key) is { HasEach: false, Steps: [{ Name: not null }, ..] steps } ? steps : [new KeyStep(key)];

    private static string Field(string text, ref int at, ref int line, string ends)
    {
        var field = new StringBuilder();
        while (at < text.Length && text[at] is not ('\r' or '\n') && !ends.Contains(text[at]))
        {
            if (text.AsSpan(at) is ['\\', '\r' or '\n', ..])
            {
                field.Append('\n');
                (at, line) = (at + 1 + BreakLength(text, at + 1), line + 1);
            }
            else
            {
                at += text.AsSpan(at) is ['\\', '\\' or ';' or '=', ..] ? 1 : 0;
                field.Append(text[at++]);
            }
        }

        return field.ToString();
    }
}
