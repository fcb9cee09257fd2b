using System.Collections;
using System.Diagnostics;
using System.Reflection;
using static CliTree.PowerShell.Engine.PrivateMembers;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// The private members that carry a program's raw bytes, which PowerShell connects only between two programs, or to a
/// file. The fallback of each is text, as a script gets and gives it.
/// </summary>
internal static class ProgramInternals
{
    private static ConstructorInfo? NewBytePipe => field ??= Constructor(EngineType("FileBytePipe"), typeof(Stream));

    /// <summary>
    /// The engine's object for the program that is about to start, if the next command would get its output as text.
    /// </summary>
    public static object? StartingProgram(EngineIntrinsics engine)
    {
        var command = Get(engine, "_context", "CurrentCommandProcessor");
        var isFollowed =
            Get(command, "Command", "MyInvocation") is InvocationInfo { MyCommand: ApplicationInfo } call
            && call.PipelinePosition < call.PipelineLength;
        if (!isFollowed || !CanCarryBytes(command))
        {
            return null;
        }

        var isTaken = Get(command, "StdOutDestination") is not null || Get(command, "_nativeProcess") is not null;
        return isTaken || MergesErrors(RuntimeOf(command)) ? null : command;
    }

    public static object? RuntimeOf(object? command) => Get(command, "CommandRuntime");

    public static bool MergesErrors(object? runtime) => Get(runtime, "ErrorMergeTo")?.ToString() == "Output";

    /// <summary>The script that follows a command in its own pipeline, before that has begun.</summary>
    public static WaitingScript? NextScript(object? runtime)
    {
        var next = Get(runtime, "OutputPipe", "DownstreamCmdlet");
        if (Get(next, "Command", "MyInvocation") is not InvocationInfo { MyCommand: ExternalScriptInfo } call)
        {
            return null;
        }

        // A program inside a script block also writes to whatever follows that block.
        var pipeline = Get(runtime, "PipelineProcessor");
        if (RuntimeOf(next) is not { } own || pipeline is null || Get(own, "PipelineProcessor") != pipeline)
        {
            return null;
        }

        if (Field(next, "arguments")?.GetValue(next) is not IEnumerable arguments)
        {
            return null;
        }

        return new WaitingScript(own, call, [.. arguments.Cast<object>().Select(ToWord)]);
    }

    /// <summary>Whether the pipeline that a command is in has been disposed of.</summary>
    public static bool IsOver(object runtime) => Get(runtime, "PipelineProcessor", "Commands") is null;

    /// <summary>The command at a position, counted from one, of the pipeline that a command is in.</summary>
    public static CommandInfo? CommandAt(object? runtime, int position) =>
        Get(PipelineInternals.CommandAt(Get(runtime, "PipelineProcessor"), position - 1), "CommandInfo") as CommandInfo;

    /// <summary>The open file that a command's output is redirected to.</summary>
    public static Stream? RedirectedFile(object? runtime)
    {
        var outFile = PipelineInternals.CommandAt(Get(runtime, "OutputPipe", "PipelineProcessor"), 0);
        return (Get(outFile, "Command", "_sw") as StreamWriter)?.BaseStream;
    }

    /// <summary>The input of the program that follows a command in its pipeline.</summary>
    public static Stream? NextProgramInput(object? runtime) => InputOf(Get(runtime, "OutputPipe", "DownstreamCmdlet"));

    /// <summary>The input of a program that has started.</summary>
    public static Stream? InputOf(object? program) =>
        Get(program, "_nativeProcess") is Process { StartInfo.RedirectStandardInput: true } process
            ? process.StandardInput.BaseStream
            : null;

    /// <summary>Whether a program has every member that it takes to send it bytes, and to take them from it.</summary>
    public static bool CanCarryBytes(object? program) =>
        Property(program, "StdOutDestination") is not null
        && Property(program, "UpstreamIsNativeCommand") is not null
        && Field(program, "_nativeProcess") is not null
        && NewBytePipe is not null;

    /// <summary>
    /// Has PowerShell copy the output of a program that is yet to start to a stream, and then close that.
    /// </summary>
    public static void SendBytes(object? program, Stream destination)
    {
        TrySet(program, "StdOutDestination", NewBytePipe?.Invoke([destination]));
    }

    /// <summary>Has PowerShell leave the input of a program that is yet to start alone.</summary>
    public static void ReserveInput(object? program) => TrySet(program, "UpstreamIsNativeCommand", true);

    private static Word ToWord(object argument)
    {
        var value = CallWords.Of(Get(argument, "ArgumentValue"));
        if (Get(argument, "ParameterNameSpecified") is not true)
        {
            return value;
        }

        return new Word(Get(argument, "ParameterText") + value.Text);
    }
}

/// <summary>A call of a script that has not begun.</summary>
/// <param name="Runtime">What the script will find as its runtime.</param>
/// <param name="Call">Its call.</param>
/// <param name="Words">Its arguments.</param>
internal sealed record WaitingScript(object Runtime, InvocationInfo Call, List<Word> Words);
