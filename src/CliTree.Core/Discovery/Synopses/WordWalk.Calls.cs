namespace CliTree.Discovery;

// What a call does with the words: reads them, changes them, or hands them to a function or another program.
internal sealed partial class WordWalk
{
    private void VisitCall(Call call, Branch branch)
    {
        reached.AddRange(branch.Commands.Select(command => (call, command)));
        if (IsShell && ReadBuiltIn(call, branch))
        {
            return;
        }

        if (tests.OfCall(call) is { } test)
        {
            Declare([test], branch);
        }

        // ARGV.each { |word| … }
        var closure = call.Body ?? call.Arguments.OfType<Block>().FirstOrDefault();
        if (closure is { Parameters: [var item, ..] })
        {
            var list = own.In(call.Receiver) as HeldList;
            own[item.Name] = list?.At(list.Front.Length);
        }

        var given = call.Arguments.ConvertAll(own.In);
        var parameters = IsShell ? own.ListOf(call.Arguments.Skip(call.Name == "call" ? 1 : 0)) : null;
        VisitAll(call.Pieces, branch);
        Shift(call);
        if (Called(call) is { } function)
        {
            Enter(function, parameters is null ? given : [parameters], branch);
        }
        else if (
            !(IsShell && Dispatch(call, branch))
            && given.Exists(held => held is HeldList { From: 0 })
            && branch is { Outer: null, Flag: null }
            && HandsOn(call)
        )
        {
            HandsWordsOn = true;
        }

        // A function that is handed to another, as in run(main), is taken to be called.
        foreach (var name in call.Arguments.OfType<Name>().Where(name => !IsShell && name.Key is null))
        {
            if (script.Function(name.Text) is { } handed)
            {
                Enter(handed, [], branch);
            }
        }
    }

    private bool HandsOn(Call call) =>
        IsShell
            ? call.Name is not ("echo" or "printf" or "[" or "[[" or "test" or "getopt" or ":")
            : call.Name
                is not (
                    "len"
                    or "parse_args"
                    or "getopt"
                    or "gnu_getopt"
                    or "parse"
                    or "parse!"
                    or "print"
                    or "scalar"
                    or "list"
                    or "shift"
                    or "enumerate"
                );

    private Block? LabelOf(Call call) =>
        call.Arguments is [{ Fixed: [':', .. var label] }, ..]
            ? script.Functions.FirstOrDefault(function =>
                function.Name.Equals(label, StringComparison.OrdinalIgnoreCase)
            )
            : null;

    private Block? Called(Call call) =>
        script.Language == ScriptLanguage.Batch
            ? (call.Name == "call" ? LabelOf(call) : null)
            : script.Function(call.Name)
                ?? (
                    IsShell
                        ? null
                        : Classes[call.Name == "new" ? (call.Receiver as Name)?.Text ?? "" : call.Name].FirstOrDefault()
                );

    /// <summary>The constructors, by the names of their classes.</summary>
    private ILookup<string, Block> Classes =>
        field ??= script
            .Functions.Where(function => function.Name is "__init__" or "initialize" or "constructor")
            .ToLookup(function => function.In.Name);

    private void Enter(Block function, List<Held?> given, Branch branch)
    {
        var hasWords = given.Exists(held =>
            held is HeldList list
                ? list.From is not null || list.Front.Any(front => front is HeldWord)
                : held is HeldWord
        );
        if (!entered.Add((function, branch.Commands[0], hasWords)))
        {
            return;
        }

        var outer = hiddenByLocals;
        hiddenByLocals = [];
        var names = IsShell
            ? [OwnWords.Parameters]
            : function
                .Parameters.Select(parameter => parameter.Name)
                .Where(name => name is not ("self" or "cls"))
                .ToList();
        foreach (var (name, at) in names.Select((name, at) => (name, at)))
        {
            hiddenByLocals.TryAdd(name, own[name]);
            own[name] = given.ElementAtOrDefault(at)
                ?? own.In(function.Parameters.Find(parameter => parameter.Name == name)?.Default);
        }

        if (script.Language == ScriptLanguage.Perl)
        {
            hiddenByLocals.TryAdd("_", own["_"]);
            own["_"] = given is [HeldList list] ? list : new HeldList([.. given], null);
        }

        foreach (var assignment in IsShell ? [] : script.Within(script.Assignments, function))
        {
            hiddenByLocals.TryAdd(assignment.Name, own[assignment.Name]);
        }

        VisitAll(function.Statements, branch);
        foreach (var (name, held) in hiddenByLocals)
        {
            own[name] = held;
        }

        hiddenByLocals = outer;
    }

    /// <summary>False for any command that is not one of the shell's own ways with words.</summary>
    private bool ReadBuiltIn(Call call, Branch branch)
    {
        var parameters = own.Lists.GetValueOrDefault(OwnWords.Parameters);
        void Declare(IEnumerable<SynopsisEntry> flags, HeldList? words)
        {
            if (words?.From is { } from)
            {
                flags.ToList().ForEach(flag => branch.Add(flag with { IsInherited = from > branch.First }));
            }
        }

        switch (call.Name, call.Arguments)
        {
            case ("shift", var count):
                Shift(
                    call,
                    count is [] ? 1
                        : int.TryParse(count[0].Fixed, out var number) ? Math.Max(0, number)
                        : 0
                );
                return true;
            case ("getopts", [var spec, { Fixed: { } variable }, .. var words]):
                var source = words is [] ? parameters : own.ListOf(words);
                var letters = values.Strings(spec).FirstOrDefault()
                    ?? string.Concat((spec as Literal)?.Text.TakeWhile(letter => letter != '$') ?? []);
                Declare(GetoptFlags.Letters(letters), source);
                own[variable] = source?.From is null ? null : new HeldLetter(letters);
                ReadsWords |= source?.From is not null;
                return true;
            case ("getopt", _):
                Declare(GetoptFlags.Shell(call, values), own.ListOf(call.Arguments));
                return false;
            case ("zparseopts", _):
                Declare(GetoptFlags.Zsh(call), parameters);
                return true;
            case ("set", [{ Fixed: "--" } or { Fixed: null or [not ('-' or '+'), ..] }, ..])
                when script.Language == ScriptLanguage.Shell:
                VisitAll(call.Arguments, branch);
                var list = own.ListOf(call.Arguments.SkipWhile(word => word.Fixed == "--"));
                own[OwnWords.Parameters] =
                    list.From is not null ? list with { Front = [] }
                    : call.In.Kind is BlockKind.Script or BlockKind.Function ? list
                    : parameters;
                return true;
            case ("local" or "declare" or "typeset", _):
                foreach (
                    var name in call.Arguments.Select(word => (word as Assignment)?.Name ?? word.Fixed).OfType<string>()
                )
                {
                    hiddenByLocals.TryAdd(name, own[name]);
                }

                VisitAll(call.Arguments, branch);
                return true;
            case ("read", _):
                call.Arguments.ForEach(word => own[word.Fixed ?? ""] = null);
                return false;
            case ("source" or ".", _):
                SharesWords |= parameters?.From == 0 && branch is { Outer: null, Flag: null };
                return false;
            case ("eval", [{ Fixed: "set" }, ..] or [Literal { Text: ['s', 'e', 't', ' ', ..] }]):
                VisitAll(call.Arguments, branch);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Reads <c>commands[word]</c>, by which each key of that map is a subcommand.</summary>
    private void LookUp(Group expression, Branch branch)
    {
        foreach (var (table, index) in expression.Items.Zip(expression.Items.Skip(1)))
        {
            if (
                index is not Group { Bracket: '[' or '{', Items: [var key] }
                || own.In(key) is not HeldWord word
                || values.Single(table) is not Group map
            )
            {
                continue;
            }

            foreach (var entry in map.Items)
            {
                var handler = Script
                    .Between(script.Names, entry.Start, entry.End)
                    .Select(name => script.Function(name.Text))
                    .FirstOrDefault();
                if ((entry.Key ?? (map.Bracket == '{' ? handler?.Name : null)) is { } name)
                {
                    var inner = branch.Enter(
                        new WordTest(word, [name]),
                        values.Sentence(handler?.Docstring),
                        mayHaveSlash: false
                    );
                    if (handler is not null)
                    {
                        Enter(handler, [], inner);
                    }
                }
            }
        }
    }

    /// <summary>Reads <c>cmd_$1 "$@"</c>, by which each function with that start is a subcommand.</summary>
    private bool Dispatch(Call call, Branch branch)
    {
        var name = call.Receiver;
        var start = name is Literal { Inner: [Name] } word ? word.Text.Split('$')[0] : "";
        var held = own.In(start.Length > 0 ? name!.Pieces.First() : name);
        var rest = own.ListOf(call.Arguments);
        if (held is HeldList list)
        {
            (held, rest) = (list.At(0), list.Skip(1));
        }

        if (held is not HeldWord chosen)
        {
            return false;
        }

        // With no start in common, only a function that nothing else calls can be meant for the user.
        var isChosen = chosen.Index < branch.First;
        var functions = script
            .Functions.Where(function =>
                function.Name.StartsWith(start, StringComparison.Ordinal) && function.In == script.Top
            )
            .ToList();
        var found = false;
        foreach (var function in functions)
        {
            var command = function.Name[start.Length..];
            var isOffered = isChosen
                ? branch.Commands.Exists(known => known.Names.Contains(command))
                : start.Length > 0
                    || (root.Subcommands.Count == 0 || found)
                        && call.Function is null or { Name: "main" }
                        && !IsUsed(function);
            if (isOffered)
            {
                found = true;
                Enter(
                    function,
                    [rest],
                    branch.Enter(new WordTest(chosen, [command]), RemarkOn(function), mayHaveSlash: false)
                );
            }
        }

        return found;
    }

    private bool IsUsed(Block function) => UsedWords.Contains(function.Name);

    /// <summary>The names of commands, and the words given to those that run another, such as <c>trap</c>.</summary>
    private HashSet<string> UsedWords =>
        field ??= [
            .. script.Calls.SelectMany(call =>
                call.Name is "trap" or "coproc" or "export" or "xargs"
                    ? call.Arguments.Select(word => word.Fixed?.Split(' ', ';')[0] ?? "")
                    : [call.Name]
            ),
        ];
}
