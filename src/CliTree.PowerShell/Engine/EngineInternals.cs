using System.Management.Automation.Runspaces;
using static CliTree.PowerShell.Engine.PrivateMembers;

namespace CliTree.PowerShell.Engine;

/// <summary>The private members of a session: its scopes, its names, and the command that is running.</summary>
internal static class EngineInternals
{
    /// <summary>The runtime of the command that is running now.</summary>
    public static object? CurrentRuntime(EngineIntrinsics engine) =>
        Get(engine, "_context", "CurrentCommandProcessor", "CommandRuntime");

    /// <summary>The command that is running now. Fallback: null.</summary>
    public static object? CurrentCommand(EngineIntrinsics engine) =>
        Get(engine, "_context", "CurrentCommandProcessor", "Command");

    /// <summary>The object that a cmdlet is getting from the pipeline. Fallback: null.</summary>
    public static object? PipedInto(Cmdlet cmdlet) => Get(cmdlet, "CurrentPipelineObject");

    /// <summary>
    /// Makes the caller's scope current until disposed, so that <c>-OutVariable</c> and its kin land there.
    /// Fallback: the running script's own scope.
    /// </summary>
    public static IDisposable? EnterCallerScope(EngineIntrinsics engine)
    {
        var state = Get(engine, "_context", "EngineSessionState");
        var current = Property(state, "CurrentScope");
        if (current?.GetValue(state) is not { } own || Get(own, "Parent") is not { } caller)
        {
            return null;
        }

        current.SetValue(state, caller);
        return new Undo(() => current.SetValue(state, own));
    }

    /// <summary>
    /// Whether a stream goes straight to the screen, by PowerShell's test for programs. Fallback: no.
    /// </summary>
    public static bool ReachesScreen(ICommandRuntime runtime, bool errors)
    {
        if (errors && ProgramInternals.MergesErrors(runtime))
        {
            return false;
        }

        var next = Get(runtime, errors ? "ErrorOutputPipe" : "OutputPipe", "DownstreamCmdlet", "CommandInfo");
        return next is CommandInfo { Name: "Out-Default" };
    }

    /// <summary>
    /// Writes a line of a program's standard error, which no preference turns into a failure.
    /// Fallback: an ordinary error.
    /// </summary>
    public static void WriteProgramError(ICommandRuntime runtime, ErrorRecord line)
    {
        Type[] parameters = [typeof(ErrorRecord), typeof(ActionPreference?), typeof(bool)];
        if (Method(runtime, "_WriteErrorSkipAllowCheck", parameters) is { } write)
        {
            write.Call(runtime, line, ActionPreference.Continue, true);
        }
        else
        {
            runtime.WriteError(line);
        }
    }

    /// <summary>
    /// Gives a command any name, which PowerShell then shows in its errors and its help.
    /// Fallback: the name that it has.
    /// </summary>
    public static T Renamed<T>(T command, string name)
        where T : CommandInfo
    {
        TryCall(command, "Rename", name);
        return command;
    }

    /// <summary>A script block made as PowerShell makes its own <c>TabExpansion2</c>. Fallback: parsed now.</summary>
    public static ScriptBlock ParsedOnFirstUse(string script)
    {
        var create = StaticMethod(typeof(ScriptBlock), "CreateDelayParsedScriptBlock", typeof(string), typeof(bool));
        return create?.Call(null, script, false) as ScriptBlock ?? ScriptBlock.Create(script);
    }

    public static bool TrySetGlobalAlias(
        EngineIntrinsics engine,
        string name,
        string definition,
        ScopedItemOptions options
    ) =>
        Get(engine, "_context") is { } context
        && TryCall(Global(engine), "SetAliasValue", name, definition, options, context, true, CommandOrigin.Internal);

    public static bool TryRemoveGlobalAlias(EngineIntrinsics engine, string name) =>
        TryCall(Global(engine), "RemoveAlias", name, true);

    /// <summary>The global scope's own table of aliases. Fallback: null.</summary>
    public static Dictionary<string, AliasInfo>? GlobalAliases(EngineIntrinsics engine) =>
        Method(Global(engine), "GetAliases")?.Call(Global(engine)) as Dictionary<string, AliasInfo>;

    public static bool TrySetGlobalFunction(EngineIntrinsics engine, string name, ScriptBlock body) =>
        Get(engine, "_context") is { } context
        && TryCall(Global(engine), "SetFunction", name, body, true, CommandOrigin.Internal, context);

    /// <summary>A function that is in no scope. Fallback: null.</summary>
    public static FunctionInfo? NewFunction(EngineIntrinsics engine, string name, ScriptBlock body)
    {
        if (Get(engine, "_context") is not { } context)
        {
            return null;
        }

        var create = Constructor(typeof(FunctionInfo), typeof(string), typeof(ScriptBlock), context.GetType());
        return (FunctionInfo?)create?.Invoke([name, body, context]);
    }

    /// <summary>Makes a function global until disposed. Null if its name is taken, and as the fallback.</summary>
    public static IDisposable? DefineBriefly(EngineIntrinsics engine, FunctionInfo function) =>
        GlobalFunctions(engine) is { } functions && functions.TryAdd(function.Name, function)
            ? new Undo(() => functions.Remove(function.Name))
            : null;

    /// <summary>Reads the session's format entries again, as an import does, with no module to load first.</summary>
    public static bool TryReloadFormats(EngineIntrinsics engine) =>
        Get(engine, "_context") is { } context
        && TryCall(Get(context, "InitialSessionState"), "UpdateFormats", context, false);

    /// <summary>
    /// The lock that a runspace holds while it opens from this state. Fallback: one that only CliTree takes.
    /// </summary>
    public static object OpeningLock(InitialSessionState state) => Get(state, "_syncObject") ?? state;

    public static bool TryRedefine(FunctionInfo function, ScriptBlock body) =>
        TryCall(function, "Update", body, true, function.Options);

    /// <summary>The global scope's own table of functions, which is quicker than a search. Fallback: null.</summary>
    public static IDictionary<string, FunctionInfo>? GlobalFunctions(EngineIntrinsics engine) =>
        Get(Global(engine), "FunctionTable") as IDictionary<string, FunctionInfo>;

    /// <summary>
    /// The global scope's own table, where one variable can take the place of another. Fallback: null.
    /// </summary>
    public static IDictionary<string, PSVariable>? GlobalVariables(EngineIntrinsics engine) =>
        Get(Global(engine), "Variables") as IDictionary<string, PSVariable>;

    public static bool TrySetNativeCompleter(EngineIntrinsics engine, string name, ScriptBlock? completer)
    {
        var context = Get(engine, "_context");
        var table = Property(context, "NativeArgumentCompleters");
        if (table?.PropertyType != typeof(Dictionary<string, ScriptBlock>))
        {
            return false;
        }

        var completers = (Dictionary<string, ScriptBlock>?)table.GetValue(context);
        completers ??= new(StringComparer.OrdinalIgnoreCase);
        completers.Remove(name);
        if (completer is not null)
        {
            completers[name] = completer;
        }

        table.SetValue(context, completers);
        return true;
    }

    private static object? Global(EngineIntrinsics engine) =>
        Get(engine, "_context", "TopLevelSessionState", "GlobalScope");

    /// <summary>
    /// Has a nested pipeline collect all progress in its own stream, as a pipeline at the top does, until disposed.
    /// Fallback: null, and the stream stays empty.
    /// </summary>
    public static IDisposable? CollectProgress(EngineIntrinsics engine, System.Management.Automation.PowerShell nested)
    {
        var screen = engine.Host.UI;
        if (
            Field(screen, "_informationalBuffers") is not { } buffers
            || Get(nested, "InformationalBuffers") is not { } own
        )
        {
            return null;
        }

        var before = buffers.GetValue(screen);
        buffers.SetValue(screen, own);
        return new Undo(() => buffers.SetValue(screen, before));
    }

    private sealed class Undo(Action undo) : IDisposable
    {
        public void Dispose() => undo();
    }
}
