using CliTree.BuiltIns;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;

namespace CliTree;

/// <summary>
/// A call of <c>Register-CliTree</c>, as the cmdlet and the native launcher both read it. What its parameters mean is
/// decided here.
/// </summary>
/// <param name="Name">The tree's.</param>
/// <param name="Options">The parameters that are options as they stand, and whatever the host brings to every tree.</param>
internal sealed record TreeRegistration(string Name, TreeOptions Options)
{
    public string? Repository { get; init; }

    public string? RepositoryRef { get; init; }

    public string? RepositoryPath { get; init; }

    /// <summary>Below zero, there is no limit.</summary>
    public int MaxDepth { get; init; } = -1;

    /// <summary>Below one, there is no limit.</summary>
    public int MenuDepth { get; init; } = 1;

    public UsageStyle UsageStyle { get; init; }

    public IReadOnlyList<(string Name, string Text)> Limits { get; init; } = [];

    public Command? Root { get; init; }

    public string? Summary { get; init; }

    public string? Version { get; init; }

    public IReadOnlyList<Command> Commands { get; init; } = [];

    public DataMap? Settings { get; init; }

    public DataMap? Variables { get; init; }

    public ConfigOptions Config { get; init; } = new();

    /// <param name="fullPath">Resolves a path as the host does.</param>
    /// <param name="warn">Hears of a missing folder.</param>
    public CommandTree ToTree(Func<string, string> fullPath, Action<string> warn)
    {
        CheckBuiltIns();
        var paths = Options.Paths.Where(path => path.Length > 0).Select(fullPath);
        var options = Options with
        {
            Paths = TreeRules.Folders(paths, warn),
            Repository = Source(fullPath),
            MaxDepth = MaxDepth < 0 ? null : MaxDepth,
            Limits = Limits.Count == 0 ? Options.Limits : TreeRules.Limits(Limits),
            Help = UsageStyle == default ? Options.Help : (Options.Help ?? new()) with { UsageStyle = UsageStyle },
            Menu = Options.Menu with { Depth = MenuDepth < 1 ? int.MaxValue : MenuDepth },
        };
        var root = Configured(Root ?? new Command(Name));
        return new CommandTree(Name, options, Described(root));
    }

    private void CheckBuiltIns()
    {
        foreach (var name in Options.DisabledBuiltIns)
        {
            if (!BuiltInCommands.Names.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw TreeRules.Unknown("built-in command", name, BuiltInCommands.Names);
            }
        }
    }

    private GitSource? Source(Func<string, string> fullPath)
    {
        if (Repository is not null)
        {
            var source = new GitSource(Repository) { Ref = RepositoryRef, Path = RepositoryPath }.Checked();
            return source.IsOnDisk ? source with { Url = fullPath(Repository) } : source;
        }

        if (RepositoryRef is not null || RepositoryPath is not null)
        {
            throw new DeclarationException("-RepositoryRef and -RepositoryPath need -Repository.");
        }

        return null;
    }

    private Command Configured(Command root)
    {
        var hasPlaces = Config is not { File: null, Directory: null, Flags: false, VariableStore: null };
        if (!hasPlaces && Settings is null && Variables is null)
        {
            return root;
        }

        var configured = root with
        {
            Settings = Settings is null ? [] : new SettingReader("-Setting").Settings(Settings),
            Variables = Variables is null ? [] : new SettingReader("-Variable").Variables(Variables),
            Config = Config.Over(root.Config),
        };
        return SettingRules.Merge(configured, root);
    }

    private Command Described(Command root)
    {
        if (Commands.Count == 0 && Summary is null && Version is null)
        {
            return root;
        }

        return root with
        {
            Summary = Summary ?? root.Summary,
            Version = Version ?? root.Version,
            Commands = [.. root.Commands, .. Commands],
        };
    }
}
