using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Processes;

/// <summary>
/// Starts a program in a session of its own with Linux's <c>posix_spawn</c>. A <see cref="SessionStarter"/> is a second
/// program to start, which doubles the cost of a short run.
/// </summary>
internal static unsafe partial class SessionSpawn
{
    private const short NewSession = 0x80;
    private const int CloseOnExec = 0x80000;
    private const int Interrupted = 4;
    private const int ChildSignal = 17;

    // Longer than the C library's two structures, whose layout is its own.
    private const int OpaqueLongs = 128;

    private static readonly nint FolderAction = OperatingSystem.IsLinux() ? FindFolderAction() : 0;

    /// <summary>As the first process of a container, .NET reaps every child, and would take the exit code.</summary>
    public static bool IsAvailable { get; } = FolderAction != 0 && Environment.ProcessId != 1 && !IgnoresChildren();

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
        return new RunningSession(id, startThread)
        {
            Input = input.Keep(FileAccess.Write),
            Output = output.Keep(FileAccess.Read),
            Errors = errors.Keep(FileAccess.Read),
        };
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
        Check(SetFlags(attributes, NewSession));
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

    // glibc has it from 2.29. An import by name would keep the native launcher from linking with an older one.
    private static nint FindFolderAction()
    {
        const string Name = "posix_spawn_file_actions_addchdir_np";
        return NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), Name, out var found) ? found : 0;
    }

    private static int AddFolder(long* actions, string folder)
    {
        fixed (byte* path = Encoding.UTF8.GetBytes(folder + '\0'))
        {
            return ((delegate* unmanaged<long*, byte*, int>)FolderAction)(actions, path);
        }
    }

    // Where the parent left that signal ignored, the system keeps no exit codes.
    private static bool IgnoresChildren()
    {
        const string Status = "/proc/self/status";
        const string Key = "SigIgn:";
        var lines = File.Exists(Status) ? File.ReadAllLines(Status) : [];
        if (Array.Find(lines, line => line.StartsWith(Key, StringComparison.Ordinal)) is not { } ignored)
        {
            return true;
        }

        var signals = UInt128.Parse(ignored.AsSpan(Key.Length), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return ((signals >> (ChildSignal - 1)) & 1) == 1;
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

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_destroy")]
    private static partial int DestroyAttributes(long* attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_init")]
    private static partial int InitActions(long* actions);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_adddup2")]
    private static partial int AddCopy(long* actions, int descriptor, int onto);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_destroy")]
    private static partial int DestroyActions(long* actions);

    [LibraryImport("libc", EntryPoint = "waitpid", SetLastError = true)]
    private static partial int WaitFor(int id, int* status, int options);

    [LibraryImport("libc", EntryPoint = "pipe2", SetLastError = true)]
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

        public FileStream Keep(FileAccess access)
        {
            kept = access == FileAccess.Read ? Reading : Writing;
            return new FileStream(kept, access, bufferSize: 0);
        }

        public void Dispose()
        {
            foreach (var end in new[] { Reading, Writing }.Where(end => end != kept))
            {
                end.Dispose();
            }
        }
    }
}
