using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>Writes a file anew, which takes force and leaves a backup when there was one.</summary>
internal static class WholeFile
{
    /// <summary>Returns the path of the backup, if there was a file to keep.</summary>
    public static string? Replace(string path, byte[] content, bool force)
    {
        using var held = FileLock.Acquire(path);
        if (FileStamp.Of(path) is null)
        {
            held.Replace(content);
            return null;
        }

        if (!force)
        {
            throw new CliTreeException(
                "FileExists",
                $"{path}: the file exists. To replace it and keep a backup, add --force (-Force for a cmdlet)."
            );
        }

        var backup = BackupName(path);
        AtomicFile.Replace(backup, TextFile.ReadBytes(path, Array.MaxLength));
        held.Replace(content);
        return backup;
    }

    // An earlier backup may be the only copy of something, so each gets a name of its own.
    private static string BackupName(string path)
    {
        var name = path + ".bak";
        for (var number = 2; Path.Exists(name); number++)
        {
            name = $"{path}.{number}.bak";
        }

        return name;
    }
}
