using CliTree.Help;
using CliTree.Parsing;
using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>What only a run may do before its command can be found: ask for trust, or fetch a source.</summary>
internal sealed class RunPreparation(IReadOnlyList<Word> words, IOnlooker user)
{
    private readonly HashSet<string> tried = [];

    /// <summary>Reads a line, and reads it again after each step that changed the tree.</summary>
    /// <exception cref="CliTreeException">A source that the line needs cannot be had.</exception>
    public Route FindRoute(CommandNode root)
    {
        while (true)
        {
            if (TryRoute(root, Shares.In(root)!) is { } route)
            {
                return route;
            }

            _ = root.Inquiry.TakeProblems();
            root = root.Inquiry.Root();
            if (Shares.In(root) is null)
            {
                return Route.Find(root, words);
            }
        }
    }

    private static bool RunsFrom(Route route, string? folder) =>
        folder is not null
        && route.Node.Command.IsRunnable
        && route.Node.Lineage.Any(node => node.Outline.Source is { } path && PathNesting.IsWithin(path, folder));

    // A project must not stand in for a command of the tree that is yet to be fetched.
    private static bool FellToProject(Route route, MountedSource source) =>
        source.Folder is null
        && route.Node.Command.IsRunnable
        && route.Node.Project is { } project
        && source.Pins.Folder != ProjectFolder.CommandsOf(project, route.Node.TreeName);

    // Null when the tree has changed.
    private Route? TryRoute(CommandNode root, Shares shares)
    {
        var waiting = shares.Sources.Where(source => !source.IsReady && !tried.Contains(source.Id)).ToList();
        Route route;
        try
        {
            route = Route.Find(root, words);
        }
        catch (DeclarationException) when (waiting.Find(source => source.Declared.As is null) is { } source)
        {
            // A group's default is missing, and may be a command of that source.
            Fetch(source);
            return null;
        }

        if (waiting.Find(source => Needs(route, source)) is { } needed)
        {
            Fetch(needed);
            return null;
        }

        if (shares.Untrusted is { } project && tried.Add("trust") && project.WinsTrust(route, user))
        {
            return null;
        }

        if (shares.Tasks?.Untrusted is { } tasks && tasks.Stops(route) && tried.Add("tasks") && tasks.Ask(user))
        {
            return null;
        }

        return route;
    }

    private bool Needs(Route route, MountedSource source)
    {
        if (RunsFrom(route, source.Folder))
        {
            return true;
        }

        var isMissing = route.Unknown is not null || FellToDefault(route) || FellToProject(route, source);
        var isInItsGroup = route.Node.Path is [var group, ..] && group == source.Declared.As;
        return isMissing && (source.Declared.As is null || isInItsGroup);
    }

    // A default command takes a word that names no command, and the word may have been meant for the source.
    private bool FellToDefault(Route route) =>
        route.Words.Any(word => !word.IsDashed)
        && route.Node.Parent is { Command.Default: { } name } group
        && group.Find(name)?.Name == route.Node.Name
        && !words.Any(word => word.Text.Equals(name, StringComparison.OrdinalIgnoreCase));

    private void Fetch(MountedSource source)
    {
        tried.Add(source.Id);
        try
        {
            source.FetchForRun(user);
        }
        catch (CliTreeException failure) when (source.Folder is not null && failure.Id != GitProgram.Interrupted)
        {
            var version = GitDownload.Short(source.InUse!);
            user.Warn(TerminalText.Block($"{failure.Message}\nThe last good version, {version}, runs instead."));
        }
    }
}
