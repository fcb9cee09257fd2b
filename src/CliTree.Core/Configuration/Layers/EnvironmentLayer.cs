using CliTree.Data;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>
/// Environment variables as keys and back. A variable is placed in the tree once, whichever key is read,
/// so that a section and the keys in it always agree.
/// </summary>
internal sealed class EnvironmentLayer(string tree, Surroundings surroundings, Limits limits)
{
    private readonly string prefix = Spelling.VariableName(tree) + "_";

    /// <summary>The variables that start with the tree's name and are not empty.</summary>
    public List<string> Prefixed()
    {
        var names = new List<string>();
        foreach (var (name, value) in surroundings.Variables)
        {
            if (
                value.Length > 0
                && name.Length > prefix.Length
                && name.StartsWith(
                    prefix,
                    OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
                )
            )
            {
                names.Add(name);
            }
        }

        return names;
    }

    /// <summary>The variable for a key: the one that its setting names, else <c>ACME_DB_HOST</c> for <c>db.host</c>.</summary>
    public string NameOf(ConfigNode node) =>
        node.Declaration is Setting { EnvironmentVariables: [var own, ..] } ? own : NameOf(node.Key);

    public string NameOf(KeyPath key) =>
        prefix
        + string.Join('_', key.Steps.Select(step => Spelling.VariableName(step.Name ?? CoreSchema.Write(step.Index))));

    /// <summary>A value as a program gets it: a list of scalars has one a line, and anything nested is JSON.</summary>
    public string TextOf(ConfigNode node, bool masks = false)
    {
        var reader = new ConfigReader(surroundings) { Masks = masks };
        string One(object? value) =>
            value is null or string || node.Declaration is null or Setting { FreeForm: true }
                ? PlainData.TextOf(value)
                : node.Declaration.Type.Format(value);

        return reader.Value(node) switch
        {
            object?[] items when !items.Any(item => item is DataRecord or object?[]) => string.Join(
                '\n',
                items.Select(One)
            ),
            DataRecord or object?[] => PlainData.TextOf((reader with { Plain = true }).Value(node)),
            var single => One(single),
        };
    }

    /// <summary>Adds the environment's supplies to those of the weaker layers.</summary>
    public void AddTo(List<Supply> supplies)
    {
        var declarations = supplies.FindAll(supply =>
            supply.Declares is { EnvironmentVariables.Count: > 0 } && !supply.Key.HasEach
        );
        foreach (var name in Prefixed().Order(StringComparer.Ordinal))
        {
            if (!declarations.Exists(declaration => declaration.Declares!.EnvironmentVariables.Contains(name)))
            {
                var places = Places(new ConfigNode(supplies), name[prefix.Length..].ToUpperInvariant());
                supplies.AddRange(
                    places
                        .Where(node =>
                            node is { IsSection: false, Declaration: not Setting { EnvironmentVariables.Count: > 0 } }
                        )
                        .Select(node => Read(node, name))
                        .ToList()
                );
            }
        }

        foreach (var declaration in declarations)
        {
            if (
                declaration.Declares!.EnvironmentVariables.FirstOrDefault(name =>
                    surroundings.Variable(name) is not null
                ) is
                { } name
            )
            {
                supplies.Add(Read(new ConfigNode(supplies).At(declaration.Key), name));
            }
        }
    }

    /// <summary>
    /// A key that no layer knows, with its variable's value if that is set. ACME_API_KEY is listed as <c>api.key</c>,
    /// but it answers for <c>api_key</c> and <c>api-key</c> too.
    /// </summary>
    public ConfigNode Fill(ConfigNode node) =>
        node is { Declaration: null, Key.Steps.Length: > 0 }
        && NameOf(node.Key) is var name
        && surroundings.Variable(name) is not null
        && !node.Exists
        && Array.TrueForAll(node.Key.Steps, step => step.Name is not null)
        && !node.Names.Any()
        && !node.Ancestors()
            .First()
            .Descendants()
            .Any(other => other.Declaration is not null && NameOf(other.Key) == name)
            ? node.With(Read(node, name))
            : node;

    // Known keys whose variable this is; failing those, a new key below the deepest known section.
    private static List<ConfigNode> Places(ConfigNode section, string words)
    {
        var matches = section
            .Names.Where(name => Starts(words, name))
            .Select(name => (name.Length, Node: section.Child(new KeyStep(name))))
            .ToList();
        var found = matches
            .SelectMany(match =>
                match.Length == words.Length ? [match.Node]
                : match.Node is { Winner: null, IsTyped: false } ? Places(match.Node, words[(match.Length + 1)..])
                : []
            )
            .ToList();
        var known = found.FindAll(node => node.Declaration is not null || node.Exists || node.Names.Any());
        var parts = words.ToLowerInvariant().Split('_');
        return known.Count > 0 ? known
            : found.Count > 0 ? [found[0]]
            : [section.At(KeyPath.Of(matches.Count > 0 || parts.Contains("") ? [string.Join('_', parts)] : parts))];
    }

    private static bool Starts(string words, string name)
    {
        for (var i = 0; i < name.Length; i++)
        {
            if (
                i == words.Length
                || words[i] != (char.IsAsciiLetterOrDigit(name[i]) ? char.ToUpperInvariant(name[i]) : '_')
            )
            {
                return false;
            }
        }

        return name.Length == words.Length || words[name.Length] == '_';
    }

    private Supply Read(ConfigNode weaker, string variable)
    {
        var text = surroundings.Variable(variable)!;
        var isTyped = weaker.Declaration is not (null or Setting { FreeForm: true });
        var old = weaker.Winner?.Node;
        DataNode Scalar(string word, DataNode? like) =>
            PlainData.ToNode(isTyped || like is DataScalar { Value: string } ? word : CoreSchema.ReadWord(word));

        // A program that calls its tree again hands back what it was given, and that must read as it did before.
        var node =
            old is not null && new ConfigReader(surroundings).FaultOf(weaker) is null && TextOf(weaker) == text ? old
            : !weaker.IsList ? Scalar(text, old)
            : text is ['[', .., ']'] && YamlText.Parse(text, variable, limits) is [var list] ? list
            : new DataList([
                .. text.Split(
                        text.Contains('\n') ? '\n' : ',',
                        StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
                    )
                    .Select(word => Scalar(word, old?.Child(new KeyStep(null, 0)))),
            ]);
        return new Supply(ConfigLayer.Environment, variable, weaker.Key, node);
    }
}
