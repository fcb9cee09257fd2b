using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Spells plain values as pieces of YAML that can be put into a file written by hand.</summary>
internal static class YamlSpelling
{
    /// <summary>True for a map or list with something in it: what block style can show.</summary>
    public static bool HasLines(object? value) => value is DataRecord { Count: > 0 } or object?[] { Length: > 0 };

    public static string Document(object? value) =>
        HasLines(value) ? string.Join('\n', Lines(value, step: 2)) : Inline(value);

    /// <summary>
    /// A value on one line. Text is quoted as asked where that style can hold it, and otherwise in double quotes.
    /// </summary>
    public static string Inline(object? value, DataStyle quotes = DataStyle.Plain, bool inFlow = false) =>
        value switch
        {
            DataRecord record => "{"
                + string.Join(
                    ", ",
                    record.Select(pair => $"{Inline(pair.Key, quotes, true)}: {Inline(pair.Value, quotes, true)}")
                )
                + "}",
            object?[] items => "[" + string.Join(", ", items.Select(item => Inline(item, quotes, true))) + "]",
            string text when quotes == DataStyle.Plain && CanBePlain(text, inFlow) => text,
            string text when quotes == DataStyle.SingleQuoted && !text.Any(Quoting.NeedsEscape) =>
                $"'{text.Replace("'", "''", StringComparison.Ordinal)}'",
            string text => Quoting.Double(text),
            _ => CoreSchema.Write(value),
        };

    /// <summary>A map or list in block style, from the left margin.</summary>
    public static IEnumerable<string> Lines(object? value, int step) =>
        value is DataRecord record
            ? record.SelectMany(pair => EntryLines(pair.Key, pair.Value, step))
            : ((object?[])value!).SelectMany(item => ItemLines(item, step));

    private static IEnumerable<string> EntryLines(string key, object? value, int step) =>
        HasLines(value)
            ? Lines(value, step).Select(line => new string(' ', step) + line).Prepend(Inline(key) + ":")
            : [$"{Inline(key)}: {Inline(value)}"];

    private static IEnumerable<string> ItemLines(object? item, int step)
    {
        var lines = HasLines(item) ? Lines(item, step) : [Inline(item)];
        return lines.Select((line, number) => (number == 0 ? "- " : "  ") + line);
    }

    // Words and times that YAML 1.1 would type are quoted too, for the other programs that read the file.
    private static bool CanBePlain(string text, bool inFlow) =>
        CoreSchema.Read(text) is string
        && (char.IsLetterOrDigit(text[0]) || text[0] is '/' or '_' or '$' or '~' || text is ['.', not '.', ..])
        && !char.IsWhiteSpace(text[^1])
        && text[^1] != ':'
        && !text.Contains(": ", StringComparison.Ordinal)
        && !text.Contains(" #", StringComparison.Ordinal)
        && !text.Contains(" *", StringComparison.Ordinal) // YamlDotNet misreads a key that has a word like an alias.
        && !text.Any(Quoting.NeedsEscape)
        && !(inFlow && text.AsSpan().IndexOfAny(",[]{}:?") >= 0)
        && text.ToLowerInvariant() is not ("yes" or "no" or "on" or "off")
        && text.AsSpan().IndexOfAnyExcept("0123456789:_-") >= 0;
}
