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
        return reader.Value(node) switch
        {
            object?[] items when !items.Any(item => item is DataRecord or object?[]) => string.Join(
                '\n',
                items.Zip(node.Items().DefaultIfEmpty(node), TextOfScalar)
            ),
            DataRecord or object?[] => PlainData.TextOf((reader with { Plain = true }).Value(node)),
            var single => TextOfScalar(single, node),
        };
    }

    /// <summary>A variable's name, less that of the tree.</summary>
    public string WordsOf(string variable) => variable[prefix.Length..].ToUpperInvariant();

    /// <summary>Adds the environment's supplies to those of the weaker layers.</summary>
    public void AddTo(List<Supply> supplies)
    {
        var withOwnNames = supplies.FindAll(supply =>
            supply.Declares is { EnvironmentVariables.Count: > 0 } && !supply.Key.HasEach
        );
        var ownNames = withOwnNames.SelectMany(declaration => declaration.Declares!.EnvironmentVariables);
        foreach (var name in Prefixed().Except(ownNames).OrderBy(WithPaddedNumbers, StringComparer.Ordinal))
        {
            foreach (var place in VariablePlaces.In(new ConfigNode([.. supplies]), WordsOf(name)))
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

        var withWordsApart = KeyPath.Of(node.Key.Steps.Select(step => Spelling.Kebab(step.Name!)));
        var name = Array.Find([NameOf(node.Key), NameOf(withWordsApart)], name =>
            surroundings.Variable(name) is not null
        );
        if (name is null || node.Exists || node.Names.Any())
        {
            return node;
        }

        var declared = node.Ancestors().First().Descendants().Where(other => other.Declaration is not null);
        var isTaken = declared.Any(other =>
            NameOf(other.Key) == name || other.Declaration!.EnvironmentVariables.Contains(name)
        );
        return isTaken ? node : node.With(Read(node, name));
    }

    private static string TextOfScalar(object? value, ConfigNode node)
    {
        if (value is null or string)
        {
            return PlainData.TextOf(value);
        }

        return node.KeepsText ? ((DataScalar)node.Winner!.Node!).Text : node.Declaration!.Type.Format(value);
    }

    // A list grows only at its end, so item 2 must come before item 10.
    private static string WithPaddedNumbers(string name) =>
        string.Join('_', name.Split('_').Select(word => word.All(char.IsAsciiDigit) ? word.PadLeft(9, '0') : word));

    private static DataNode Scalar(ConfigNode place, string word, DataNode? like)
    {
        var isTyped = place.Declaration is not (null or Setting { FreeForm: true });
        return PlainData.ToNode(isTyped || like is DataScalar { Value: string } ? word : CoreSchema.ReadWord(word));
    }

    // A list is one value, so a variable for a part of one gives the whole list with that part changed.
    private Supply Read(ConfigNode weaker, string variable)
    {
        var value = ValueFor(weaker, variable);
        var depth = Array.FindIndex(weaker.Key.Steps, step => step.Name is null);
        if (depth < 0)
        {
            return new Supply(ConfigLayer.Environment, variable, weaker.Key, value);
        }

        var list = weaker.Ancestors().ElementAt(depth);
        var changed = DataNode.Put(list.Winner?.Node, weaker.Key.Steps[depth..], value);
        return new Supply(ConfigLayer.Environment, variable, list.Key, changed);
    }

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
