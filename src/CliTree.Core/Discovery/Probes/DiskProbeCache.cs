using System.Diagnostics;
using System.Globalization;
using System.Text;
using CliTree.Storage;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>
/// One small file for each answer, shared by all processes. A file that is torn or foreign fails its checksum and
/// counts as missing.
/// </summary>
/// <param name="folder">Where the files go.</param>
public sealed class DiskProbeCache(string folder) : IProbeCache
{
    private const int Fields = 5;

    /// <summary>The cache under <c>clitree</c> in the user's cache folder; null when there is no home.</summary>
    public static DiskProbeCache? Standard(Surroundings surroundings) =>
        StandardFolders.Cache(surroundings) is { } cache ? new(Path.Join(cache, "clitree")) : null;

    /// <inheritdoc/>
    public ProbeAnswer? Read(ProbeKey key)
    {
        try
        {
            var path = PathOf(key);
            var text = File.Exists(path) ? File.ReadAllText(path) : "";
            if (text.Split('\0', Fields) is not [var sum, var identity, var ticks, var failure, var output])
            {
                return null;
            }

            if (identity != Identity(key) || sum != Hash(text.AsSpan(sum.Length + 1)))
            {
                return null;
            }

            var time = new DateTimeOffset(long.Parse(ticks, CultureInfo.InvariantCulture), TimeSpan.Zero);
            return new ProbeAnswer(output, failure.Length > 0 ? failure : null, time);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <inheritdoc/>
    public void Write(ProbeKey key, ProbeAnswer answer) =>
        Attempt(() =>
        {
            var body = string.Create(
                CultureInfo.InvariantCulture,
                $"{Identity(key)}\0{answer.Time.UtcTicks}\0{answer.Failure?.Replace('\0', ' ')}\0{answer.Output}"
            );
            StandardFolders.CreatePrivate(folder);
            using var file = AtomicFile.OpenPrivate(PathOf(key), FileMode.Create);
            file.Write(Encoding.UTF8.GetBytes(Hash(body) + '\0' + body));
        });

    /// <inheritdoc/>
    public IDisposable? Reserve(ProbeKey key, TimeSpan patience)
    {
        var started = Stopwatch.GetTimestamp();
        var path = PathOf(key) + ".lock";
        FileStream? held = null;
        void Take()
        {
            StandardFolders.CreatePrivate(folder);
            held = AtomicFile.OpenPrivate(path, FileMode.OpenOrCreate);
        }

        while (!Attempt(Take) && File.Exists(path) && IsHeld(path) && Stopwatch.GetElapsedTime(started) < patience)
        {
            Thread.Sleep(5);
        }

        return held;
    }

    /// <inheritdoc/>
    public void Clear()
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // A read-only folder also refuses the lock, but waiting would not help there.
    private static bool IsHeld(string path)
    {
        try
        {
            File.OpenHandle(path, access: FileAccess.Read, share: FileShare.None).Dispose();
            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return failure is IOException;
        }
    }

    private static bool Attempt(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static string Identity(ProbeKey key) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{key.Length} {key.Ticks} {key.ChangeTicks} {key.RealPath} {key.Question}"
        );

    // A new version of a program takes its old answer's place, so the cache does not grow with every build.
    private static string Hash(ReadOnlySpan<char> text) => StableHash.Of(text).ToString();

    private string PathOf(ProbeKey key) => Path.Join(folder, Hash(key.RealPath + '\0' + key.Question));
}
