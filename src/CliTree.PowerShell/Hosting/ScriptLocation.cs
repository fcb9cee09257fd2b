namespace CliTree.PowerShell.Hosting;

/// <summary>
/// The folder that a manifest gives a script. The session is there only during the script's own steps, so that the
/// user is back where they were however the run ends.
/// </summary>
internal sealed class ScriptLocation(SessionState session, string folder)
{
    private string own = folder;
    private string? callers;

    /// <summary>Null when no manifest names a folder.</summary>
    /// <exception cref="CliTreeException">The folder does not exist.</exception>
    public static ScriptLocation? Of(CommandContext context, SessionState session)
    {
        if (CommandEnvironment.DirectoryOf(context.Command) is not { } given)
        {
            return null;
        }

        var folder = context.Surroundings.FullPath(given);
        if (!Directory.Exists(folder))
        {
            var cause = $"'{context.Command.CommandLine}' is to run in the folder '{folder}', which does not exist.";
            throw new CliTreeException("PathNotFound", cause);
        }

        return new ScriptLocation(session, folder);
    }

    public void Enter() => callers = MoveTo(own);

    public void Leave()
    {
        if (callers is not null)
        {
            own = MoveTo(callers);
            callers = null;
        }
    }

    // Returns the location that was left.
    private string MoveTo(string path)
    {
        var left = session.Path.CurrentLocation.Path;
        session.Path.SetLocation(WildcardPattern.Escape(path));
        return left;
    }
}
