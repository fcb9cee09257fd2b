using System.Text;

namespace CliTree.Discovery;

/// <summary>One node of a KDL document. All its values are text: <c>#true</c> is <c>true</c>.</summary>
internal sealed record KdlNode(string Name)
{
    public List<string> Values { get; } = [];

    public Dictionary<string, string> Properties { get; } = [];

    public List<KdlNode> Children { get; } = [];

    /// <summary>A setting that usage lets one write either as a property or as a child.</summary>
    public string? this[string key] =>
        Properties.GetValueOrDefault(key) ?? Children.Find(child => child.Name == key)?.Values.FirstOrDefault();

    public bool Is(string key) => this[key] == "true";

    /// <summary>Every value of such a setting.</summary>
    public List<string> All(string key)
    {
        var below = Children.Where(child => child.Name == key);
        var values = below.SelectMany(child => child.Values.Concat(child.Children.Select(item => item.Name))).ToList();
        return Properties.TryGetValue(key, out var own) ? [own, .. values] : values;
    }
}

/// <summary>Reads the part of KDL that <c>#USAGE</c> lines are written in. It has no types and no numbers.</summary>
internal sealed class Kdl(string text)
{
    private const int Deepest = 32;

    private int at;

    private ReadOnlySpan<char> Rest => text.AsSpan(at);

    /// <exception cref="FormatException">The text is no KDL.</exception>
    public static List<KdlNode> Parse(string text) => new Kdl(text).ReadNodes(depth: 0);

    private static char Unescaped(char letter) =>
        letter switch
        {
            'n' => '\n',
            't' => '\t',
            'r' => '\r',
            's' => ' ',
            _ => letter,
        };

    private List<KdlNode> ReadNodes(int depth)
    {
        var nodes = new List<KdlNode>();
        while (true)
        {
            SkipSpace();
            switch (Rest)
            {
                case [] when depth == 0:
                    return nodes;
                case []:
                    throw new FormatException("a '{' is not closed");
                case ['}', ..] when depth > 0:
                    at++;
                    return nodes;
                case ['\n' or ';', ..]:
                    at++;
                    break;
                case ['/', '-', ..]:
                    at += 2;
                    SkipSpace();
                    ReadNode(depth);
                    break;
                default:
                    nodes.Add(ReadNode(depth));
                    break;
            }
        }
    }

    private KdlNode ReadNode(int depth)
    {
        var node = new KdlNode(ReadValue());
        for (SkipSpace(); Rest is not ([] or ['\n' or ';' or '}', ..]); SkipSpace())
        {
            if (Rest[0] != '{')
            {
                ReadEntry(node);
                continue;
            }

            if (depth == Deepest)
            {
                throw new FormatException("it nests too deeply");
            }

            at++;
            node.Children.AddRange(ReadNodes(depth + 1));
        }

        return node;
    }

    private void ReadEntry(KdlNode node)
    {
        var value = ReadValue();
        SkipSpace();
        if (Rest is not ['=', ..])
        {
            node.Values.Add(value);
            return;
        }

        at++;
        SkipSpace();
        node.Properties[value] = ReadValue();
    }

    private string ReadValue()
    {
        var hashes = Rest.Length - Rest.TrimStart('#').Length;
        if (Rest[hashes..] is ['"', ..])
        {
            return ReadString(hashes);
        }

        var length = Rest.IndexOfAny(" \t\n{};=\"\\");
        length = length < 0 ? Rest.Length : length;
        if (length == 0)
        {
            throw new FormatException(Rest.IsEmpty ? "a value is missing" : $"'{Rest[0]}' is out of place");
        }

        at += length;
        return text[(at - length + hashes)..at];
    }

    private string ReadString(int hashes)
    {
        at += hashes;
        var quotes = Rest.StartsWith("\"\"\"") ? "\"\"\"" : "\"";
        var closing = quotes + new string('#', hashes);
        var value = new StringBuilder();
        for (at += quotes.Length; !Rest.StartsWith(closing); at++)
        {
            if (Rest.IsEmpty)
            {
                throw new FormatException("a string is not closed");
            }

            var isEscape = hashes == 0 && Rest is ['\\', _, ..];
            value.Append(isEscape ? Unescaped(text[++at]) : text[at]);
        }

        at += closing.Length;
        return quotes.Length == 1 ? value.ToString() : value.ToString().Trim();
    }

    private void SkipSpace()
    {
        while (true)
        {
            var length = Rest switch
            {
                [' ' or '\t', ..] => 1,
                ['\\', '\n', ..] => 2,
                ['/', '/', ..] => LengthUpTo("\n"),
                ['/', '*', ..] => Math.Min(LengthUpTo("*/") + 2, Rest.Length),
                _ => 0,
            };
            if (length == 0)
            {
                return;
            }

            at += length;
        }
    }

    private int LengthUpTo(string mark)
    {
        var length = Rest.IndexOf(mark);
        return length < 0 ? Rest.Length : length;
    }
}
