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
        var type = declared.Repeated ? declared.Type.Name + " list" : declared.Type.Name;
        (bool Applies, string Text)[] notes =
        [
            (declared is not Setting { FreeForm: true }, type),
            (declared.Min is not null, "min " + declared.Min),
            (declared.Max is not null, "max " + declared.Max),
            (node.IsSecret, "secret"),
            (node.IsUserOnly, "user only"),
            (!node.IsUserOnly && node.Key.HasOnlyNames, environment.NameOf(node)),
        ];
        var applying = notes.Where(note => note.Applies).Select(note => note.Text);
        return $"{declared.Summary} ({string.Join(", ", applying)})".TrimStart();
    }

    private static string Comment(string text) =>
        "# " + string.Concat(text.Select(letter => Quoting.NeedsEscape(letter) ? ' ' : letter));

    private static string? Generated(ConfigNode node) => (node.Declaration as Setting)?.Generate?.Invoke();

    private IEnumerable<string> Lines(ConfigNode section)
    {
        foreach (var node in section.Children())
        {
            var name = YamlSpelling.Inline(node.Name);
            List<string> lines =
                node.Declaration is { } declared && (!declared.Hidden || declared is Setting { Generate: not null })
                    ? [Comment(Describe(node, environment)), Entry(node, name)]
                    : [];
            if (node.Declaration is not Setting && Lines(node).ToList() is { Count: > 0 } below)
            {
                lines.AddRange(below.Select(line => "  " + line).Prepend(name + ":"));
            }

            if (section.Key.Steps.Length == 0 && lines.Count > 0)
            {
                yield return "";
            }

            foreach (var line in lines)
            {
                yield return line;
            }
        }
    }

    private string Entry(ConfigNode node, string name)
    {
        if (Generated(node) is { } value)
        {
            return $"{name}: {YamlSpelling.Inline(value)}";
        }

        var showsDefault =
            node is { Exists: true, IsSecret: false } && (node.Winner is not null || node.Declaration is Setting);
        return showsDefault ? $"# {name}: {YamlSpelling.Inline(reader.Value(node))}" : $"# {name}:";
    }

    // The other formats have no place for a key that is only suggested, so they get the settings' values.
    private DataRecord Values(ConfigNode section) =>
        PlainData.Record(
            from node in section.Children()
            let value = node.Declaration is Setting ? InitialValue(node) : Values(node)
            where value is not (null or DataRecord { Count: 0 })
            select (node.Name, value)
        );

    private object? InitialValue(ConfigNode node) => Generated(node) ?? (node.IsSecret ? null : reader.Value(node));
}
