using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>A <c>clitree.lock</c>. Each line pins one source: a commit, a ref and an address.</summary>
internal sealed class PinFile(string path, Limits limits)
{
    public const string Name = "clitree.lock";

    private const string Header =
        "# The commit of each git source. CliTree writes this file; share it with the manifest.";

    public string Path => path;

    /// <summary>What a source is known by in the file.</summary>
    public static string KeyOf(GitSource source) => $"{source.Ref ?? "HEAD"} {source.PublicUrl}";

    /// <summary>The commit of each key.</summary>
    /// <exception cref="CliTreeException">The file cannot be read, or a line pins nothing.</exception>
    public Dictionary<string, string> Read() =>
        System.IO.Path.Exists(path) ? Parse(TextFile.Read(path, limits.FileBytes).Text) : [];

    /// <summary>Changes the pins under the file's lock. An unchanged set of pins leaves the file as it is.</summary>
    public void Update(Action<Dictionary<string, string>> change) => AtomicFile.Update(path, limits.FileBytes, old =>
        {
            var pins = Parse(old.Text);
            var before = Write(pins, old.NewLine);
            change(pins);
            var after = Write(pins, old.NewLine);
            return after == before ? old.Text : after;
        });

    private static string Write(Dictionary<string, string> pins, string newLine)
    {
        var lines = pins.OrderBy(pin => pin.Key, StringComparer.Ordinal).Select(pin => $"{pin.Value} {pin.Key}");
        return string.Concat(lines.Prepend(Header).Select(line => line + newLine));
    }

    private Dictionary<string, string> Parse(string text)
    {
        var pins = new Dictionary<string, string>();
        var number = 0;
        foreach (var line in text.Split(["\r\n", "\n", "\r"], StringSplitOptions.TrimEntries))
        {
            number++;
            if (line.Length == 0 || line[0] == '#')
            {
                continue;
            }

            var words = line.Split(
                [' ', '\t'],
                3,
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            );

            // The commit names a folder, so nothing else may pass for one.
            if (words is not [var commit, var name, var url] || !GitSource.IsCommit(commit))
            {
                throw Fault(number, "expected a whole commit, a ref and an address");
            }

            if (!pins.TryAdd($"{name} {url}", commit.ToLowerInvariant()))
            {
                throw Fault(number, "this source is pinned twice");
            }
        }

        return pins;
    }

    private CliTreeException Fault(int line, string cause) =>
        new("LockFault", $"{path}:{line}: {cause}. Mend the line, or delete the file and update.");
}
