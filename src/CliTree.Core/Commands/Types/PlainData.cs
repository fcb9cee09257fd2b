using System.Collections;
using System.Globalization;
using System.Numerics;
using CliTree.Data;
using CliTree.Parsing;

namespace CliTree;

/// <summary>
/// Makes and compares plain values: null, bools, numbers, strings, <c>object?[]</c> and <see cref="DataRecord"/>.
/// </summary>
internal static class PlainData
{
    public static DataRecord Record(IEnumerable<(string Key, object? Value)> pairs) =>
        new([.. pairs.Select(pair => KeyValuePair.Create(pair.Key, pair.Value))]);

    /// <summary>Dictionaries become records, sequences lists, and values of the parser's types their text.</summary>
    public static object? From(object? value, int depthLeft) =>
        value switch
        {
            null or bool or long or string or double => value,
            int or uint or ulong or short or ushort or byte or sbyte or float or decimal or BigInteger => Number(
                CoreSchema.Write(value)
            ),
            IEnumerable when depthLeft <= 0 => throw new CliTreeException(
                "LimitExceeded",
                "The value nests deeper than the limit Nesting, or holds itself."
            ),
            IEnumerable<KeyValuePair<string, object?>> pairs => Record(
                pairs.Select(pair => (pair.Key, From(pair.Value, depthLeft - 1)))
            ),
            IDictionary map => Record(
                map.Keys.Cast<object>()
                    .Select(key =>
                        (Convert.ToString(key, CultureInfo.InvariantCulture)!, From(map[key], depthLeft - 1))
                    )
            ),
            IEnumerable items => items.Cast<object?>().Select(item => From(item, depthLeft - 1)).ToArray(),
            Guid or Version or char => value.ToString(),
            _ => DataTypes.For(value.GetType())?.Format(value)
                ?? throw new CliTreeException(
                    "InvalidSetting",
                    $"A {value.GetType().Name} cannot be saved. Give text, a number, a list or a dictionary."
                ),
        };

    /// <summary>A plain value as a node that stands in no file.</summary>
    public static DataNode ToNode(object? value) =>
        value switch
        {
            DataRecord record => new DataMap([
                .. record.Select(pair => new DataEntry(new DataScalar(pair.Key, pair.Key), ToNode(pair.Value))),
            ]),
            object?[] items => new DataList([.. items.Select(ToNode)]),
            _ => new DataScalar(TextOf(value), value),
        };

    /// <summary>Text as it is, and anything else as one line of JSON.</summary>
    public static string TextOf(object? value) =>
        value switch
        {
            string text => text,
            DataRecord or object?[] => JsonValues.ToText(value, indented: false),
            _ => CoreSchema.Write(value),
        };

    /// <summary>Equality by content. The order of a record's keys does not count.</summary>
    public static bool Same(object? left, object? right) =>
        (left, right) switch
        {
            (DataRecord a, DataRecord b) => a.Count == b.Count
                && a.All(pair => b.TryGetValue(pair.Key, out var other) && Same(pair.Value, other)),
            (object?[] a, object?[] b) => a.Length == b.Length && a.Zip(b, Same).All(same => same),
            _ => Equals(Comparable(left), Comparable(right)),
        };

    private static object? Number(string text) => CoreSchema.AsWritten(text, CoreSchema.Read(text));

    // 1.10 is a decimal only to keep its zero.
    private static object? Comparable(object? value) =>
        value is decimal ? CoreSchema.Read(CoreSchema.Write(value)) : value;
}
