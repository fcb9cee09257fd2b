using System.Management.Automation.Language;

namespace CliTree.PowerShell.Output;

/// <summary>Gives objects a table of some columns as their default view.</summary>
internal static class ColumnViews
{
    public const string TypePrefix = "CliTree.Columns#";

    // PowerShell shows a longer default property set as a list, so that takes a real view, and a reload of the format
    // data.
    private const int WidestPlainTable = 4;

    public static Action<PSObject>? For(IReadOnlyList<string> columns, EngineIntrinsics engine)
    {
        if (columns.Count == 0)
        {
            return null;
        }

        if (columns.Count <= WidestPlainTable)
        {
            var standard = new PSMemberSet(
                "PSStandardMembers",
                [new PSPropertySet("DefaultDisplayPropertySet", columns)]
            );
            return record => record.Members.Add(standard, preValidated: true);
        }

        var name = TypePrefix + string.Join(',', columns);
        Add(name, name, engine, () => TableOf(columns));
        return record => record.TypeNames.Insert(0, name);
    }

    /// <summary>Gives a type the table that its <see cref="TableColumnAttribute"/>s ask for, if it has any.</summary>
    public static void Declare(Type type, EngineIntrinsics engine)
    {
        if (type.IsDefined(typeof(TableColumnAttribute), inherit: false))
        {
            Add(TypePrefix + type.FullName, type.FullName!, engine, () => TableOf(type));
        }
    }

    private static void Add(string viewName, string typeName, EngineIntrinsics engine, Func<TableControl> table)
    {
        if (!FormatData.HasView(viewName))
        {
            FormatData.AddView(engine, typeName, new FormatViewDefinition(viewName, table()));
        }
    }

    private static TableControl TableOf(IReadOnlyList<string> columns) =>
        new(new TableControlRow(columns.Select(column => PropertyCell(column, Alignment.Undefined))));

    private static TableControlColumn PropertyCell(string property, Alignment alignment) =>
        new(alignment, new DisplayEntry(property, DisplayEntryValueType.Property));

    private static TableControl TableOf(Type type)
    {
        var columns = type.GetCustomAttributes(typeof(TableColumnAttribute), inherit: false)
            .Cast<TableColumnAttribute>()
            .ToList();
        var cells = columns.ConvertAll(column =>
            CellOf(column.Property, type.GetProperty(column.Property)?.PropertyType)
        );
        return new TableControl(
            new TableControlRow(cells),
            columns.Zip(cells, (column, cell) => new TableControlColumnHeader(column.Property, 0, cell.Alignment))
        )
        {
            AutoSize = true,
        };
    }

    // Text may be other people's, so control characters are taken out before it is shown.
    private static TableControlColumn CellOf(string property, Type? type)
    {
        if (type is { IsPrimitive: true })
        {
            return PropertyCell(property, Alignment.Right);
        }

        var value = $"$_.'{CodeGeneration.EscapeSingleQuotedStringContent(property)}'";
        var script =
            type == typeof(DateTime)
                ? $"{value}.ToLocalTime().ToString('yyyy-MM-dd HH:mm')"
                : $"[CliTree.Help.TerminalText]::Line({value} -join ', ')";
        return new TableControlColumn(Alignment.Left, new DisplayEntry(script, DisplayEntryValueType.ScriptBlock));
    }
}
