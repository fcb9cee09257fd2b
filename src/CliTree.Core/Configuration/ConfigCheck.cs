using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Finds what is wrong with a tree's configuration and variables, each layer on its own, so that a hidden fault shows too.</summary>
internal static class ConfigCheck
{
    public static List<Problem> Run(CommandNode root)
    {
        var problems = new List<Problem>();
        bool Passes(string source, Action check)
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

        Passes(root.Name, () =>
        {
            var layers = new ConfigLayers(root);
            var declared = layers.Declared(KeyPath.Root);
            var readable = Enum.GetValues<ConfigScope>()
                .Count(scope =>
                    Passes(layers.Paths.Find(scope) ?? root.Name, () =>
                        problems.AddRange(InFile(layers, declared, scope))
                    )
                );
            problems.AddRange(readable == 2 ? InEnvironment(layers) : []);
            var variables = new Variables(layers, root);
            Passes(variables.Store is VariableFile { Location: { } path } ? path : root.Name, () =>
                variables.Store.Read()
            );
        });
        return problems;
    }

    private static IEnumerable<Problem> InFile(ConfigLayers layers, ConfigNode declared, ConfigScope scope)
    {
        if (layers.File(scope) is not { } file)
        {
            return layers.Paths.Find(scope) is { } path && new FileInfo(path).LinkTarget is not null
                ?
                [
                    new Problem(
                        Severity.Warning,
                        "BrokenLink",
                        path,
                        $"'{path}' is a link that leads to no file, so it sets nothing."
                    ),
                ]
                : [];
        }

        var root = declared.With(new Supply((ConfigLayer)scope, file.Path, KeyPath.Root, file.Root));
        var dotted =
            from entry in file.Root?.Entries ?? []
            where
                KeyPath.TryParse(entry.Key.Text) is { Steps.Length: > 1 } meant
                && declared.At(meant).Declaration is not null
            select new Problem(
                Severity.Warning,
                "DottedKey",
                file.Path,
                $"{file.Path}:{entry.Key.Line}: '{entry.Key.Text}' is one name here, and does not set that setting. Nest its parts."
            );
        var personal =
            from leaf in scope == ConfigScope.Project
                ? declared.With(new Supply(ConfigLayer.User, file.Path, KeyPath.Root, file.Root)).Leaves()
                : []
            where leaf is { IsUserOnly: true, Winner: not null }
            select new Problem(
                Severity.Warning,
                "UserOnlySetting",
                file.Path,
                $"{leaf.Winner!.Origin}: {leaf.Key} is ignored, because a project cannot set it."
            );
        return new ConfigReader(layers.Surroundings)
            .Faults(root)
            .Select(fault => Problem.Of(fault, file.Path))
            .Concat(dotted)
            .Concat(personal)
            .Concat(
                layers
                    .Paths.Ignored(scope)
                    .Select(other => new Problem(
                        Severity.Warning,
                        "IgnoredFile",
                        other,
                        $"'{other}' is not read, because '{file.Path}' is."
                    ))
            );
    }

    private static IEnumerable<Problem> InEnvironment(ConfigLayers layers) =>
        from node in layers.Merged(KeyPath.Root).Descendants()
        let problem = node switch
        {
            { Winner: { Layer: ConfigLayer.Environment } variable }
                when new ConfigReader(layers.Surroundings).FaultOf(node) is { } fault => Problem.Of(
                fault,
                variable.Source
            ),
            { Declaration: Setting { Required: true } setting, Exists: false } => new Problem(
                Severity.Warning,
                "MissingSetting",
                setting.Place ?? layers.Command.TreeName,
                ConfigLookup.Missing(layers, node).Message
            ),
            _ => null,
        }
        where problem is not null
        select problem;
}
