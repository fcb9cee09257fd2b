using CliTree.Storage;

namespace CliTree;

/// <summary>What the native launcher keeps on disk of one tree's folders, from one call to the next.</summary>
/// <param name="folder">Where the files go.</param>
/// <param name="tree">Tells this tree from others over the same folders.</param>
/// <param name="build">Tells the code that recognises files from other builds of it.</param>
/// <param name="surroundings">The caller's.</param>
internal sealed class DiskIndex(string folder, string tree, Func<string> build, Surroundings surroundings)
{
    private readonly List<KeptOutlines> opened = [];

    /// <summary>For <see cref="TreeOptions.FolderCache"/>.</summary>
    public IFolderCache CacheOf(CachedFolder cached) => new KeptFolder(cached, this);

    /// <summary>Writes what this process has learnt.</summary>
    public void Save()
    {
        lock (opened)
        {
            opened.ForEach(outlines => outlines.Save());
        }
    }

    public CacheFile NamesOf(string path, FileStamp stamp) => new(folder, "names " + path, stamp.ToString());

    public CacheFile SynopsisOf(string path, FileStamp stamp) =>
        new(folder, $"synopsis {path} {tree}", $"{stamp} {build()}");

    public KeptOutlines OutlinesOf(CachedFolder cached, string manifests)
    {
        var version = $"{build()} {cached.Options.Probe} {manifests}";
        var file = new CacheFile(folder, $"outlines {cached.Path} {tree}", version);
        var outlines = new KeptOutlines(file, cached, surroundings);
        lock (opened)
        {
            opened.Add(outlines);
        }

        return outlines;
    }
}
