using CliTree.Parsing;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// Gives a script that PowerShell binds the parameters that its line leaves out and its section of the configuration
/// has.
/// </summary>
internal static class ConfiguredParameters
{
    /// <summary>
    /// Adds them to a call. <paramref name="named"/> holds the parameters that the line names, in any spelling.
    /// </summary>
    public static void AddTo(Call call, Invocation invocation, Option?[] named, bool hasInput)
    {
        var options = invocation.Command.Command.Options;
        if (options.Count == 0 || invocation.Layers.IsSilent)
        {
            return;
        }

        // Only the parser can tell which parameters the line fills by position.
        var given = new LineReader(new Route(invocation.Command) { Words = invocation.Words }).Given;
        foreach (
            var option in options.Where(option =>
                !given.ContainsKey(option) && !named.Contains(option) && !(option.BindsInput && hasInput)
            )
        )
        {
            if (option.PowerShellName is { } name && OptionFallback.For(option, invocation) is { } value)
            {
                call.Parameter(name, value);
            }
        }
    }
}
