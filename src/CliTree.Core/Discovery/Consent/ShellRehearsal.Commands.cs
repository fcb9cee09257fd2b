namespace CliTree.Discovery;

// Simple commands: the script's functions, the shell's own commands, and programs.
internal sealed partial class ShellRehearsal
{
    private Flow WalkCommand(List<ShellWord> all)
    {
        var assignments = all.TakeWhile(word => word.Assigned is not null).ToList();
        assignments.ForEach(values.Assign);
        if (all[assignments.Count..] is not [var first, .. var words])
        {
            return Result(
                assignments.Exists(word => word.Parts.Exists(part => part is ShellSubstitution)) ? null : true
            );
        }

        var name = values.Text(first) ?? "";
        if (functions.TryGetValue(name, out var body))
        {
            return Call(body, words);
        }

        switch (name)
        {
            case "[" or "[[" or "test":
                var test = new ShellTest(values, FlagName, takesPatterns: name == "[[");
                var result = test.Evaluate(name == "test" ? words : [.. words.SkipLast(1)]);
                foundFlag |= test.FoundFlag;
                return Result(result);
            case "export" or "local" or "readonly" or "declare" or "typeset" or "read" or "unset" or "getopts":
                words.ForEach(Declare);
                return Result(name is "read" or "getopts" ? null : true);
            case "eval" when words is [{ Literal: "set" }, { Literal: "--" }, _] or [{ Written: "set -- " }]:
                // This is how a script takes back its arguments from getopt, which ends the flags with two dashes.
                values.Expand(words);
                values.Arguments = values.Arguments?.Append("--").ToList();
                return Result(true);
            case "trap" when words is [var action, .. var signals]:
                SetTrap(action, signals);
                return Result(true);
            default:
                return WalkExpanded(name, words);
        }
    }

    private Flow WalkExpanded(string name, List<ShellWord> words)
    {
        var given = values.Expand(words);
        switch (name)
        {
            case "exit":
                return Flow.Exit;
            case "return":
                succeeded =
                    words.Count == 0
                        ? succeeded
                        : ShellTest.Compare(ShellTest.Number(given?.FirstOrDefault()), "==", 0);
                return Flow.Return;
            case "break":
                return Flow.Break;
            case "continue":
                return Flow.Continue;
            case "shift":
                var count = given is [] ? 1 : ShellTest.Number(given?[0]);
                values.Arguments = count is null ? null : values.Arguments?.Skip(count.Value).ToList();
                return Result(true);
            case "set":
                SetArguments(given);
                return Result(true);
            case "exec" when words.Count > 0:
                Run(words[0].Written, words[1..]);
                return Flow.Exit;
            case "true" or ":" or "echo" or "printf" or "exec":
                return Result(true);
            case "false":
                return Result(false);
            default:
                Run(name, words);
                return Result(null);
        }
    }

    private void SetArguments(List<string?>? given)
    {
        if (given is [] or [not "--" and ['-' or '+', ..], ..])
        {
            // These are the shell's own options.
            return;
        }

        if (given is null || given.Contains(null))
        {
            values.Arguments = null;
            return;
        }

        values.Arguments = given[0] == "--" ? given[1..] : given;
    }

    private void Run(string program, List<ShellWord> words)
    {
        if (!HarmlessPrograms.Includes(program, words.ConvertAll(word => word.Written)))
        {
            Work();
        }
    }

    private Flow Call(ShellNode function, List<ShellWord> words)
    {
        var outer = values.Arguments;
        values.Arguments = values.Expand(words);
        var flow = Walk(function);
        values.Arguments = outer;
        return flow == Flow.Exit ? flow : Flow.Next;
    }

    private void Declare(ShellWord word)
    {
        if (word.Assigned is not null)
        {
            values.Assign(word);
        }
        else
        {
            values.Set(values.Text(word) ?? "", null);
        }
    }

    private void SetTrap(ShellWord action, List<ShellWord> signals)
    {
        values.Text(action);
        if (
            action.Literal != "-"
            && signals.Exists(signal => signal.Written.ToUpperInvariant() is "EXIT" or "0" or "ERR")
        )
        {
            exitTraps.Add(action.Literal is { } text ? new ShellParser(text).Script() : new ShellUnknown());
        }
    }
}
