using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// The text of a YAML map of an application's own, read and changed as the configuration is: one entry at a time, and
/// no other character.
/// </summary>
/// <remarks>Keys are paths, such as <c>db.host</c> or <c>tags[2]</c>. It is immutable, and touches no file.</remarks>
public sealed class YamlDocument
{
    private readonly string path;
    private readonly Limits limits;
    private readonly DataMap? root;

    /// <summary>Parses a text. <paramref name="path"/> names it in errors.</summary>
    /// <exception cref="CliTreeException">It is not one YAML map, or is past a limit.</exception>
    public YamlDocument(string source, string path, Limits limits)
    {
        if (source.Length > limits.FileBytes)
        {
            throw Storage.TextFile.TooLarge(path, limits.FileBytes);
        }

        Source = source;
        this.path = path;
        this.limits = limits;
        root = ConfigFormat.Yaml.Parse(source, path, limits);
    }

    /// <summary>The whole text.</summary>
    public string Source { get; }

    /// <summary>The names at its top, in order.</summary>
    public IEnumerable<string> Keys => root?.Entries.Select(entry => entry.Key.Text) ?? [];

    /// <summary>Everything in it, typed by the YAML 1.2 core schema.</summary>
    public DataRecord Values => field ??= root?.ToValue() as DataRecord ?? new DataRecord([]);

    /// <summary>
    /// The value that a typed word stands for in YAML: a number, a bool or null where that loses no character, and
    /// otherwise the text.
    /// </summary>
    public static object? ValueOf(string word) => CoreSchema.ReadWord(word);

    /// <summary>
    /// A single value as it is written, so that <c>3.10</c> stays that; null for a list, a map, or nothing.
    /// </summary>
    public string? Text(string key) => At(key) is DataScalar { Value: not null } scalar ? scalar.Text : null;

    /// <summary>The single values of a list, as they are written; none for anything else.</summary>
    public IEnumerable<string> Texts(string key) =>
        (At(key) as DataList)
            ?.Items.OfType<DataScalar>()
            .Where(item => item.Value is not null)
            .Select(item => item.Text)
        ?? [];

    /// <summary>
    /// The document with text, a number, a list or a dictionary at a key. Missing parents are made; the index after a
    /// list's last adds an item.
    /// </summary>
    /// <exception cref="CliTreeException">That would change or lose another value.</exception>
    public YamlDocument With(string key, object? value) =>
        new(Editor().Set(KeyPath.Parse(key), PlainData.From(value, limits.Nesting)), path, limits);

    /// <summary>The document without a key, which need not be there.</summary>
    /// <exception cref="CliTreeException">That would change another value.</exception>
    public YamlDocument Without(string key) => new(Editor().Remove(KeyPath.Parse(key)), path, limits);

    private DocumentEditor Editor() => new(Source, path, limits);

    private DataNode? At(string key) => root?.At(KeyPath.Parse(key));
}
