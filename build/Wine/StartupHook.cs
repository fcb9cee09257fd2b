using System;
using System.Runtime.InteropServices;

// While Wine 8 calls an exception handler, it keeps a frame on the thread's chain of handlers. From .NET 9 on, the
// runtime never returns from that call, so the frame goes stale, and a later exception jumps through it and ends the
// thread. .NET loads this hook into each process under Wine, and it empties the chain at each exception.
internal static class StartupHook
{
    public static void Initialize() => AppDomain.CurrentDomain.FirstChanceException += (_, _) => EmptyChain();

    private static void EmptyChain()
    {
        // The second field is the address of the thread's block, whose first field is the chain.
        var thread = new nint[6];
        if (NtQueryInformationThread(thread: -2, kind: 0, thread, thread.Length * nint.Size, written: 0) == 0)
        {
            Marshal.WriteIntPtr(thread[1], -1);
        }
    }

    [DllImport("ntdll")]
    private static extern int NtQueryInformationThread(
        nint thread,
        int kind,
        [Out] nint[] fields,
        int size,
        nint written
    );
}
