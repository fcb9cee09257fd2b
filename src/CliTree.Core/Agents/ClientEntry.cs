using CliTree.Configuration;
using CliTree.Data;
using CliTree.Execution;
using CliTree.Help;

namespace CliTree.Agents;

/// <summary>
/// What a client's settings need in order to start a tree's server. Clients pass on few variables, so the entry holds
/// those that decide the configuration. It is often committed, so it holds none that may be a secret.
/// </summary>
internal static class ClientEntry
{
    private static readonly string[] FolderVariables = ["XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME"];

    public static string Of(CommandContext context, string launcher, bool isForVsCode)
    {
        // Clients start a program with no shell, and only cmd.exe runs a batch file.
        string[] line = ProgramSearch.IsBatchFile(launcher) ? ["cmd", "/d", "/c", launcher, "mcp"] : [launcher, "mcp"];
        var server = new Dictionary<string, object?> { ["command"] = line[0], ["args"] = line[1..] };
        if (isForVsCode)
        {
            server["type"] = "stdio";
        }

        if (Variables(context) is { Count: > 0 } variables)
        {
            server["env"] = variables;
        }

        var servers = new Dictionary<string, object?> { [context.Command.TreeName] = server };
        var settings = new Dictionary<string, object?> { [isForVsCode ? "servers" : "mcpServers"] = servers };
        return JsonValues.ToText(settings, indented: true);
    }

    private static Dictionary<string, object?> Variables(CommandContext context)
    {
        var shell = context.Surroundings;
        var layers = new ConfigLayers(context.Command.Lineage[0]) { IsShown = true };
        var keysOf = layers
            .Merged(KeyPath.Root)
            .Leaves()
            .Where(leaf => leaf.Winner?.Layer == ConfigLayer.Environment)
            .ToLookup(leaf => leaf.Winner!.Source);
        var harmless = keysOf.Where(keys => keys.All(key => IsHarmless(key, keys.Key, shell))).Select(keys => keys.Key);
        var carried = FolderVariables.Where(name => shell.Variable(name) is not null).Concat(harmless).ToList();

        var flags = context
            .Command.OptionsInScope()
            .Where(flag => flag.FeedsConfig && context.Invocation.WasGiven(flag));
        var leftOut = layers.Environment.Prefixed().Union(keysOf.Select(keys => keys.Key)).Except(carried).Order();
        if (string.Join(", ", leftOut.Concat(flags.Select(flag => flag.ToString()))) is { Length: > 0 } names)
        {
            context.Host.Warn(
                TerminalText.Line(
                    $"The tools will not get {names}: the entry holds no flag, and nothing that may be a secret. "
                        + "Save the values in your configuration, or have the client pass them on."
                )
            );
        }

        return carried.ToDictionary(name => name, object? (name) => shell.Variable(name));
    }

    // Nothing says what a variable holds when no declaration and no file knows its key.
    private static bool IsHarmless(ConfigNode key, string variable, Surroundings shell)
    {
        var isKnown = key.Declaration is not null || key.Overridden.Any();
        var isSecret =
            key.Everything().Any(node => node.IsSecret) || Secrets.Suspects(variable, shell.Variable(variable)!);
        return isKnown && !isSecret;
    }
}
