using System.Text.RegularExpressions;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree;

/// <summary>Reads the one-line declarations that script comments, manifests, PowerShell and C# share.</summary>
internal static partial class Notation
{
    private static readonly string[] SharedTags = ["default", "env", "min", "max", "pattern", "hidden", "complete"];

    public static string[] OptionTags { get; } = [.. SharedTags, "required", "count", "local", "excludes"];

    public static string[] ArgumentTags { get; } = [.. SharedTags, "least", "most", "leading", "input"];

    /// <summary>Reads <c>-e, --env &lt;dev|prod&gt;...  Summary [tag: value]</c>, or <c>-n, --name=NAME</c>.</summary>
    public static Declaration ReadOption(string notation)
    {
        var (head, summary, tags) = Split(notation, OptionTags);
        var repeated = TrimSuffix(ref head, "...");
        var value = TakeValue(notation, ref head);
        var flags = head.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (flags.Length == 0 || flags.Any(flag => !flag.StartsWith('-') || !IsName(flag.TrimStart('-'))))
        {
            throw Fault(notation, "expected flags such as '-e, --env <type>', then two spaces and the description");
        }

        var names = flags.Select(flag => flag.TrimStart('-')).ToList();
        var name = names.Find(candidate => candidate.Length > 1) ?? names[0];
        names.Remove(name);
        var (placeholder, type) = ReadValue(notation, value);
        return new Declaration(name)
        {
            Aliases = names,
            Spellings = Array.FindAll(flags, flag => flag is ['-', not '-', _, ..]),
            Placeholder = placeholder,
            Type = type,
            Repeated = repeated,
            Required = tags.ContainsKey("required"),
            Summary = summary,
            Tags = tags,
        };
    }

    /// <summary>Reads <c>[&lt;files:path&gt;...]  Summary [tag: value]</c>, or <c>[FILE...]</c>.</summary>
    public static Declaration ReadArgument(string notation)
    {
        var (head, summary, tags) = Split(notation, ArgumentTags);
        var repeated = TrimSuffix(ref head, "...");
        var optional = head is ['[', .., ']'];
        if (optional)
        {
            head = head[1..^1];
        }

        repeated |= TrimSuffix(ref head, "...");
        if (Capitals().IsMatch(head))
        {
            head = $"<{head.ToLowerInvariant().Replace('_', '-')}>";
        }

        if (head is not ['<', .. var inner, '>'])
        {
            throw Fault(notation, "expected <name>, <name:type> or [<name>...], then two spaces and the description");
        }

        var (name, type) = ReadArgumentName(notation, inner);
        if (!IsName(name))
        {
            throw Fault(notation, $"'{name}' is no name: use letters, digits and dashes");
        }

        return new Declaration(name)
        {
            Type = type,
            Repeated = repeated,
            Required = !optional && !tags.ContainsKey("default"),
            Summary = summary,
            Tags = tags,
        };
    }

    // Cuts what stands for the value from the flags; null for a switch.
    private static string? TakeValue(string notation, ref string head)
    {
        if (head.Contains("[=", StringComparison.Ordinal))
        {
            throw Fault(notation, "a value cannot be optional; declare a switch, or '--name=NAME' with a [default:]");
        }

        var open = head.IndexOf('<');
        if (open < 0)
        {
            var bare = BareValue().Match(head);
            head = BareValue().Replace(head, "");
            return bare.Success ? bare.Groups["value"].Value : null;
        }

        if (!head.EndsWith('>'))
        {
            throw Fault(notation, "only '...' may follow <type>; two spaces start the description");
        }

        var inner = head[(open + 1)..^1];
        head = head[..open].TrimEnd('=', ' ');
        return inner;
    }

    private static (string? Placeholder, DataType? Type) ReadValue(string notation, string? value)
    {
        if (value is null)
        {
            return (null, null);
        }

        var placeholder = value;
        var type = DataTypes.Find(value);
        if (type is null && value.Contains(':'))
        {
            (placeholder, type) = ReadTypedName(notation, value);
        }

        if (placeholder.Length == 0)
        {
            throw Fault(notation, "its <> is empty");
        }

        return (placeholder, type);
    }

    private static (string Name, DataType? Type) ReadArgumentName(string notation, string inner)
    {
        if (inner.Contains(':'))
        {
            return ReadTypedName(notation, inner);
        }

        var type = DataTypes.Find(inner);
        if (inner.Contains('|'))
        {
            return (inner.Replace('|', '-').Replace(" ", "", StringComparison.Ordinal), type);
        }

        // <file> is a path, but <date> or <port> may as well be just a name.
        return (inner, type is { Paths: not PathKind.None } ? type : null);
    }

    private static (string Name, DataType Type) ReadTypedName(string notation, string inner)
    {
        var colon = inner.IndexOf(':');
        var typeName = inner[(colon + 1)..];
        var type = DataTypes.Find(typeName)
            ?? throw Fault(notation, $"there is no type '{typeName}'", Spelling.Hint(typeName, DataTypes.Names));
        return (inner[..colon], type);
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

            // With no program, "[complete]" is a word of the description.
            if (key == "complete" && parts is not [_, { Length: > 0 }])
            {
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
        if (!text.EndsWith(']'))
        {
            return -1;
        }

        var depth = 0;
        for (var i = text.Length - 1; i > 0; i--)
        {
            var isEscaped = text[i - 1] == '\\' && i < text.Length - 1;
            depth += text[i] switch
            {
                ']' when !isEscaped => 1,
                '[' when !isEscaped => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    private static bool TrimSuffix(ref string text, string suffix)
    {
        if (!text.EndsWith(suffix, StringComparison.Ordinal))
        {
            return false;
        }

        text = text[..^suffix.Length].TrimEnd();
        return true;
    }

    // Any word after "=", or one in capitals after a space: "--name=NAME", "-n NAME, --name NAME".
    [GeneratedRegex(@"=(?<value>[^\s,=]+)(?=,|$)| (?<value>[A-Z][A-Z0-9_]+)(?=,|$)")]
    private static partial Regex BareValue();

    [GeneratedRegex("^[A-Z][A-Z0-9_]*$")]
    private static partial Regex Capitals();

    private static bool IsName(string name) =>
        name.Length > 0 && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or '?');

    private static DeclarationException Fault(string notation, string cause, string hint = "") =>
        new($"Cannot read '{notation.Trim()}': {cause}.{hint}");
}
