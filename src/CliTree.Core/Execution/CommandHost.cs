using CliTree.Execution;
using CliTree.Parsing;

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

    /// <summary>Whether a signal to this process is for the program that it waits for.</summary>
    internal virtual bool RelaysSignals => SharesStreams;

    /// <summary>Whether a program's output is read until its children in the background close it, as in a pipeline.</summary>
    internal virtual bool WaitsForChildren => true;

    /// <summary>The width of the terminal that results go straight to; null when they are captured.</summary>
    public virtual int? TerminalWidth => null;

    /// <summary>
    /// The height of that terminal, when the user can also type at it; longer help then goes to a pager.
    /// </summary>
    public virtual int? TerminalHeight => null;

    /// <summary>Whether results may carry colour.</summary>
    public virtual bool Color =>
        TerminalWidth is not null
        && Surroundings.Variable("NO_COLOR") is null
        && Surroundings.Variable("TERM") != "dumb";

    /// <summary>
    /// Whether a program gets this process's own standard streams, and so the terminal and its raw bytes.
    /// Otherwise its output comes to <see cref="Write"/>, as lines or objects.
    /// </summary>
    public virtual bool SharesStreams => false;

    /// <summary>Delivers one result.</summary>
    public abstract void Write(object? result);

    /// <summary>Reports a failure.</summary>
    public abstract void WriteError(CliTreeException failure);

    /// <summary>Tells the user of something that did not stop the run.</summary>
    public abstract void Warn(string message);

    /// <summary>Tells the user something that is no result, such as what <c>-WhatIf</c> left undone.</summary>
    public virtual void Inform(string message) => Warn(message);

    /// <summary>
    /// Shows how far long work has come. It is over when <paramref name="done"/> reaches <paramref name="total"/>.
    /// </summary>
    public virtual void Progress(string activity, int done, int total) { }

    /// <summary>Asks the user for a line of text; null when there is nobody to ask.</summary>
    public virtual string? Prompt(string question) => null;

    /// <summary>Whether the host lets a change go ahead.</summary>
    public virtual bool ShouldProcess(string target, string action) => true;

    /// <summary>
    /// The same for a line that says whether to ask: it does unless <paramref name="asking"/> is null.
    /// </summary>
    internal virtual bool ShouldProcess(string target, string action, Confirmation? asking) =>
        ShouldProcess(target, action) && (asking is null || asking.Ask(this, Confirmation.Describe(target, action)));

    /// <summary>Whether the user has agreed to the command's question before the run began.</summary>
    internal virtual bool HasConsent => false;

    /// <summary>Piped items without the host's wrappers.</summary>
    internal virtual IEnumerable<object?> Unwrap(IEnumerable<object?> items) => items;

    /// <summary>Whether the process's terminal is the user's, to draw on and to read single keys from.</summary>
    internal virtual bool HasKeyboard => false;

    /// <summary>Leaves a line at the shell's prompt, for the user to edit and run. False when the host cannot.</summary>
    internal virtual bool TryPutAtPrompt(string tree, IReadOnlyList<Word> words) => false;

    /// <summary>The picker has put these words in place of the line's last.</summary>
    internal virtual void Picked(IReadOnlyList<Word> words) { }

    /// <summary>
    /// Whether this is the host stopping the run, while no hook can run. The host then sees to the after hooks later.
    /// </summary>
    internal virtual bool IsStop(Exception failure) => false;

    /// <summary>A piped item as the value of an argument.</summary>
    internal virtual Word ToWord(object? item) =>
        new(Convert.ToString(item, System.Globalization.CultureInfo.InvariantCulture) ?? "")
        {
            Value = item is string ? null : item,
        };

    /// <summary>A live object as plain data, to be saved.</summary>
    internal virtual object? ToPlain(object value) => PlainData.From(value, new Limits().Nesting);

    /// <summary>The host's turn once the command is known: it may respell the words, or choose the input.</summary>
    internal virtual Route Prepare(Route route) => route;

    /// <summary>The full path of a program that runs the command's tree; null when the host knows none.</summary>
    internal virtual string? LauncherOf(CommandNode command) => null;

    /// <summary>The way to run a command that is no C# action.</summary>
    internal virtual IRunBody BodyOf(RunPlan plan)
    {
        if (plan.Node.Command.Program is null)
        {
            throw new CliTreeException("NeedsPowerShell", $"'{plan.Node.CommandLine}' runs only in PowerShell.");
        }

        if (SharesStreams)
        {
            return new ProgramRun(plan, rule: null, this);
        }

        var rule = plan.Node.Command.Output ?? new OutputRule(OutputFormat.Text);
        return new ProgramRun(plan, rule, this) { ErrorLine = Warn };
    }

    /// <summary>Runs work that may write and be stopped, for a host that must first make ready for that.</summary>
    internal virtual void Within(Action work) => work();

    /// <summary>The run has ended with this exit code.</summary>
    internal virtual void Conclude(int exitCode) { }

    /// <summary>The run has ended with this failure.</summary>
    internal virtual void Fail(CliTreeException failure) => WriteError(failure);

    /// <summary>
    /// The user has stopped the run. Returns the exit code, or throws what the host's caller expects.
    /// </summary>
    internal virtual int Interrupted() => 130;
}
