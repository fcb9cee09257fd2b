using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>The formats of a configuration file.</summary>
internal enum ConfigFormat
{
    Yaml,
    Json,
    Toml,

    /// <summary><c>key=value ; comment</c></summary>
    Conf,
}

/// <summary>TOML's reader, which lives in CliTree.Formats.</summary>
internal interface ITomlFormat
{
    /// <summary>Reads a text, and adds its statements to a list if one is given.</summary>
    DataMap Parse(string text, string source, Limits limits, List<Statement>? statements = null);
}

/// <summary>Reads and writes whole configurations in each format.</summary>
internal static class ConfigFormats
{
    public static ITomlFormat Toml => FormatLibrary.Create<ITomlFormat>("CliTree.Formats.TomlFormat, CliTree.Formats");

    public static ConfigFormat Of(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" or ".jsonc" => ConfigFormat.Json,
            ".toml" => ConfigFormat.Toml,
            ".conf" => ConfigFormat.Conf,
            _ => ConfigFormat.Yaml,
        };

    /// <summary>The file's map; null when it holds nothing but comments.</summary>
    public static DataMap? Parse(this ConfigFormat format, string text, string source, Limits limits)
    {
        var documents = format switch
        {
            ConfigFormat.Toml => [Toml.Parse(text, source, limits)],
            ConfigFormat.Conf => [ConfText.Parse(text, source, limits)],
            _ when string.IsNullOrWhiteSpace(text) => [],
            ConfigFormat.Json => JsonText.Parse(text, source, limits) is { } root ? [root] : [],
            _ => YamlText.Parse(text, source, limits),
        };
        var faults = new DocumentFaults(source, limits);
        return documents.Where(document => document is not DataScalar { Value: null }).ToList() switch
        {
            [] => null,
            [DataMap map] => map,
            [var other] => throw faults.Syntax(
                other.Line,
                "a configuration must be a map of keys, such as 'key: value'"
            ),
            var many => throw faults.Syntax(
                many[1].Line,
                "a second document starts here, and a configuration is only one"
            ),
        };
    }

    /// <summary>The text of a file that holds the record, with line feeds.</summary>
    public static string Write(this ConfigFormat format, DataRecord record) =>
        format switch
        {
            ConfigFormat.Json => JsonValues.ToText(record, indented: true) + "\n",
            ConfigFormat.Toml => TomlSpelling.Document(record),
            ConfigFormat.Conf => ConfText.Write(record),
            _ => YamlSpelling.Document(record) + "\n",
        };
}
