namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// A run's environment variables, laid over the process's for a while. All runspaces share one environment, so overlays are kept
/// in one list: however they interleave, lifting the last puts back what was there before the first.
/// </summary>
internal sealed class EnvironmentOverlay(Dictionary<string, string?> variables)
{
    private static readonly List<EnvironmentOverlay> Laid = [];
    private static readonly Dictionary<string, string?> Original = [];

    private readonly Dictionary<string, string?> variables = variables;
    private readonly int thread = Environment.CurrentManagedThreadId;

    /// <summary>The surroundings with nothing of another runspace's run in them.</summary>
    public static Surroundings Snapshot(string directory)
    {
        Surroundings? snapshot = null;
        new EnvironmentOverlay([]).Alone(() => snapshot = Surroundings.OfProcess(directory));
        return snapshot!;
    }

    /// <summary>Does something brief, such as starting a program, while the environment holds this overlay and nothing of other runspaces'.</summary>
    public void Alone(Action action)
    {
        lock (Laid)
        {
            foreach (var name in Laid.Where(other => other.thread != thread).SelectMany(other => other.variables.Keys))
            {
                variables.TryAdd(name, Laid.FindLast(own => own.thread == thread && own.variables.ContainsKey(name)) is { } outer ? outer.variables[name] : Original[name]);
            }

            Lay();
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

    public void Lay()
    {
        lock (Laid)
        {
            foreach (var (name, value) in variables)
            {
                Original.TryAdd(name, Environment.GetEnvironmentVariable(name));
                Environment.SetEnvironmentVariable(name, value);
            }

            Laid.Add(this);
        }
    }

    public void Lift()
    {
        lock (Laid)
        {
            Laid.Remove(this);
            foreach (var name in variables.Keys)
            {
                var under = Laid.Count == 0 ? null : Under(name);
                Environment.SetEnvironmentVariable(name, under is null && Original.Remove(name, out var original) ? original : under?.variables[name]);
            }
        }
    }

    private static EnvironmentOverlay? Under(string name) => Laid.FindLast(other => other.variables.ContainsKey(name));
}
