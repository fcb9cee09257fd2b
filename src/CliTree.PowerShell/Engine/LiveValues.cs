using System.Collections;
using System.Numerics;
using CliTree.Data;

namespace CliTree.PowerShell.Engine;

/// <summary>PowerShell's objects as Core's plain values: records, arrays and scalars.</summary>
internal static class LiveValues
{
    // Data that the user built is followed to the end. A .NET object is cut short, as its properties may lead on for
    // ever.
    private const int DeepestData = 64;
    private const int DeepestObject = 2;

    /// <summary>The .NET object inside a PSObject. A custom object is its own wrapper.</summary>
    public static object? Unwrap(object? value) =>
        value switch
        {
            _ when value == System.Management.Automation.Internal.AutomationNull.Value => null,
            PSObject { BaseObject: not PSCustomObject and var inner } => inner,
            _ => value,
        };

    public static object? ToPlain(object? value) => ToPlain(value, 0, 0);

    /// <summary>The same, with a .NET object inside another as its text.</summary>
    public static object? ToShallowPlain(object? value) => ToPlain(value, 0, DeepestObject - 1);

    /// <summary>The same, with a file, a folder or a location as its path, at any depth.</summary>
    public static object? ToSetting(object? value) => ToPlain(value, 0, 0, keepsPaths: true);

    /// <summary>The path that a file, a folder or a location has outside PowerShell; null for anything else.</summary>
    public static string? PathOf(object? value) =>
        Unwrap(value) switch
        {
            FileSystemInfo item => item.FullName,
            PathInfo place => place.Provider.Name == "FileSystem" ? place.ProviderPath : place.Path,
            _ => null,
        };

    /// <summary>Whether it comes from Format-Table or its kin, and so has no data left in it.</summary>
    public static bool IsLayout(object? value) =>
        value?.GetType().Namespace == "Microsoft.PowerShell.Commands.Internal.Format";

    /// <summary>The text that PowerShell gives a program for a value.</summary>
    public static string Text(object? value) => value as string ?? LanguagePrimitives.ConvertTo<string>(value) ?? "";

    private static object? ToPlain(object? value, int depth, int objects, bool keepsPaths = false) =>
        Unwrap(value) switch
        {
            _ when depth > DeepestData => throw new CliTreeException(
                "LimitExceeded",
                $"An object nests deeper than the limit of {DeepestData} levels; it may hold itself."
            ),
            null => null,
            var item when keepsPaths && PathOf(item) is { } path => path,
            var plain and (string or bool or long or double or decimal or BigInteger) => plain,
            var whole and (int or short or byte or sbyte or ushort or uint) => Convert.ToInt64(whole, null),
            ulong large => new BigInteger(large),
            float real => double.Parse(
                real.ToString(System.Globalization.CultureInfo.InvariantCulture),
                System.Globalization.CultureInfo.InvariantCulture
            ),
            SwitchParameter flag => flag.IsPresent,
            var moment and (DateTime or DateTimeOffset or DateOnly or TimeOnly) => ((IFormattable)moment).ToString(
                "o",
                null
            ),
            var text and (Enum or char or Guid or Uri or TimeSpan or Version or System.Net.IPAddress) =>
                text.ToString(),
            IDictionary table => new DataRecord([
                .. Entries(table)
                    .Select(entry =>
                        KeyValuePair.Create(Text(entry.Key), ToPlain(entry.Value, depth + 1, objects, keepsPaths))
                    ),
            ]),
            DataRecord record => record,
            IEnumerable list => list.Cast<object?>()
                .Select(item => ToPlain(item, depth + 1, objects, keepsPaths))
                .ToArray(),
            PSObject custom => Properties(custom, depth, objects, keepsPaths),
            _ when objects >= DeepestObject => Text(value),
            _ => Properties(PSObject.AsPSObject(value), depth, objects + 1, keepsPaths),
        };

    private static IEnumerable<DictionaryEntry> Entries(IDictionary table)
    {
        foreach (DictionaryEntry entry in table)
        {
            yield return entry;
        }
    }

    private static DataRecord Properties(PSObject owner, int depth, int objects, bool keepsPaths) =>
        new([
            .. owner
                .Properties.Where(property => property.IsGettable)
                .Select(property =>
                    KeyValuePair.Create(property.Name, ToPlain(Read(property), depth + 1, objects, keepsPaths))
                ),
        ]);

    private static object? Read(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}
