using CliTree.Data;
using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>
/// Changes one scope's file. It starts from that file's own text, so no other layer's value can reach the disk.
/// </summary>
internal sealed class ConfigWriter(ConfigLayers layers, ConfigScope scope)
{
    public string Path { get; } = layers.Paths.Target(scope);

    private Limits Limits => layers.Command.TreeOptions.Limits;

    private ConfigReader Reader => new(layers.Surroundings) { Plain = true };

    public static string Kept(string backup) => TerminalText.Line($"The old file is kept as '{backup}'.");

    public string Lacks(KeyPath key) => TerminalText.Line($"{key} is not in '{Path}', so nothing was removed.");

    /// <summary>
    /// What words from a command line mean at a key: one value, or with several a list. A live table or object keeps
    /// its shape.
    /// </summary>
    public object? FromWords(KeyPath key, IReadOnlyList<Word> words, Func<object, object?> toPlain)
    {
        var keepsText =
            layers.Declared(key).At(key).Declaration is not (null or Setting { FreeForm: true })
            || layers.Files.Read(Path)?.Root?.At(key) is DataScalar { Value: string, Style: not DataStyle.Plain };
        var values = words.Select(ValueOf).ToArray();
        return values is [var single] ? single : values;

        object? ValueOf(Word word)
        {
            if (word.Value is bool or not (null or string or ValueType or FileSystemInfo))
            {
                return toPlain(word.Value);
            }

            return keepsText ? word.Text : CoreSchema.ReadWord(word.Text);
        }
    }

    /// <summary>
    /// Checks a plain value against the declarations at and below a key, and returns it as it would be saved.
    /// </summary>
    public object? Checked(KeyPath key, object? value)
    {
        var place = layers.Declared(key).At(key);
        foreach (var (above, step) in place.Ancestors().Zip(key.Steps))
        {
            var isItemOfList = step.Name is null && above is { IsItem: false, Declaration.Repeated: true };
            if (above.IsTyped && !isItemOfList)
            {
                var type = above.Declaration!.Type.Name;
                throw Invalid($"{key} cannot be set: {above.Key} is declared as {type}, with no keys below it.");
            }
        }

        var given = place.With(new Supply(ConfigLayer.Flag, "", key, PlainData.ToNode(value)));
        if (given.Leaves().FirstOrDefault(HoldsMask) is { } masked)
        {
            throw Invalid($"{masked.Key} cannot be set to the mask that hides it. Reveal the value when you read it.");
        }

        if (
            scope == ConfigScope.Project
            && given.Everything().FirstOrDefault(node => node is { IsUserOnly: true, Exists: true }) is { } personal
        )
        {
            throw Invalid(
                $"{personal.Key} cannot be set for a project: only your own configuration or a flag can set it."
            );
        }

        return Reader.Value(given);
    }

    public void Set(KeyPath key, object? value)
    {
        var stored = Checked(key, value);
        AtomicFile.Update(Path, Limits.FileBytes, old => Editor(key).Set(old.Text, key, stored));
    }

    /// <summary>False when the file did not have the key.</summary>
    public bool Remove(KeyPath key) =>
        File.Exists(Path) && AtomicFile.Update(Path, Limits.FileBytes, old => Editor(key).Remove(old.Text, key));

    /// <summary>Writes the template. Returns the path of the backup, if there was a file to keep.</summary>
    public string? Init(bool force) => Replace(Template(), force);

    /// <summary>Writes a whole configuration. Returns the path of the backup, if there was a file to keep.</summary>
    public string? Replace(object? value, bool force)
    {
        if (value is not DataRecord)
        {
            throw Invalid("A whole configuration must be a dictionary or an object. To set one value, give its key.");
        }

        return Replace(ConfigFormats.Of(Path).Write((DataRecord)Checked(KeyPath.Root, value)!), force);
    }

    /// <summary>Opens the user's editor. Returns whether the file changed.</summary>
    public bool Edit() => EditedCopy.Edit(Path, Template, Validate, layers.Surroundings, Limits);

    private static CliTreeException Invalid(string message) => new("InvalidSetting", message);

    private static bool HoldsMask(ConfigNode leaf) =>
        leaf.IsSecret && leaf.Winner!.Node!.Descendants().Any(node => node is DataScalar { Text: Setting.Mask });

    private SettingEditor Editor(KeyPath key) => new(new DeclaredKeys(layers.Command, key, int.MaxValue), Path, Limits);

    private string Template() =>
        new ConfigTemplate(layers.Environment, Reader).Write(
            layers.Defaults(KeyPath.Root),
            ConfigFormats.Of(Path),
            layers.Command.TreeName
        );

    private void Validate(string text, string source)
    {
        var file = layers.Alone(KeyPath.Root, scope, source, ConfigFormats.Of(Path).Parse(text, source, Limits));
        if (Reader.Faults(file).FirstOrDefault() is { } fault)
        {
            throw fault;
        }
    }

    private string? Replace(string text, bool force)
    {
        var content = FileText.Empty.Encode(text);
        if (content.Length > Limits.FileBytes)
        {
            throw TextFile.TooLarge(Path, Limits.FileBytes);
        }

        Validate(text, Path);
        return WholeFile.Replace(Path, content, force);
    }
}
