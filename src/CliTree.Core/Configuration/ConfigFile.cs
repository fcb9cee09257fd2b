using System.Collections.Concurrent;
using CliTree.Data;
using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>One version of a configuration file. It is parsed when first needed, and a fault is thrown at each use.</summary>
internal sealed class ConfigFile
{
    private readonly byte[]? bytes;
    private readonly Lazy<DataMap?> root;

    private ConfigFile(string path, byte[]? bytes, Func<DataMap?> parse) => (Path, this.bytes, root) = (path, bytes, new(parse));

    public string Path { get; }

    public DataMap? Root => root.Value;

    public bool IsReadable => bytes is not null;

    private string Text => field ??= TextFile.DecodeLeniently(bytes);

    /// <summary>
    /// False when the text lacks one of the key's names, and so cannot hold it however it parses. That lets a command
    /// run beside a broken file that does not concern it, and spares most commands the loading of a parser.
    /// </summary>
    public bool MayHold(KeyPath key) =>
        root.IsValueCreated || !IsReadable || Text.Contains("\\u", StringComparison.Ordinal)
        || Array.TrueForAll(key.Steps, step => Text.Contains(step.Name ?? "", StringComparison.Ordinal));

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
                    : new ConfigFile(path, bytes, () => ConfigFormats.Of(path).Parse(TextFile.Decode(bytes, path).Text, path, limits));
            }
            catch (CliTreeException failure)
            {
                return new ConfigFile(path, null, () => throw failure);
            }
        }
    }
}
