using System.Collections;
using System.Globalization;

namespace CliTree.PowerShell.Agents;

/// <summary>
/// What a call could leave for the next one in its worker. What a module has brought stays, as the module does.
/// </summary>
internal sealed class SessionSnapshot
{
    private readonly EngineIntrinsics engine;
    private readonly IReadOnlyDictionary<string, string> environment = Surroundings.OfProcess().Variables;
    private readonly string processFolder = Environment.CurrentDirectory;
    private readonly string location;
    private readonly Dictionary<PSVariable, object?> globals;
    private readonly List<(IDictionary Table, List<(object Key, object? Value)> Entries)> tables;
    private readonly HashSet<(string Name, object? Definition)> definitions;
    private readonly HashSet<string> names;
    private readonly CultureInfo culture = CultureInfo.CurrentCulture;

    public SessionSnapshot(EngineIntrinsics engine)
    {
        this.engine = engine;
        location = engine.SessionState.Path.CurrentLocation.Path;
        globals = Globals().ToDictionary(variable => variable, object? (variable) => variable.Value);
        tables = [.. globals.Values.OfType<IDictionary>().Select(table => (table, EntriesOf(table)))];
        definitions = [.. Definitions(isWanted: _ => true)];
        names = [.. definitions.Select(known => known.Name)];
    }

    /// <summary>Whether the functions, aliases, drives and fixed variables, which are not restored, are as they were.</summary>
    public bool IsIntact() =>
        definitions.SetEquals(Definitions(command => command.Module is null || names.Contains(command.Name)));

    public void Restore()
    {
        RestoreEnvironment();
        Environment.CurrentDirectory = processFolder;
        if (engine.SessionState.Path.CurrentLocation.Path != location)
        {
            engine.SessionState.Path.SetLocation(WildcardPattern.Escape(location));
        }

        CultureInfo.CurrentCulture = culture;
        RestoreGlobals();
        RestoreTables();
        (engine.SessionState.PSVariable.GetValue("global:Error") as IList)?.Clear();
    }

    private static bool IsFixed(PSVariable variable) =>
        (variable.Options & (ScopedItemOptions.ReadOnly | ScopedItemOptions.Constant)) != 0;

    private static List<(object Key, object? Value)> EntriesOf(IDictionary table) =>
        [.. table.Keys.Cast<object>().Select(key => (key, table[key]))];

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

    // $PSDefaultParameterValues is changed in place.
    private void RestoreTables()
    {
        foreach (var (table, entries) in tables.Where(known => !known.Table.IsReadOnly))
        {
            table.Clear();
            entries.ForEach(entry => table[entry.Key] = entry.Value);
        }
    }

    private IEnumerable<(string Name, object? Definition)> Definitions(Func<CommandInfo, bool> isWanted) =>
        [
            .. Items<FunctionInfo>("Function")
                .Where(function => isWanted(function))
                .Select(function => (function.Name, function.ScriptBlock)),
            .. Items<AliasInfo>("Alias")
                .Where(alias => isWanted(alias))
                .Select(alias => (alias.Name, alias.Definition)),
            .. Items<PSVariable>("Variable").Where(IsFixed).Select(variable => (variable.Name, default(object))),
            .. engine.SessionState.Drive.GetAllForProvider("FileSystem").Select(drive => (drive.Name, drive.Root)),
        ];

    // PowerShell keeps its own, such as $? and $PWD, in classes derived from PSVariable.
    private List<PSVariable> Globals()
    {
        var variables = engine.SessionState.PSVariable;
        return
        [
            .. Items<PSVariable>("Variable")
                .Where(variable => variable.GetType() == typeof(PSVariable) && !IsFixed(variable))
                .Where(variable => variables.Get("global:" + variable.Name) == variable),
        ];
    }

    private IEnumerable<T> Items<T>(string drive) =>
        engine.InvokeProvider.ChildItem.Get(drive + ":", recurse: false).Select(item => item.BaseObject).OfType<T>();
}
