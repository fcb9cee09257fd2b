using System.Numerics;
using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Spells plain values as pieces of TOML that can be put into a file written by hand.</summary>
internal static class TomlSpelling
{
    /// <summary>True for what goes under headers: a map with keys, or a list of maps.</summary>
    public static bool HasHeader(object? value) =>
        value is DataRecord { Count: > 0 }
        || (value is object?[] { Length: > 0 } items && items.All(item => item is DataRecord));

    public static string Document(DataRecord record) =>
        string.Concat(Body(KeyPath.Root, record).SkipWhile(line => line.Length == 0).Select(line => line + "\n"));

    /// <summary>The names of a path, with dots between them.</summary>
    public static string Key(IEnumerable<KeyStep> steps) =>
        string.Join('.', steps.Select(step => step.Name).OfType<string>().Select(Name));

    /// <summary>A table, or each of a list of them, with a blank line before its header.</summary>
    public static IEnumerable<string> Tables(KeyPath key, object? value)
    {
        if (value is DataRecord record)
        {
            return ["", $"[{Key(key.Steps)}]", .. Body(key, record)];
        }

        return ((object?[])value!).SelectMany(item =>
            Body(key, (DataRecord)item!).Prepend($"[[{Key(key.Steps)}]]").Prepend("")
        );
    }

    /// <summary>A value on one line.</summary>
    /// <exception cref="CliTreeException">TOML has no such value. <paramref name="key"/> names it.</exception>
    public static string Inline(object? value, KeyPath key) =>
        value switch
        {
            DataRecord { Count: 0 } => "{}",
            DataRecord record => $"{{ {string.Join(", ", Pairs(key, record))} }}",
            object?[] items => $"[{string.Join(", ", items.Select(item => Inline(item, key)))}]",
            string text => Quoting.Double(text),
            double.NaN => "nan",
            double.PositiveInfinity => "inf",
            double.NegativeInfinity => "-inf",
            null or BigInteger => throw Unsupported(value, key),
            decimal when CoreSchema.Read(CoreSchema.Write(value)) is decimal => throw Unsupported(value, key),
            _ => CoreSchema.Write(value),
        };

    public static CliTreeException Unsupported(object? value, KeyPath key) =>
        new(
            "UnsupportedValue",
            $"{key} holds {(value is null ? "null" : "a number of many digits")}, which TOML cannot. Use YAML or JSON."
        );

    private static string Name(string name) =>
        name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
            ? name
            : Quoting.Double(name);

    // TOML says null by leaving the key out.
    private static IEnumerable<string> Pairs(KeyPath key, IEnumerable<KeyValuePair<string, object?>> pairs) =>
        from pair in pairs
        where pair.Value is not null
        select $"{Name(pair.Key)} = {Inline(pair.Value, key.Then(new KeyStep(pair.Key)))}";

    // A table's own values must come before the headers of those below it.
    private static IEnumerable<string> Body(KeyPath key, DataRecord record) =>
        Pairs(key, record.Where(pair => !HasHeader(pair.Value)))
            .Concat(
                record
                    .Where(pair => HasHeader(pair.Value))
                    .SelectMany(pair => Tables(key.Then(new KeyStep(pair.Key)), pair.Value))
            );
}
