using System.Text;
using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// The <c>key=value ; comment</c> format. A backslash escapes <c>\</c>, <c>;</c>, <c>=</c> and a line end.
/// Keys are paths, and a line with no key and <c>=</c> is a comment.
/// </summary>
internal static class ConfText
{
    /// <summary>Reads a text, and adds its statements to a list if one is given.</summary>
    public static DataMap Parse(string text, string source, Limits limits, List<Statement>? statements = null)
    {
        var faults = new DocumentFaults(source, limits);
        var tree = new PathTree(faults);
        var lines = new SourceText(text);
        for (var (at, line) = (0, 1); at < text.Length; at = lines.NextLine(at), line++)
        {
            var start = at;
            var firstLine = line;
            var key = Field(text, ref at, ref line, "=;");
            if (lines[at] == '=' && key.Trim() is [not '#', ..] name)
            {
                var equalsSign = at;
                var value = Value(text, ref at, ref line, isPadded: key.EndsWith(' '));
                var branch = StepsOf(name).Aggregate(tree.Root, (parent, step) => tree.Below(parent, step, firstLine));
                tree.Give(branch, name, value, firstLine);
                statements?.Add(new Statement(branch.Key, start, at, value) { EqualsSign = equalsSign });
            }
            else if (key.Trim() is ['[', .., ']'])
            {
                // Passing over it would put the keys below in the wrong place.
                throw faults.Syntax(firstLine, "this format has no [sections]; write section.key=value");
            }
        }

        return tree.ToMap();
    }

    public static string Write(DataRecord record) =>
        string.Concat(Scalars(KeyPath.Root, record).Select(pair => $"{Key(pair.Key)}={Value(pair.Key, pair.Value)}\n"));

    /// <summary>Each single value in a plain value, with its whole key.</summary>
    public static IEnumerable<(KeyPath Key, object? Value)> Scalars(KeyPath key, object? value) =>
        value switch
        {
            DataRecord map => map.SelectMany(pair => Scalars(key.Then(new KeyStep(pair.Key)), pair.Value)),
            object?[] items => items.SelectMany((item, index) => Scalars(key.Then(new KeyStep(null, index)), item)),
            _ => [(key, value)],
        };

    public static string Key(KeyPath key)
    {
        var spelled = Escape(key.ToString()).Replace("=", "\\=", StringComparison.Ordinal);
        return spelled.StartsWith('#') ? "." + spelled : spelled;
    }

    /// <exception cref="CliTreeException">The format cannot hold it.</exception>
    public static string Value(KeyPath key, object? value)
    {
        if (value is string text && text.Contains('\r'))
        {
            throw Unsupported(key, "a carriage return");
        }

        return Escape(PlainData.TextOf(value));
    }

    public static CliTreeException Unsupported(KeyPath key, string what) =>
        new("UnsupportedValue", $"{key} holds {what}, which the conf format cannot. Use YAML or JSON.");

    // Blanks belong to the value, unless they pad the = on both sides or stand before a comment.
    private static DataScalar Value(string text, ref int at, ref int line, bool isPadded)
    {
        at++;
        if (isPadded)
        {
            at += Math.Max(text.AsSpan(at).IndexOfAnyExcept(' '), 0);
        }

        var start = at;
        var written = Field(text, ref at, ref line, ";");
        var value = text.AsSpan(at) is [';', ..] ? written.TrimEnd(' ', '\t') : written;
        return new DataScalar(value, value.Length > 0 ? CoreSchema.Read(value) : "")
        {
            Start = start,
            End = at - (written.Length - value.Length),
        };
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
                at += 1 + BreakLength(text, at + 1);
                line++;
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
