using CliTree.Parsing;
using CliTree.Text;

namespace CliTree;

/// <summary>Reads the one-line declarations that script comments, manifests, PowerShell and C# share.</summary>
internal static class Notation
{
    private static readonly string[] SharedTags = ["default", "env", "min", "max", "pattern", "hidden"];
    private static readonly string[] OptionTags = [.. SharedTags, "required", "count", "local", "excludes"];
    private static readonly string[] ArgumentTags = [.. SharedTags, "least", "most", "leading", "input"];

    /// <summary>Reads <c>-e, --env &lt;dev|prod&gt;...  Summary [tag: value]</c>.</summary>
    public static Declaration ReadOption(string notation)
    {
        var (head, summary, tags) = Split(notation, OptionTags);
        var repeated = TrimSuffix(ref head, "...");
        string? placeholder = null;
        DataType? type = null;
        if (head.IndexOf('<') is >= 0 and var open)
        {
            var inner = head.EndsWith('>')
                ? head[(open + 1)..^1]
                : throw Fault(notation, "only '...' may follow <type>; two spaces start the description");
            type = DataTypes.Find(inner);
            (placeholder, type) =
                type is not null || !inner.Contains(':') ? (inner, type) : ReadTypedName(notation, inner);
            placeholder = placeholder.Length > 0 ? placeholder : throw Fault(notation, "its <> is empty");
            head = head[..open].TrimEnd('=', ' ');
        }

        var flags = head.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (flags.Length == 0 || flags.Any(flag => !flag.StartsWith('-') || !IsName(flag.TrimStart('-'))))
        {
            throw Fault(notation, "expected flags such as '-e, --env <type>', then two spaces and the description");
        }

        var names = flags.Select(flag => flag.TrimStart('-')).ToList();
        var name = names.Find(candidate => candidate.Length > 1) ?? names[0];
        names.Remove(name);
        return new Declaration(name)
        {
            Aliases = names,
            Placeholder = placeholder,
            Type = type,
            Repeated = repeated,
            Required = tags.ContainsKey("required"),
            Summary = summary,
            Tags = tags,
        };
    }

    /// <summary>Reads <c>[&lt;files:path&gt;...]  Summary [tag: value]</c>.</summary>
    public static Declaration ReadArgument(string notation)
    {
        var (head, summary, tags) = Split(notation, ArgumentTags);
        var repeated = TrimSuffix(ref head, "...");
        var optional = head is ['[', .., ']'];
        head = optional ? head[1..^1] : head;
        repeated |= TrimSuffix(ref head, "...");
        if (head is not ['<', .. var inner, '>'])
        {
            throw Fault(notation, "expected <name>, <name:type> or [<name>...], then two spaces and the description");
        }

        var (name, type) =
            inner.Contains(':') ? ReadTypedName(notation, inner)
            : inner.Contains('|')
                ? (inner.Replace('|', '-').Replace(" ", "", StringComparison.Ordinal), DataTypes.Find(inner))
            : (inner, DataTypes.Find(inner) is { Paths: not PathKind.None } path ? path : null);
        return IsName(name)
            ? new Declaration(name)
            {
                Type = type,
                Repeated = repeated,
                Required = !optional && !tags.ContainsKey("default"),
                Summary = summary,
                Tags = tags,
            }
            : throw Fault(notation, $"'{name}' is no name: use letters, digits and dashes");
    }

    private static (string Name, DataType Type) ReadTypedName(string notation, string inner)
    {
        var (name, type) = (inner[..inner.IndexOf(':')], inner[(inner.IndexOf(':') + 1)..]);
        return (
            name,
            DataTypes.Find(type)
                ?? throw Fault(notation, $"there is no type '{type}'", Spelling.Hint(type, DataTypes.Names))
        );
    }

    private static (string Head, string? Summary, Dictionary<string, string> Tags) Split(
        string notation,
        string[] known
    )
    {
        var text = notation.Trim().Replace("\t", "  ", StringComparison.Ordinal);
        var tags = new Dictionary<string, string>();

        // Tags are read from the end, so that brackets inside the description stay text.
        while (TagStart(text) is > 0 and var open)
        {
            var parts = text[(open + 1)..^1].Split(':', 2, StringSplitOptions.TrimEntries);
            var key = parts[0].ToLowerInvariant();
            if (!known.Contains(key))
            {
                if (parts.Length == 2 && key.Length > 2 && Spelling.Hint(key, known) is { Length: > 0 } hint)
                {
                    throw Fault(notation, $"there is no [{parts[0]}:]", hint);
                }

                break;
            }

            tags[key] = parts.Length == 2 ? parts[1] : "";
            text = text[..open].TrimEnd();
        }

        var gap = text.IndexOf("  ", StringComparison.Ordinal);
        return gap < 0 ? (text, null, tags) : (text[..gap], text[gap..].Trim(), tags);
    }

    // The '[' that the last ']' closes; a pattern's own brackets nest.
    private static int TagStart(string text)
    {
        var depth = 0;
        for (var i = text.Length - 1; i > 0 && text[^1] == ']'; i--)
        {
            depth +=
                text[i - 1] == '\\' && i < text.Length - 1 ? 0
                : text[i] == ']' ? 1
                : text[i] == '[' ? -1
                : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    private static bool TrimSuffix(ref string text, string suffix)
    {
        var found = text.EndsWith(suffix, StringComparison.Ordinal);
        text = found ? text[..^suffix.Length].TrimEnd() : text;
        return found;
    }

    private static bool IsName(string name) =>
        name.Length > 0 && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or '?');

    private static DeclarationException Fault(string notation, string cause, string hint = "") =>
        new($"Cannot read '{notation.Trim()}': {cause}.{hint}");
}
