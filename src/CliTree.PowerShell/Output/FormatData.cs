using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Output;

/// <summary>
/// The module's views in a runspace. The manifest does not name the format file, as reading it would slow every
/// import. It is read when the first object is about to be written.
/// </summary>
/// <remarks>
/// The runspaces of a pool share one list of entries, but each reads its own views from it. So each keeps track of what
/// it has read, and only one at a time works on the list.
/// </remarks>
internal static class FormatData
{
    private static readonly ConditionalWeakTable<Runspace, Dictionary<string, SessionStateFormatEntry>> Read = [];
    private static readonly string FormatFile = Path.Join(ModuleFiles.Folder, "CliTree.Format.ps1xml");

    private static InitialSessionState SharedState => Runspace.DefaultRunspace.InitialSessionState;

    /// <summary>The entries that this runspace has read, by name.</summary>
    private static Dictionary<string, SessionStateFormatEntry> Own => Read.GetOrCreateValue(Runspace.DefaultRunspace);

    public static void AddStandardViews(EngineIntrinsics engine)
    {
        // An upgrade may have removed the module's folder. Objects are then shown plainly.
        if (!Own.ContainsKey(FormatFile) && File.Exists(FormatFile))
        {
            Add(engine, new SessionStateFormatEntry(FormatFile));
        }
    }

    public static bool HasView(string name) => Own.ContainsKey(name);

    public static void AddView(EngineIntrinsics engine, string typeName, FormatViewDefinition view) =>
        Add(engine, new SessionStateFormatEntry(new ExtendedTypeDefinition(typeName, [view])));

    /// <summary>Takes back the standard views, and those whose names start so.</summary>
    public static void Remove(EngineIntrinsics engine, string viewPrefix)
    {
        Own.Clear();
        lock (EngineInternals.OpeningLock(SharedState))
        {
            var entries = SharedState.Formats;
            var before = entries.Count;
            for (var i = before - 1; i >= 0; i--)
            {
                var name = NameOf(entries[i]);
                if (name == FormatFile || name.StartsWith(viewPrefix, StringComparison.Ordinal))
                {
                    entries.RemoveItem(i);
                }
            }

            if (entries.Count < before)
            {
                Reload(engine);
            }
        }
    }

    private static void Add(EngineIntrinsics engine, SessionStateFormatEntry entry)
    {
        Own[NameOf(entry)] = entry;
        lock (EngineInternals.OpeningLock(SharedState))
        {
            // Another runspace may have listed the new entry already, or removed the earlier ones.
            var entries = SharedState.Formats;
            var listed = entries.Select(NameOf).ToHashSet();
            entries.Add(Own.Values.Where(own => !listed.Contains(NameOf(own))));
            Reload(engine);
        }
    }

    private static string NameOf(SessionStateFormatEntry entry) =>
        entry.FormatData?.FormatViewDefinition is [var view] ? view.Name : entry.FileName ?? "";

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
