using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Stacks the five layers for one run or one look. Files are checked for changes at every read.</summary>
internal sealed class ConfigLayers
{
    private readonly IReadOnlyDictionary<Parameter, List<Word>> given;
    private readonly string? namedFile;
    private bool? hasOnlyFiles;

    /// <param name="command">The command that is running, or else the root.</param>
    /// <param name="given">What its line gave each option.</param>
    public ConfigLayers(CommandNode command, IReadOnlyDictionary<Parameter, List<Word>>? given = null)
    {
        (Command, this.given) = (command, given ?? new Dictionary<Parameter, List<Word>>());
        var (outer, options) = (command.Inquiry.Surroundings, command.Lineage[0].Command.Config);
        var (fileFlag, folderFlag) = options is { Flags: true }
            ? (Last(ConfigFlags.File), Last(ConfigFlags.Directory))
            : default;
        Surroundings = (folderFlag ?? options?.Directory) is { } folder
            ? outer with
            {
                CurrentDirectory = Existing(outer.FullPath(folder)),
            }
            : outer;
        namedFile = fileFlag is null ? null : outer.FullPath(fileFlag);
        Paths = new ConfigPaths(
            Command.TreeName,
            Surroundings,
            namedFile ?? (options?.File is { } file ? Surroundings.FullPath(file) : null)
        );
        Environment = new EnvironmentLayer(Command.TreeName, Surroundings, Command.TreeOptions.Limits);
    }

    public CommandNode Command { get; }

    public ConfigFile.Cache Files => Command.Inquiry.Memory.Of(() => new ConfigFile.Cache(Command.TreeOptions.Limits));

    /// <summary>Those of the run, with the working folder as the current one.</summary>
    public Surroundings Surroundings { get; }

    public ConfigPaths Paths { get; }

    public EnvironmentLayer Environment { get; }

    /// <summary>True when no file, variable or setting has anything to say, so that a run can skip the rest.</summary>
    public bool IsSilent => FilesAtStart is [] && HasOnlyFiles;

    private List<ConfigFile> FilesAtStart =>
        field ??= [.. new[] { File(ConfigScope.User), File(ConfigScope.Project) }.OfType<ConfigFile>()];

    private bool HasOnlyFiles =>
        hasOnlyFiles ??=
            Environment.Prefixed().Count == 0
            && Command.Lineage.All(node => node.Command is { Settings.Count: 0, UsesConfig.Count: 0 });

    /// <summary>As <see cref="IsSilent"/>, for one key.</summary>
    public bool IsSilentOn(KeyPath key) => HasOnlyFiles && !FilesAtStart.Exists(file => file.MayHold(key));

    /// <summary>The root of all five layers, with the declarations that bear on a key.</summary>
    /// <param name="key">The key that will be read.</param>
    /// <param name="below">How many of the commands below the key may be read for their declarations.</param>
    /// <param name="wanted">Which files to parse; by default both.</param>
    /// <param name="alsoDeclared">A declaration that no command makes at that key: an inherited option's.</param>
    public ConfigNode Merged(
        KeyPath key,
        int below = int.MaxValue,
        Func<ConfigFile, bool>? wanted = null,
        Supply? alsoDeclared = null
    )
    {
        var supplies = Declarations(key, below);
        supplies.AddRange(alsoDeclared is null ? [] : [alsoDeclared]);
        foreach (var scope in (ConfigScope[])[ConfigScope.User, ConfigScope.Project])
        {
            if (File(scope) is { } file && wanted?.Invoke(file) != false)
            {
                supplies.Add(new Supply((ConfigLayer)scope, file.Path, KeyPath.Root, file.Root));
            }
        }

        Environment.AddTo(supplies);
        supplies.AddRange(Flags());
        return new ConfigNode(supplies);
    }

    /// <summary>The root of the declarations and their defaults.</summary>
    public ConfigNode Defaults(KeyPath key, int below = int.MaxValue) => new(Declarations(key, below));

    /// <summary>The root of the declarations with no values, against which a file or a new value is checked.</summary>
    public ConfigNode Declared(KeyPath key) =>
        new(Declarations(key, int.MaxValue).ConvertAll(supply => supply with { Node = null }));

    /// <summary>The keys that a path names and that have a value.</summary>
    public List<ConfigNode> Find(KeyPath key, int below = int.MaxValue) =>
        [
            .. Merged(key, below)
                .Select(key)
                .Select(node => ConfigReader.Obstacle(node) ?? Environment.Fill(node))
                .Where(node => node.Exists),
        ];

    public ConfigFile? File(ConfigScope scope) =>
        Paths.Find(scope) is not { } path
            ? null
            : Files.Read(path)
                ?? (
                    path == namedFile
                        ? throw new CliTreeException(
                            "FileNotFound",
                            $"{path}: --config names a file that does not exist."
                        )
                        : null
                );

    /// <summary>What the line says, through the flags of settings and through options.</summary>
    public IEnumerable<Supply> Flags() =>
        from node in given.Count == 0 ? [] : Command.Lineage
        from declared in ParametersOf(node.Command)
        let flag = declared as Option ?? ((Setting)declared).AsOption
        where flag is not null && given.ContainsKey(flag) && !node.IsBuiltIn
        let words = flag.Counted
            ? [flag.Type.Format(ValueReader.Read(flag, given[flag], flag.ToString(), Surroundings))]
            : given[flag]
        select new Supply(
            ConfigLayer.Flag,
            flag.ToString(),
            KeyOf(declared, KeyPath.Of(node.Path)),
            Supply.NodeOf(declared, words)
        );

    private static IEnumerable<Parameter> ParametersOf(Command command) =>
        command.Options.Where(option => option.Configurable).Concat<Parameter>(command.Settings);

    private static KeyPath KeyOf(Parameter declared, KeyPath section) =>
        declared is Setting setting ? section.Then(setting.Key) : section.Then(new KeyStep(declared.Name));

    private static string Existing(string folder) =>
        Directory.Exists(folder)
            ? folder
            : throw new CliTreeException("PathNotFound", $"{folder}: the working folder does not exist.");

    private string? Last(Option flag) => given.TryGetValue(flag, out var words) ? words[^1].Text : null;

    private List<Supply> Declarations(KeyPath key, int below)
    {
        var names = key.Steps.TakeWhile(step => !step.IsEach).Select(step => step.Name).ToList();
        var along = DeclaringCommands.Along(Command, names);
        var others =
            along.Count > names.Count && below > 0
                ? along.Concat(DeclaringCommands.Below(along[^1]).Take(below))
                : along;
        var running = Command
            .Lineage.Where(node => !node.IsBuiltIn)
            .Select(node => (Node: node, Declared: node.Command));
        var supplies = new List<Supply>();

        // From the deepest up, so that a default which a tree gives beats that of a branch within it.
        foreach (
            var (node, declared) in running
                .Concat(others.Select(node => (Node: node, Declared: DeclaringCommands.Known(node))))
                .DistinctBy(pair => pair.Node.FullName)
                .OrderByDescending(pair => pair.Node.Depth)
        )
        {
            var section = KeyPath.Of(node.Path);
            supplies.AddRange(
                ParametersOf(declared)
                    .Select(parameter =>
                        Supply.Declaring(
                            parameter,
                            KeyOf(parameter, section),
                            (parameter as Setting)?.Place ?? declared.Source ?? node.CommandLine
                        )
                    )
            );
        }

        return supplies;
    }
}
