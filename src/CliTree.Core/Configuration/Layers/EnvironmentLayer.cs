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
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        var names = new List<string>();
        foreach (var (name, value) in surroundings.Variables)
        {
            if (value.Length > 0 && name.Length > prefix.Length && name.StartsWith(prefix, comparison))
            {
                names.Add(name);
            }
        }

        return names;
    }

    /// <summary>
    /// The variable for a key: the one that its setting names, else <c>ACME_DB_HOST</c> for <c>db.host</c>.
    /// </summary>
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
        var withOwnNames = supplies.FindAll(supply =>
            supply.Declares is { EnvironmentVariables.Count: > 0 } && !supply.Key.HasEach
        );
        var ownNames = withOwnNames.SelectMany(declaration => declaration.Declares!.EnvironmentVariables);
        foreach (var name in Prefixed().Except(ownNames).Order(StringComparer.Ordinal))
        {
            foreach (var place in Places(new ConfigNode([.. supplies]), name[prefix.Length..].ToUpperInvariant()))
            {
                if (place is { IsSection: false, Declaration: not Setting { EnvironmentVariables.Count: > 0 } })
                {
                    supplies.Add(Read(place, name));
                }
            }
        }

        foreach (var declaration in withOwnNames)
        {
            var names = declaration.Declares!.EnvironmentVariables;
            if (names.FirstOrDefault(name => surroundings.Variable(name) is not null) is { } name)
            {
                supplies.Add(Read(new ConfigNode(supplies).At(declaration.Key), name));
            }
        }
    }

    /// <summary>
    /// A key that no layer knows, with its variable's value if that is set. ACME_API_KEY is listed as <c>api.key</c>,
    /// but it answers for <c>api_key</c> and <c>api-key</c> too.
    /// </summary>
    public ConfigNode Fill(ConfigNode node)
    {
        if (node is not { Declaration: null, Key: { Steps.Length: > 0, HasOnlyNames: true } })
        {
            return node;
        }

        var name = NameOf(node.Key);
        if (surroundings.Variable(name) is null || node.Exists || node.Names.Any())
        {
            return node;
        }

        var root = node.Ancestors().First();
        var isTaken = root.Descendants().Any(other => other.Declaration is not null && NameOf(other.Key) == name);
        return isTaken ? node : node.With(Read(node, name));
    }

    // Known keys whose variable this is; failing those, a new key below the deepest known section.
    private static List<ConfigNode> Places(ConfigNode section, string words)
    {
        var matches = section.Names.Where(name => Starts(words, name)).ToList();
        var found = new List<ConfigNode>();
        foreach (var name in matches)
        {
            var child = section.Child(new KeyStep(name));
            if (name.Length == words.Length)
            {
                found.Add(child);
            }
            else if (child is { Winner: null, IsTyped: false })
            {
                found.AddRange(Places(child, words[(name.Length + 1)..]));
            }
        }

        var known = found.FindAll(node => node.Declaration is not null || node.Exists || node.Names.Any());
        if (known.Count > 0)
        {
            return known;
        }

        if (found.Count > 0)
        {
            return [found[0]];
        }

        var parts = words.ToLowerInvariant().Split('_');
        var isOneName = matches.Count > 0 || parts.Contains("");
        return [section.At(KeyPath.Of(isOneName ? [string.Join('_', parts)] : parts))];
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

    private static DataNode Scalar(ConfigNode place, string word, DataNode? like)
    {
        var isTyped = place.Declaration is not (null or Setting { FreeForm: true });
        return PlainData.ToNode(isTyped || like is DataScalar { Value: string } ? word : CoreSchema.ReadWord(word));
    }

    private Supply Read(ConfigNode weaker, string variable) =>
        new(ConfigLayer.Environment, variable, weaker.Key, ValueFor(weaker, variable));

    private DataNode ValueFor(ConfigNode weaker, string variable)
    {
        var text = surroundings.Variable(variable)!;
        var old = weaker.Winner?.Node;

        // A program that calls its tree again hands back what it was given, and that must read as it did before.
        if (old is not null && new ConfigReader(surroundings).FaultOf(weaker) is null && TextOf(weaker) == text)
        {
            return old;
        }

        if (!weaker.IsList)
        {
            return Scalar(weaker, text, old);
        }

        if (text is ['[', .., ']'] && YamlText.Parse(text, variable, limits) is [var list])
        {
            return list;
        }

        var separator = text.Contains('\n') ? '\n' : ',';
        var words = text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var firstItem = old?.Child(new KeyStep(null, 0));
        return new DataList([.. words.Select(word => Scalar(weaker, word, firstItem))]);
    }
}
