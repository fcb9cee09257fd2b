using System.Text.RegularExpressions;
using CliTree.Completion;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>Finds the current keg, from the branch's own section of the tree's configuration and variables, wherever it is mounted.</summary>
internal sealed partial class KegLocator
{
    public const string CurrentVariable = "current";

    private readonly CommandNode branch;
    private readonly Surroundings surroundings;
    private readonly string? given;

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
        branch = command.Lineage.LastOrDefault(node => node.Command.Options.Contains(Option)) ?? command.Lineage[0];
        (Config, Variables, this.surroundings, this.given) = (
            config.Of(branch),
            variables.Of(branch),
            surroundings,
            given
        );
    }

    public static Option<string> Option { get; } =
        new("-k, --keg <keg>  The keg to use: an alias or a path")
        {
            Completer = KegCompleters.Kegs,
            Configurable = false,
        };

    public static Setting[] Settings =>
        [
            new("kegs", "Aliases, each with the folder of its keg") { FreeForm = true },
            new("kegMap", "Which alias to use below which folder: a list of alias with pathPrefix or pathRegex")
            {
                FreeForm = true,
            },
            new("defaultKeg", "The alias to use when nothing else chooses a keg")
            {
                Flag = null,
                Completer = KegCompleters.Kegs,
            },
            new("userRepoPath", "A folder of kegs, each known by its folder's name") { Flag = null },
        ];

    public Config Config { get; }

    public Variables Variables { get; }

    /// <summary>What users type to reach the branch, for messages.</summary>
    public string Name => branch.CommandLine;

    public string? UserRepo => Config.Get<string>("userRepoPath") is { Length: > 0 } folder ? FullPath(folder) : null;

    /// <summary>Each alias with its folder, or with the address of a remote keg.</summary>
    public SortedDictionary<string, string> Aliases => field ??= ReadAliases();

    /// <summary>The keg that commands work on.</summary>
    public CurrentKeg Current() =>
        Find()
        ?? throw new CliTreeException(
            "KegNotFound",
            $"No keg is chosen, and none is in '{surroundings.CurrentDirectory}'. Make one with '{Name} init', or name one with --keg or '{Name} current'."
        );

    public CurrentKeg? Find() =>
        Named(given, "--keg")
        ?? Named(surroundings.Variable("KEG_CURRENT"), "KEG_CURRENT")
        ?? Named(Variables.Get(CurrentVariable), "the variable current")
        ?? Named(MappedAlias(), "kegMap")
        ?? Nearby()
        ?? Named(Config.Get<string>("defaultKeg"), "defaultKeg");

    /// <summary>The keg of an alias or at a path. One that was named but is not there is an error, so that no other keg is written by mistake.</summary>
    public CurrentKeg? Named(string? name, string chosenBy)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        var isAlias = Aliases.TryGetValue(name, out var target);
        if (isAlias && !Path.IsPathRooted(target))
        {
            throw new CliTreeException(
                "RemoteKeg",
                TerminalText.Line(
                    $"The keg '{name}' is remote ({target}), and only folders can be opened. Clone it, and give the alias that folder."
                )
            );
        }

        var path = target ?? surroundings.FullPath(name);
        path = KegFile.PathIn(Path.GetDirectoryName(path) ?? path) == path ? Path.GetDirectoryName(path)! : path;
        var known = isAlias || Aliases.Count == 0 ? "" : $" The aliases are: {string.Join(", ", Aliases.Keys)}.";
        var folder = KegFolder.Within(path)
            ?? (KegFolder.IsOne(path) ? path : null)
            ?? throw new CliTreeException(
                "KegNotFound",
                TerminalText.Line($"{chosenBy} names '{name}', but there is no keg file in '{path}'.{known}")
            );
        return new CurrentKeg(
            isAlias ? name : KegFolder.NameOf(folder),
            Path.TrimEndingDirectorySeparator(folder),
            chosenBy
        );
    }

    [GeneratedRegex(@"\$(?:(\w+)|\{(\w+)\})")]
    private static partial Regex EnvironmentVariable();

    private static string? TextAt(object? entry, string key) =>
        (entry as DataRecord)
            ?.FirstOrDefault(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
            .Value?.ToString();

    private SortedDictionary<string, string> ReadAliases()
    {
        var aliases = new SortedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var (alias, entry) in Config.Get("kegs") switch
            {
                null => new DataRecord([]),
                DataRecord map => map,
                _ => throw Invalid("kegs", "a map of aliases to folders"),
            }
        )
        {
            var target = entry as string ?? TextAt(entry, "file") ?? TextAt(entry, "url");
            target ??= TextAt(entry, "repo") is { } registry
                ? $"{registry}:{TextAt(entry, "user")}/{TextAt(entry, "keg")}"
                : null;

            // A colon before any slash marks an address, unless it ends a drive's letter.
            aliases[alias] =
                target is null ? throw Invalid("kegs", $"a folder for '{alias}'")
                : target.StartsWith("file://", StringComparison.OrdinalIgnoreCase)
                    ? FullPath(target["file://".Length..])
                : target.IndexOf(':') > 1 && !target.AsSpan(0, target.IndexOf(':')).ContainsAny('/', '\\') ? target
                : FullPath(target);
        }

        foreach (
            var folder in UserRepo is { } repo && Directory.Exists(repo)
                ? Directory.EnumerateDirectories(repo).Where(folder => KegFolder.Within(folder) is not null)
                : []
        )
        {
            aliases.TryAdd(Path.GetFileName(folder), folder);
        }

        return aliases;
    }

    private string? MappedAlias()
    {
        var here = surroundings.CurrentDirectory;
        var entries = Config.Get("kegMap") switch
        {
            null => [],
            object?[] list when list.All(entry => TextAt(entry, "alias") is not null) => list,
            _ => throw Invalid("kegMap", "a list of entries, each with an alias"),
        };
        var byPrefix =
            from entry in entries
            let prefix = TextAt(entry, "pathPrefix") is { Length: > 0 } written ? FullPath(written) : null
            where prefix is not null && KegFolder.Contains(prefix, here)
            orderby prefix.Length descending
            select entry;
        return TextAt(
            Array.Find(entries, entry =>
                TextAt(entry, "pathRegex") is { Length: > 0 } pattern && Matches(pattern, here)
            ) ?? byPrefix.FirstOrDefault(),
            "alias"
        );
    }

    private bool Matches(string pattern, string folder)
    {
        pattern = Expanded(pattern, Regex.Escape);
        pattern =
            pattern.TrimStart('^') is ['~', .. var rest] && surroundings.Home is { } home
                ? "^" + Regex.Escape(home) + rest
                : pattern;
        try
        {
            return Regex.IsMatch(folder, pattern, RegexOptions.CultureInvariant, TextPattern.Patience);
        }
        catch (Exception failure) when (failure is ArgumentException or RegexMatchTimeoutException)
        {
            throw Invalid("kegMap", $"a regular expression in pathRegex. {failure.Message.TrimEnd('.')}");
        }
    }

    private CurrentKeg? Nearby()
    {
        var here = new DirectoryInfo(surroundings.CurrentDirectory);
        var gitRoot = here;
        while (gitRoot is not null && !Path.Exists(Path.Join(gitRoot.FullName, ".git")))
        {
            gitRoot = gitRoot.Parent;
        }

        DirectoryInfo?[] places = [here, KegFolder.IdOf(here.Name) is null ? null : here.Parent, gitRoot];
        return
            places
                .Select(place => place is null ? null : KegFolder.Within(place.FullName))
                .FirstOrDefault(folder => folder is not null)
                is { } found
            ? new CurrentKeg(KegFolder.NameOf(found), Path.TrimEndingDirectorySeparator(found), "the current folder")
            : null;
    }

    private string Expanded(string text, Func<string, string> quote) =>
        EnvironmentVariable()
            .Replace(text, use =>
                surroundings.Variable(use.Groups[1].Value + use.Groups[2].Value) is { } value ? quote(value) : use.Value
            );

    private string FullPath(string written) =>
        Path.TrimEndingDirectorySeparator(surroundings.FullPath(Expanded(written, value => value).Replace('\0', ' ')));

    private CliTreeException Invalid(string key, string expected) =>
        new(
            "InvalidSetting",
            TerminalText.Line(
                $"{(Config.Entries(key) is [var first, ..] ? first.Origin + ": " : "")}{key} is not valid: expected {expected}."
            )
        );
}
