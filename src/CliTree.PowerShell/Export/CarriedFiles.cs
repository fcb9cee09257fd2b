using System.IO.Compression;
using CliTree.Export;
using CliTree.Storage;

namespace CliTree.PowerShell.Export;

/// <summary>
/// The folders that an exported module carries. They travel in one archive, because a package drops execute bits and
/// hidden files, and an installed module may be read-only. Template/CarriedFiles.ps1 unpacks it.
/// </summary>
/// <param name="carried">Full paths of files and folders. They keep their places relative to each other.</param>
/// <param name="warn">Hears of what is left behind.</param>
internal sealed class CarriedFiles(IReadOnlyList<string> carried, Action<string> warn)
{
    private const int PlainFile = 0b1000_000_110_100_100;
    private const int ExecuteBits = 0b001_001_001;

    /// <summary>PowerShell for a text of the tree's declaration, which may be the path of something carried.</summary>
    public string Quote(string text)
    {
        if (text == "/" || !Path.IsPathFullyQualified(text) || !Path.Exists(text))
        {
            return ScriptText.Quote(text);
        }

        if (carried.Any(path => PathNesting.IsWithin(text, path)))
        {
            return $"([IO.Path]::GetFullPath({ScriptText.Quote(NameOf(text))}, $script:_files))";
        }

        warn($"The module names '{text}', which is outside the tree's folders, and so is not carried.");
        return ScriptText.Quote(text);
    }

    /// <param name="archive">The file to write. Its folder is left out, if it is inside the tree.</param>
    public void Write(string archive)
    {
        var module = RealPaths.Of(Path.GetDirectoryName(archive)!);
        if (carried.Any(path => RealPaths.Of(path) == module))
        {
            throw new UsageException($"'{module}' is one of the tree's folders. Give the module a folder of its own.");
        }

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            // A name stands uncompressed at the archive's start, where it tells the file from somebody's own.
            zip.CreateEntry(TreeExport.Mark);
            foreach (
                var (path, stamp) in carried.SelectMany(path => Walk(path, [module])).DistinctBy(found => found.Path)
            )
            {
                Add(zip, path, stamp);
            }
        }

        GeneratedFile.Write(archive, bytes.ToArray());
    }

    private static string[] Parts(string path) =>
        path.Split([Path.DirectorySeparatorChar, Path.VolumeSeparatorChar], StringSplitOptions.RemoveEmptyEntries);

    private string NameOf(string path)
    {
        var above = carried.Select(one => Parts(one).SkipLast(1));
        var shared = above.Aggregate(
            (left, right) => left.TakeWhile((part, at) => part == right.ElementAtOrDefault(at))
        );
        return string.Join('/', Parts(path).Skip(shared.Count()));
    }

    // Links are followed, as Windows could not unpack one.
    private IEnumerable<(string Path, FileStamp Stamp)> Walk(string path, string[] entered)
    {
        var name = Path.GetFileName(path);
        if (name is ".env" or ".env.local")
        {
            warn($"'{path}' is not carried, as it may hold secrets.");
            return [];
        }

        if (FileStamp.Of(path) is not { } stamp)
        {
            warn($"'{path}' is not carried, as it leads nowhere.");
            return [];
        }

        if (name == ".git" || entered.Contains(RealPaths.Of(path)))
        {
            return [];
        }

        var inside = stamp.IsFolder ? Directory.GetFileSystemEntries(path).Order(StringComparer.Ordinal).ToArray() : [];
        return inside.SelectMany(entry => Walk(entry, [.. entered, RealPaths.Of(path)])).Prepend((path, stamp));
    }

    private void Add(ZipArchive zip, string path, FileStamp stamp)
    {
        var entry = zip.CreateEntry(NameOf(path) + (stamp.IsFolder ? "/" : ""));
        if (stamp.IsFolder)
        {
            return;
        }

        // A pipe or a socket has no length, and reading it would never end.
        var content = stamp.Length == 0 ? [] : TextFile.ReadBytes(path, int.MaxValue);
        var isExecutable = OperatingSystem.IsWindows() ? content.AsSpan().StartsWith("#!"u8) : stamp.HasExecuteBit;
        entry.ExternalAttributes = (PlainFile | (isExecutable ? ExecuteBits : 0)) << 16;
        using var stream = entry.Open();
        stream.Write(content);
    }
}
