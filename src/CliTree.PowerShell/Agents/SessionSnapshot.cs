using System.Collections;
using System.Globalization;
using CliTree.PowerShell.Engine;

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
    private readonly Dictionary<string, ScriptBlock> functions;
    private readonly Dictionary<string, string> aliases;
    private readonly HashSet<string> drives;
    private readonly CultureInfo culture = CultureInfo.CurrentCulture;

    public SessionSnapshot(EngineIntrinsics engine)
    {
        this.engine = engine;
        location = engine.SessionState.Path.CurrentLocation.Path;
        globals = Globals().ToDictionary(variable => variable, object? (variable) => variable.Value);
        tables = [.. globals.Values.OfType<IDictionary>().Select(table => (table, EntriesOf(table)))];
        functions = Items<FunctionInfo>("Function")
            .ToDictionary(function => function.Name, function => function.ScriptBlock);
        aliases = Items<AliasInfo>("Alias").ToDictionary(alias => alias.Name, alias => alias.Definition);
        drives = [.. Drives()];
    }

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
        RestoreCommands();
        foreach (var added in Drives().Except(drives).ToList())
        {
            engine.SessionState.Drive.Remove(added, force: true, "global");
        }

        (engine.SessionState.PSVariable.GetValue("global:Error") as IList)?.Clear();
    }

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
                engine.InvokeProvider.Item.Remove(
                    ["Variable:global:" + variable.Name],
                    recurse: false,
                    force: true,
                    literalPath: true
                );
            }
            else if (!Equals(variable.Value, before) && !variable.Options.HasFlag(ScopedItemOptions.ReadOnly))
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

    private void RestoreCommands()
    {
        var global = new GlobalScope(engine);
        Restore(
            functions,
            Items<FunctionInfo>("Function"),
            function => function.ScriptBlock,
            global.SetFunction,
            global.RemoveFunction
        );
        Restore(
            aliases,
            Items<AliasInfo>("Alias"),
            alias => alias.Definition,
            (name, target) => global.SetAlias(name, target, default),
            global.RemoveAlias
        );
    }

    private static void Restore<TCommand, T>(
        Dictionary<string, T> before,
        IEnumerable<TCommand> commands,
        Func<TCommand, T> definitionOf,
        Action<string, T> set,
        Action<string> remove
    )
        where TCommand : CommandInfo
    {
        var now = commands.ToDictionary(command => command.Name);
        foreach (var added in now.Values.Where(command => command.Module is null && !before.ContainsKey(command.Name)))
        {
            remove(added.Name);
        }

        foreach (var (name, definition) in before)
        {
            if (!now.TryGetValue(name, out var command) || !Equals(definitionOf(command), definition))
            {
                set(name, definition);
            }
        }
    }

    private IEnumerable<string> Drives() =>
        engine.SessionState.Drive.GetAllForProvider("FileSystem").Select(drive => drive.Name);

    // PowerShell keeps its own, such as $? and $PWD, in classes derived from PSVariable.
    private List<PSVariable> Globals()
    {
        var variables = engine.SessionState.PSVariable;
        return
        [
            .. Items<PSVariable>("Variable")
                .Where(variable =>
                    variable.GetType() == typeof(PSVariable) && !variable.Options.HasFlag(ScopedItemOptions.Constant)
                )
                .Where(variable => variables.Get("global:" + variable.Name) == variable),
        ];
    }

    private IEnumerable<T> Items<T>(string drive) =>
        engine.InvokeProvider.ChildItem.Get(drive + ":", recurse: false).Select(item => item.BaseObject).OfType<T>();
}
