using System.Text;
using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>Reads piped text as a command's declared output is read. Tables and patterns stream.</summary>
[Cmdlet(VerbsData.ConvertFrom, "CliTreeText")]
[OutputType(typeof(PSObject))]
public sealed class ConvertFromCliTreeTextCommand : CliTreeCmdlet
{
    private readonly ObjectShaper shaper = new(decorate: null);
    private readonly StringBuilder document = new();
    private OutputRule rule = null!;
    private LineOutput? reader;

    [Parameter(Position = 0)]
    public OutputFormat? As { get; set; }

    [Parameter]
    public string? Pattern { get; set; }

    [Parameter]
    public string[] Header { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override bool WritesObjects => false;

    private protected override bool ReadsAnyInput => true;

    private OutputSource Source => new("the input", WriteWarning);

    protected override void BeginProcessing() =>
        Report(() =>
        {
            rule = OutputRule.Of(As ?? (Pattern is null ? OutputFormat.Table : null), Pattern, Header)!;
            reader = LineOutput.For(rule, Source);
        });

    protected override void EndProcessing() =>
        Report(() =>
        {
            if (reader is not null)
            {
                reader.End();
                WriteReady(reader);
                return;
            }

            using var text = new MemoryStream(Encoding.UTF8.GetBytes(document.ToString()));
            foreach (var value in OutputReader.Read(text, rule, Source))
            {
                WriteObject(shaper.Shape(value));
            }
        });

    private protected override void Process() => Read(LiveValues.Unwrap(InputObject));

    private protected override void Fail(ErrorRecord failure) => ThrowTerminatingError(failure);

    private void Read(object? item)
    {
        switch (item)
        {
            case null:
                break;
            case string text when reader is null:
                document.Append(text).Append('\n');
                break;
            case string text:
                ReadLines(text, reader);
                break;
            case Array items:
                foreach (var inner in items)
                {
                    Read(LiveValues.Unwrap(inner));
                }

                break;
            default:
                Read(LiveValues.Text(item));
                break;
        }
    }

    // Get-Content -Raw and Out-String give all the lines as one text.
    private void ReadLines(string text, LineOutput lines)
    {
        if (text.AsSpan().ContainsAny('\n', '\r'))
        {
            Array.ForEach(text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None), line => ReadLines(line, lines));
            return;
        }

        lines.Add(text);
        if (lines.Patience <= TimeSpan.Zero)
        {
            lines.Hurry();
        }

        WriteReady(lines);
    }

    private void WriteReady(LineOutput lines)
    {
        while (lines.Ready.TryDequeue(out var record))
        {
            WriteObject(shaper.Shape(record));
        }
    }
}
