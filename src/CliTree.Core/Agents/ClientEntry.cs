using CliTree.Data;

namespace CliTree.Agents;

/// <summary>What a client's settings need in order to start a tree's server.</summary>
internal static class ClientEntry
{
    public static string Of(string tree, string launcher)
    {
        // Clients start a program with no shell, and only cmd.exe runs a batch file.
        string[] line = Execution.ProgramSearch.IsBatchFile(launcher)
            ? ["cmd", "/d", "/c", launcher, "mcp"]
            : [launcher, "mcp"];
        var server = new Dictionary<string, object?> { ["command"] = line[0], ["args"] = line[1..] };
        var servers = new Dictionary<string, object?> { [tree] = server };
        return JsonValues.ToText(new Dictionary<string, object?> { ["mcpServers"] = servers }, indented: true);
    }
}
