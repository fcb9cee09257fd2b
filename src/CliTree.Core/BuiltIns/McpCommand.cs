namespace CliTree.BuiltIns;

/// <summary><c>acme mcp</c> serves the chosen commands to an agent. Only a tree that chooses some has it.</summary>
internal sealed class McpCommand : HostTarget
{
    public const string Name = "mcp";

    public static Option<bool> PrintConfig { get; } =
        new("--print-config  Print the entry for a client's settings, and serve nothing");

    public static Option<string> Client { get; } =
        new("--client <standard|vscode>  Whose settings the entry is for [default: standard]");

    /// <summary>The server starts its own launcher with this.</summary>
    public static Option<bool> Worker { get; } = new("--worker  Run calls for a server [hidden]");

    public static Command Outline { get; } =
        new(Name, "Serve commands to an AI agent, over MCP")
        {
            Description =
                "A client starts this through the tree's launcher, and speaks to it on standard input and output.",
            Kind = CommandKind.BuiltIn,
            Options = [PrintConfig, Client, Worker],
            HostTarget = new McpCommand(),
        };

    public override bool OwnsStreams => true;

    public static bool IsForVsCode(CommandContext context) => context.Get(Client) == "vscode";
}
