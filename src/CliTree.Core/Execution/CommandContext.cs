using CliTree.Configuration;
using CliTree.Execution;
using CliTree.Processes;

namespace CliTree;

/// <summary>What an action or a hook is given: the line's values, and the way to the user.</summary>
public sealed class CommandContext
{
    private readonly Confirmation confirmation = new();

    internal CommandContext(Invocation invocation, CommandHost host)
    {
        Invocation = invocation;
        Host = host;
    }

    /// <summary>The line, as read.</summary>
    public Invocation Invocation { get; }

    /// <summary>Input, output, prompts and progress.</summary>
    public CommandHost Host { get; }

    /// <summary>The command that is running.</summary>
    public CommandNode Command => Invocation.Command;

    /// <summary>The environment, the current folder and the clock.</summary>
    public Surroundings Surroundings =>
        field ??= Command.Command.Action is null
            ? Host.Surroundings
            : CommandEnvironment.ApplyTo(Host.Surroundings, Command);

    /// <summary>The tree's whole configuration, with this line's flags on top. Nothing is read until a value is asked for.</summary>
    public Config Config => field ??= new Config(Invocation.Layers, Data.KeyPath.Root);

    /// <summary>The persistent variables, as the running command sees them.</summary>
    public Variables Variables => field ??= new Variables(Invocation.Layers, Command);

    /// <summary>What is piped in, as .NET objects; null when nothing is. A PowerShell custom object is a <see cref="Data.DataRecord"/>.</summary>
    public IEnumerable<object?>? Input => Host.Input is { } items ? Host.Unwrap(items) : null;

    /// <summary>Signalled when the user stops the run.</summary>
    public CancellationToken Cancellation => Host.Cancellation;

    /// <summary>What initialisers and hooks leave for the action and for each other.</summary>
    public IDictionary<string, object?> State =>
        field ??= new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);

    /// <summary>The exit code so far. An action may set it; an after hook reads the outcome here.</summary>
    public int ExitCode { get; set; }

    /// <summary>What the action threw, for an after hook.</summary>
    public Exception? Failure { get; internal set; }

    /// <inheritdoc cref="Invocation.Get{T}(Option{T})"/>
    public T Get<T>(Option<T> option) => Invocation.Get(option);

    /// <inheritdoc cref="Invocation.Get{T}(Argument{T})"/>
    public T Get<T>(Argument<T> argument) => Invocation.Get(argument);

    /// <inheritdoc cref="Invocation.GetAll{T}(Option{T})"/>
    public IReadOnlyList<T> GetAll<T>(Option<T> option) => Invocation.GetAll(option);

    /// <inheritdoc cref="Invocation.GetAll{T}(Argument{T})"/>
    public IReadOnlyList<T> GetAll<T>(Argument<T> argument) => Invocation.GetAll(argument);

    /// <summary>Delivers one result.</summary>
    public void Write(object? result) => Host.Write(result);

    /// <summary>Delivers results as they come.</summary>
    public void WriteAll<T>(IEnumerable<T> results)
    {
        foreach (var result in results)
        {
            Cancellation.ThrowIfCancellationRequested();
            Host.Write(result);
        }
    }

    /// <summary>
    /// Whether to make a change: not under <see cref="Option.WhatIf"/>, nor when the host says no, nor when the user
    /// does under <see cref="Option.Confirm"/>.
    /// </summary>
    /// <exception cref="CliTreeException">The line asks for confirmation, and there is nobody to give it.</exception>
    public bool ShouldProcess(string target, string action)
    {
        if (Get(Option.WhatIf))
        {
            Host.Inform($"What if: {Confirmation.Describe(target, action)}");
            return false;
        }

        if (!Invocation.WasGiven(Option.Confirm))
        {
            return Host.ShouldProcess(target, action);
        }

        return Host.ShouldProcess(target, action, Get(Option.Confirm) ? confirmation : null);
    }

    /// <summary>Opens a file in the editor that <c>VISUAL</c> or <c>EDITOR</c> names, waits, and returns the editor's exit code.</summary>
    /// <exception cref="CliTreeException">The editor cannot be started.</exception>
    public int OpenInEditor(string path) => EditorProgram.Open(path, Surroundings);

    /// <summary>Has the user edit a copy of a file, which replaces it only if nobody else wrote meanwhile. Returns whether it changed.</summary>
    /// <param name="path">The file, which may be missing.</param>
    /// <param name="validate">Gets the new text and the copy's path, and throws <see cref="CliTreeException"/> to refuse it.</param>
    /// <exception cref="CliTreeException">The file was not replaced; the message says where the user's version is kept.</exception>
    public bool EditChecked(string path, Action<string, string> validate) =>
        EditedCopy.Edit(path, () => "", validate, Surroundings, Command.TreeOptions.Limits);

    /// <summary>Runs a program that needs the user's terminal, such as an editor, and returns its exit code.</summary>
    /// <exception cref="CliTreeException">It cannot be started.</exception>
    public int RunInTerminal(ExternalProgram program)
    {
        using var process = ProgramStart.Of(program, [], Surroundings).Start(Surroundings);
        process.WaitForExit();
        return process.ExitCode;
    }

    /// <summary>Runs a program to its end, and returns what it printed, read as UTF-8. It may ask for a password.</summary>
    /// <exception cref="CliTreeException">It cannot be started.</exception>
    public (int ExitCode, string Output, string Errors) RunForOutput(ExternalProgram program)
    {
        var start = ProgramStart.Of(program, [], Surroundings with { Tree = Command.TreeName });
        using var process = start.Start(Surroundings, Pipes.Output | Pipes.Errors);
        using var output = new StreamReader(process.StandardOutput.BaseStream);
        using var errors = new StreamReader(process.StandardError.BaseStream);
        var complaints = errors.ReadToEndAsync();
        var printed = output.ReadToEnd();
        process.WaitForExit();
        Cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode, printed, complaints.Result);
    }
}
