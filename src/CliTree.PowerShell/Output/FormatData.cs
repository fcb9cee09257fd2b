using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Output;

/// <summary>
/// The module's views in a runspace. The manifest does not name the format file, as reading it would slow every
/// import. It is read when the first object is about to be written.
/// </summary>
internal static class FormatData
{
    private static readonly ConditionalWeakTable<Runspace, object> HasStandardViews = [];

    private static string FormatFile => Path.Join(ModuleFiles.Folder, "CliTree.Format.ps1xml");

    private static InitialSessionStateEntryCollection<SessionStateFormatEntry> Entries =>
        Runspace.DefaultRunspace.InitialSessionState.Formats;

    public static void AddStandardViews(EngineIntrinsics engine)
    {
        // An upgrade may have removed the module's folder. Objects are then shown plainly.
        if (!HasStandardViews.TryAdd(Runspace.DefaultRunspace, true) || !File.Exists(FormatFile))
        {
            return;
        }

        // The runspaces of a pool share their entries, but each has its own views.
        if (!Entries.Any(entry => entry.FileName == FormatFile))
        {
            Entries.Add(new SessionStateFormatEntry(FormatFile));
        }

        Reload(engine);
    }

    public static bool HasView(string name) => Entries.Any(entry => ViewName(entry) == name);

    public static void AddView(EngineIntrinsics engine, string typeName, FormatViewDefinition view)
    {
        Entries.Add(new SessionStateFormatEntry(new ExtendedTypeDefinition(typeName, [view])));
        Reload(engine);
    }

    /// <summary>Takes back the standard views, and those whose names start so.</summary>
    public static void Remove(EngineIntrinsics engine, string viewPrefix)
    {
        HasStandardViews.Remove(Runspace.DefaultRunspace);
        var entries = Entries;
        var before = entries.Count;
        for (var i = before - 1; i >= 0; i--)
        {
            var isNamedSo = ViewName(entries[i])?.StartsWith(viewPrefix, StringComparison.Ordinal) == true;
            if (isNamedSo || entries[i].FileName == FormatFile)
            {
                entries.RemoveItem(i);
            }
        }

        if (entries.Count < before)
        {
            Reload(engine);
        }
    }

    private static string? ViewName(SessionStateFormatEntry entry) =>
        entry.FormatData?.FormatViewDefinition is [var view] ? view.Name : null;

    private static void Reload(EngineIntrinsics engine)
    {
        if (!EngineInternals.TryReloadFormats(engine))
        {
            engine.InvokeCommand.InvokeScript(
                @"Microsoft.PowerShell.Utility\Update-FormatData -WhatIf:$false -Confirm:$false"
            );
        }
    }
}
