using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using CliTree.Data;

namespace CliTree.Launcher.Output;

/// <summary>Looks into the results of C# commands, as PowerShell would.</summary>
internal static class ResultValues
{
    // An object's properties may lead on for ever.
    private const int DeepestObject = 2;

    /// <summary>Whether it prints as one line of text, and has no properties to show.</summary>
    public static bool IsScalar(object value) =>
        value is string or bool or char or IFormattable or Version or Uri or System.Net.IPAddress;

    public static bool IsNumber(object? value) =>
        value is int or long or short or byte or uint or ulong or float or double or decimal or BigInteger;

    /// <summary>The public properties, those of the most derived class first; or a record's entries.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Core and the branches are kept whole.")]
    public static DataRecord Properties(object value) =>
        value as DataRecord
        ?? new DataRecord([
            .. value
                .GetType()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Select(property => KeyValuePair.Create(property.Name, property.GetValue(value))),
        ]);

    /// <summary>The value as data that JSON can hold.</summary>
    public static object? ToPlain(object? value, int depth = 0) =>
        value switch
        {
            null or string or bool or DataRecord => value,
            _ when IsNumber(value) => value,
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("o", null),
            IEnumerable items => items.Cast<object?>().Select(item => ToPlain(item, depth)).ToArray(),
            _ when IsScalar(value) || depth >= DeepestObject => Text(value),
            _ => new DataRecord([
                .. Properties(value).Select(pair => KeyValuePair.Create(pair.Key, ToPlain(pair.Value, depth + 1))),
            ]),
        };

    public static string Text(object? value) =>
        value switch
        {
            null => "",
            string text => text,
            DataRecord record => record.ToString(),
            DateTime moment => moment.ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            IEnumerable items => string.Join(", ", items.Cast<object?>().Select(Text)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
