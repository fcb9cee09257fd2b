using System.Text;
using CliTree.Data;
using CliTree.Execution;
using CliTree.Parsing;

namespace CliTree.Agents;

/// <summary>
/// The host of a program that an agent calls. It has no input and no terminal, and leads its own processes.
/// </summary>
internal sealed class ToolHost(ToolLine line, IToolOutput output) : CommandHost(line.Node.Inquiry.Surroundings)
{
    /// <summary>Whether the user has agreed to the command's question.</summary>
    public bool IsConfirmed { get; init; }

    internal override bool HasConsent => IsConfirmed;

    public override void Write(object? result)
    {
        switch (result)
        {
            case byte[] bytes:
                output.Text(bytes);
                break;
            case string text when !MakesObjects:
                output.Text(Encoding.UTF8.GetBytes(text + "\n"));
                break;
            default:
                output.Item(Encoding.UTF8.GetBytes(JsonValues.ToText(result, indented: false)));
                break;
        }
    }

    public override void WriteError(CliTreeException failure)
    {
        HasFailed = true;
        Warn(failure.Message);
    }

    public override void Warn(string message) => output.Errors(Encoding.UTF8.GetBytes(message + "\n"));

    /// <summary>Whether something failed that the exit code may not show, such as reading the output.</summary>
    public bool HasFailed { get; private set; }

    private bool MakesObjects { get; set; }

    internal override Route Prepare(Route route) => line.Check(route);

    internal override IRunBody BodyOf(RunPlan plan)
    {
        // An input that is empty is closed at once, so that the program cannot wait for it.
        Input = [];

        // Text is read as bytes, as one endless line would otherwise be held whole.
        var declared = plan.Node.Command.Output;
        MakesObjects = declared is { Format: not (OutputFormat.Text or OutputFormat.Bytes) };
        var rule = MakesObjects ? declared : new OutputRule(OutputFormat.Bytes);
        return new ProgramRun(plan, rule, this) { ErrorBytes = bytes => output.Errors(bytes), IsDetached = true };
    }
}
