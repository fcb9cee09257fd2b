using System.Collections;

namespace CliTree.PowerShell.Agents;

/// <summary>What a call could leave for the next one in its worker: environment, location and global variables.</summary>
internal sealed class SessionSnapshot
{
    private readonly EngineIntrinsics engine;
    private readonly IReadOnlyDictionary<string, string> environment = Surroundings.OfProcess().Variables;
    private readonly string processFolder = Environment.CurrentDirectory;
    private readonly string location;
    private readonly Dictionary<PSVariable, object?> globals;

    public SessionSnapshot(EngineIntrinsics engine)
    {
        this.engine = engine;
        location = engine.SessionState.Path.CurrentLocation.Path;
        globals = Globals().ToDictionary(variable => variable, object? (variable) => variable.Value);
    }

    public void Restore()
    {
        RestoreEnvironment();
        Environment.CurrentDirectory = processFolder;
        if (engine.SessionState.Path.CurrentLocation.Path != location)
        {
            engine.SessionState.Path.SetLocation(WildcardPattern.Escape(location));
        }

        RestoreGlobals();
        (engine.SessionState.PSVariable.GetValue("global:Error") as IList)?.Clear();
    }

    private void RestoreEnvironment()
    {
        var now = Surroundings.OfProcess("").Variables;
        foreach (var name in now.Keys.Union(environment.Keys))
        {
            var before = environment.GetValueOrDefault(name);
            if (now.GetValueOrDefault(name) != before)
            {
                Environment.SetEnvironmentVariable(name, before);
            }
        }
    }

    private void RestoreGlobals()
    {
        foreach (var variable in Globals())
        {
            if (!globals.TryGetValue(variable, out var before))
            {
                engine.SessionState.PSVariable.Remove("global:" + variable.Name);
            }
            else if (!Equals(variable.Value, before))
            {
                variable.Value = before;
            }
        }
    }

    // PowerShell keeps its own, such as $? and $PWD, in classes derived from PSVariable.
    private List<PSVariable> Globals()
    {
        const ScopedItemOptions Fixed = ScopedItemOptions.ReadOnly | ScopedItemOptions.Constant;
        var variables = engine.SessionState.PSVariable;
        return
        [
            .. EngineVariables()
                .Where(variable => variable.GetType() == typeof(PSVariable) && (variable.Options & Fixed) == 0)
                .Where(variable => variables.Get("global:" + variable.Name) == variable),
        ];
    }

    private IEnumerable<PSVariable> EngineVariables() =>
        engine
            .InvokeProvider.ChildItem.Get("Variable:", recurse: false)
            .Select(item => item.BaseObject)
            .OfType<PSVariable>();
}
