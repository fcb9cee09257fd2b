using System.ComponentModel;
using System.Diagnostics;

namespace CliTree.Processes;

/// <summary>A process and all that it has started.</summary>
internal static class ProcessTree
{
    public static void Kill(Process process, ProgramStart start) => Kill(process, start.LeadsGroup);

    public static void Kill(Process process, bool leadsGroup)
    {
        // The tree first: it finds children that left the group, but only while their parents live.
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception gone) when (gone is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended, or is not ours to end.
        }

        if (leadsGroup)
        {
            _ = Libc.Send(-process.Id, Libc.Kill);
        }
    }
}
