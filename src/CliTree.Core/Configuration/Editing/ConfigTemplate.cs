using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// The file that <c>config init</c> writes. Defaults are commented out, so that a later version's still apply;
/// section keys are not, so that removing one # is enough.
/// </summary>
internal sealed class ConfigTemplate(EnvironmentLayer environment, ConfigReader reader)
{
    public string Write(ConfigNode declared, ConfigFormat format, string tree) =>
        format == ConfigFormat.Yaml
            ? string.Join(
                '\n',
                Lines(declared).Prepend(Comment($"Configuration of {tree}. Remove the # before a key to set it."))
            ) + "\n"
            : format.Write(Values(declared));

    /// <summary>A declared key's summary, type, bounds and variable.</summary>
    public static string Describe(ConfigNode node, EnvironmentLayer environment)
    {
        var declared = node.Declaration!;
        string?[] notes =
        [
            declared is Setting { FreeForm: true } ? null : declared.Type.Name + (declared.Repeated ? " list" : ""),
            declared.Min is null ? null : "min " + declared.Min,
            declared.Max is null ? null : "max " + declared.Max,
            node.IsSecret ? "secret" : null,
            node.IsUserOnly ? "user only"
            : Array.TrueForAll(node.Key.Steps, step => step.Name is not null) ? environment.NameOf(node)
            : null,
        ];
        return $"{declared.Summary} ({string.Join(", ", notes.OfType<string>())})".TrimStart();
    }

    private static string Comment(string text) =>
        "# " + string.Concat(text.Select(letter => Quoting.NeedsEscape(letter) ? ' ' : letter));

    private static string? Generated(ConfigNode node) => (node.Declaration as Setting)?.Generate?.Invoke();

    private IEnumerable<string> Lines(ConfigNode section)
    {
        foreach (var node in section.Children())
        {
            var name = YamlSpelling.Inline(node.Key.Steps[^1].Name);
            List<string> lines =
                node.Declaration is { } declared && (!declared.Hidden || declared is Setting { Generate: not null })
                    ? [Comment(Describe(node, environment)), Entry(node, name)]
                    : [];
            if (node.Declaration is not Setting && Lines(node).ToList() is { Count: > 0 } below)
            {
                lines.AddRange(below.Select(line => "  " + line).Prepend(name + ":"));
            }

            foreach (var line in section.Key.Steps.Length == 0 && lines.Count > 0 ? lines.Prepend("") : lines)
            {
                yield return line;
            }
        }
    }

    private string Entry(ConfigNode node, string name) =>
        Generated(node) is { } value ? $"{name}: {YamlSpelling.Inline(value)}"
        : node is { Exists: true, IsSecret: false } && (node.Winner is not null || node.Declaration is Setting)
            ? $"# {name}: {YamlSpelling.Inline(reader.Value(node))}"
        : $"# {name}:";

    // The other formats have no place for a key that is only suggested, so they get the settings' values.
    private DataRecord Values(ConfigNode section) =>
        PlainData.Record(
            from node in section.Children()
            let value = node.Declaration is not Setting
                ? Values(node)
                : Generated(node) ?? (node.IsSecret ? null : reader.Value(node))
            where value is not (null or DataRecord { Count: 0 })
            select (node.Key.Steps[^1].Name!, value)
        );
}
