using CliTree.Agents;

namespace CliTree.PowerShell.Agents;

/// <summary>One call, as the two cmdlets of its pipeline share it.</summary>
internal sealed record WorkerCall(CommandTree Tree, ToolLine Line, bool IsConfirmed, IToolOutput Output)
{
    /// <summary>It stays one when a terminating error cuts the run short.</summary>
    public int ExitCode { get; set; } = 1;
}
