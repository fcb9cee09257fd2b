namespace CliTree.Discovery;

/// <summary>Keeps track of which variables hold the script's own words, as its statements are gone through.</summary>
internal sealed partial class OwnWords(Script script)
{
    private const string ShellParameters = "@";

    private readonly Dictionary<string, Held> variables = AtStart(script.Language);

    // What the present function's own variables stand in front of.
    private Dictionary<string, Held?> hidden = [];

    public bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    /// <summary>A shell's <c>$@</c>.</summary>
    public HeldList? Parameters
    {
        get => List(ShellParameters);
        set => this[ShellParameters] = value;
    }

    public Held? this[string name]
    {
        get => variables.GetValueOrDefault(name);
        set
        {
            variables.Remove(name);
            if (value is not null)
            {
                variables[name] = value;
            }
        }
    }

    public void Assign(Assignment assignment, Held? held)
    {
        // JavaScript's "const { argv } = process" leaves argv what it is taken to be from the start.
        if (assignment.Value is Name { Text: "process" })
        {
            return;
        }

        var names = assignment.Name.TrimEnd('+').Split(',');
        var target = script.Text.AsSpan(assignment.Start, Math.Max(0, assignment.Value.Start - assignment.Start));
        if (names.Length > 1 || (!IsShell && target.TrimEnd(" =") is [.., ']' or ')']))
        {
            for (var at = 0; at < names.Length; at++)
            {
                this[names[at]] = (held as HeldList)?.At(at);
            }
        }
        else if (held is not null || assignment.In.Kind is BlockKind.Script or BlockKind.Function or BlockKind.Loop)
        {
            // What a branch assigns is mostly a default, so the variable may still hold the word.
            this[names[0]] = held;
        }
    }

    /// <summary>Takes words from the front of a list, if that is what the part does.</summary>
    public void Shift(Part part, int count = 1)
    {
        if (ShiftedBy(part) is { } name && List(name) is { } list)
        {
            this[name] = list.Skip(count);
        }
    }

    /// <summary>Goes through a branch that takes flags off the lists, and puts the lists back as they were.</summary>
    public void Aside(Action visit)
    {
        var lists = variables.Where(variable => variable.Value is HeldList).ToList();
        visit();
        lists.ForEach(list => this[list.Key] = list.Value);
    }

    /// <summary>Goes through a function with what it was given. Outside a shell, all that it assigns is its own.</summary>
    public void Inside(Block function, List<Held?> given, Action visit)
    {
        var outer = hidden;
        hidden = [];
        if (IsShell || script.Language == ScriptLanguage.Perl)
        {
            Bind(IsShell ? ShellParameters : "_", HeldList.Of(given));
        }

        var parameters = function.Parameters.FindAll(parameter => parameter.Name is not ("self" or "cls"));
        for (var at = 0; at < parameters.Count; at++)
        {
            Bind(parameters[at].Name, given.ElementAtOrDefault(at) ?? In(parameters[at].Default));
        }

        foreach (var assignment in IsShell ? [] : script.Within(script.Assignments, function))
        {
            MakeLocal(assignment.Name);
        }

        visit();
        hidden.ToList().ForEach(variable => this[variable.Key] = variable.Value);
        hidden = outer;
    }

    public void MakeLocal(string name) => hidden.TryAdd(name, this[name]);

    private static Dictionary<string, Held> AtStart(ScriptLanguage language)
    {
        // The names of its list of words, and how many things stand ahead of the words in it.
        var (names, ahead) = language switch
        {
            ScriptLanguage.Shell or ScriptLanguage.Batch => (ShellParameters, 0),
            ScriptLanguage.Python or ScriptLanguage.Php => ("sys.argv argv", 1),
            ScriptLanguage.JavaScript => ("process.argv argv", 2),
            ScriptLanguage.Lua => ("arg", 1),
            _ => ("ARGV", 0),
        };
        return names.Split(' ').ToDictionary(name => name, Held (_) => new HeldList(new Held?[ahead], 0));
    }

    private HeldList? List(string? name) => this[name ?? ""] as HeldList;

    private void Bind(string name, Held? held)
    {
        MakeLocal(name);
        this[name] = held;
    }

    private string? ShiftedBy(Part part) =>
        part switch
        {
            Call { Name: "shift" } when IsShell => ShellParameters,
            Call { Name: "shift", Receiver: Name list } => list.Text,
            Call { Name: "pop", Receiver: Name list, Arguments: [_] } => list.Text,
            Call { Name: "shift", Arguments: [Name list] } => list.Text,
            Call { Name: "shift", Arguments: [] } or Name { Text: "shift" } => part.Function is null ? "ARGV" : "_",
            Name name when name.Text.EndsWith(".shift", StringComparison.Ordinal) => name.Text[..^".shift".Length],
            _ => null,
        };
}
