using System.Text;
using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// The <c>key=value</c> lines of a variables file. Bonzai writes line ends as <c>\n</c> and <c>\r</c> and leaves
/// backslashes alone,
/// so here they are doubled only before an n, an r or a line end: its <c>\\server\share</c> and our <c>C:\\new</c> both
/// read rightly.
/// </summary>
internal sealed class VariableText
{
    private readonly SourceText source;
    private readonly Dictionary<string, (int Line, int ValueStart)> places = [];

    public VariableText(string text, string path, Limits limits)
    {
        source = new SourceText(text);
        var faults = new DocumentFaults(path, limits);
        for (var (at, line) = (0, 1); at < text.Length; at = source.NextLine(at), line++)
        {
            var written = text.AsSpan(at..source.LineEnd(at));
            if (written.TrimStart() is [] or ['#', ..])
            {
                continue;
            }

            // Bonzai starts each key with a dot.
            var equals = written.IndexOf('=');
            var key = written[..Math.Max(equals, 0)].Trim().TrimStart('.').ToString();
            if (key.Length == 0)
            {
                throw faults.Syntax(line, "the line is not key=value, and does not start with #");
            }

            faults.CheckNodes(places.Count + 1, line);
            if (!places.TryAdd(key, (line, at + equals + 1)))
            {
                throw faults.Duplicate(new DataScalar(key, key) { Line = line }, places[key].Line);
            }

            Values[key] = Unescape(written[(equals + 1)..]);
        }
    }

    public Dictionary<string, string> Values { get; } = [];

    public static string Line(string key, string value) => $"{key}={Escape(value)}";

    /// <summary>The text with one variable's line changed, added, or for null removed.</summary>
    public string With(string key, string? value)
    {
        if (value == Values.GetValueOrDefault(key))
        {
            return source.Text;
        }

        if (places.TryGetValue(key, out var place))
        {
            var at = place.ValueStart;
            return source.With(
                value is null ? source.WholeLines(at, at) : new Splice(at, source.LineEnd(at), Escape(value))
            );
        }

        var dot = source[source.NextToken(0)] == '.' ? "." : "";
        return $"{source.WithFinalBreak}{dot}{Line(key, value!)}{source.NewLine}";
    }

    private static string Escape(string value)
    {
        var text = new StringBuilder(value.Length);
        var backslashes = 0;
        foreach (var letter in value)
        {
            var moreBackslashes = letter switch
            {
                'n' or 'r' => backslashes,
                '\n' or '\r' => backslashes + 1,
                _ => 0,
            };
            text.Append('\\', moreBackslashes);
            text.Append(
                letter switch
                {
                    '\n' => 'n',
                    '\r' => 'r',
                    _ => letter,
                }
            );
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }

        return text.ToString();
    }

    private static string Unescape(ReadOnlySpan<char> written)
    {
        var value = new StringBuilder(written.Length);
        var backslashes = 0;
        foreach (var letter in written)
        {
            value.Length -= letter is 'n' or 'r' ? (backslashes + 1) / 2 : 0;
            value.Append(
                (letter, backslashes % 2) switch
                {
                    ('n', 1) => '\n',
                    ('r', 1) => '\r',
                    _ => letter,
                }
            );
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }

        return value.ToString();
    }
}
