namespace CliTree.PowerShell.Engine;

/// <summary>
/// A run's environment variables, laid over the process's for a while. All runspaces share one environment, so overlays
/// are kept in one list: however they interleave, lifting the last puts back what was there before the first.
/// </summary>
internal sealed class EnvironmentOverlay(Dictionary<string, string?> variables)
{
    private static readonly List<EnvironmentOverlay> Laid = [];
    private static readonly Dictionary<string, string?> Original = [];
    private static volatile EnvironmentOverlay? top;

    private readonly Dictionary<string, string?> variables = variables;
    private readonly int thread = Environment.CurrentManagedThreadId;

    /// <summary>The surroundings with nothing of another runspace's run in them.</summary>
    public static Surroundings Snapshot(string directory)
    {
        Surroundings? snapshot = null;
        new EnvironmentOverlay([]).Alone(() => snapshot = Surroundings.OfProcess(directory));
        return snapshot!;
    }

    /// <summary>
    /// Does something brief, such as starting a program, while the environment holds this overlay and nothing of other
    /// runspaces'.
    /// </summary>
    public void Alone(Action action)
    {
        lock (Laid)
        {
            foreach (var other in Laid)
            {
                if (other.thread != thread)
                {
                    Undo(other);
                }
            }

            Raise();
            try
            {
                action();
            }
            finally
            {
                Lift();
            }
        }
    }

    /// <summary>
    /// Puts it on top, and returns the overlay of this thread's that it covers. It costs nothing when it is there
    /// already.
    /// </summary>
    public EnvironmentOverlay? Raise()
    {
        if (top == this)
        {
            return null;
        }

        lock (Laid)
        {
            var covered = Laid.FindLast(other => other.thread == thread);
            foreach (var (name, value) in variables)
            {
                Original.TryAdd(name, Environment.GetEnvironmentVariable(name));
                Environment.SetEnvironmentVariable(name, value);
            }

            Laid.Remove(this);
            Laid.Add(this);
            top = this;
            return covered == this ? null : covered;
        }
    }

    /// <summary>Puts a covered overlay back on top, unless its run has ended meanwhile.</summary>
    public void Resume()
    {
        lock (Laid)
        {
            if (Laid.Contains(this))
            {
                Raise();
            }
        }
    }

    public void Lift()
    {
        lock (Laid)
        {
            if (!Laid.Remove(this))
            {
                return;
            }

            foreach (var name in variables.Keys)
            {
                Environment.SetEnvironmentVariable(name, Uncovered(name));
            }

            top = Laid.Count > 0 ? Laid[^1] : null;
        }
    }

    private static string? Uncovered(string name)
    {
        if (Laid.FindLast(other => other.variables.ContainsKey(name)) is { } under)
        {
            return under.variables[name];
        }

        Original.Remove(name, out var original);
        return original;
    }

    // Covers another thread's variables with what this thread would see without them.
    private void Undo(EnvironmentOverlay other)
    {
        foreach (var name in other.variables.Keys)
        {
            var outer = Laid.FindLast(own => own.thread == thread && own.variables.ContainsKey(name));
            variables.TryAdd(name, outer is null ? Original[name] : outer.variables[name]);
        }
    }
}
