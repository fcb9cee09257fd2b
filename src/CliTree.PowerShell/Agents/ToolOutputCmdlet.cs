using System.Text;
using CliTree.Data;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Agents;

/// <summary>A cmdlet, never exported, that sorts all of a call's streams into text, objects and errors.</summary>
[Cmdlet(VerbsData.Out, "CliTree")]
internal sealed class ToolOutputCmdlet : PSCmdlet, IDisposable
{
    private LineFormatter? formatter;

    [Parameter]
    public WorkerCall Call { get; set; } = null!;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>An error as a line, with the script's file and line where it has them.</summary>
    public static string TextOf(ErrorRecord error)
    {
        var isProgramLine = error.FullyQualifiedErrorId.StartsWith("NativeCommandError", StringComparison.Ordinal);
        var place = isProgramLine ? "" : ErrorPlace.Of(error);
        return $"{place}{error}\n";
    }

    public void Dispose() => formatter?.Dispose();

    protected override void ProcessRecord()
    {
        var value = LiveValues.Unwrap(InputObject);
        if (LiveValues.IsLayout(value))
        {
            formatter ??= new LineFormatter(WriteLine);
            formatter.Add(InputObject);
            return;
        }

        switch (value)
        {
            case null:
                break;
            case ErrorRecord error:
                Call.Output.Errors(Encoding.UTF8.GetBytes(TextOf(error)));
                break;
            case InformationalRecord note:
                Call.Output.Errors(Encoding.UTF8.GetBytes(note.Message + "\n"));
                break;
            case InformationRecord { MessageData: HostInformationMessage { NoNewLine: true } part }:
                Call.Output.Text(Encoding.UTF8.GetBytes(part.Message ?? ""));
                break;
            case string or InformationRecord:
                WriteLine(value.ToString()!);
                break;
            case byte[] bytes:
                Call.Output.Text(bytes);
                break;
            default:
                var json = JsonValues.ToText(LiveValues.ToShallowPlain(InputObject), indented: false);
                Call.Output.Item(Encoding.UTF8.GetBytes(json));
                break;
        }
    }

    protected override void EndProcessing() => formatter?.End();

    private void WriteLine(string line) => Call.Output.Text(Encoding.UTF8.GetBytes(line + "\n"));
}
