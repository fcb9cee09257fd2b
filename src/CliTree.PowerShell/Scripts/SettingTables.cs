using System.Collections;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// <c>-Setting</c> and <c>-Variable</c>: tables shaped like the manifest's, where a field may also be a type or a
/// script block.
/// </summary>
internal static class SettingTables
{
    public static IReadOnlyList<Setting> Settings(IDictionary? table) =>
        table is null ? [] : new SettingReader("-Setting").Settings(Declarations(table));

    public static IReadOnlyList<Variable> Variables(IDictionary? table) =>
        table is null ? [] : new SettingReader("-Variable").Variables(Declarations(table));

    public static DataMap Declarations(IDictionary table) =>
        Map(table, (_, declared) =>
            LiveValues.Unwrap(declared) is IDictionary fields ? Map(fields, Field) : Field("default", declared)
        );

    // A hashtable has no order of its own, and a template should read the same every time.
    private static DataMap Map(IDictionary table, Func<string, object?, DataNode> convert)
    {
        var keys = table.Keys.Cast<object>();
        if (table is Hashtable)
        {
            keys = keys.OrderBy(LiveValues.Text, StringComparer.Ordinal);
        }

        var entries =
            from key in keys
            let name = LiveValues.Text(key)
            select new DataEntry(new DataScalar(name, name), convert(name, table[key]));
        return new DataMap([.. entries]);
    }

    private static DataNode Field(string name, object? value) =>
        (name.ToLowerInvariant(), LiveValues.Unwrap(value)) switch
        {
            ("type", DataType type) => new DataScalar("custom", type),
            ("type", Type type) => new DataScalar(type.Name, DataTypes.For(type.GetElementType() ?? type)),
            ("check", ScriptBlock block) => new DataScalar("", ScriptCallbacks.Check(block)),
            ("generate", ScriptBlock block) => new DataScalar(
                "",
                (Func<string>)(() => LiveValues.Text(block.Invoke().LastOrDefault()))
            ),
            (_, ScriptBlock) => throw new DeclarationException(
                $"Only a setting's Generate and Check can be script blocks, not its {name}."
            ),
            _ => PlainData.ToNode(LiveValues.ToSetting(value)),
        };
}
