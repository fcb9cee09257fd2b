using CliTree.Completion;
using CliTree.Configuration;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>
/// Finds the current keg, from the branch's own section of the tree's configuration and variables, wherever it is
/// mounted.
/// </summary>
internal sealed class KegLocator
{
    public const string CurrentVariable = "current";

    private readonly Surroundings surroundings;
    private readonly string? given;
    private readonly KegSettings settings;

    public KegLocator(CommandContext run)
        : this(run.Command, run.Config, run.Variables, run.Surroundings, run.Get(Option)) { }

    public KegLocator(CompletionRequest request)
        : this(
            request.Command,
            new Config(request.Command),
            new Variables(request.Command),
            request.Surroundings,
            request.Given.GetValueOrDefault(Option.Name)
        )
    {
        // Tab has no run, so the line so far stands in for it.
    }

    private KegLocator(
        CommandNode command,
        Config config,
        Variables variables,
        Surroundings surroundings,
        string? given
    )
    {
        Branch = command.Lineage.LastOrDefault(node => node.Command.Options.Contains(Option)) ?? command.Lineage[0];
        Config = config.Of(Branch);
        Variables = variables.Of(Branch);
        settings = new KegSettings(Config, surroundings);
        this.surroundings = surroundings;
        this.given = given;
    }

    public static Option<string> Option { get; } =
        new("-k, --keg <keg>  The keg to use: an alias or a path")
        {
            Completer = KegCompleters.Kegs,
            Configurable = false,
        };

    /// <summary>Where the branch is mounted.</summary>
    public CommandNode Branch { get; }

    public Config Config { get; }

    public Variables Variables { get; }

    /// <summary>What users type to reach the branch, for messages.</summary>
    public string Name => Branch.CommandLine;

    /// <summary>Where a new keg with an alias goes.</summary>
    public string? UserRepo => settings.UserRepo ?? settings.SearchPaths().FirstOrDefault();

    /// <summary>Each alias with its folder, or with the address of a remote keg.</summary>
    public SortedDictionary<string, string> Aliases => field ??= settings.ReadAliases();

    /// <summary>The keg that commands work on.</summary>
    public CurrentKeg Current() =>
        Find()
        ?? throw new CliTreeException(
            "KegNotFound",
            $"No keg is chosen, and none is in '{surroundings.CurrentDirectory}'. "
                + $"Make one with '{Name} init', or name one with --keg or '{Name} current'."
        );

    public CurrentKeg? Find() =>
        Named(given, "--keg")
        ?? Named(surroundings.Variable("KEG_CURRENT"), "KEG_CURRENT")
        ?? Named(Variables.Get(CurrentVariable), "the variable current")
        ?? Named(settings.MappedAlias(), "kegMap")
        ?? Nearby()
        ?? Named(Config.Get<string>("defaultKeg"), "defaultKeg")
        ?? Named(Config.Get<string>("fallbackKeg"), "fallbackKeg");

    /// <summary>
    /// The keg of an alias or at a path. One that was named but is not there is an error, so that no other keg is
    /// written by mistake.
    /// </summary>
    public CurrentKeg? Named(string? name, string chosenBy)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        if (!Aliases.TryGetValue(name, out var target))
        {
            var folder = KegAt(surroundings.FullPath(name)) ?? InProject(name) ?? throw NotThere(name, chosenBy);
            return Chosen(KegFolder.NameOf(folder), folder, chosenBy);
        }

        if (!Path.IsPathRooted(target))
        {
            var message =
                $"The keg '{name}' is remote ({target}), and only folders can be opened. "
                + "Clone it, and give the alias that folder.";
            throw new CliTreeException("RemoteKeg", TerminalText.Line(message));
        }

        return Chosen(name, KegAt(target) ?? throw NotThere(name, chosenBy), chosenBy);
    }

    private static CurrentKeg Chosen(string name, string folder, string chosenBy) =>
        new(name, Path.TrimEndingDirectorySeparator(folder), chosenBy);

    // A path may name the keg file itself, the keg, or the project whose docs it is.
    private static string? KegAt(string path)
    {
        if (Path.GetDirectoryName(path) is { } parent && KegFile.PathIn(parent) == path)
        {
            return parent;
        }

        return KegFolder.Within(path) ?? (KegFolder.IsOne(path) ? path : null);
    }

    private CliTreeException NotThere(string name, string chosenBy)
    {
        var path = Aliases.GetValueOrDefault(name) ?? surroundings.FullPath(name);
        var message = $"{chosenBy} names '{name}', but there is no keg file in '{path}'.";
        if (Aliases.Count > 0 && !Aliases.ContainsKey(name))
        {
            message += $" The aliases are: {string.Join(", ", Aliases.Keys)}.";
        }

        return new CliTreeException("KegNotFound", TerminalText.Line(message));
    }

    // tapper finds an alias among a project's own kegs too.
    private string? InProject(string name)
    {
        string?[] projects = [surroundings.CurrentDirectory, GitRoot()];
        var folders = projects.OfType<string>().Select(project => Path.Join(project, "kegs", name));
        return folders.FirstOrDefault(folder => KegFile.PathIn(folder) is not null);
    }

    private CurrentKeg? Nearby()
    {
        var here = new DirectoryInfo(surroundings.CurrentDirectory);
        var aboveNote = KegFolder.IdOf(here.Name) is null ? null : here.Parent;
        string?[] places = [here.FullName, aboveNote?.FullName, GitRoot()];
        var found = places.OfType<string>().Select(KegFolder.Within).FirstOrDefault(folder => folder is not null);
        return found is null ? null : Chosen(KegFolder.NameOf(found), found, "the current folder");
    }

    private string? GitRoot()
    {
        var folder = new DirectoryInfo(surroundings.CurrentDirectory);
        while (folder is not null && !Path.Exists(Path.Join(folder.FullName, ".git")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName;
    }
}
