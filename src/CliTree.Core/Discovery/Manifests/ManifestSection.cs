using CliTree.Data;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>One map of a manifest, read by key. Every mistake names the file and the line.</summary>
internal sealed class ManifestSection(DataNode node, string path, string title)
{
    private readonly DataMap map = node switch
    {
        DataMap given => given,
        DataScalar { Value: null } => new DataMap([]),
        _ => throw Fault(path, node, $"{title} must be a map of keys and values."),
    };

    public string Path => path;

    public IReadOnlyList<DataEntry> Entries => map.Entries;

    public DataNode? this[string key] =>
        map.Entries.FirstOrDefault(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;

    public static CliTreeException Fault(string path, DataNode at, string cause) =>
        new("ManifestFault", $"{path}:{at.Line}: {cause}");

    public CliTreeException Fault(string key, string cause) => Fault(path, this[key] ?? node, cause);

    public ManifestSection Allowing(IReadOnlyList<string> keys)
    {
        foreach (var (key, _, _) in map.Entries)
        {
            if (!keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase))
            {
                var hint = Spelling.Hint(key.Text, keys);
                var advice = hint.Length > 0 ? hint : $" Its keys are {string.Join(", ", keys)}.";
                throw Fault(path, key, $"{title} has no key '{key.Text}'.{advice}");
            }
        }

        return this;
    }

    /// <summary>The full path of what the manifest names relative to itself.</summary>
    public string Beside(string relative)
    {
        // The home folder belongs to the run, so a path that starts with ~ waits until then.
        if (relative.StartsWith('~'))
        {
            return relative;
        }

        return System.IO.Path.GetFullPath(relative.Replace('\0', ' '), System.IO.Path.GetDirectoryName(path)!);
    }

    public ManifestSection? Section(string key) =>
        this[key] is { } value ? new ManifestSection(value, path, $"'{key}'") : null;

    /// <summary>A scalar as it was written, so that 1.10 stays 1.10.</summary>
    public string? Text(string key) =>
        this[key] switch
        {
            null or DataScalar { Value: null } => null,
            DataScalar scalar => scalar.Text,
            _ => throw Fault(key, $"'{key}' must be text."),
        };

    /// <summary>A list of scalars; one alone will do.</summary>
    public IReadOnlyList<DataScalar> Scalars(string key) => Scalars(this[key], key);

    public IReadOnlyList<DataScalar> Scalars(DataNode? value, string key) =>
        value switch
        {
            null or DataScalar { Value: null } => [],
            DataScalar scalar => [scalar],
            DataList list =>
            [
                .. list.Items.Select(item =>
                    item as DataScalar
                    ?? throw Fault(
                        path,
                        item,
                        $"each item of '{key}' must be text; quote it if it holds ': ' or starts with '['."
                    )
                ),
            ],
            _ => throw Fault(path, value, $"'{key}' must be a list."),
        };

    public string[] Texts(string key) => [.. Scalars(key).Select(scalar => scalar.Text)];

    /// <summary>A map of texts, in the file's order; null when the key is absent.</summary>
    public KeyValuePair<string, string>[]? Pairs(string key) =>
        Section(key)
            ?.Entries.Select(entry =>
                KeyValuePair.Create(
                    entry.Key.Text,
                    (entry.Value as DataScalar)?.Text
                        ?? throw Fault(
                            path,
                            entry.Value,
                            $"'{entry.Key.Text}' in '{key}' must be text; quote it if it starts with '{{' or '['."
                        )
                )
            )
            .ToArray();

    public bool? Flag(string key) =>
        this[key] switch
        {
            null => null,
            DataScalar { Value: bool flag } => flag,
            _ => throw Fault(key, $"'{key}' must be true or false."),
        };

    /// <summary>One of some words, in any letter case.</summary>
    public T? Choice<T>(string key, Func<string, T?> named, IEnumerable<string> names)
    {
        if (Text(key) is not { } text)
        {
            return default;
        }

        return named(text)
            ?? throw Fault(
                key,
                $"'{key}' must be one of {string.Join(", ", names)}, not '{text}'.{Spelling.Hint(text, names)}"
            );
    }

    /// <summary>Makes a declaration, and gives any fault in it this place.</summary>
    public T At<T>(DataNode? at, Func<T> declare)
    {
        try
        {
            return declare();
        }
        catch (CliTreeException fault) when (fault.Id != "ManifestFault")
        {
            throw Fault(path, at ?? node, fault.Message);
        }
    }
}
