using System.Collections;
using static CliTree.PowerShell.Engine.PrivateMembers;

namespace CliTree.PowerShell.Engine;

/// <summary>The private members of a running pipeline, which decide <c>$?</c> and how errors end it.</summary>
internal static class PipelineInternals
{
    private static readonly Type CommandProcessor = EngineType("CommandProcessorBase") ?? typeof(void);

    /// <summary>
    /// Makes a failure the command's own terminating error, unwrapped, and returns what to throw to stop the pipeline.
    /// Fallback: the failure, which PowerShell then wraps as that of a method call.
    /// </summary>
    public static Exception StopPipeline(object? runtime, Exception failure) =>
        Method(runtime, "ManageException", typeof(Exception))?.Call(runtime, failure) as Exception ?? failure;

    /// <summary>
    /// Whether <c>$?</c> would be false after the pipeline. Fallback: null, and the exit code decides.
    /// </summary>
    public static bool? HasFailed(SteppablePipeline pipeline) => Get(pipeline, "_pipeline", "ExecutionFailed") as bool?;

    /// <summary>
    /// Makes <c>$?</c> false after a command, with no error record and no exit code. Fallback: false.
    /// </summary>
    public static bool TryMarkFailed(object? runtime) =>
        TrySet(Get(runtime, "PipelineProcessor"), "ExecutionFailed", true);

    /// <summary>
    /// Ends a pipeline as its own <c>End</c> does, which is the fallback. But that counts it as failed when a later
    /// command has had enough, and hands every failure on to the pipeline around it.
    /// </summary>
    /// <param name="pipeline">The pipeline.</param>
    /// <param name="handsFailureOn">Whether a failure makes <c>$?</c> false when the pipeline reaches its end.</param>
    public static void End(SteppablePipeline pipeline, bool handsFailureOn)
    {
        var processor = Get(pipeline, "_pipeline");
        var context = Get(pipeline, "_context");
        if (
            processor is null
            || Get(processor, "Stopping") is not false
            || Method(context, "PushPipelineProcessor", processor.GetType()) is not { } push
            || Method(context, "PopPipelineProcessor", typeof(bool)) is not { } pop
            || Method(processor, "DoCompleteCore", CommandProcessor) is not { } complete
            || Method(processor, "ThrowFirstErrorIfExisting", typeof(bool)) is not { } throwFirstError
            || Method(processor, "DoCleanup") is not { } clean
        )
        {
            pipeline.End();
            return;
        }

        var isCutShort = true;
        push.Call(context, processor);
        try
        {
            complete.Call(processor, [null]);
            isCutShort = false;
        }
        catch (RuntimeException)
        {
            throwFirstError.Call(processor, false);
            throw;
        }
        finally
        {
            clean.Call(processor);
            pop.Call(context, handsFailureOn || isCutShort);
            pipeline.Dispose();
        }
    }

    /// <summary>
    /// Whether a later command's <c>break</c> or <c>continue</c> ended a cmdlet or an advanced script, which PowerShell
    /// counts as a failure. Fallback: no.
    /// </summary>
    public static bool WasBrokenOff(SteppablePipeline pipeline) =>
        Get(pipeline, "_pipeline", "_firstTerminatingError", "SourceException") is LoopFlowException;

    /// <summary>
    /// Takes the next item that is waiting for a command, or PowerShell's own null when there is none.
    /// Fallback: null, and every item comes through the script's process block.
    /// </summary>
    public static Func<object?>? InputTaker(object? runtime)
    {
        var pipe = Get(runtime, "InputPipe");
        var take = Method(pipe, "Retrieve");
        return take?.ReturnType == typeof(object) ? take.CreateDelegate<Func<object?>>(pipe) : null;
    }

    /// <summary>Sets what the script finds in <c>$MyInvocation.InvocationName</c>. Fallback: false.</summary>
    public static bool TrySetInvocationName(SteppablePipeline pipeline, string name) =>
        TrySet(Get(OnlyCommand(pipeline), "Command", "MyInvocation"), "InvocationName", name);

    /// <summary>The engine's object for the one command that is stepped.</summary>
    public static object? OnlyCommand(SteppablePipeline pipeline) => CommandAt(Get(pipeline, "_pipeline"), 0);

    public static object? CommandAt(object? processor, int index) =>
        Get(processor, "Commands") is IList commands && index >= 0 && index < commands.Count ? commands[index] : null;
}
