using System.Globalization;
using CliTree.Data;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>Finds the keys that an environment variable's name stands for.</summary>
internal static class VariablePlaces
{
    /// <summary>
    /// The known keys whose variable this is; failing those, a new key below the deepest known section.
    /// </summary>
    /// <param name="section">Where to start.</param>
    /// <param name="words">The rest of the variable's name, in capitals.</param>
    public static List<ConfigNode> In(ConfigNode section, string words)
    {
        var matches = Matches(section, words);
        var found = matches
            .SelectMany(match => Below(section.Child(new KeyStep(match.Name)), words[match.Length..]))
            .ToList();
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

    // clientId is CLIENTID, and also CLIENT_ID.
    private static List<(string Name, int Length)> Matches(ConfigNode section, string words)
    {
        var matches = new List<(string, int)>();
        foreach (var name in section.Names)
        {
            if (Starts(words, name))
            {
                matches.Add((name, name.Length));
            }
            else if (name.Any(char.IsUpper) && Starts(words, Spelling.Kebab(name)))
            {
                matches.Add((name, Spelling.Kebab(name).Length));
            }
        }

        return matches;
    }

    // What is left of the name is empty, or starts with an underscore.
    private static List<ConfigNode> Below(ConfigNode node, string rest)
    {
        if (rest.Length == 0)
        {
            return [node];
        }

        var first = rest[1..].Split('_')[0];
        var count = (node.Winner?.Node as DataList)?.Items.Count ?? 0;
        if (
            node.IsList
            && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            && index <= count
        )
        {
            return Below(node.Child(new KeyStep(null, index)), rest[(first.Length + 1)..]);
        }

        return node is { Winner: null, IsTyped: false } ? In(node, rest[1..]) : [];
    }

    private static bool Starts(string words, string name)
    {
        for (var i = 0; i < name.Length; i++)
        {
            var letter = char.IsAsciiLetterOrDigit(name[i]) ? char.ToUpperInvariant(name[i]) : '_';
            if (i == words.Length || words[i] != letter)
            {
                return false;
            }
        }

        return name.Length == words.Length || words[name.Length] == '_';
    }
}
