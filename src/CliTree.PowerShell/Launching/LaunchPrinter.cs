using CliTree.Data;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;
using CliTree.Processes;

namespace CliTree.PowerShell.Launching;

/// <summary>
/// A cmdlet, never exported, that prints as a program does: results on standard output, and every message on standard
/// error.
/// </summary>
[Cmdlet(VerbsData.Out, "Default")]
internal sealed class LaunchPrinter : PSCmdlet, IDisposable
{
    private readonly Stream output = Console.OpenStandardOutput();
    private LineFormatter? formatter;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private Launch Launch { get; set; } = null!;

    public void Dispose() => formatter?.Dispose();

    protected override void BeginProcessing() => Launch = LaunchScript.LaunchOf(this);

    protected override void ProcessRecord()
    {
        var value = LiveValues.Unwrap(InputObject);
        if (value is null || Launch.TryReport(value))
        {
            return;
        }

        if (value is byte[] or byte)
        {
            Write(value as byte[] ?? [(byte)value]);
        }
        else if (Launch.Request == OutputRequest.Json && !LiveValues.IsLayout(value))
        {
            WriteLine(Launch.Encoding.Portable(JsonValues.ToText(LiveValues.ToPlain(InputObject), indented: false)));
        }
        else if (value is string line && formatter is null)
        {
            WriteLine(line);
        }
        else
        {
            // Once a table has begun, text goes the same way, or it would overtake the rows that are held back.
            formatter ??= new LineFormatter(
                WriteLine,
                toScreen: !Console.IsOutputRedirected && Console.WindowWidth > 0
            );
            formatter.Add(InputObject);
        }
    }

    protected override void EndProcessing() => formatter?.End();

    private void WriteLine(string line)
    {
        var text = line + Environment.NewLine;
        if (!WindowsConsole.TryWrite(text))
        {
            Write(Launch.Encoding.Encode(text));
        }
    }

    private void Write(byte[] bytes)
    {
        // .NET hides a broken pipe, and an endless command would then never end. This stops it as Select-Object -First
        // does.
        if (!OperatingSystem.IsWindows() && Libc.HasNoReader(1))
        {
            Launch.EndWith(Libc.BrokenPipe);
            throw new PipelineStoppedException();
        }

        output.Write(bytes);
    }
}
