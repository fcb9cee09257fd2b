using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Processes;

/// <summary>
/// Starts a program in a session of its own, which .NET has no way to ask for. It then has no terminal, and leads a
/// process group that holds even its orphaned grandchildren.
/// </summary>
internal static unsafe partial class SessionSpawn
{
    private const short ResetSignals = 4;
    private const int CloseOnExec = 0x10;
    private const int Interrupted = 4;

    // Longer than the C library's structures, whose layout is its own.
    private const int OpaqueLongs = 128;

    private static short NewSession => (short)(OperatingSystem.IsMacOS() ? 0x400 : 0x80);

    /// <param name="line">The program's path, and its arguments.</param>
    /// <param name="variables">Its whole environment, as <c>NAME=value</c>.</param>
    /// <param name="folder">Where it starts.</param>
    /// <param name="startThread">Starts the wait for its end.</param>
    /// <exception cref="Win32Exception">The system refused.</exception>
    public static RunningSession Start(string[] line, string[] variables, string folder, Action<Action> startThread)
    {
        using var input = new Pipe();
        using var output = new Pipe();
        using var errors = new Pipe();
        var id = Spawn(line, variables, folder, [input.Reading, output.Writing, errors.Writing]);
        return new RunningSession(
            id,
            input.Keep(input.Writing),
            output.Keep(output.Reading),
            errors.Keep(errors.Reading),
            startThread
        );
    }

    /// <summary>Waits for a child. One that died of a signal has the code that a shell would give.</summary>
    public static int Reap(int id)
    {
        int status;
        while (WaitFor(id, &status, options: 0) < 0)
        {
            if (Marshal.GetLastPInvokeError() is not Interrupted and var error)
            {
                var cause = Marshal.GetPInvokeErrorMessage(error);
                throw new CliTreeException("ProgramFailed", $"The program's exit code could not be had: {cause}.");
            }
        }

        var signal = status & 0x7F;
        return signal == 0 ? (status >> 8) & 0xFF : 128 + signal;
    }

    private static int Spawn(string[] line, string[] variables, string folder, SafeFileHandle[] standardStreams)
    {
        var actions = stackalloc long[OpaqueLongs];
        var attributes = stackalloc long[OpaqueLongs];
        Check(InitAttributes(attributes));
        Check(SetFlags(attributes, (short)(NewSession | ResetSignals)));

        // .NET ignores this signal, and `yes | head -1` needs it.
        var signals = stackalloc long[OpaqueLongs];
        signals[0] = 1 << (Libc.BrokenPipe - 1);
        Check(SetDefaultSignals(attributes, signals));
        Check(InitActions(actions));
        try
        {
            for (var stream = 0; stream < standardStreams.Length; stream++)
            {
                Check(AddCopy(actions, (int)standardStreams[stream].DangerousGetHandle(), stream));
            }

            Check(AddFolder(actions, folder));
            Check(Spawn(out var id, line[0], actions, attributes, [.. line, null], [.. variables, null]));
            return id;
        }
        finally
        {
            _ = DestroyActions(actions);
            _ = DestroyAttributes(attributes);
        }
    }

    private static void Check(int error)
    {
        if (error != 0)
        {
            throw new Win32Exception(error);
        }
    }

    [LibraryImport("libc", EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Spawn(
        out int id,
        string path,
        long* actions,
        long* attributes,
        [In] string?[] arguments,
        [In] string?[] variables
    );

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_init")]
    private static partial int InitAttributes(long* attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setflags")]
    private static partial int SetFlags(long* attributes, short flags);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigdefault")]
    private static partial int SetDefaultSignals(long* attributes, long* signals);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_destroy")]
    private static partial int DestroyAttributes(long* attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_init")]
    private static partial int InitActions(long* actions);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_adddup2")]
    private static partial int AddCopy(long* actions, int descriptor, int onto);

    [LibraryImport(
        "libc",
        EntryPoint = "posix_spawn_file_actions_addchdir_np",
        StringMarshalling = StringMarshalling.Utf8
    )]
    private static partial int AddFolder(long* actions, string folder);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_destroy")]
    private static partial int DestroyActions(long* actions);

    [LibraryImport("libc", EntryPoint = "waitpid", SetLastError = true)]
    private static partial int WaitFor(int id, int* status, int options);

    // macOS has no pipe2, and .NET's own shim makes up for that.
    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Pipe", SetLastError = true)]
    private static partial int OpenPipe(int* ends, int flags);

    /// <summary>Two ends, of which disposing closes those that were not kept.</summary>
    private sealed class Pipe : IDisposable
    {
        private SafeFileHandle? kept;

        public Pipe()
        {
            var ends = stackalloc int[2];
            Check(OpenPipe(ends, CloseOnExec) == 0 ? 0 : Marshal.GetLastPInvokeError());
            Reading = new SafeFileHandle(ends[0], ownsHandle: true);
            Writing = new SafeFileHandle(ends[1], ownsHandle: true);
        }

        public SafeFileHandle Reading { get; }

        public SafeFileHandle Writing { get; }

        public SafeFileHandle Keep(SafeFileHandle end) => kept = end;

        public void Dispose()
        {
            foreach (var end in new[] { Reading, Writing }.Where(end => end != kept))
            {
                end.Dispose();
            }
        }
    }
}
