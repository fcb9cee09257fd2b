using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using CliTree.Data;
using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>
/// One version of a configuration file. It is parsed when first needed, and a fault is thrown at each use.
/// </summary>
internal sealed class ConfigFile
{
    private readonly byte[]? bytes;
    private readonly Lazy<DataMap?> root;

    private ConfigFile(string path, byte[]? bytes, Func<DataMap?> parse)
    {
        Path = path;
        this.bytes = bytes;
        root = new(parse);
    }

    public string Path { get; }

    public DataMap? Root => root.Value;

    public bool IsReadable => bytes is not null;

    // The first part of each name with a dot at the top of the file.
    private HashSet<string> DottedNames =>
        field ??= [
            .. (Root?.Entries ?? [])
                .Select(entry => entry.Key.Text)
                .Where(name => name.Contains('.'))
                .Select(name => name.Split('.')[0]),
        ];

    private string Text => field ??= TextFile.DecodeLeniently(bytes);

    /// <summary>
    /// False when the file has no bearing on the key. A text that lacks its first name is not even parsed, which spares
    /// most commands
    /// the loading of a parser. A broken file concerns only the commands whose names stand in it where keys would.
    /// </summary>
    public bool MayHold(KeyPath key)
    {
        if (!IsReadable || key.Steps is not [{ Name: { } first }, ..])
        {
            return true;
        }

        try
        {
            var isMentioned =
                root.IsValueCreated
                || Text.Contains(first, StringComparison.Ordinal)
                || Text.Contains("\\u", StringComparison.Ordinal);
            return isMentioned && (Root?.Find(first) is not null || DottedNames.Contains(first));
        }
        catch (CliTreeException)
        {
            return Array.TrueForAll(key.Steps, step => StandsAsKey(step.Name!));
        }
    }

    // Before one of : = . [ ], or alone on a line as when its colon was forgotten.
    private bool StandsAsKey(string name)
    {
        var escaped = Regex.Escape(name);
        var pattern = $"(^|[^\\w-]){escaped}[\"' \\t]*[:=.\\[\\]]|^[ \\t]*{escaped}\\b";
        return Regex.IsMatch(Text, pattern, RegexOptions.Multiline);
    }

    /// <summary>The files that one tree has read, each kept until it changes on disk.</summary>
    internal sealed class Cache(Limits limits)
    {
        private const int MostFiles = 16;

        private readonly ConcurrentDictionary<string, (FileStamp? Stamp, ConfigFile File)> known = new();

        /// <summary>Null when there is no such file.</summary>
        public ConfigFile? Read(string path)
        {
            if (FileStamp.Of(path) is not { } stamp)
            {
                return null;
            }

            if (known.TryGetValue(path, out var last) && last.Stamp == stamp)
            {
                return last.File;
            }

            if (known.Count >= MostFiles)
            {
                known.Clear();
            }

            var isSettled = stamp.IsSettled;
            var file = Load(path, stamp, last.File);
            known[path] = (isSettled && file.IsReadable ? stamp : null, file);
            return file;
        }

        private ConfigFile Load(string path, FileStamp stamp, ConfigFile? last)
        {
            try
            {
                // A pipe or a device has no length either, and opening one could wait for ever.
                var bytes = stamp is { Length: 0, IsFolder: false } ? [] : TextFile.ReadBytes(path, limits.FileBytes);
                return last?.bytes is { } old && old.AsSpan().SequenceEqual(bytes)
                    ? last
                    : new ConfigFile(path, bytes, () =>
                        ConfigFormats.Of(path).Parse(TextFile.Decode(bytes, path).Text, path, limits)
                    );
            }
            catch (CliTreeException failure)
            {
                return new ConfigFile(path, null, () => throw failure);
            }
        }
    }
}
