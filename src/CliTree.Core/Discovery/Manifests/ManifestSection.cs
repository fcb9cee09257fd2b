using CliTree.Data;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>One map of a manifest, read by key. Every mistake names the file and the line.</summary>
internal sealed class ManifestSection(DataNode node, string path, string title)
{
    private readonly DataMap map =
        node as DataMap
        ?? (
            node is DataScalar { Value: null }
                ? new DataMap([])
                : throw Fault(path, node, $"{title} must be a map of keys and values.")
        );

    public string Path => path;

    public IReadOnlyList<DataEntry> Entries => map.Entries;

    public DataNode? this[string key] =>
        map.Entries.FirstOrDefault(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase))?.Value;

    public static CliTreeException Fault(string path, DataNode at, string cause) =>
        new("ManifestFault", $"{path}:{at.Line}: {cause}");

    public CliTreeException Fault(string key, string cause) => Fault(path, this[key] ?? node, cause);

    public ManifestSection Allowing(IReadOnlyList<string> keys) =>
        map.Entries.FirstOrDefault(entry => !keys.Contains(entry.Key.Text, StringComparer.OrdinalIgnoreCase))?.Key
            is { } unknown
            ? throw Fault(
                path,
                unknown,
                $"{title} has no key '{unknown.Text}'.{(Spelling.Hint(unknown.Text, keys) is { Length: > 0 } hint ? hint : $" Its keys are {string.Join(", ", keys)}.")}"
            )
            : this;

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
    public T? Choice<T>(string key, Func<string, T?> named, IEnumerable<string> names) =>
        Text(key) is not { } text
            ? default
            : named(text)
                ?? throw Fault(
                    key,
                    $"'{key}' must be one of {string.Join(", ", names)}, not '{text}'.{Spelling.Hint(text, names)}"
                );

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
