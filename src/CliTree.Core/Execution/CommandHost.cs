using CliTree.Execution;

namespace CliTree;

/// <summary>Where a run's input comes from and where its results go. Core reaches the user through this only.</summary>
/// <param name="surroundings">The environment, the current folder and the clock.</param>
public abstract class CommandHost(Surroundings surroundings) : IOnlooker
{
    /// <summary>The environment, the current folder and the clock.</summary>
    public Surroundings Surroundings { get; } = surroundings;

    /// <summary>What is piped in; null when nothing is.</summary>
    public IEnumerable<object?>? Input { get; set; }

    /// <summary>Signalled when the user stops the run.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The width of the terminal that results go straight to; null when they are captured.</summary>
    public virtual int? TerminalWidth => null;

    /// <summary>The height of that terminal, when the user can also type at it; longer help then goes to a pager.</summary>
    public virtual int? TerminalHeight => null;

    /// <summary>Whether results may carry colour.</summary>
    public virtual bool Color =>
        TerminalWidth is not null
        && Surroundings.Variable("NO_COLOR") is null
        && Surroundings.Variable("TERM") != "dumb";

    /// <summary>Delivers one result.</summary>
    public abstract void Write(object? result);

    /// <summary>Reports a failure.</summary>
    public abstract void WriteError(CliTreeException failure);

    /// <summary>Tells the user of something that did not stop the run.</summary>
    public abstract void Warn(string message);

    /// <summary>Tells the user something that is no result, such as what <c>-WhatIf</c> left undone.</summary>
    public virtual void Inform(string message) => Warn(message);

    /// <summary>Shows how far long work has come. It is over when <paramref name="done"/> reaches <paramref name="total"/>.</summary>
    public virtual void Progress(string activity, int done, int total) { }

    /// <summary>Asks the user for a line of text; null when there is nobody to ask.</summary>
    public virtual string? Prompt(string question) => null;

    /// <summary>Whether the host lets a change go ahead.</summary>
    public virtual bool ShouldProcess(string target, string action) => true;

    /// <summary>A piped item without the host's wrapper.</summary>
    internal virtual object? Unwrap(object? item) => item;

    /// <summary>Whether this is the host stopping the run, while no hook can run. The host then sees to the after hooks later.</summary>
    internal virtual bool IsStop(Exception failure) => false;

    /// <summary>A piped item as the value of an argument.</summary>
    internal virtual Word ToWord(object? item) =>
        new(Convert.ToString(item, System.Globalization.CultureInfo.InvariantCulture) ?? "")
        {
            Value = item is string ? null : item,
        };

    /// <summary>A live object as plain data, to be saved.</summary>
    internal virtual object? ToPlain(object value) => PlainData.From(value, new Limits().Nesting);

    /// <summary>Runs a command that is no C# action, to its end, and returns its exit code.</summary>
    internal virtual int Execute(RunPlan plan)
    {
        var command = plan.Node.Command;
        using var run = command.Program is null
            ? throw new CliTreeException("NeedsPowerShell", $"'{plan.Node.CommandLine}' runs only in PowerShell.")
            : new ProgramRun(plan, command.Output ?? new OutputRule(OutputFormat.Text), this) { ErrorLine = Warn };
        run.Start();
        foreach (var item in Input ?? [])
        {
            run.Send(item);
        }

        return run.Finish();
    }
}
