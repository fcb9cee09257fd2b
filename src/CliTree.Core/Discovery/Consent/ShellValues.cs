using System.Globalization;
using System.IO.Enumeration;

namespace CliTree.Discovery;

/// <summary>
/// What is known of a shell script's arguments and variables on one path. Null is a value that is not known.
/// </summary>
/// <param name="arguments">The script's arguments.</param>
/// <param name="substitute">Walks a command whose output stands in a word.</param>
internal sealed class ShellValues(IEnumerable<string?> arguments, Action<ShellNode> substitute)
{
    private readonly Dictionary<string, string?> variables = [];

    /// <summary>
    /// Those of the script, or of the function that is being walked; null when not even their number is known.
    /// </summary>
    public List<string?>? Arguments { get; set; } = [.. arguments];

    public void Set(string name, string? value) => variables[name] = value;

    public void Assign(ShellWord assignment)
    {
        var name = assignment.Assigned!;
        var text = Text(assignment);
        Set(name, text?[name.Length] == '=' ? text[(name.Length + 1)..] : null);
    }

    /// <summary>The words, with <c>"$@"</c> spread out; null when their number is not known.</summary>
    public List<string?>? Expand(IEnumerable<ShellWord> words)
    {
        var values = new List<string?>();
        var isCounted = true;
        foreach (var word in words)
        {
            if (word.Parts is [ShellParameter { Name: "@" or "*", Operation: null }])
            {
                values.AddRange(Arguments ?? []);
                isCounted &= Arguments is not null;
            }
            else
            {
                values.Add(Text(word));
            }
        }

        return isCounted ? values : null;
    }

    public string? Text(ShellWord word)
    {
        var parts = word.Parts.ConvertAll(ValueOf);
        return parts.Contains(null) ? null : string.Concat(parts);
    }

    /// <summary>Whether a value fits the pattern of a <c>case</c> or of <c>[[ == ]]</c>.</summary>
    public bool? Fits(string? value, ShellWord pattern)
    {
        var text = Text(pattern);
        if (pattern.Parts is [ShellText { Text: "*", IsQuoted: false }])
        {
            return true;
        }

        if (value is null || text is null)
        {
            return null;
        }

        var wild = string.Concat(
            pattern.Parts.OfType<ShellText>().Where(part => !part.IsQuoted).Select(part => part.Text)
        );
        if (wild.AsSpan().IndexOfAny("*?[") < 0)
        {
            return value == text;
        }

        // A set of characters is one character; which one is not looked into.
        var set = text.IndexOf('[');
        if (set >= 0)
        {
            return FileSystemName.MatchesSimpleExpression(text[..set] + "*", value, ignoreCase: false) ? null : false;
        }

        return FileSystemName.MatchesSimpleExpression(text, value, ignoreCase: false);
    }

    private string? ValueOf(ShellPart part)
    {
        switch (part)
        {
            case ShellText written:
                return written.Text;
            case ShellParameter parameter:
                return Operated(ValueOf(parameter.Name), parameter.Operation);
            default:
                substitute(((ShellSubstitution)part).Body);
                return null;
        }
    }

    private string? ValueOf(string name)
    {
        if (name is "@" or "*")
        {
            // Only the typed word after --complete is unknown, and it does not hide the flag.
            return Arguments is null or [null, ..] ? null : string.Join(' ', Arguments);
        }

        if (name == "#")
        {
            return Arguments?.Count.ToString(CultureInfo.InvariantCulture);
        }

        if (int.TryParse(name, CultureInfo.InvariantCulture, out var place) && place > 0)
        {
            return place > Arguments?.Count ? "" : Arguments?[place - 1];
        }

        return variables.GetValueOrDefault(name);
    }

    private string? Operated(string? value, ShellWord? operation)
    {
        if (operation is null)
        {
            return value;
        }

        var text = Text(operation);
        if (operation.Written.TrimStart(':') is ['-' or '=' or '?', ..])
        {
            return value == "" ? text?.TrimStart(':')[1..] : value;
        }

        return text == ",," ? value?.ToLowerInvariant() : null;
    }
}
