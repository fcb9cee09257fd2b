using CliTree.Completion;
using CliTree.Data;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>
/// Text that outlasts a run, as one command sees it. A key belongs to the nearest command, from this one upward,
/// that declares it, and otherwise to this one. A key that starts with a dot is read from the root.
/// </summary>
public sealed class Variables
{
    private const string EmptyFile = "# One key=value a line.\n";

    private readonly ConfigLayers layers;
    private readonly CommandNode scope;

    /// <summary>The variables of a command, outside any run.</summary>
    public Variables(CommandNode command)
        : this(new ConfigLayers(command), command) { }

    internal Variables(ConfigLayers layers, CommandNode scope)
    {
        this.layers = layers;
        this.scope = scope;
    }

    internal IVariableStore Store =>
        field ??= scope.Lineage[0].Command.Config?.VariableStore
            ?? VariableFile.Of(scope.TreeName, layers.Surroundings, scope.TreeOptions.Limits);

    /// <summary>Where they are kept, for a message.</summary>
    internal string Place => Store is VariableFile file ? file.Path : $"the variables of {scope.TreeName}";

    /// <summary>Reads as <see cref="Get"/> does. Assigning stores the text, or for null removes it.</summary>
    public string? this[string key]
    {
        get => Get(key);
        set => Store.Update(Resolve(key), _ => value);
    }

    /// <summary>The same store, as another command sees it.</summary>
    public Variables Of(CommandNode command) => new(layers, command);

    /// <summary>
    /// The stored text; else that of its declared key of the configuration; else its declared default; else null.
    /// </summary>
    public string? Get(string key) => Find(key)?.Stored;

    /// <summary>Stores any text.</summary>
    public void Set(string key, string value) => this[key] = value;

    /// <summary>Removes what is stored; false when nothing was.</summary>
    public bool Remove(string key)
    {
        // Looking first keeps a removal from making folders for a store that does not exist.
        var wasStored = Store.Read().ContainsKey(Resolve(key));
        if (wasStored)
        {
            this[key] = null;
        }

        return wasStored;
    }

    /// <summary>
    /// Changes a variable in one step, so that a counter loses no count to another process. The change gets what
    /// <see cref="Get"/> would give.
    /// </summary>
    public void Update(string key, Func<string?, string?> change)
    {
        var whole = Resolve(key);
        Store.Update(whole, stored => change(stored ?? Unstored(whole)?.Stored));
    }

    /// <summary>Every variable of this command and those below it that has a value, by key.</summary>
    public IReadOnlyList<VariableEntry> Entries()
    {
        var stored = Store.Read();
        var prefix = KeyIn(scope, "");
        var entries = stored
            .Where(pair => pair.Key.StartsWith(prefix, StringComparison.Ordinal))
            .Select(pair => Entry(pair.Key, pair.Value, VariableOrigin.Stored));
        var unstored = Declared(int.MaxValue)
            .Select(declared => declared.Text)
            .Where(key => !stored.ContainsKey(key))
            .Distinct()
            .Select(Unstored)
            .OfType<VariableEntry>();
        return [.. entries.Concat(unstored).OrderBy(entry => entry.Key, StringComparer.Ordinal)];
    }

    internal VariableEntry? Find(string key)
    {
        var whole = Resolve(key);
        return Store.Read().TryGetValue(whole, out var stored)
            ? Entry(whole, stored, VariableOrigin.Stored)
            : Unstored(whole);
    }

    internal VariableEntry Require(string key) => Find(key) ?? throw Missing(key);

    /// <summary>The variables whose keys go on from this one; all for a dot.</summary>
    internal List<VariableEntry> Below(string key)
    {
        var found = Entries().Where(entry => entry.Key.StartsWith(PrefixOf(key), StringComparison.Ordinal)).ToList();
        if (found.Count == 0 && key != ".")
        {
            throw Missing(key);
        }

        return found;
    }

    /// <summary>
    /// Variables below a key as nested records. Where a name has a value and keys below it too, those keep their dots.
    /// </summary>
    internal static DataRecord Nested(IEnumerable<VariableEntry> entries, string key)
    {
        var prefix = PrefixOf(key);
        var isTooDeep = prefix.AsSpan().Count('.') >= new Limits().Nesting;
        var pairs = new List<(string, object?)>();
        foreach (var same in entries.GroupBy(entry => entry.Key[prefix.Length..].Split('.')[0]))
        {
            if (isTooDeep || same.Key.Length == 0 || same.Any(entry => entry.Key == prefix + same.Key))
            {
                pairs.AddRange(same.Select(entry => (entry.Key[prefix.Length..], (object?)entry.Stored)));
            }
            else
            {
                pairs.Add((same.Key, Nested(same, prefix + same.Key)));
            }
        }

        return PlainData.Record(pairs);
    }

    /// <summary>For Tab: the declared keys, and the stored ones unless the store is broken.</summary>
    internal IEnumerable<Candidate> Keys()
    {
        try
        {
            return Declared(DeclaringCommands.PerTab)
                .Concat(Store.Read().Keys.Select(key => new Candidate(key)))
                .DistinctBy(key => key.Text);
        }
        catch (CliTreeException)
        {
            return Declared(DeclaringCommands.PerTab);
        }
    }

    /// <summary>The keys that this command has values for, as it would spell them.</summary>
    internal IEnumerable<string> OwnKeys() =>
        scope
            .Lineage.SelectMany(node => node.Command.Variables)
            .Select(variable => variable.Name)
            .Union(
                Store
                    .Read()
                    .Keys.Where(key => key.StartsWith(KeyIn(scope, ""), StringComparison.Ordinal))
                    .Select(key => key[KeyIn(scope, "").Length..])
            );

    /// <summary>What is stored, as <c>key=value</c> lines: the file as it is written, if there is one.</summary>
    internal string Text()
    {
        if (Store is VariableFile file)
        {
            return file.Text();
        }

        return string.Concat(Store.Read().Select(pair => VariableText.Line(pair.Key, pair.Value) + "\n"));
    }

    /// <summary>Starts an empty file. Returns the path of the backup, if there was a file to keep.</summary>
    internal string? Init(bool force) => WholeFile.Replace(File(), Storage.FileText.Empty.Encode(EmptyFile), force);

    internal bool Edit()
    {
        var limits = scope.TreeOptions.Limits;
        return EditedCopy.Edit(
            File(),
            () => EmptyFile,
            (text, copy) => _ = new VariableText(text, copy, limits),
            layers.Surroundings,
            limits
        );
    }

    internal string File() =>
        (Store as VariableFile)?.Path
        ?? throw new CliTreeException("NoFile", $"The variables of {scope.TreeName} are not kept in a file.");

    private static string PrefixOf(string key) => key == "." ? "" : key.TrimStart('.') + ".";

    private CliTreeException Missing(string key) =>
        new(
            "VariableNotFound",
            TerminalText.Line(
                $"{scope.TreeName} has no variable '{key}'.{Spelling.Hint(key, Keys().Select(known => known.Text))}"
            )
        );

    private static string KeyIn(CommandNode command, string name) => string.Join('.', command.Path.Append(name));

    private string Resolve(string key) =>
        key is ['.', .. var fromRoot]
            ? SettingRules.CheckVariableName(fromRoot)
            : KeyIn(
                scope.Lineage.LastOrDefault(node => node.Command.Variables.Any(variable => variable.Name == key))
                    ?? scope,
                SettingRules.CheckVariableName(key)
            );

    private VariableEntry Entry(string key, string value, VariableOrigin origin, bool isSecret = false) =>
        new(scope.TreeName, key, value, origin) { IsSecret = isSecret };

    private IEnumerable<Candidate> Declared(int mostCommands)
    {
        var start = DeclaringCommands.Along(scope, scope.Path)[^1];
        foreach (var node in DeclaringCommands.Below(start).Take(mostCommands).Prepend(start))
        {
            foreach (var variable in DeclaringCommands.Known(node).Variables)
            {
                yield return new Candidate(KeyIn(node, variable.Name), variable.Summary);
            }
        }
    }

    private VariableEntry? Unstored(string key)
    {
        var declarations =
            from node in scope.Lineage.Concat(DeclaringCommands.Along(scope, key.Split('.')))
            from variable in DeclaringCommands.Known(node).Variables
            where KeyIn(node, variable.Name) == key
            select (node, variable);
        if (declarations.FirstOrDefault() is not ({ } owner, { } declared))
        {
            return null;
        }

        if (declared.ConfigKey is { } configKey)
        {
            var found = layers.Find(KeyPath.Of(owner.Path).Then(KeyPath.Parse(configKey)));
            if (found is [{ Winner.IsNull: false } setting])
            {
                var holdsSecret = setting.Everything().Any(node => node.IsSecret);
                return Entry(key, layers.Environment.TextOf(setting), VariableOrigin.Config, holdsSecret);
            }
        }

        return declared.Default is { } initial ? Entry(key, initial, VariableOrigin.Default) : null;
    }
}
