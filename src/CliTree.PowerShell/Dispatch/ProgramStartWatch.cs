using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// <c>$PSNativeCommandArgumentPassing</c>, unchanged but for one thing. PowerShell reads it just before it starts any
/// program, which is the last moment to keep that program's output from being decoded on its way into a tree.
/// </summary>
internal sealed class ProgramStartWatch : PSVariable
{
    private const string Watched = "PSNativeCommandArgumentPassing";

    private readonly EngineIntrinsics engine;
    private readonly PSVariable original;

    // The variable is read for each of a program's arguments.
    private readonly WeakReference lastSeen = new(null);

    private ProgramStartWatch(EngineIntrinsics engine, PSVariable original)
        : base(original.Name, original.Value, original.Options, original.Attributes)
    {
        this.engine = engine;
        this.original = original;
        Description = original.Description;
    }

    public override object? Value
    {
        get
        {
            Notice();
            return base.Value;
        }
        set => base.Value = value;
    }

    public static void Install(EngineIntrinsics engine)
    {
        var variables = EngineInternals.GlobalVariables(engine);
        if (variables is not null && variables.TryGetValue(Watched, out var found) && found is not ProgramStartWatch)
        {
            variables[Watched] = new ProgramStartWatch(engine, found);
        }
    }

    public static void Remove(EngineIntrinsics engine)
    {
        var variables = EngineInternals.GlobalVariables(engine);
        if (variables is not null && variables.TryGetValue(Watched, out var found) && found is ProgramStartWatch watch)
        {
            watch.original.Value = watch.Value;
            variables[Watched] = watch.original;
        }
    }

    private void Notice()
    {
        var runtime = EngineInternals.CurrentRuntime(engine);
        if (runtime == lastSeen.Target)
        {
            return;
        }

        lastSeen.Target = runtime;
        if (ProgramInternals.StartingProgram(engine) is { } program && ByteInlet.After(runtime) is { } inlet)
        {
            ProgramInternals.SendBytes(program, inlet);
        }
    }
}
