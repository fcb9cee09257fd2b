namespace CliTree.Discovery;

/// <summary>
/// What is known of a script's variables on one path: which hold its arguments, and which the flag has set.
/// </summary>
internal sealed class CodeValues(ScriptLanguage language, int argumentCount)
{
    private readonly HashSet<string> variables = [];
    private readonly HashSet<string> raised = [];

    // Each variable that holds arguments, with how many items it has if that is known.
    private readonly Dictionary<string, int?> holders = [];

    /// <summary>The place of the first argument in the language's own list.</summary>
    private int FirstPlace =>
        language switch
        {
            ScriptLanguage.JavaScript => 2,
            ScriptLanguage.Python or ScriptLanguage.Php or ScriptLanguage.Lua => 1,
            _ => 0,
        };

    public bool IsVariable(string name) => variables.Contains(name);

    public bool IsRaised(string name) => raised.Contains(name);

    public void Raise(string name) => raised.Add(name);

    public bool IsArguments(CodeToken token) =>
        holders.ContainsKey(token.Name)
        || (IsOwnList(token.Name) && !variables.Contains(token.Name))
        || (language == ScriptLanguage.Perl && token.Code == "shift" && holders.ContainsKey("_"));

    public bool ReadsArguments(List<CodeToken> tokens) => tokens.Exists(IsArguments);

    /// <summary>False when it picks an argument by a place that is not the first.</summary>
    public bool ReadsFirstArgument(List<CodeToken> tokens)
    {
        var at = tokens.FindIndex(IsArguments);
        if (tokens.CodeAt(at + 1) != "[" || tokens.CodeAt(at + 3) != "]")
        {
            return true;
        }

        var first = language == ScriptLanguage.Lua ? 1 : ItemsOf(tokens[at]) - argumentCount;
        return ShellTest.Number(tokens.CodeAt(at + 2)) == (first ?? 0);
    }

    /// <summary>How many items the list in a term has.</summary>
    public int? CountOf(List<CodeToken> term)
    {
        var at = term.FindIndex(IsArguments);
        var skipped = term.CodeAt(at + 1) switch
        {
            "[" when term.CodeAt(at + 3) == ":" => ShellTest.Number(term.CodeAt(at + 2)),
            "[" => null,
            "." when term.CodeAt(at + 2) == "slice" => ShellTest.Number(term.CodeAt(at + 4)),
            _ => term[at].Code == "$#ARGV" ? 1 : 0,
        };
        return ItemsOf(term[at]) - skipped;
    }

    /// <summary>Gives each name among the targets a value.</summary>
    public void Assign(IEnumerable<CodeToken> targets, List<CodeToken> value)
    {
        // A list that merely includes the arguments is another list.
        var holds =
            ReadsArguments(value)
            && ReadsFirstArgument(value)
            && !value.Exists(token => token.Code is "+" or "parse_args" or "parse_known_args");
        var count = holds ? CountOf(value) : null;
        foreach (
            var name in targets
                .Select(target => target.Name)
                .Where(name => name.Length > 0 && !HarmlessCalls.IsKeyword(name))
        )
        {
            variables.Add(name);
            raised.Remove(name);
            holders.Remove(name);
            if (holds)
            {
                holders[name] = count;
            }
        }
    }

    private bool IsOwnList(string name) =>
        language switch
        {
            ScriptLanguage.Lua => name == "arg",
            ScriptLanguage.Ruby => name == "ARGV",
            ScriptLanguage.Perl => name == "ARGV" || (name == "shift" && !variables.Contains("_")),
            _ => name is "argv" or "argc",
        };

    private int? ItemsOf(CodeToken list)
    {
        if (holders.TryGetValue(list.Name, out var count))
        {
            return count;
        }

        // Lua counts from one, and keeps the script's name outside the list.
        return language == ScriptLanguage.Lua ? argumentCount : argumentCount + FirstPlace;
    }
}
