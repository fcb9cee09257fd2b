using CliTree.Data;
using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>
/// The configuration described for a person: by <c>config explain</c>, <c>config env</c> and <c>config data</c>.
/// </summary>
internal sealed class ConfigReports(ConfigLayers layers, bool reveal)
{
    public List<string> Explain(KeyPath key)
    {
        var nodes = Described(key) is { Count: > 0 } known ? known : ConfigLookup.Require(layers, key);
        return [.. nodes.SelectMany(Explain).Select(TerminalText.Line)];
    }

    /// <summary>A record for each key: its variable's name, and the text that a program would get.</summary>
    public List<DataRecord> Variables(KeyPath key) =>
        [.. Described(key).Where(node => node.Key.HasOnlyNames).Select(VariableOf)];

    /// <summary>A file's text with its secrets masked. To find them it must parse.</summary>
    public string FileText(string path)
    {
        var limits = layers.Command.TreeOptions.Limits;
        var text = TextFile.Read(path, limits.FileBytes).Text;
        var protections = layers.Declared(KeyPath.Root).Protections;
        if (reveal || !protections.HasSecrets)
        {
            return text;
        }

        // Without the names of the secrets, those in comments and on mistyped lines cannot be found.
        if (protections.Keys.FirstOrDefault(key => key.Unread is not null)?.Unread is { } fault)
        {
            throw new CliTreeException(
                fault.Id,
                $"{fault.Message} Until that is mended, '{path}' is shown only with --reveal."
            );
        }

        return Secrets.MaskedText(text, ConfigFormats.Of(path).Parse(text, path, limits), protections);
    }

    // The keys that have a value of their own, and those that are declared and have none yet.
    private List<ConfigNode> Described(KeyPath key)
    {
        var named = layers.Merged(key).Select(key).Select(layers.Environment.Fill).ToList();
        named.ForEach(layers.Notices.OnUse);
        layers.Notices.Flush();
        return
        [
            .. named
                .SelectMany(node => node.IsSection ? layers.Reader.Readable(node.Descendants()) : node.Descendants())
                .Where(node => node.Winner is not null || node is { Declaration.Hidden: false, IsSection: false }),
        ];
    }

    private IEnumerable<string> Explain(ConfigNode node)
    {
        var entry = node.Exists
            ? new ConfigReader(layers.Surroundings) { Masks = !reveal }.Entry(node, layers.Command.TreeName)
            : null;
        yield return entry?.ToString() ?? $"{node.Key} has no value";
        foreach (var weaker in entry?.Overridden ?? [])
        {
            yield return $"  overrides {weaker.Display} ({weaker.Layer}, {weaker.Origin})";
        }

        if (node.Declaration is { } declared)
        {
            var flag = declared as Option ?? ((Setting)declared).AsOption;
            yield return "  "
                + ConfigTemplate.Describe(node, layers.Environment)
                + (flag is null ? "" : $", or {flag} for one run");
        }
    }

    private DataRecord VariableOf(ConfigNode node)
    {
        var text = node.Winner is null ? null : TerminalText.Block(layers.Environment.TextOf(node, masks: !reveal));
        return PlainData.Record([
            ("Name", layers.Environment.NameOf(node)),
            ("Key", node.Key.ToString()),
            ("Value", text),
        ]);
    }
}
