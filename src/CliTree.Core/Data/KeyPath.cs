using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CliTree.Data;

/// <summary>A place in a document, as yq writes it: <c>db.host</c>, <c>.servers[0].name</c>, <c>servers[].name</c>, <c>."dotted.key"</c>.</summary>
internal sealed class KeyPath(KeyStep[] steps)
{
    // These belong to yq's expressions, so that a filter is refused instead of being taken for a key.
    private const string Reserved = ".[]\"'|()*?,=";

    public static KeyPath Root { get; } = new([]);

    public KeyStep[] Steps => steps;

    /// <summary>True when it holds <c>[]</c>, and so may name many values.</summary>
    public bool HasEach => Array.Exists(steps, step => step.IsEach);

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
            steps.Add(
                text.AsSpan(at) is ['[', ..] ? Bracket(text, ref at)
                : hasDot || at == 0 ? Name(text, ref at)
                : throw Invalid(text, at)
            );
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
                text.Append(text.Length > 0 || !isBare ? "." : "").Append(isBare ? name : Quoting.Double(name));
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

        return at > start ? new KeyStep(text[start..at]) : throw Invalid(text, at);
    }

    private static KeyStep Bracket(string text, ref int at)
    {
        var start = ++at;
        KeyStep step;
        if (text.AsSpan(at) is ['"', ..])
        {
            step = Quoted(text, ref at);
        }
        else
        {
            at = text.IndexOf(']', at) is >= 0 and var end ? end : throw Invalid(text, text.Length);
            step =
                at == start ? KeyStep.Each
                : int.TryParse(
                    text.AsSpan(start..at),
                    NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture,
                    out var index
                )
                    ? new KeyStep(null, index)
                : throw Invalid(text, start);
        }

        at += text.AsSpan(at) is [']', ..] ? 1 : throw Invalid(text, at);
        return step;
    }

    private static KeyStep Quoted(string text, ref int at)
    {
        var start = at++;
        while (at < text.Length && text[at] != '"')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        try
        {
            var reader = new Utf8JsonReader(
                Encoding.UTF8.GetBytes(at < text.Length ? text[start..++at] : throw Invalid(text, text.Length))
            );
            return new KeyStep((string)JsonValues.Read(ref reader)!);
        }
        catch (JsonException)
        {
            throw Invalid(text, start);
        }
    }

    private static CliTreeException Invalid(string text, int at) =>
        new(
            "InvalidKey",
            $"'{text}' is not a key: {(at < text.Length ? $"'{text[at]}' is unexpected at character {at + 1}" : "it ends too early")}. Keys look like db.host, servers[0].name, servers[].name or .\"dotted.key\"."
        );
}

/// <summary>One step of a path: a map's key, a list's index (from the end when negative), or with neither every item.</summary>
internal sealed record KeyStep(string? Name, int? Index = null)
{
    public static KeyStep Each { get; } = new(Name: null);

    public bool IsEach => Name is null && Index is null;

    /// <summary>The item that the index names in a list of this length, or null when it is out of range.</summary>
    public int? PlaceIn(int count) =>
        (Index < 0 ? Index + count : Index) is { } place && place >= 0 && place < count ? place : null;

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
