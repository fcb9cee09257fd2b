using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>Finds and mends the damage to a fetched version. It lists its files, so that a loss shows with no network.</summary>
internal static class CheckoutFiles
{
    private const string ListName = ".clitree-files";

    public static void Note(string checkout)
    {
        // The repository may have a link of this name.
        var list = Path.Join(checkout, ListName);
        File.Delete(list);
        File.WriteAllText(list, string.Join('\0', FilesIn(new DirectoryInfo(checkout), "")));
    }

    /// <summary>True also for a version that 0.2.0 fetched, which has no list.</summary>
    public static bool AreAllIn(string checkout)
    {
        var list = Path.Join(checkout, ListName);
        return !File.Exists(list)
            || File.ReadAllText(list).Split('\0').All(name => Path.Exists(Path.Join(checkout, name)));
    }

    /// <summary>Moves in each file that is missing or differs, and returns their names. An edited one is kept beside it.</summary>
    public static List<string> Restore(string checkout, string from)
    {
        var restored = new List<string>();
        foreach (var name in FilesIn(new DirectoryInfo(from), ""))
        {
            var (good, present) = (new FileInfo(Path.Join(from, name)), new FileInfo(Path.Join(checkout, name)));
            if (IsIntact(present, good))
            {
                continue;
            }

            restored.Add(present.Exists ? $"{name} (yours is now {name}.orig)" : name);
            if (present.Exists)
            {
                File.Move(present.FullName, present.FullName + ".orig", overwrite: true);
            }

            present.Directory!.Create();

            // This moves a file too, and unlike File.Move it takes a link to a folder.
            Directory.Move(good.FullName, present.FullName);
        }

        File.Move(Path.Join(from, ListName), Path.Join(checkout, ListName), overwrite: true);
        return restored;
    }

    // A script that the user has made executable stays so.
    private static bool IsIntact(FileInfo present, FileInfo good)
    {
        if (good.LinkTarget is not null)
        {
            return present.LinkTarget is not null;
        }

        var hasLostMode =
            FileStamp.Of(good.FullName)?.HasExecuteBit == true && FileStamp.Of(present.FullName)?.HasExecuteBit != true;
        return present.Exists
            && !hasLostMode
            && present.Length == good.Length
            && File.ReadAllBytes(present.FullName).AsSpan().SequenceEqual(File.ReadAllBytes(good.FullName));
    }

    // Links are not followed. A name that is not UTF-8 seems not to exist, and is left out.
    private static List<string> FilesIn(DirectoryInfo folder, string start)
    {
        var names = new List<string>();
        foreach (
            var entry in folder
                .GetFileSystemInfos()
                .Where(entry => entry.Name != ListName && Path.Exists(entry.FullName))
        )
        {
            var name = start + entry.Name;
            names.AddRange(entry is DirectoryInfo { LinkTarget: null } inner ? FilesIn(inner, name + "/") : [name]);
        }

        return names;
    }
}
