using CliTree.Configuration;
using CliTree.Trust;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>
/// Refuses a piped object that a cmdlet would pass over. PowerShell is content once any parameter takes the object's
/// text or one of its properties, so a command would stand for its whole tree, or for a tree of its name.
/// </summary>
internal static class PipedObjects
{
    /// <param name="piped">The object.</param>
    /// <param name="cmdlet">What it is piped to.</param>
    /// <param name="filled">The parameters that it has filled.</param>
    public static void Check(object piped, PSCmdlet cmdlet, HashSet<string> filled)
    {
        if (IsUsed(piped, cmdlet, filled))
        {
            return;
        }

        var kind = piped is PSObject ? "object" : piped.GetType().Name;
        throw new CliTreeException(
            "InputIgnored",
            $"{cmdlet.MyInvocation.MyCommand.Name} would ignore the piped {kind}, so nothing was done. "
                + "Either it takes no such object, or the line gives the same parameters."
        );
    }

    private static bool IsUsed(object piped, PSCmdlet cmdlet, HashSet<string> filled) =>
        piped switch
        {
            TreeEntry or CommandEntry or string when cmdlet is CommandPathCmdlet => true,
            TreeEntry => cmdlet is not RegisterCliTreeCommand && filled.Overlaps(["Tree", "Name"]),
            ConfigEntry or VariableEntry => filled.Overlaps(["Key", "Value"]),
            ProjectEntry => cmdlet is ProjectCmdlet && filled.Contains("Path"),
            Command or CommandEntry => filled.Contains("Root"),
            ResolvedLine or CompletionResult => false,
            _ when piped.GetType().Assembly == typeof(Command).Assembly => false,
            _ => cmdlet is CommandPathCmdlet || filled.Any(name => name != "InputObject"),
        };
}
