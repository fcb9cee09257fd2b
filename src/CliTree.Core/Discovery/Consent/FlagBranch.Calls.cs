using System.Text;
using System.Text.RegularExpressions;

namespace CliTree.Discovery;

// Calls, assignments and expressions, and the text that they print.
internal sealed partial class FlagBranch
{
    private readonly List<string> assigned = [];
    private StringBuilder? printed = new();

    /// <summary>What the branch prints; null when only a run can tell.</summary>
    public string? Printed => printed?.ToString();

    /// <summary>Whether it prints to standard error, or exits with a failure.</summary>
    public bool Fails { get; private set; }

    /// <summary>Whether it prints a line such as <c>:4</c>, which ends an answer in exoskeleton's protocol.</summary>
    public bool PrintsDirective { get; private set; }

    private bool IsPosix =>
        script.Language == ScriptLanguage.Shell && shell is not ("bash" or "zsh" or "ksh" or "mksh");

    [GeneratedRegex(@"(^|\\n):\d+(\\n|$)", RegexOptions.Multiline)]
    private static partial Regex Directive();

    private Flow Assign(Assignment assignment)
    {
        Evaluate(assignment.Value);
        var target = script.Text.AsSpan(assignment.Start..Math.Max(assignment.Start, assignment.Value.Start));
        var isWhole = !target.ContainsAny("[+|?*/") && !target.Contains(".=", StringComparison.Ordinal);
        var value = isWhole && doubts == 0 && !target.Contains('-') ? values.Of(assignment.Value) : null;
        foreach (var name in assignment.Name.Split(','))
        {
            var root = name.Split('[')[0];
            values[root] = name == assignment.Name ? value : null;
            assigned.Add(root);
        }

        stepsLeft -= (value as string)?.Length / 100 ?? 0;
        return Flow.GoesOn;
    }

    /// <summary>Notes the work in an expression.</summary>
    private Flow Evaluate(Part expression)
    {
        var pending = new Stack<Part>([expression]);
        while (pending.TryPop(out var part))
        {
            stepsLeft -= 1 + ((part as Literal)?.Text.Length / 100 ?? 0);
            switch (part)
            {
                case Call call when !IsShell && !QuietCalls.Includes(call, script.Language):
                case Name name when !IsQuiet(name.Text, name.HasSigil):
                case Literal literal when !values.ExpandedIn(literal).All(IsQuietInString):
                case Block { Kind: not (BlockKind.Function or BlockKind.Class or BlockKind.Subshell) }:
                case Symbol { Text: "<" or "<<" or ":=" or "++" or "--" or "&" } when expression is not Symbol:
                    return Work();
                case Assignment assignment:
                    Assign(assignment);
                    continue;
                case Block { Kind: BlockKind.Class or BlockKind.Subshell } block:
                    Captured(block);
                    break;
                case Call call when ModuleCode.IsImport(call) && call.Arguments.TrueForAll(word => word is not Call):
                    continue;
            }

            foreach (var piece in part.Pieces)
            {
                pending.Push(piece);
            }
        }

        return Flow.GoesOn;
    }

    // What it prints goes into a word.
    private void Captured(Block block)
    {
        var before = printed;
        Maybe(block.Statements);
        printed = before;
    }

    // In Ruby and Perl, a bare name may be a call.
    private bool IsQuiet(string name, bool hasSigil) =>
        script.Language is not (ScriptLanguage.Ruby or ScriptLanguage.Perl)
        || values.Has(name)
        || (hasSigil && !name.Contains('.'))
        || name is "true" or "false" or "nil" or [>= '0' and <= '9'];

    private bool IsQuietInString(string code) =>
        !code.AsSpan().ContainsAny("(`")
        && IsQuiet(code.TrimStart('$'), script.Language == ScriptLanguage.Perl && code.All(TextCursor.IsNameLetter));

    private Flow Run(Call call)
    {
        NoteDirective(call);
        if (call is { Name: "return" or "exit", Arguments: [Call inner] } && Own(inner) is { } main)
        {
            return Invoke(main, inner) == Flow.Exits || call.Name == "exit" ? Flow.Exits : Flow.Returns;
        }

        foreach (var piece in ModuleCode.IsImport(call) && !IsShell ? [call] : call.Pieces)
        {
            Evaluate(piece);
        }

        if (call.WritesFile)
        {
            Work();
        }

        Fails |= IsInBranch && call.Redirections.Any(target => target is { Key: ">&", Fixed: "2" });
        return Own(call) is { } function ? Invoke(function, call) : RunBuiltIn(call);
    }

    private Flow RunBuiltIn(Call call)
    {
        if (QuietCalls.Exits(call))
        {
            Fails |=
                IsInBranch
                && call.Name == "exit"
                && values.Of(call.Arguments.LastOrDefault()) is not (null or "0" or "/b");
            return Flow.Exits;
        }

        switch (call.FullName)
        {
            case "return":
                return Flow.Returns;
            case "break" when call.Arguments is []:
                return Flow.Breaks;
            case "goto" when call.Arguments is [{ Fixed: { } label }]:
                return GoTo(label.TrimStart(':').ToLowerInvariant());
            case "shift" when IsShell:
                values["@"] = null;
                return Flow.GoesOn;
        }

        var comparesAsBash = call.Name is "[" or "test" && call.Arguments.Exists(word => word.Fixed == "==");
        var isOfBash = call.Name == "[[" || (call.Name == "((" && script.Text[call.Start] != '$');
        IsValid &= !(IsPosix && (comparesAsBash || isOfBash)) && !(shell == "zsh" && comparesAsBash);
        if (!QuietCalls.Includes(call, script.Language))
        {
            return Work();
        }

        if (IsInBranch && PrintedBy(call) is not "" and var text)
        {
            printed = text is null || doubts > 0 ? null : printed?.Append(text);
            stepsLeft -= text?.Length / 100 ?? 0;
        }

        return Flow.GoesOn;
    }

    private void NoteDirective(Call call) =>
        PrintsDirective |=
            IsInBranch
            && call.Arguments.Append(call.Input).OfType<Literal>().Any(text => Directive().IsMatch(text.Text));

    // Of two definitions, the model cannot tell which one holds.
    private Block? Own(Call call)
    {
        var isPlain = call.Receiver is null && script.Language != ScriptLanguage.Batch;
        var function = isPlain ? script.Function(call.Name) : null;
        IsValid &= function is null || !script.FunctionsNamed(call.Name).Skip(1).Any();
        return function;
    }

    private Flow Invoke(Block function, Call call)
    {
        if (callDepth == MostCallsDeep || function.WritesFile)
        {
            return Work();
        }

        // A shell must have read a function before it calls it.
        IsValid &= !IsShell || callDepth > 0 || (function.End <= call.Start && function.In == script.Top);
        var (words, firstAssigned) = (values["@"], assigned.Count);
        var given = call.Positional.Select(values.Of).ToList();
        values["@"] = given is [string?[] all] ? all : (given.Contains(null) ? null : given.OfType<string>().ToArray());
        for (var place = 0; place < function.Parameters.Count; place++)
        {
            var parameter = function.Parameters[place];
            values[parameter.Name] = given.ElementAtOrDefault(place);
            assigned.Add(parameter.Name);
        }

        callDepth++;
        var flow = Follow(function.Statements);
        callDepth--;

        // Which of them were its own is not known.
        assigned[firstAssigned..].ForEach(name => values[name] = null);
        values["@"] = words;
        return flow == Flow.Exits ? flow : Flow.GoesOn;
    }

    private Flow GoTo(string label)
    {
        var statements = script.Top.Statements;
        var at = statements.FindIndex(part => part is Block { Kind: BlockKind.Function } found && found.Name == label);
        if (at >= 0 && callDepth++ < MostCallsDeep)
        {
            Follow(statements[at..]);
        }
        else if (label != "eof")
        {
            Work();
        }

        return Flow.Exits;
    }

    /// <summary>Empty for a call that prints nothing; null when its text is not known.</summary>
    private string? PrintedBy(Call call)
    {
        if (call.Name is "local" or "[" or "[[" or "test" or ":" or "true" or "set")
        {
            return "";
        }

        var words = call.Arguments.ConvertAll(word => word.Key is null ? values.Of(word) as string : null);
        if (call is { Name: "cat", Arguments: [] })
        {
            return values.Of(call.Input) as string;
        }

        // Shells differ on echo's flags and backslashes.
        var isPlainEcho =
            words is not [['-', 'e' or 'n' or 'E', ..], ..] && !words.Exists(word => word?.Contains('\\') == true);
        return (call.Name, words) switch
        {
            _ when words.Contains(null) || !QuietCalls.Prints(call) => null,
            ("printf", ["%s\\n" or "%s\n", .. var lines]) => string.Concat(lines.Select(line => $"{line}\n")),
            ("printf", [var format]) when !format!.Contains('%') && !Escapes.Decode(format).Contains('\\') =>
                Escapes.Decode(format),
            ("printf", _) => null,
            ("echo", _) when IsShell => isPlainEcho ? $"{string.Join(' ', words)}\n" : null,
            ("puts", _) => string.Concat(
                words.DefaultIfEmpty("").Select(line => line!.EndsWith('\n') ? line : $"{line}\n")
            ),
            ("log" or "say", _) => $"{string.Join(' ', words)}\n",
            ("print", _) when script.Language is ScriptLanguage.Python or ScriptLanguage.Lua =>
                $"{string.Join(' ', words)}\n",
            _ => string.Concat(words),
        };
    }
}
