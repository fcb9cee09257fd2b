using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Finds what is wrong with a tree's configuration and variables, each layer on its own, so that a hidden fault shows
/// too.
/// </summary>
internal sealed class ConfigCheck
{
    private readonly List<Problem> problems = [];

    public static List<Problem> Run(CommandNode root)
    {
        var check = new ConfigCheck();
        check.Passes(root.Name, () => check.CheckAll(root));
        return check.problems;
    }

    private bool Passes(string source, Action check)
    {
        try
        {
            check();
            return true;
        }
        catch (CliTreeException fault)
        {
            problems.Add(Problem.Of(fault, source));
            return false;
        }
    }

    private void Warn(string id, string source, string message) =>
        problems.Add(new Problem(Severity.Warning, id, source, message));

    private void CheckAll(CommandNode root)
    {
        var layers = new ConfigLayers(root);
        layers.Notices.Listener = problems.Add;
        var areReadable = true;
        foreach (var scope in Enum.GetValues<ConfigScope>())
        {
            areReadable &= Passes(layers.Paths.Find(scope) ?? root.Name, () => CheckFile(layers, scope));
        }

        if (areReadable)
        {
            CheckMerged(layers);
        }

        var store = new Variables(layers, root).Store;
        Passes((store as VariableFile)?.Location ?? root.Name, () => store.Read());
    }

    private void CheckFile(ConfigLayers layers, ConfigScope scope)
    {
        if (layers.File(scope) is not { } file)
        {
            if (layers.Paths.Find(scope) is { } path && new FileInfo(path).LinkTarget is not null)
            {
                Warn("BrokenLink", path, $"'{path}' is a link that leads to no file, so it sets nothing.");
            }

            return;
        }

        var root = layers.Alone(KeyPath.Root, scope, file.Path, file.Root);
        var faults = new ConfigReader(layers.Surroundings).Faults(root);
        problems.AddRange(faults.Select(fault => Problem.Of(fault, file.Path)));
        if (!root.Protections.Keys.Any(key => key.Unread is not null))
        {
            // The tree's own check reports a manifest that cannot be read.
            layers.Notices.OnUse(root);
        }

        foreach (var other in layers.Paths.Ignored(scope))
        {
            Warn("IgnoredFile", other, $"'{other}' is not read, because '{file.Path}' is.");
        }
    }

    private void CheckMerged(ConfigLayers layers)
    {
        var reader = new ConfigReader(layers.Surroundings);
        foreach (var node in layers.Merged(KeyPath.Root).Descendants())
        {
            if (node.Winner is { Layer: ConfigLayer.Environment } variable && reader.FaultOf(node) is { } fault)
            {
                problems.Add(Problem.Of(fault, variable.Source));
            }
            else if (node is { Declaration: Setting { Required: true } setting, Exists: false })
            {
                var place = setting.Place ?? layers.Command.TreeName;
                Warn("MissingSetting", place, ConfigLookup.Missing(layers, node).Message);
            }
        }
    }
}
