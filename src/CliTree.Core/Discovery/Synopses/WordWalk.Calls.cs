namespace CliTree.Discovery;

// Follows the words into the script's functions, also those that a word chooses.
internal sealed partial class WordWalk
{
    private const string OnlyLookAtWords =
        " echo printf print [ [[ test : len scalar list enumerate shift getopt gnu_getopt parse parse! parse_args ";

    /// <summary>The constructors, by the names of their classes.</summary>
    private ILookup<string, Block> Constructors =>
        field ??= script
            .Functions.Where(function => function.Name is "__init__" or "initialize" or "constructor")
            .ToLookup(function => function.In.Name);

    /// <summary>The names of a shell's commands, also of those that <c>trap</c> and its like are given.</summary>
    private HashSet<string> CommandNames => field ??= [.. script.Calls.SelectMany(NamesRunBy)];

    private static IEnumerable<string> NamesRunBy(Call call) =>
        call.Name is "trap" or "coproc" or "export" or "xargs"
            ? call.Arguments.Select(word => word.Fixed?.Split(' ', ';')[0] ?? "")
            : [call.Name];

    private static bool Calls(Call call, Block label) =>
        call is { Name: "call", Arguments: [{ Fixed: [':', .. var name] }, ..] }
        && label.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private void VisitCall(Call call, Branch branch)
    {
        reached.AddRange(branch.Commands.Select(command => (call, command)));
        if (own.IsShell && VisitBuiltIn(call, branch))
        {
            return;
        }

        if (tests.OfCall(call) is { } test)
        {
            branch.Enter([test]);
        }

        // ARGV.each { |word| … }
        if ((call.Body ?? call.Arguments.OfType<Block>().FirstOrDefault()) is { Parameters: [var item, ..] })
        {
            own[item.Name] = (own.In(call.Receiver) as HeldList)?.AnyWord;
        }

        var given = call.Arguments.Skip(call.Name == "call" && own.IsShell ? 1 : 0).Select(own.In).ToList();
        VisitAll(call.Pieces, branch);
        own.Shift(call);
        if (FunctionOf(call) is { } function)
        {
            Enter(function, given, branch);
        }
        else if (!own.IsShell || !VisitChosenFunctions(call, given, branch))
        {
            var getsAllWords = branch.IsForAnyWord && given.Exists(held => held is HeldList { From: 0 });
            HandsWordsOn |= getsAllWords && !OnlyLookAtWords.Contains($" {call.Name} ", StringComparison.Ordinal);
        }

        // A function that is handed to another, as in run(main), is taken to be called.
        var handed = call.Positional.OfType<Name>().Select(name => own.IsShell ? null : script.Function(name.Text));
        handed.OfType<Block>().ToList().ForEach(callback => Enter(callback, [], branch));
    }

    private bool IsCalledLabel(Block label) => values.CallsOf("call").Any(call => Calls(call, label));

    private Block? FunctionOf(Call call) =>
        script.Language switch
        {
            ScriptLanguage.Batch when call.Name == "call" => script.Functions.FirstOrDefault(label =>
                Calls(call, label)
            ),
            ScriptLanguage.Batch => null,
            _ when call is { Name: "new", Receiver: Name type } => Constructors[type.Text].FirstOrDefault(),
            _ => script.Function(call.Name) ?? Constructors[call.Name].FirstOrDefault(),
        };

    private void Enter(Block function, List<Held?> given, Branch branch)
    {
        if (entered.Add((function, branch.Commands[0], HeldList.Of(given).AnyWord is not null)))
        {
            own.Inside(function, given, () => VisitAll(function.Statements, branch));
        }
    }

    /// <summary>Reads <c>commands[word]</c>, by which each key of that map is a subcommand.</summary>
    private void VisitLookUps(Group expression, Branch branch)
    {
        foreach (var (table, index) in expression.Items.Zip(expression.Items.Skip(1)))
        {
            var word = index is Group { Bracket: '[' or '{', Items: [var key] } ? own.In(key) as HeldWord : null;
            if (word is not null && values.Single(table) is Group map)
            {
                map.Items.ForEach(entry => VisitEntry(map, entry, word, branch));
            }
        }
    }

    // JavaScript's { add, drop } names each entry for its function.
    private void VisitEntry(Group map, Part entry, HeldWord word, Branch branch)
    {
        var mention = Script.Between(script.Names, entry.Start, entry.End).FirstOrDefault();
        var handler = script.Function(mention?.Text ?? "");
        var name = entry.Key ?? (map.Bracket == '{' ? handler?.Name : null) ?? "";
        var inner = branch.Enter(new WordTest(word, [name]), values.Sentence(handler?.Docstring));
        if (handler is not null && inner != branch)
        {
            Enter(handler, [], inner);
        }
    }

    /// <summary>Reads <c>cmd_$1 "$@"</c>, by which each function with that start is a subcommand. False for other calls.</summary>
    private bool VisitChosenFunctions(Call call, List<Held?> given, Branch branch)
    {
        var start = call.Receiver is Literal { Inner: [Name] } name ? name.Text.Split('$')[0] : "";
        var words = HeldList.Of([own.In(start.Length > 0 ? call.Receiver!.Pieces.First() : call.Receiver), .. given]);
        if (words.At(0) is not HeldWord word)
        {
            return false;
        }

        // With no start in common, only a function that nothing else calls can be meant for the user.
        var runsAnyFunction = branch.Commands[0].Subcommands.Count == 0 && call.Function is null or { Name: "main" };
        bool IsChosen(Block function) =>
            word.Index < branch.First
                ? branch.Commands.Exists(command => command.Names.Contains(function.Name[start.Length..]))
                : start.Length > 0 || (runsAnyFunction && !CommandNames.Contains(function.Name));

        var named = script.Functions.Where(function => function.Name.StartsWith(start, StringComparison.Ordinal));
        var chosen = named.Where(function => function.In == script.Top && IsChosen(function)).ToList();
        foreach (var function in chosen)
        {
            var test = new WordTest(word, [function.Name[start.Length..]]);
            Enter(function, [words.Skip(1)], branch.Enter(test, ScriptUsage.RemarkOn(function, script)));
        }

        return chosen.Count > 0;
    }
}
