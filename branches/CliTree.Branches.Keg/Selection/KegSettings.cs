using System.Text.RegularExpressions;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>The settings that say where kegs are, under tapper's names.</summary>
internal sealed partial class KegSettings(Config config, Surroundings surroundings)
{
    public static Setting[] All =>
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
            new("kegSearchPaths", "More such folders; of two kegs with one name, the later folder's wins")
            {
                FreeForm = true,
                Flag = null,
            },
            new("fallbackKeg", "The alias to use when there is no defaultKeg either")
            {
                Flag = null,
                Completer = KegCompleters.Kegs,
            },
        ];

    public string? UserRepo => config.Get<string>("userRepoPath") is { Length: > 0 } folder ? FullPath(folder) : null;

    public IEnumerable<string> SearchPaths()
    {
        var written = config.Get("kegSearchPaths") switch
        {
            null => [],
            string one => [one],
            object?[] list when list.All(item => item is string) => list.Cast<string>(),
            _ => throw Invalid("kegSearchPaths", "a folder, or a list of folders"),
        };
        return written.Where(folder => !string.IsNullOrWhiteSpace(folder)).Select(FullPath);
    }

    /// <summary>Each alias with its folder, or with the address of a remote keg.</summary>
    public SortedDictionary<string, string> ReadAliases()
    {
        var aliases = new SortedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var declared = config.Get("kegs") switch
        {
            null => new DataRecord([]),
            DataRecord map => map,
            _ => throw Invalid("kegs", "a map of aliases to folders"),
        };
        foreach (var (alias, entry) in declared)
        {
            aliases[alias] = Resolved(TargetOf(entry) ?? throw Invalid("kegs", $"a folder for '{alias}'"));
        }

        foreach (var folder in SearchPaths().Append(UserRepo).Reverse().SelectMany(KegsIn))
        {
            aliases.TryAdd(Path.GetFileName(folder), folder);
        }

        return aliases;
    }

    /// <summary>The alias that <c>kegMap</c> gives the current folder: by a pattern, else the longest prefix.</summary>
    public string? MappedAlias()
    {
        var here = surroundings.CurrentDirectory;
        var entries = config.Get("kegMap") switch
        {
            null => [],
            object?[] list when list.All(entry => TextAt(entry, "alias") is not null) => list,
            _ => throw Invalid("kegMap", "a list of entries, each with an alias"),
        };
        var byPattern = entries.Where(entry =>
            TextAt(entry, "pathRegex") is { Length: > 0 } pattern && Matches(pattern, here)
        );
        var byPrefix =
            from entry in entries
            let prefix = TextAt(entry, "pathPrefix") is { Length: > 0 } written ? FullPath(written) : null
            where prefix is not null && KegFolder.Contains(prefix, here)
            orderby prefix.Length descending
            select entry;
        return TextAt(byPattern.Concat(byPrefix).FirstOrDefault(), "alias");
    }

    [GeneratedRegex(@"\$(?:(\w+)|\{(\w+)\})")]
    private static partial Regex EnvironmentVariable();

    private static string? TextAt(object? entry, string key) =>
        (entry as DataRecord)
            ?.FirstOrDefault(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
            .Value?.ToString();

    private static string? TargetOf(object? entry)
    {
        var target = entry as string ?? TextAt(entry, "file") ?? TextAt(entry, "url");
        if (target is null && TextAt(entry, "repo") is { } registry)
        {
            return $"{registry}:{TextAt(entry, "user")}/{TextAt(entry, "keg")}";
        }

        return target;
    }

    private static IEnumerable<string> KegsIn(string? folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        return Directory.EnumerateDirectories(folder).Where(child => KegFolder.Within(child) is not null);
    }

    private string Resolved(string target)
    {
        if (target.StartsWith("file://", StringComparison.OrdinalIgnoreCase))
        {
            return FullPath(target["file://".Length..]);
        }

        // A colon before any slash marks an address, unless it ends a drive's letter.
        var colon = target.IndexOf(':');
        var isAddress = colon > 1 && !target.AsSpan(0, colon).ContainsAny('/', '\\');
        return isAddress ? target : FullPath(target);
    }

    // A pattern may part folders with / on Windows too.
    private bool Matches(string pattern, string folder) =>
        Matches(pattern, folder, path => path)
        || Matches(pattern, folder, path => path.Replace(Path.DirectorySeparatorChar, '/'));

    private bool Matches(string pattern, string folder, Func<string, string> spell)
    {
        pattern = Expanded(pattern, value => Regex.Escape(spell(value)));
        if (pattern.TrimStart('^') is ['~', .. var rest] && surroundings.Home is { } home)
        {
            pattern = "^" + Regex.Escape(spell(home)) + rest;
        }

        try
        {
            return Regex.IsMatch(spell(folder), pattern, RegexOptions.CultureInvariant, TextPattern.Patience);
        }
        catch (Exception failure) when (failure is ArgumentException or RegexMatchTimeoutException)
        {
            throw Invalid("kegMap", $"a regular expression in pathRegex. {failure.Message.TrimEnd('.')}");
        }
    }

    private string Expanded(string text, Func<string, string> quote) =>
        EnvironmentVariable()
            .Replace(text, use =>
                surroundings.Variable(use.Groups[1].Value + use.Groups[2].Value) is { } value ? quote(value) : use.Value
            );

    private string FullPath(string written) =>
        Path.TrimEndingDirectorySeparator(surroundings.FullPath(Expanded(written, value => value).Replace('\0', ' ')));

    private CliTreeException Invalid(string key, string expected)
    {
        var place = config.Entries(key) is [var first, ..] ? first.Origin + ": " : "";
        var message = $"{place}{key} is not valid: expected {expected}.";
        return new CliTreeException("InvalidSetting", TerminalText.Line(message));
    }
}
