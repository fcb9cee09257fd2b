using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Discovery;

/// <summary>
/// Tells which files of a folder changed, through Linux's inotify. <see cref="FileSystemWatcher"/> would do worse: it
/// reports from another thread some time later, whereas this queue is read on demand and already holds every write that
/// has returned.
/// </summary>
internal sealed partial class InotifyWatch : FolderWatch
{
    private const int NonBlockingAndCloseOnExec = 0x800 | 0x80000;

    // IN_MODIFY, IN_ATTRIB, IN_MOVED_FROM, IN_MOVED_TO, IN_CREATE, IN_DELETE, IN_DELETE_SELF and IN_MOVE_SELF.
    private const uint Changes = 0xFC6;
    private const int HeaderSize = 16;
    private const int NameLengthOffset = 12;

    private readonly SafeFileHandle queue;
    private readonly Dictionary<int, HashSet<string>> included = [];
    private int folder;

    private InotifyWatch(SafeFileHandle queue) => this.queue = queue;

    /// <summary>Null where changes could go unreported: on a shared file system, or past the user's quota.</summary>
    public static InotifyWatch? On(string path)
    {
        if (!IsLocal(path) || Create(NonBlockingAndCloseOnExec) is not (>= 0 and var descriptor))
        {
            return null;
        }

        var watch = new InotifyWatch(new SafeFileHandle(descriptor, ownsHandle: true));
        watch.folder = watch.Add(path);
        if (watch.folder < 0)
        {
            watch.Dispose();
            return null;
        }

        return watch;
    }

    public override bool Follows(string path) => Add(path) == folder;

    public override bool Include(string entry)
    {
        if (!IsLocal(entry) || Add(entry) is not (>= 0 and var id) || id == folder)
        {
            return false;
        }

        included.TryAdd(id, []);
        included[id].Add(Path.GetFileName(entry));
        return true;
    }

    public override unsafe HashSet<string>? TakeChanges()
    {
        var names = new HashSet<string>();
        var buffer = stackalloc byte[4096];
        while ((int)Read((int)queue.DangerousGetHandle(), buffer, 4096) is > 0 and var length)
        {
            for (var at = 0; at < length; at += HeaderSize + *(int*)(buffer + at + NameLengthOffset))
            {
                var id = *(int*)(buffer + at);
                var nameLength = *(int*)(buffer + at + NameLengthOffset);
                if (included.TryGetValue(id, out var entries))
                {
                    names.UnionWith(entries);
                }
                else if (id == folder && nameLength > 0)
                {
                    names.Add(Encoding.UTF8.GetString(buffer + at + HeaderSize, nameLength).TrimEnd('\0'));
                }
                else if (id == folder || id < 0)
                {
                    return null;
                }
            }
        }

        GC.KeepAlive(queue);
        return names;
    }

    public override void Dispose() => queue.Dispose();

    private static unsafe bool IsLocal(string path)
    {
        // The first field of struct statfs is the file system's magic number: ext, XFS, Btrfs, tmpfs, overlay, ZFS,
        // F2FS or bcachefs.
        var statistics = stackalloc uint[64];
        return StatFs(path, statistics) == 0
            && *statistics
                is 0xEF53
                    or 0x58465342
                    or 0x9123683E
                    or 0x01021994
                    or 0x794C7630
                    or 0x2FC12FC1
                    or 0xF2F52010
                    or 0xCA451A4E;
    }

    [LibraryImport("libc", EntryPoint = "inotify_init1")]
    private static partial int Create(int flags);

    [LibraryImport("libc", EntryPoint = "inotify_add_watch", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AddWatch(int queue, string path, uint mask);

    [LibraryImport("libc", EntryPoint = "read")]
    private static unsafe partial nint Read(int descriptor, byte* buffer, nint count);

    [LibraryImport("libc", EntryPoint = "statfs", StringMarshalling = StringMarshalling.Utf8)]
    private static unsafe partial int StatFs(string path, uint* statistics);

    private int Add(string path) => AddWatch((int)queue.DangerousGetHandle(), path, Changes);
}
