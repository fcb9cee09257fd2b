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
        Command = command;
        this.given = given ?? new Dictionary<Parameter, List<Word>>();
        var outer = command.Inquiry.Surroundings;
        var options = command.Lineage[0].Command.Config;

        Surroundings = outer;
        if ((Last(ConfigFlags.Directory) ?? options?.Directory) is { } folder)
        {
            Surroundings = outer with { CurrentDirectory = Existing(outer.FullPath(folder)) };
        }

        namedFile = Last(ConfigFlags.File) is { } typed ? outer.FullPath(typed) : null;
        var declaredFile = options?.File is { } file ? Surroundings.FullPath(file) : null;
        Paths = new ConfigPaths(Command.TreeName, Surroundings, namedFile ?? declaredFile);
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
        if (alsoDeclared is not null)
        {
            supplies.Add(alsoDeclared);
        }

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

    public ConfigFile? File(ConfigScope scope)
    {
        if (Paths.Find(scope) is not { } path)
        {
            return null;
        }

        var file = Files.Read(path);
        if (file is null && path == namedFile)
        {
            throw new CliTreeException("FileNotFound", $"{path}: --config names a file that does not exist.");
        }

        return file;
    }

    /// <summary>What the line says, through the flags of settings and through options.</summary>
    public IEnumerable<Supply> Flags()
    {
        if (given.Count == 0)
        {
            yield break;
        }

        foreach (var node in Command.Lineage.Where(node => !node.IsBuiltIn))
        {
            foreach (var declared in ParametersOf(node.Command))
            {
                var flag = declared as Option ?? ((Setting)declared).AsOption;
                if (flag is not null && given.ContainsKey(flag))
                {
                    var key = KeyOf(declared, KeyPath.Of(node.Path));
                    yield return new Supply(
                        ConfigLayer.Flag,
                        flag.ToString(),
                        key,
                        Supply.NodeOf(declared, WordsOf(flag))
                    );
                }
            }
        }
    }

    private static IEnumerable<Parameter> ParametersOf(Command command) =>
        command.Options.Where(option => option.Configurable).Concat<Parameter>(command.Settings);

    private static KeyPath KeyOf(Parameter declared, KeyPath section) =>
        declared is Setting setting ? section.Then(setting.Key) : section.Then(new KeyStep(declared.Name));

    private static string Existing(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new CliTreeException("PathNotFound", $"{folder}: the working folder does not exist.");
        }

        return folder;
    }

    private List<Word> WordsOf(Option flag)
    {
        if (!flag.Counted)
        {
            return given[flag];
        }

        var count = ValueReader.Read(flag, given[flag], flag.ToString(), Surroundings);
        return [flag.Type.Format(count)];
    }

    private string? Last(Option flag) => given.TryGetValue(flag, out var words) ? words[^1].Text : null;

    private List<Supply> Declarations(KeyPath key, int below)
    {
        var supplies = new List<Supply>();
        foreach (var (node, declared) in DeclaringCommands.For(Command, key, below))
        {
            var section = KeyPath.Of(node.Path);
            foreach (var parameter in ParametersOf(declared))
            {
                var origin = (parameter as Setting)?.Place ?? declared.Source ?? node.CommandLine;
                supplies.Add(Supply.Declaring(parameter, KeyOf(parameter, section), origin));
            }
        }

        return supplies;
    }
}
