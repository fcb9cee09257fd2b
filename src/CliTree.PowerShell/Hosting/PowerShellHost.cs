using CliTree.Configuration;
using CliTree.Data;
using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Hosting;

/// <summary>Joins a run or a look to PowerShell's streams.</summary>
internal class PowerShellHost : CommandHost, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private Type? lastWritten;

    public PowerShellHost(EngineIntrinsics engine, InvocationInfo place, PSCmdlet? cmdlet = null)
        : base(SurroundingsOf(engine.SessionState))
    {
        Engine = engine;
        Place = place;
        Streams = new StreamAccess(this, cmdlet);
        Cancellation = stop.Token;
    }

    public EngineIntrinsics Engine { get; }

    /// <summary>The user's call, which errors point at.</summary>
    public InvocationInfo Place { get; }

    public StreamAccess Streams { get; }

    /// <summary>What errors are attributed to.</summary>
    public string Name { get; init; } = "CliTree";

    public override int? TerminalWidth => HostTerminal.Width(Engine, Streams.Cmdlet);

    public override int? TerminalHeight => HostTerminal.Height(Engine, Streams.Cmdlet);

    public override bool Color => base.Color && HostTerminal.ShowsColor(Engine);

    internal override bool HasKeyboard => HostTerminal.HasKeyboard(Engine);

    public static Surroundings SurroundingsOf(SessionState session) =>
        EnvironmentOverlay.Snapshot(CurrentFolder.Of(session)) with
        {
            OnDrive = path => Drives.Resolve(path, session),
        };

    public void Stop() => stop.Cancel();

    public override void Write(object? result)
    {
        if (Streams.Cmdlet is not { } cmdlet)
        {
            WriteBorrowing(result);
            return;
        }

        if (result is not (null or string) && result.GetType() != lastWritten)
        {
            lastWritten = result.GetType();
            DeclareView(lastWritten);
        }

        cmdlet.WriteObject(result is DataRecord or ConfigEntry ? new ObjectShaper(null).Shape(result) : result);
    }

    public override void WriteError(CliTreeException failure) =>
        Streams.Within(cmdlet => cmdlet.WriteError(ErrorRecords.Of(failure)));

    public override void Warn(string message) => Streams.Within(cmdlet => cmdlet.WriteWarning(message));

    public override void Inform(string message) => Engine.Host.UI.WriteLine(message);

    public override void Progress(string activity, int done, int total)
    {
        var record = new ProgressRecord(activity.Length, activity, $"{done} of {total}")
        {
            PercentComplete = (int)Math.Clamp(100L * done / Math.Max(total, 1), 0, 100),
            RecordType = done >= total ? ProgressRecordType.Completed : ProgressRecordType.Processing,
        };
        Streams.Within(cmdlet => cmdlet.WriteProgress(record));
    }

    public override string? Prompt(string question) => HostTerminal.Prompt(Engine, question);

    public override bool ShouldProcess(string target, string action)
    {
        var allowed = false;
        Streams.Within(cmdlet => allowed = cmdlet.ShouldProcess(target, action));
        return allowed;
    }

    public void Dispose() => Streams.Dispose();

    // The line's -Confirm overrules $ConfirmPreference, as a cmdlet's does.
    internal override bool ShouldProcess(string target, string action, Confirmation? asking)
    {
        if (LanguagePrimitives.IsTrue(Engine.SessionState.PSVariable.GetValue("WhatIfPreference")))
        {
            return ShouldProcess(target, action);
        }

        var allowed = true;
        if (asking is not null)
        {
            var change = Confirmation.Describe(target, action);
            Streams.Within(cmdlet => allowed = HostTerminal.Confirm(cmdlet, change, asking));
        }

        return allowed;
    }

    internal override bool TryPutAtPrompt(string tree, IReadOnlyList<Word> words) =>
        NextPrompt.TryFill(Engine, tree, words);

    internal override void Within(Action work) => Streams.Within(_ => work());

    internal override bool IsStop(Exception failure) =>
        failure is PipelineStoppedException or FlowControlException || Cancellation.IsCancellationRequested;

    internal override int Interrupted() => throw new PipelineStoppedException();

    internal override object? ToPlain(object value) => LiveValues.ToSetting(value);

    internal override IEnumerable<object?> Unwrap(IEnumerable<object?> items) =>
        LineFormatter
            .WithLayoutAsText(items)
            .Select(LiveValues.Unwrap)
            .Select(live => live is PSObject ? LiveValues.ToPlain(live) : live);

    internal override Word ToWord(object? item) => CallWords.Of(item);

    private void DeclareView(Type type)
    {
        if (type.Assembly == typeof(Command).Assembly)
        {
            FormatData.AddStandardViews(Engine);
        }

        ColumnViews.Declare(type, Engine);
    }

    // Apart from Write, which would otherwise allocate this closure for every object.
    private void WriteBorrowing(object? result) => Streams.Within(_ => Write(result));
}
