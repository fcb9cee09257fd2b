using System.Diagnostics.CodeAnalysis;
using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// A tree's configuration, or a section of it: defaults, the user's file, the project's, the environment and flags,
/// merged.
/// </summary>
/// <remarks>
/// Each read sees the files as they are then. A broken file or an invalid value throws <see cref="CliTreeException"/>.
/// </remarks>
public sealed class Config
{
    private readonly KeyPath section;

    /// <summary>The whole configuration of the tree that a command is in, outside any run.</summary>
    public Config(CommandNode command)
        : this(new ConfigLayers(command), KeyPath.Root) { }

    internal Config(ConfigLayers layers, KeyPath section)
    {
        Layers = layers;
        this.section = section;
    }

    /// <summary>The working folder, which a relative path in a setting starts from.</summary>
    public string Directory => Layers.Surroundings.CurrentDirectory;

    internal ConfigLayers Layers { get; }

    /// <summary>
    /// The section at a command's path, which is where its options and the settings that it declares live.
    /// </summary>
    public Config Of(CommandNode command) => new(Layers, KeyPath.Of(command.Path));

    /// <summary>The section at a key.</summary>
    public Config Section(string key) => new(Layers, Resolve(key));

    /// <summary>
    /// The value at a key, or null when it has none. It is of its declared type, or else a bool, a number or a string.
    /// A section is a <see cref="DataRecord"/>; a list, or a key with <c>[]</c>, gives an array. Secrets are not
    /// masked.
    /// </summary>
    public object? Get(string key = ".") => Get(key, Layers.Reader with { DropsZeros = true });

    /// <summary>
    /// As <see cref="Get(string)"/>, for a script, where a number's type matters less than its digits.
    /// </summary>
    internal object? GetAsWritten(string key = ".") => Get(key, Layers.Reader);

    /// <summary>The value at a key as a <typeparamref name="T"/>: any type that an option can have.</summary>
    [return: NotNullIfNotNull(nameof(fallback))]
    public T? Get<T>(string key, T? fallback = default) =>
        Find(Resolve(key)) is [var node, ..]
        && new ConfigBinder(Layers.Surroundings).Scalar(node, typeof(T)) is { } value
            ? (T)value
            : fallback;

    /// <summary>
    /// A new object whose settable properties are filled from this section: <c>MaxUsers</c> from <c>max-users</c>,
    /// <c>max_users</c> or <c>maxUsers</c>.
    /// They may be nested objects, arrays, lists and dictionaries. One with no key keeps its initial value.
    /// </summary>
    [RequiresUnreferencedCode("Sets properties by reflection.")]
    [RequiresDynamicCode("Makes lists and dictionaries of the properties' types.")]
    public T Bind<T>()
        where T : new() =>
        Find(section) is [var node, ..] && new ConfigBinder(Layers.Surroundings).Bind(node, typeof(T)) is T bound
            ? bound
            : new T();

    /// <summary>One entry for each value at or below a key, with its layer and origin. Secrets are masked.</summary>
    public IReadOnlyList<ConfigEntry> Entries(string key = ".")
    {
        Layers.IsShown = true;
        return ConfigLookup.Entries(
            Layers,
            Layers.Find(Resolve(key)),
            Layers.Reader with
            {
                Masks = true,
                DropsZeros = true,
            }
        );
    }

    /// <summary>Checks a value and saves it in one file, changing no other byte.</summary>
    /// <param name="key">Missing parents are made.</param>
    /// <param name="value">Text, a number, a value of a declared type, or lists and dictionaries of those.</param>
    /// <param name="scope">Which file.</param>
    public void Set(string key, object? value, ConfigScope scope = ConfigScope.User) =>
        new ConfigWriter(Layers, scope).Set(
            Resolve(key),
            PlainData.From(value, Layers.Command.TreeOptions.Limits.Nesting)
        );

    /// <summary>Removes a key from one file; false when it was not there.</summary>
    public bool Remove(string key, ConfigScope scope = ConfigScope.User) =>
        new ConfigWriter(Layers, scope).Remove(Resolve(key));

    /// <summary>
    /// Writes a whole file from a dictionary. An existing file needs <paramref name="force"/>, and the path of its
    /// backup is returned.
    /// </summary>
    public string? Replace(object values, bool force = false, ConfigScope scope = ConfigScope.User) =>
        new ConfigWriter(Layers, scope).Replace(
            PlainData.From(values, Layers.Command.TreeOptions.Limits.Nesting),
            force
        );

    private object? Get(string key, ConfigReader reader)
    {
        var path = Resolve(key);
        var values = Find(path).ConvertAll(reader.Value);
        if (path.HasEach)
        {
            return values.ToArray();
        }

        if (values.Count > 0)
        {
            return values[0];
        }

        if (path.Steps.Length == 0)
        {
            return new DataRecord([]);
        }

        if (Layers.Defaults(path, below: 0).At(path) is { Declaration: Setting { Required: true } } required)
        {
            throw ConfigLookup.Missing(Layers, required);
        }

        return null;
    }

    private KeyPath Resolve(string key) => section.Then(KeyPath.Parse(key));

    // A command that asks for everything must not pay for reading every other command.
    private List<ConfigNode> Find(KeyPath key) => Layers.Find(key, below: key.Steps.Length == 0 ? 0 : int.MaxValue);
}
