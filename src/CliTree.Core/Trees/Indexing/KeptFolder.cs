using CliTree.Storage;

namespace CliTree;

/// <summary>
/// One folder in a <see cref="DiskIndex"/>. Its names hold while its own stamp stays. A file's outline holds while that
/// file's stamp stays, so a search among commands still compares every stamp, but opens only the files that changed.
/// </summary>
internal sealed class KeptFolder(CachedFolder cached, DiskIndex index) : IFolderCache
{
    // A smaller folder is as quickly read as its index.
    private const int WorthKeeping = 24;

    // No file name holds it, on any system.
    private const char Divider = '/';

    private readonly string path = cached.Path;
    private readonly string prefix = cached.Prefix;
    private readonly HashSet<string> nameStarts = [];
    private readonly HashSet<string> commandStarts = [];
    private (FileStamp Stamp, string Names)? listing;
    private KeptOutlines? outlines;

    public bool HasWidened { get; private set; }

    private bool AdmitsAll => commandStarts.Contains("");

    public void AdmitNames(string start) => HasWidened |= !AdmitsAll && nameStarts.Add(prefix + start);

    public void AdmitCommands(string start)
    {
        AdmitNames(start);
        HasWidened |= !AdmitsAll && commandStarts.Add(start);
    }

    public string[] Files(FileStamp? folder)
    {
        HasWidened = false;
        if (KeptNames(folder) is { } names)
        {
            return Admitted(names);
        }

        var files = Directory.GetFileSystemEntries(path);
        if (folder is not { IsSettled: true } stamp || files.Length < WorthKeeping)
        {
            return files;
        }

        names = string.Join(Divider, files.Select(Path.GetFileName));
        listing = (stamp, names);
        index.NamesOf(path, stamp).Write(archive => archive.Text(names));
        return Admitted(names);
    }

    public Command? Recall(string path, FileStamp? stamp, Func<Command?> recognize)
    {
        // A folder's manifest can change while the folder's stamp stays.
        if (outlines is null || stamp is not { IsFolder: false } known)
        {
            return recognize();
        }

        return outlines.Recall(path, known, recognize);
    }

    private static bool IsManifest(ReadOnlySpan<char> name) =>
        name.StartsWith("clitree.y", StringComparison.OrdinalIgnoreCase);

    private string? KeptNames(FileStamp? folder)
    {
        if (folder is not { } stamp)
        {
            return null;
        }

        if (listing?.Stamp != stamp)
        {
            listing = index.NamesOf(path, stamp).Read() is { } archive ? (stamp, archive.Text("")) : null;
        }

        return listing?.Names;
    }

    private string[] Admitted(string names)
    {
        if (outlines is null && commandStarts.Count > 0 && cached.Manifests() is { } manifests)
        {
            outlines = index.OutlinesOf(cached, manifests);
        }

        var files = new List<string>();
        var rest = names.AsSpan();
        while (rest.Length > 0)
        {
            var name = TakeName(ref rest);
            if (AdmitsAll || IsAdmittedByName(name) || MayHaveAdmittedCommand(name))
            {
                files.Add(Path.Join(path, name));
            }
        }

        return [.. files];
    }

    private static ReadOnlySpan<char> TakeName(ref ReadOnlySpan<char> rest)
    {
        var end = rest.IndexOf(Divider);
        var name = end < 0 ? rest : rest[..end];
        rest = end < 0 ? [] : rest[(end + 1)..];
        return name;
    }

    private bool IsAdmittedByName(ReadOnlySpan<char> name)
    {
        foreach (var start in nameStarts)
        {
            if (name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        var isMarker =
            cached.Options.GroupMarker is { } marker && name.EndsWith(marker, StringComparison.OrdinalIgnoreCase);
        return name[0] == '.' || IsManifest(name) || isMarker;
    }

    private bool MayHaveAdmittedCommand(ReadOnlySpan<char> name)
    {
        if (commandStarts.Count == 0 || !name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        if (outlines?.OtherWordsOf(Path.Join(path, name)) is not { } words)
        {
            return true;
        }

        foreach (var start in commandStarts)
        {
            for (var i = 0; i < words.Count; i++)
            {
                if (words[i].StartsWith(start, StringComparison.OrdinalIgnoreCase))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
