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
        var (text, declared) = (TextFile.Read(path, limits.FileBytes).Text, layers.Declared(KeyPath.Root));
        if (reveal || !declared.DeclaresSecret)
        {
            return text;
        }

        var root = declared.With(
            new Supply(ConfigLayer.User, path, KeyPath.Root, ConfigFormats.Of(path).Parse(text, path, limits))
        );
        var secrets = Secrets(root)
            .SelectMany(node => node.Descendants())
            .OfType<DataScalar>()
            .Where(scalar => scalar.End > scalar.Start);
        return new SourceText(text).With(
            secrets
                .DistinctBy(scalar => scalar.Start)
                .OrderBy(scalar => scalar.Start)
                .Select(scalar => new Splice(scalar.Start, scalar.End, Quoting.Double(Setting.Mask)))
        );
    }

    private static IEnumerable<DataNode> Secrets(ConfigNode node) =>
        node is { IsSecret: true, Winner.Node: { } written }
            ? [written]
            : node.Children().Concat(node.Items()).SelectMany(Secrets);

    // The keys that have a value of their own, and those that are declared and have none yet.
    private List<ConfigNode> Described(KeyPath key) =>
        [
            .. layers
                .Merged(key)
                .Select(key)
                .Select(layers.Environment.Fill)
                .SelectMany(node => node.Descendants())
                .Where(node => node.Winner is not null || node is { Declaration.Hidden: false, IsSection: false }),
        ];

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
