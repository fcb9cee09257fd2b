using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// One small file for each answer, shared by all processes. A file that is torn or foreign fails its checksum and
/// counts as missing.
/// </summary>
/// <param name="folder">Where the files go.</param>
public sealed class DiskProbeCache(string folder) : IProbeCache
{
    /// <summary>The cache under <c>clitree</c> in the user's cache folder; null when there is no home.</summary>
    public static DiskProbeCache? Standard(Surroundings surroundings) =>
        CacheFile.StandardFolder(surroundings) is { } standard ? new(standard) : null;

    /// <inheritdoc/>
    public ProbeAnswer? Read(ProbeKey key) =>
        FileOf(key).Read() is { } archive ? Pass(archive, new ProbeAnswer("", null, default)) : null;

    /// <inheritdoc/>
    public void Write(ProbeKey key, ProbeAnswer answer) => FileOf(key).Write(archive => Pass(archive, answer));

    /// <inheritdoc/>
    public IDisposable? Reserve(ProbeKey key, TimeSpan patience) => FileOf(key).Reserve(patience);

    /// <inheritdoc/>
    public void Clear()
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static ProbeAnswer Pass(Archive archive, ProbeAnswer answer) =>
        new(
            archive.Text(answer.Output),
            archive.OptionalText(answer.Failure),
            new DateTimeOffset(archive.Number(answer.Time.UtcTicks), TimeSpan.Zero)
        );

    private CacheFile FileOf(ProbeKey key) =>
        new(folder, $"probe {key.RealPath}\0{key.Question}", $"{key.Length} {key.Ticks} {key.ChangeTicks}");
}
