using System.Collections;
using System.Diagnostics;
using System.Reflection;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// Every use of PowerShell's private members. Each closes a gap between a direct call and one made through a script, or saves
/// start-up time, and each has a fallback, so a release that renames one costs that detail and nothing else.
/// </summary>
internal static class EngineInternals
{
    // The switch makes every private member look renamed, so that the fallbacks can be tested.
    private static readonly BindingFlags Private =
        AppContext.TryGetSwitch("CliTree.PublicPowerShellOnly", out var isOn) && isOn
            ? BindingFlags.Default
            : BindingFlags.NonPublic;

    private static readonly BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | Private;

    /// <summary>The runtime of the command that is running now.</summary>
    public static object? CurrentRuntime(EngineIntrinsics engine) =>
        Get(Get(Get(engine, "_context"), "CurrentCommandProcessor"), "CommandRuntime");

    /// <summary>
    /// Makes a failure the command's own terminating error, unwrapped, and returns what to throw to stop the pipeline.
    /// Fallback: the failure, which PowerShell then wraps as that of a method call.
    /// </summary>
    public static Exception StopPipeline(object? runtime, Exception failure) =>
        runtime?.GetType().GetMethod("ManageException", Any, [typeof(Exception)])?.Invoke(runtime, [failure])
            as Exception
        ?? failure;

    /// <summary>
    /// Makes the caller's scope current until disposed, so that <c>-OutVariable</c> and its kin land there.
    /// Fallback: the entry script's own scope.
    /// </summary>
    public static IDisposable? EnterCallerScope(EngineIntrinsics engine)
    {
        var state = Get(Get(engine, "_context"), "EngineSessionState");
        var current = state?.GetType().GetProperty("CurrentScope", Any);
        if (current?.GetValue(state) is not { } own || Get(own, "Parent") is not { } caller)
        {
            return null;
        }

        current.SetValue(state, caller);
        return new Undo(() => current.SetValue(state, own));
    }

    /// <summary>What <c>$?</c> would be false for after the pipeline. Fallback: null, and the exit code decides.</summary>
    public static bool? HasFailed(SteppablePipeline pipeline) =>
        Get(Get(pipeline, "_pipeline"), "ExecutionFailed") as bool?;

    /// <summary>Makes <c>$?</c> false after a cmdlet with no error record. Fallback: only <c>$LASTEXITCODE</c> tells.</summary>
    public static void MarkFailed(ICommandRuntime runtime)
    {
        var pipeline = Get(runtime, "PipelineProcessor");
        pipeline?.GetType().GetProperty("ExecutionFailed", Any)?.SetValue(pipeline, true);
    }

    /// <summary>Whether a stream goes straight to the screen, by the test that PowerShell applies for programs. Fallback: no.</summary>
    public static bool ReachesScreen(ICommandRuntime runtime, bool errors) =>
        Get(Get(Get(runtime, errors ? "ErrorOutputPipe" : "OutputPipe"), "DownstreamCmdlet"), "CommandInfo")
            is CommandInfo { Name: "Out-Default" }
        && (!errors || Get(runtime, "ErrorMergeTo")?.ToString() != "Output");

    /// <summary>Writes a line of a program's standard error, which no preference turns into a failure. Fallback: an ordinary error.</summary>
    public static void WriteProgramError(ICommandRuntime runtime, ErrorRecord line)
    {
        if (
            runtime
                .GetType()
                .GetMethod(
                    "_WriteErrorSkipAllowCheck",
                    Any,
                    [typeof(ErrorRecord), typeof(ActionPreference?), typeof(bool)]
                ) is
            { } write
        )
        {
            write.Invoke(
                runtime,
                BindingFlags.DoNotWrapExceptions,
                null,
                [line, ActionPreference.Continue, true],
                null
            );
        }
        else
        {
            runtime.WriteError(line);
        }
    }

    /// <summary>Gives a cmdlet a name that is not Verb-Noun, which PowerShell puts in front of its errors. Fallback: the name that it has.</summary>
    public static CmdletInfo Renamed(CmdletInfo cmdlet, string name)
    {
        TryCall(cmdlet, "Rename", name);
        return cmdlet;
    }

    /// <summary>The open file that a command's output is redirected to. Fallback: null, and output goes there as text.</summary>
    public static Stream? RedirectedFile(object? runtime) =>
        (
            Get(Get(FirstCommand(Get(Get(runtime, "OutputPipe"), "PipelineProcessor")), "Command"), "_sw")
            as StreamWriter
        )?.BaseStream;

    /// <summary>The input of the program that follows a command in its pipeline. Fallback: null, and output goes there as text.</summary>
    public static Stream? NextProgramInput(object? runtime) =>
        Get(Get(Get(runtime, "OutputPipe"), "DownstreamCmdlet"), "_nativeProcess")
            is Process { StartInfo.RedirectStandardInput: true } next
            ? next.StandardInput.BaseStream
            : null;

    /// <summary>Has PowerShell copy the output of the pipeline's program to a stream, as it does for a direct call.</summary>
    public static void SendBytes(SteppablePipeline pipeline, Stream destination)
    {
        var program = FirstCommand(Get(pipeline, "_pipeline"));
        var pipe = typeof(PSObject)
            .Assembly.GetType("System.Management.Automation.FileBytePipe")
            ?.GetConstructor(Any, [typeof(Stream)])
            ?.Invoke([destination]);
        program?.GetType().GetProperty("StdOutDestination", Any)?.SetValue(program, pipe);
    }

    public static bool TrySetGlobalAlias(
        EngineIntrinsics engine,
        string name,
        string definition,
        ScopedItemOptions options
    )
    {
        var context = Get(engine, "_context");
        return context is not null
            && TryCall(
                Get(Get(context, "TopLevelSessionState"), "GlobalScope"),
                "SetAliasValue",
                name,
                definition,
                options,
                context,
                true,
                CommandOrigin.Internal
            );
    }

    /// <summary>A script block made as PowerShell makes its own <c>TabExpansion2</c>. Fallback: parsed now.</summary>
    public static ScriptBlock ParsedOnFirstUse(string script) =>
        typeof(ScriptBlock)
            .GetMethod("CreateDelayParsedScriptBlock", BindingFlags.Static | Private, [typeof(string), typeof(bool)])
            ?.Invoke(null, [script, false]) as ScriptBlock
        ?? ScriptBlock.Create(script);

    public static bool TryRedefine(FunctionInfo function, ScriptBlock body) =>
        TryCall(function, "Update", body, true, function.Options);

    public static bool TrySetNativeCompleter(EngineIntrinsics engine, string name, ScriptBlock? completer)
    {
        var context = Get(engine, "_context");
        if (
            context?.GetType().GetProperty("NativeArgumentCompleters", Any) is not { } table
            || table.PropertyType != typeof(Dictionary<string, ScriptBlock>)
        )
        {
            return false;
        }

        var completers = (Dictionary<string, ScriptBlock>?)table.GetValue(context)
            ?? new(StringComparer.OrdinalIgnoreCase);
        completers.Remove(name);
        if (completer is not null)
        {
            completers[name] = completer;
        }

        table.SetValue(context, completers);
        return true;
    }

    private static object? FirstCommand(object? pipeline) =>
        Get(pipeline, "Commands") is IList { Count: > 0 } commands ? commands[0] : null;

    private static bool TryCall(object? owner, string name, params object[] arguments)
    {
        var method = owner?.GetType().GetMethod(name, Any, Type.GetTypeArray(arguments));
        method?.Invoke(owner, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        return method is not null;
    }

    private static object? Get(object? owner, string member) =>
        member[0] == '_'
            ? owner?.GetType().GetField(member, Any)?.GetValue(owner)
            : owner?.GetType().GetProperty(member, Any)?.GetValue(owner);

    private sealed class Undo(Action undo) : IDisposable
    {
        public void Dispose() => undo();
    }
}
