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
        if (invocation.Command.Command.Options.Count > 0 && !invocation.Layers.IsSilent)
        {
            foreach (var option in LeftOut(invocation, named, hasInput))
            {
                if (option.PowerShellName is { } name && OptionFallback.For(option, invocation) is { } value)
                {
                    call.Parameter(name, value);
                }
            }
        }

        invocation.WarnOfProject();
    }

    /// <summary>
    /// PowerShell's refusal of a value, with the secrets that it quotes masked; null when it quotes none.
    /// </summary>
    public static string? WithoutSecrets(string message, Invocation invocation)
    {
        var masked = invocation.Layers.SecretsGiven.Aggregate(message, ValueReader.Masked);
        return masked == message ? null : masked;
    }

    private static IEnumerable<Option> LeftOut(Invocation invocation, Option?[] named, bool hasInput)
    {
        // Only the parser can tell which parameters the line fills by position.
        var given = new LineReader(new Route(invocation.Command) { Words = invocation.Words }).Given;
        return invocation.Command.Command.Options.Where(option =>
            !given.ContainsKey(option) && !named.Contains(option) && !(option.BindsInput && hasInput)
        );
    }
}
