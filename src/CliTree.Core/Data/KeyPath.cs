using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CliTree.Data;

/// <summary>
/// A place in a document, as yq writes it: <c>db.host</c>, <c>.servers[0].name</c>, <c>servers[].name</c>,
/// <c>."dotted.key"</c>.
/// </summary>
internal sealed class KeyPath(KeyStep[] steps)
{
    // These belong to yq's expressions, so that a filter is refused instead of being taken for a key.
    private const string Reserved = ".[]\"'|()*?,=";

    public static KeyPath Root { get; } = new([]);

    public KeyStep[] Steps => steps;

    /// <summary>True when it holds <c>[]</c>, and so may name many values.</summary>
    public bool HasEach => Array.Exists(steps, step => step.IsEach);

    /// <summary>True when it leads through no list.</summary>
    public bool HasOnlyNames => Array.TrueForAll(steps, step => step.Name is not null);

    public KeyPath Parent => new(steps[..^1]);

    public static KeyPath Of(IEnumerable<string> names) => new([.. names.Select(name => new KeyStep(name))]);

    public static KeyPath Parse(string text)
    {
        var steps = new List<KeyStep>();
        var at = text is "." ? 1 : 0;
        while (at < text.Length)
        {
            var hasDot = text[at] == '.';
            at += hasDot ? 1 : 0;
            var isBracket = text.AsSpan(at) is ['[', ..];
            if (!isBracket && !hasDot && at > 0)
            {
                throw Invalid(text, at);
            }

            steps.Add(isBracket ? Bracket(text, ref at) : Name(text, ref at));
        }

        return new KeyPath([.. steps]);
    }

    public static KeyPath? TryParse(string text)
    {
        try
        {
            return Parse(text);
        }
        catch (CliTreeException)
        {
            return null;
        }
    }

    public KeyPath Then(KeyPath more) => steps.Length == 0 ? more : new([.. steps, .. more.Steps]);

    public KeyPath Then(KeyStep step) => new([.. steps, step]);

    public bool StartsWith(KeyPath other) =>
        other.Steps.Length <= steps.Length && other.Steps.AsSpan().SequenceEqual(steps.AsSpan(0, other.Steps.Length));

    /// <summary>The values at this path in a plain value; none where it leads nowhere.</summary>
    public IEnumerable<object?> Select(object? plainValue) =>
        steps.Aggregate((IEnumerable<object?>)[plainValue], (values, step) => values.SelectMany(step.Select));

    /// <summary>The shortest spelling that parses back to this path; a dot for the root.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var step in steps)
        {
            if (step.Name is { } name)
            {
                var isBare = name.Length > 0 && name.All(IsBare);
                text.Append(text.Length > 0 || !isBare ? "." : "");
                text.Append(isBare ? name : Quoting.Double(name));
            }
            else
            {
                text.Append(CultureInfo.InvariantCulture, $"[{step.Index}]");
            }
        }

        return text.Length > 0 ? text.ToString() : ".";
    }

    private static bool IsBare(char letter) =>
        !Reserved.Contains(letter) && !char.IsWhiteSpace(letter) && !char.IsControl(letter);

    private static KeyStep Name(string text, ref int at)
    {
        if (text.AsSpan(at) is ['"', ..])
        {
            return Quoted(text, ref at);
        }

        var start = at;
        while (at < text.Length && IsBare(text[at]))
        {
            at++;
        }

        if (at == start)
        {
            throw Invalid(text, at);
        }

        return new KeyStep(text[start..at]);
    }

    private static KeyStep Bracket(string text, ref int at)
    {
        at++;
        var step = text.AsSpan(at) is ['"', ..] ? Quoted(text, ref at) : Index(text, ref at);
        if (text.AsSpan(at) is not [']', ..])
        {
            throw Invalid(text, at);
        }

        at++;
        return step;
    }

    private static KeyStep Index(string text, ref int at)
    {
        var start = at;
        at = text.IndexOf(']', start);
        if (at < 0)
        {
            throw Invalid(text, text.Length);
        }

        if (at == start)
        {
            return KeyStep.Each;
        }

        var digits = text.AsSpan(start..at);
        if (!int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var index))
        {
            throw Invalid(text, start);
        }

        return new KeyStep(null, index);
    }

    private static KeyStep Quoted(string text, ref int at)
    {
        var start = at++;
        while (at < text.Length && text[at] != '"')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        if (at >= text.Length)
        {
            throw Invalid(text, text.Length);
        }

        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text[start..++at]));
            return new KeyStep((string)JsonValues.Read(ref reader)!);
        }
        catch (JsonException)
        {
            throw Invalid(text, start);
        }
    }

    private static CliTreeException Invalid(string text, int at)
    {
        const string Examples = "db.host, servers[0].name, servers[].name or .\"dotted.key\"";
        var cause = at < text.Length ? $"'{text[at]}' is unexpected at character {at + 1}" : "it ends too early";
        return new("InvalidKey", $"'{text}' is not a key: {cause}. Keys look like {Examples}.");
    }
}

/// <summary>
/// One step of a path: a map's key, a list's index (from the end when negative), or with neither every item.
/// </summary>
internal sealed record KeyStep(string? Name, int? Index = null)
{
    public static KeyStep Each { get; } = new(Name: null);

    public bool IsEach => Name is null && Index is null;

    /// <summary>The item that the index names in a list of this length, or null when it is out of range.</summary>
    public int? PlaceIn(int count)
    {
        var place = Index < 0 ? Index + count : Index;
        return place >= 0 && place < count ? place : null;
    }

    public IEnumerable<object?> Select(object? value) =>
        value switch
        {
            DataRecord record when IsEach => record.Values,
            DataRecord record when Name is not null && record.TryGetValue(Name, out var found) => [found],
            object?[] items when IsEach => items,
            object?[] items when PlaceIn(items.Length) is { } place => [items[place]],
            _ => [],
        };
}
