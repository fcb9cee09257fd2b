using CliTree.Data;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>
/// Reads <c>settings:</c> and <c>variables:</c>, from a manifest or from a PowerShell dictionary of the same shape,
/// whose scalars may be live objects.
/// </summary>
/// <param name="source">The manifest's path, or what else gave the nodes.</param>
internal sealed class SettingReader(string source)
{
    private static readonly string[] SettingFields =
    [
        "type",
        "default",
        "summary",
        "min",
        "max",
        "pattern",
        "list",
        "required",
        "secret",
        "useronly",
        "hidden",
        "flag",
        "env",
        "generate",
        "check",
    ];
    private static readonly string[] VariableFields = ["default", "summary", "config"];

    public IReadOnlyList<Setting> Settings(DataNode node) => [.. EntriesOf(node, "settings").Select(ReadSetting)];

    public IReadOnlyList<Variable> Variables(DataNode node) => [.. EntriesOf(node, "variables").Select(ReadVariable)];

    private static DataType TypeOf(DataNode? value) =>
        (value is DataList list ? list.Items.ElementAtOrDefault(0) : value) switch
        {
            DataScalar { Value: bool } => DataTypes.Bool,
            DataScalar { Value: long whole } number when CoreSchema.Write(whole) == number.Text => DataTypes.Find(
                whole is >= int.MinValue and <= int.MaxValue ? "int" : "int64"
            )!,
            DataScalar { Value: double real } number when CoreSchema.Write(real) == number.Text => DataTypes.Find(
                "float"
            )!,
            _ => DataTypes.String,
        };

    private IReadOnlyList<DataEntry> EntriesOf(DataNode node, string name) =>
        node switch
        {
            DataScalar { Value: null } => [],
            DataMap map => map.Entries,
            _ => throw Fault(node, $"'{name}' must be a map from each key to its declaration"),
        };

    // Anything but a map is short for a default.
    private DataMap FieldsOf(DataEntry entry, string[] known)
    {
        if (entry.Value is not DataMap map)
        {
            return new DataMap([new DataEntry(new DataScalar("default", null), entry.Value)]);
        }

        var fields = new List<DataEntry>();
        foreach (var field in map.Entries)
        {
            var name = field.Key.Text.ToLowerInvariant();
            if (!known.Contains(name))
            {
                var cure = $"there are {string.Join(", ", known)}.{Spelling.Hint(name, known)}";
                throw Fault(field.Key, $"'{entry.Key.Text}' has no field '{name}'; {cure}");
            }

            fields.Add(field with { Key = field.Key with { Text = name } });
        }

        return new DataMap(fields);
    }

    private Setting ReadSetting(DataEntry entry)
    {
        var fields = FieldsOf(entry, SettingFields);
        var initial = fields.Find("default")?.Value is { } given and not DataScalar { Value: null, Tag: null }
            ? given
            : null;
        var typeName = TypeName(fields);
        var hasMapDefault = initial?.Descendants().Any(node => node is DataMap) == true;
        var isFreeForm = typeName is "any" || (typeName is null && hasMapDefault);
        var itemType = typeName is [.. var item, '[', ']'] ? item : typeName;
        var type = itemType is null or "any" ? TypeOf(initial) : NamedType(entry, fields, itemType);
        var derivedFlag = Placed(entry.Key, () => new Setting(entry.Key.Text)).Flag;
        var setting = new Setting(entry.Key.Text, Text(fields, "summary"))
        {
            Type = type,
            IsGuessedNumber = typeName is null && type != DataTypes.String && type != DataTypes.Bool,
            FreeForm = isFreeForm,
            Repeated = !isFreeForm && (Switch(fields, "list") || itemType != typeName || initial is DataList),
            DefaultNode = initial,
            Min = Text(fields, "min"),
            Max = Text(fields, "max"),
            Pattern = Text(fields, "pattern"),
            Required = Switch(fields, "required"),
            Secret = Switch(fields, "secret"),
            UserOnly = Switch(fields, "useronly"),
            Hidden = Switch(fields, "hidden"),
            Flag = fields.Find("flag")?.Value.ToValue() switch
            {
                false => null,
                true or null => derivedFlag,
                _ => Text(fields, "flag")!.TrimStart('-'),
            },
            EnvironmentVariables = Texts(fields, "env"),
            Check = CheckOf(fields),
            Generate = GeneratorOf(entry, fields),
            Place = PlaceOf(entry.Key),
        };
        return Placed(entry.Key, () => CheckDefault(SettingRules.Check(setting)));
    }

    private string? TypeName(DataMap fields) =>
        fields.Find("type")?.Value is DataList choices
            ? string.Join('|', choices.Items.Select(TextOf)) + "|"
            : Text(fields, "type");

    private DataType NamedType(DataEntry entry, DataMap fields, string name)
    {
        if ((fields.Find("type")!.Value.ToValue() as DataType ?? DataTypes.Find(name)) is { } type)
        {
            return type;
        }

        var hint = Spelling.Hint(name, DataTypes.Names);
        throw Fault(entry.Key, $"'{entry.Key.Text}' has the unknown type '{name}'.{hint}");
    }

    private Func<object, object>? CheckOf(DataMap fields)
    {
        if (fields.Find("check")?.Value is not { } check)
        {
            return null;
        }

        return check.ToValue() as Func<object, object>
            ?? throw Fault(check, "'check' must be a script block, so only PowerShell can give one");
    }

    private Func<string>? GeneratorOf(DataEntry entry, DataMap fields)
    {
        const string UnmistakableLetters = "abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";
        if (fields.Find("generate")?.Value.ToValue() is Func<string> own)
        {
            return own;
        }

        return Text(fields, "generate") switch
        {
            null => null,
            "password" => () => SecureRandom.Text(UnmistakableLetters, 32),
            "hex" => () => SecureRandom.Hex(64),
            "uuid" => () => Guid.NewGuid().ToString(),
            var other => throw Fault(
                entry.Key,
                $"'{entry.Key.Text}' cannot generate '{other}'; there are password, hex and uuid"
            ),
        };
    }

    private static Setting CheckDefault(Setting setting)
    {
        if (setting.DefaultNode is null)
        {
            return setting;
        }

        var declared = new ConfigNode([Supply.Declaring(setting, setting.Key, "")]).At(setting.Key);

        // A tag is reported when the default is used, so that the manifest's other keys still work.
        if (new ConfigReader(DeclarationRules.Anywhere).FaultOf(declared) is { Id: not ConfigReader.UnknownTag } fault)
        {
            throw new DeclarationException(
                $"The setting '{setting}' has a faulty default. {fault.Message.TrimEnd('.')}."
            );
        }

        return setting;
    }

    private Variable ReadVariable(DataEntry entry)
    {
        var fields = FieldsOf(entry, VariableFields);
        var variable = new Variable(entry.Key.Text, Text(fields, "default"))
        {
            Summary = Text(fields, "summary"),
            ConfigKey = fields.Find("config")?.Value.ToValue() switch
            {
                true => entry.Key.Text,
                false => null,
                _ => Text(fields, "config"),
            },
        };
        return Placed(entry.Key, () => SettingRules.Check(variable));
    }

    private T Placed<T>(DataNode node, Func<T> declare)
    {
        try
        {
            return declare();
        }
        catch (CliTreeException failure)
        {
            throw Fault(node, failure.Message);
        }
    }

    private string? Text(DataMap fields, string name) =>
        fields.Find(name)?.Value is { } value and not DataScalar { Value: null } ? TextOf(value) : null;

    private string[] Texts(DataMap fields, string name) =>
        fields.Find(name)?.Value switch
        {
            null or DataScalar { Value: null } => [],
            DataList list => [.. list.Items.Select(TextOf)],
            var single => [TextOf(single)],
        };

    private string TextOf(DataNode node) =>
        (node as DataScalar)?.Text ?? throw Fault(node, "text is expected here, not a list or a map");

    private bool Switch(DataMap fields, string name) =>
        fields.Find(name)?.Value is { } value
        && (value.ToValue() as bool? ?? throw Fault(value, $"'{name}' must be true or false"));

    private string PlaceOf(DataNode node) => node.Line > 0 ? $"{source}:{node.Line}" : source;

    private DeclarationException Fault(DataNode node, string cause)
    {
        var sentence = cause[^1] is '.' or '?' ? cause : cause + ".";
        return new($"{PlaceOf(node)}: {sentence}");
    }
}
