using System.ComponentModel;
using System.Management.Automation.Internal;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// The C# side of Entry.ps1. It is public only so that the script can reach it. PowerShell binds any method named
/// Process or End as a SteppablePipeline's, hence the other names.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Entry(InvocationInfo call, string? statement, object?[] arguments, EngineIntrinsics engine)
    : IDisposable
{
    private const string Variable = "CliTreeEntry";

    // Between batches the script runs again, and so sees Ctrl+C.
    private const int Batch = 1000;

    // The script's own, for as long as it is the command that is running.
    private readonly object? runtime = EngineInternals.CurrentRuntime(engine);
    private readonly bool isDotSourced = call.InvocationName == ".";

    // Dot-sourced runs share one scope, and so the script's one variable.
    private readonly object? outer =
        call.InvocationName == "." ? engine.SessionState.PSVariable.GetValue("local:" + Variable) : null;
    private PipelineRun? run;
    private Func<object?>? takeInput;
    private object? lastExitCode;
    private bool exited;

    /// <summary>A property, because PowerShell logs every method call, which would cost more than a step.</summary>
    public object? Input
    {
        get => null;
        set
        {
            if (!call.ExpectingInput || run is null)
            {
                return;
            }

            try
            {
                run.Line.Process(value);
                ProcessWaitingInput(run);
            }
            catch (Exception failure) when (failure is not (FlowControlException or PipelineStoppedException))
            {
                throw PipelineInternals.StopPipeline(runtime, failure);
            }
        }
    }

    /// <summary>What the script exits with. Only a code other than zero makes <c>$?</c> false.</summary>
    public int FailureCode => lastExitCode is int code and not 0 ? code : 1;

    public void Start()
    {
        var inlet = call.ExpectingInput ? ByteInlet.Into(runtime) : null;
        try
        {
            Guarded(() => Begin(inlet));
        }
        finally
        {
            inlet?.Connect(null);
        }
    }

    /// <summary>
    /// Finishes the run. False when it failed, and only the script's <c>exit</c> can tell PowerShell so.
    /// </summary>
    public bool Finish()
    {
        Guarded(() => run?.Line.End());
        if (run?.Succeeded == true || PipelineInternals.TryMarkFailed(runtime))
        {
            return true;
        }

        lastExitCode = LastExitCode.Get(engine);
        exited = true;
        return false;
    }

    public void Dispose()
    {
        run?.Dispose();

        // A failure need not have an exit code, but `exit` has set one. A later command may have set another since.
        if (exited && Equals(LastExitCode.Get(engine), FailureCode))
        {
            LastExitCode.Set(engine, lastExitCode);
        }

        if (outer is not null)
        {
            engine.SessionState.PSVariable.Set(Variable, outer);
        }
        else if (isDotSourced)
        {
            engine.SessionState.PSVariable.Remove(Variable);
        }
    }

    private void Begin(ByteInlet? inlet)
    {
        using var scope = isDotSourced ? null : EngineInternals.EnterCallerScope(engine);
        var syntax = CallWords.Parse(statement);
        var tree = TreeRegistry.Of(engine).Called(call, syntax);
        var host = new PipelineHost(engine, call)
        {
            Name = tree.Name,
            Runtime = runtime,
            DotSources = isDotSourced,
            InputBytes = inlet,

            // A wrapper may want to see the output, so it keeps to the pipeline.
            OutputBytes = tree.Options.Hooks.Around is null ? () => ByteRoute.Of(runtime, call, syntax) : null,
        };
        run = new PipelineRun(tree, host, call.ExpectingInput);
        run.Line.Begin(CallWords.Read(syntax, arguments, engine.SessionState));
    }

    // A range or a list has all its items at hand. Each would otherwise cost a run of the script's process block.
    private void ProcessWaitingInput(PipelineRun running)
    {
        takeInput ??= PipelineInternals.InputTaker(runtime) ?? (() => AutomationNull.Value);
        for (var taken = 0; taken < Batch; taken++)
        {
            var item = takeInput();
            if (item == AutomationNull.Value)
            {
                return;
            }

            running.Line.Process(item);
        }
    }

    private void Guarded(Action step)
    {
        try
        {
            step();
        }
        catch (Exception failure) when (failure is not (FlowControlException or PipelineStoppedException))
        {
            throw PipelineInternals.StopPipeline(runtime, failure);
        }
    }
}
