using CliTree.Completion;
using CliTree.Data;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>What the cmdlets, the <c>config</c> command and Tab ask of the layers.</summary>
internal static class ConfigLookup
{
    /// <summary>The keys that a path names. One that names a single key must have a value.</summary>
    public static List<ConfigNode> Require(ConfigLayers layers, KeyPath key)
    {
        var found = layers.Find(key);
        if (found.Count == 0 && NamesOneKey(key))
        {
            throw Missing(layers, layers.Defaults(key, below: 0).At(key));
        }

        return found;
    }

    /// <summary>The keys that a path names in one scope's file alone.</summary>
    public static List<ConfigNode> Require(ConfigLayers layers, KeyPath key, ConfigScope scope)
    {
        var file = layers.File(scope);
        var found = layers
            .Alone(key, scope, file?.Path ?? "", file?.Root)
            .Select(key)
            .Where(node => node.Exists)
            .ToList();
        if (found.Count == 0 && NamesOneKey(key))
        {
            throw new CliTreeException("ConfigKeyNotFound", $"{key} is not in '{layers.Paths.Target(scope)}'.");
        }

        return found;
    }

    public static List<ConfigEntry> Entries(ConfigLayers layers, List<ConfigNode> nodes, ConfigReader reader)
    {
        var leaves = nodes.SelectMany(node => node.IsSection ? reader.Readable(node.Leaves()) : node.Leaves());
        return [.. leaves.Select(leaf => reader.Entry(leaf, layers.Command.TreeName))];
    }

    public static CliTreeException Missing(ConfigLayers layers, ConfigNode node)
    {
        var tree = layers.Command.TreeName;
        if (node.Declaration is null)
        {
            var hint = Spelling.Hint(node.Key.ToString(), Keys(layers, "").Select(key => key.Text));
            return new("ConfigKeyNotFound", $"The configuration of {tree} has no key {node.Key}.{hint}");
        }

        var orVariable = node.IsUserOnly ? "" : ", or set " + layers.Environment.NameOf(node);
        return new(
            "ConfigKeyNotFound",
            $"{node.Key} has no value. Run '{tree} config set {node.Key} VALUE'{orVariable}."
        );
    }

    /// <summary>A warning when a value that was just saved is not the one in effect; otherwise null.</summary>
    public static string? Shadow(ConfigLayers layers, KeyPath key, ConfigScope scope)
    {
        try
        {
            return layers.Merged(key, below: 0).At(key).Winner is { } winner && winner.Layer > (ConfigLayer)scope
                ? TerminalText.Line($"{key} is saved, but {winner.Origin} overrides it.")
                : null;
        }
        catch (CliTreeException otherFile)
        {
            return TerminalText.Line($"{key} is saved, but the configuration cannot be read. {otherFile.Message}");
        }
    }

    /// <summary>The keys that are declared or have a value, sections included.</summary>
    public static IEnumerable<Candidate> Keys(ConfigLayers layers, string typed)
    {
        var dot = typed is ['.', not '"', ..] or "." ? "." : "";
        var section = KeyPath.TryParse(typed[..Math.Max(typed.LastIndexOf('.'), 0)]) ?? KeyPath.Root;
        var root = Tolerantly(layers, section, DeclaringCommands.PerTab);
        var insideLists = root.Select(section).Where(parent => parent.Key.Steps.Any(step => step.Name is null));
        var nodes = root.Descendants().Concat(insideLists.SelectMany(parent => parent.Children()));
        var offers = new List<Candidate>();
        foreach (var node in nodes.Where(IsOffered))
        {
            var key = node.Key.ToString();
            offers.Add(new Candidate(key[0] == '.' ? key : dot + key, node.Declaration?.Summary));
        }

        return offers;
    }

    private static bool IsOffered(ConfigNode node)
    {
        if (node.Key.Steps.Length == 0 || node.Declaration is { Hidden: true })
        {
            return false;
        }

        return node.Declaration is not null
            || node.Exists
            || node.Descendants().Any(below => below.Declaration is { Hidden: false });
    }

    /// <summary>The values that a key's declaration allows.</summary>
    public static Completions Values(ConfigLayers layers, string? key, string typed)
    {
        var path = KeyPath.TryParse(key ?? "");
        if (path is null || layers.Defaults(path, below: 0).At(path).Declaration is not { } declared)
        {
            return Completions.None;
        }

        var request = new CompletionRequest(layers.Command, typed, [typed]) { Parameter = declared };
        return declared.Completer?.Invoke(request)
            ?? Completions.Of(declared.Type.Choices) with
            {
                Paths = declared.Type.Paths,
            };
    }

    private static bool NamesOneKey(KeyPath key) => !key.HasEach && key.Steps.Length > 0;

    // A broken file must not stop Tab, which then offers what is declared.
    private static ConfigNode Tolerantly(ConfigLayers layers, KeyPath key, int below)
    {
        try
        {
            return layers.Merged(key, below);
        }
        catch (CliTreeException)
        {
            return layers.Defaults(key, below);
        }
    }
}
