using System.ComponentModel;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Dispatch;

/// <summary>The C# side of Entry.ps1. It is public only so that the script can reach it. PowerShell binds any method named Process or End as a SteppablePipeline's, hence the other names.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Entry(InvocationInfo call, string? statement, object?[] arguments, EngineIntrinsics engine)
    : IDisposable
{
    private const string Variable = "CliTreeEntry";

    // The script's own, for as long as it is the command that is running.
    private readonly object? runtime = EngineInternals.CurrentRuntime(engine);
    private readonly bool isDotSourced = call.InvocationName == ".";

    // Dot-sourced runs share one scope, and so the script's one variable.
    private readonly object? outer =
        call.InvocationName == "." ? engine.SessionState.PSVariable.GetValue("local:" + Variable) : null;
    private PipelineRun? run;
    private object? lastExitCode;
    private bool exited;

    /// <summary>A property, because PowerShell logs every method call, and that would cost more than the rest of a step.</summary>
    public object? Input
    {
        get => null;
        set
        {
            try
            {
                run?.Line.Process(value);
            }
            catch (Exception failure) when (failure is not (FlowControlException or PipelineStoppedException))
            {
                throw EngineInternals.StopPipeline(runtime, failure);
            }
        }
    }

    /// <summary>What the script exits with. Only a code other than zero makes <c>$?</c> false.</summary>
    public int FailureCode => lastExitCode is int code and not 0 ? code : 1;

    public void Start() =>
        Guarded(() =>
        {
            using var scope = isDotSourced ? null : EngineInternals.EnterCallerScope(engine);
            var syntax = CallWords.Parse(statement);
            var tree = TreeRegistry.Of(engine).Called(call, syntax);

            // A wrapper may want to see the output, so it keeps to the pipeline.
            var bytes = tree.Options.Hooks.Around is null ? ByteRoute.Of(runtime, call, syntax) : null;
            run = new PipelineRun(
                tree,
                new PipelineHost(engine, call)
                {
                    Name = tree.Name,
                    DotSources = isDotSourced,
                    Bytes = bytes,
                },
                call.ExpectingInput
            );
            run.Line.Begin(CallWords.Read(syntax, arguments, engine.SessionState));
        });

    /// <summary>Finishes the run, and says whether it succeeded.</summary>
    public bool Finish()
    {
        Guarded(() => run?.Line.End());
        lastExitCode = LastExitCode.Get(engine);
        exited = run?.Succeeded != true;
        return !exited;
    }

    public void Dispose()
    {
        run?.Dispose();

        // A failure need not have an exit code, but `exit` has just set one.
        if (exited)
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

    private void Guarded(Action step)
    {
        try
        {
            step();
        }
        catch (Exception failure) when (failure is not (FlowControlException or PipelineStoppedException))
        {
            throw EngineInternals.StopPipeline(runtime, failure);
        }
    }
}
