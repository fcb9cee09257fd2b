using System.Management.Automation.Runspaces;

namespace CliTree.PowerShell.Output;

/// <summary>Gives objects a table of some columns as their default view.</summary>
internal static class ColumnViews
{
    private const string TypePrefix = "CliTree.Columns#";

    // PowerShell shows a longer default property set as a list, so that takes a real view, and a reload of the format data.
    private const int WidestPlainTable = 4;

    public static Action<PSObject>? For(IReadOnlyList<string> columns, EngineIntrinsics engine)
    {
        if (columns.Count == 0)
        {
            return null;
        }

        if (columns.Count <= WidestPlainTable)
        {
            var standard = new PSMemberSet("PSStandardMembers", [new PSPropertySet("DefaultDisplayPropertySet", columns)]);
            return record => record.Members.Add(standard, preValidated: true);
        }

        var name = TypePrefix + string.Join(',', columns);
        var formats = Runspace.DefaultRunspace.InitialSessionState.Formats;
        if (!formats.Any(format => format.FormatData?.TypeName == name))
        {
            var table = new TableControl(new TableControlRow(columns.Select(column => new TableControlColumn(Alignment.Undefined, new DisplayEntry(column, DisplayEntryValueType.Property)))));
            formats.Add(new SessionStateFormatEntry(new ExtendedTypeDefinition(name, [new FormatViewDefinition(name, table)])));
            engine.InvokeCommand.InvokeScript(@"Microsoft.PowerShell.Utility\Update-FormatData -WhatIf:$false -Confirm:$false");
        }

        return record => record.TypeNames.Insert(0, name);
    }

    /// <summary>Takes the views back; removing the module reloads the format data.</summary>
    public static void Remove()
    {
        var formats = Runspace.DefaultRunspace.InitialSessionState.Formats;
        for (var i = formats.Count - 1; i >= 0; i--)
        {
            if (formats[i].FormatData?.TypeName.StartsWith(TypePrefix, StringComparison.Ordinal) == true)
            {
                formats.RemoveItem(i);
            }
        }
    }
}
