using CliTree.Data;
using CliTree.Trust;

namespace CliTree.Configuration;

/// <summary>Stacks the five layers for one run or one look. Files are checked for changes at every read.</summary>
internal sealed class ConfigLayers
{
    private readonly IReadOnlyDictionary<Parameter, List<Word>> given;
    private readonly string? namedFile;
    private bool? hasOnlyFiles;
    private (string File, bool IsTrusted)? trust;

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
        Paths = new ConfigPaths(
            Command.TreeName,
            Surroundings,
            namedFile ?? declaredFile,
            new ProjectOwnership(this).MayUse
        );
        Notices = new ConfigNotices(this);
        IsShown = command.IsBuiltIn;
        Environment = new EnvironmentLayer(Command.TreeName, Surroundings, Command.TreeOptions.Limits);
    }

    public CommandNode Command { get; }

    public ConfigFile.Cache Files => Command.Inquiry.Memory.Of(() => new ConfigFile.Cache(Command.TreeOptions.Limits));

    /// <summary>Those of the run, with the working folder as the current one.</summary>
    public Surroundings Surroundings { get; }

    public ConfigPaths Paths { get; }

    public EnvironmentLayer Environment { get; }

    public ConfigNotices Notices { get; }

    /// <summary>
    /// Whether the user names the keys and sees the values, so that any command's secrets may come up.
    /// </summary>
    public bool IsShown { get; set; }

    /// <summary>Reads a section without its keys that cannot be honoured, and says so.</summary>
    public ConfigReader Reader => new(Surroundings) { Warn = Notices.Give };

    /// <summary>The secrets that have filled options, for masking in a message that PowerShell words.</summary>
    public List<string> SecretsGiven => field ??= [];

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
        var declared = new DeclaredKeys(Command, key, below);
        if (alsoDeclared is not null)
        {
            declared.Supplies.Add(alsoDeclared);
        }

        var mentioned = Mentioned(key, below);
        foreach (var scope in (ConfigScope[])[ConfigScope.User, ConfigScope.Project])
        {
            if (File(scope) is not { } file || wanted?.Invoke(file) == false)
            {
                continue;
            }

            if (scope == ConfigScope.Project && !Trusts(file.Path))
            {
                declared.Guards.AddRange(QuestionKeys.Among(declared.Supplies, Command));
            }

            if (scope == ConfigScope.Project || IsShown)
            {
                mentioned?.AddFile(file.Root, key);
            }

            AddFile(declared, key, (ConfigLayer)scope, file.Path, file.Root);
        }

        if (mentioned is not null)
        {
            Environment.Prefixed().ForEach(name => mentioned.AddVariable(Environment.WordsOf(name)));
            declared.Guards.AddRange(mentioned.Guards);
        }

        Environment.AddTo(declared.Supplies);
        declared.Supplies.AddRange(Flags());
        return declared.Root();
    }

    /// <summary>The root of one file's values alone, with the declarations that bear on a key.</summary>
    public ConfigNode Alone(KeyPath key, ConfigScope scope, string path, DataMap? values)
    {
        var declared = new DeclaredKeys(Command, key, int.MaxValue);
        declared.DropDefaults();
        if (Mentioned(key, int.MaxValue) is { } mentioned)
        {
            mentioned.AddFile(values, key);
            declared.Guards.AddRange(mentioned.Guards);
        }

        AddFile(declared, key, (ConfigLayer)scope, path, values);
        return declared.Root();
    }

    /// <summary>The root of the declarations and their defaults.</summary>
    public ConfigNode Defaults(KeyPath key, int below = int.MaxValue) => new DeclaredKeys(Command, key, below).Root();

    /// <summary>The root of the declarations with no values, against which a file or a new value is checked.</summary>
    public ConfigNode Declared(KeyPath key) => Alone(key, ConfigScope.User, "", values: null);

    /// <summary>The keys that a path names and that have a value.</summary>
    public List<ConfigNode> Find(KeyPath key, int below = int.MaxValue)
    {
        var named = Merged(key, below).Select(key).ToList();
        named.ForEach(Notices.OnUse);
        Notices.Flush();
        return
        [
            .. named.Select(node => ConfigReader.Obstacle(node) ?? Environment.Fill(node)).Where(node => node.Exists),
        ];
    }

    /// <summary>Whether the user trusts the project that a file belongs to. It is asked once in a run.</summary>
    public bool Trusts(string projectFile)
    {
        if (trust?.File != projectFile)
        {
            trust = (projectFile, TrustStore.Of(Command.Inquiry).Trusts(ProjectOwnership.FolderOf(projectFile)));
        }

        return trust.Value.IsTrusted;
    }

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
            foreach (var (declared, key) in DeclaredKeys.KeysOf(node, node.Command))
            {
                var flag = declared as Option ?? ((Setting)declared).AsOption;
                if (flag is not null && given.ContainsKey(flag))
                {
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

    // An author names a key as it is declared, and those declarations are read anyway. A read of everything has them
    // all.
    private MentionedCommands? Mentioned(KeyPath key, int below)
    {
        var isWhole = key.Steps.Length == 0;
        var mayMissGuards = isWhole ? below == 0 : IsShown;
        return mayMissGuards ? new MentionedCommands(Command) : null;
    }

    private void AddFile(DeclaredKeys declared, KeyPath key, ConfigLayer layer, string path, DataMap? values)
    {
        var dotted = new DottedKeys(values, declared, key);
        declared.Supplies.Add(new Supply(layer, path, KeyPath.Root, dotted.Root));
        foreach (
            var hidden in dotted.Found.Where(found =>
                found.IsHidden && (found.Meant.StartsWith(key) || key.StartsWith(found.Meant))
            )
        )
        {
            Notices.Give(new Problem(Severity.Warning, "DottedKey", path, hidden.HiddenIn(path)));
        }
    }
}
