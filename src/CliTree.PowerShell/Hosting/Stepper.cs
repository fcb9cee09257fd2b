using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Hosting;

/// <summary>
/// Steps one call, with its output and errors joined to those of the command that is running, so that a program keeps
/// the terminal.
/// </summary>
internal sealed class Stepper(Call call, PowerShellHost host, bool expectsInput, bool dotSource = false) : IDisposable
{
    private SteppablePipeline? pipeline;
    private bool hasStepped;
    private bool hasEnded;

    public SteppablePipeline Pipeline => pipeline ??= call.ToPipeline(host.Place, dotSource);

    /// <summary>Whether <c>$?</c> would be false; null when that cannot be told.</summary>
    public bool? HasFailed => PipelineInternals.HasFailed(pipeline!);

    /// <summary>Runs a call with no input, from start to end.</summary>
    public static void Run(Call call, PowerShellHost host)
    {
        using var stepper = new Stepper(call, host, expectsInput: false);
        stepper.Begin();
        stepper.End(handsFailureOn: true);
    }

    public void Begin() => Pipeline.Begin(expectsInput, host.Engine);

    public void Process(object? item)
    {
        hasStepped = true;
        pipeline!.Process(item);
    }

    /// <param name="handsFailureOn">Whether a failure makes <c>$?</c> false, whatever the hooks then say.</param>
    public void End(bool handsFailureOn = false)
    {
        // With no input, a process block still runs once.
        if (!expectsInput && !hasStepped)
        {
            Process(null);
        }

        PipelineInternals.End(Pipeline, handsFailureOn);
        hasEnded = true;
    }

    public void Dispose()
    {
        if (!hasEnded && pipeline is not null)
        {
            // Clean is newer than the reference assembly. It runs a script's clean block, and ends a program.
            hasEnded = true;
            typeof(SteppablePipeline)
                .GetMethod("Clean")
                ?.Invoke(pipeline, System.Reflection.BindingFlags.DoNotWrapExceptions, null, null, null);
            pipeline.Dispose();
            if (PipelineInternals.WasBrokenOff(pipeline))
            {
                PipelineInternals.TryMarkFailed(EngineInternals.CurrentRuntime(host.Engine));
            }
        }
    }
}
