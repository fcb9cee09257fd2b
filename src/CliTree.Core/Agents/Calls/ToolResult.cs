using CliTree.Data;

namespace CliTree.Agents;

/// <summary>What a client gets for a call.</summary>
/// <param name="Texts">The blocks of text.</param>
/// <param name="Structured">A JSON object, or null.</param>
/// <param name="IsError">Whether the call failed.</param>
internal sealed record ToolResult(IReadOnlyList<string> Texts, string? Structured, bool IsError)
{
    public static ToolResult Of(Dictionary<string, object?> answer)
    {
        var json = JsonValues.ToText(answer, indented: false);
        return new ToolResult([json], json, IsError: false);
    }

    /// <summary>A call that was never started.</summary>
    public static ToolResult Refused(CliTreeException failure)
    {
        var facts = new Dictionary<string, object?> { ["exitCode"] = failure.ExitCode, ["stderr"] = failure.Message };
        return new ToolResult([failure.Message], JsonValues.ToText(facts, indented: false), IsError: true);
    }
}
