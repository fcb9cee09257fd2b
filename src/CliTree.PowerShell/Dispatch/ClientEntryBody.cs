using CliTree.Agents;
using CliTree.BuiltIns;
using CliTree.Execution;
using CliTree.Export;

namespace CliTree.PowerShell.Dispatch;

/// <summary>The built-in <c>mcp</c> in a session, whose streams are not its to take. It can only print the entry.</summary>
internal sealed class ClientEntryBody(CommandContext context) : IRunBody
{
    public void Begin() { }

    public void Process(object? item) { }

    public int End()
    {
        var tree = context.Command.TreeName;
        if (!context.Get(McpCommand.PrintConfig))
        {
            throw new UsageException(
                $"A client starts this through the tree's launcher. Run '{tree} mcp --print-config' for its entry."
            );
        }

        var launcher = ProgramSearch.Find(tree, context.Surroundings)
            ?? ProgramSearch.Find($"{LauncherFolder.Default}/{tree}", context.Surroundings);
        if (launcher is null)
        {
            throw new CliTreeException(
                "LauncherNotFound",
                $"A client needs the launcher of '{tree}', and none is on PATH or in {LauncherFolder.Default}. "
                    + $"Run Install-CliTreeLauncher {tree}."
            );
        }

        context.Write(ClientEntry.Of(context, launcher, McpCommand.IsForVsCode(context)));
        return 0;
    }

    public void Dispose() { }
}
