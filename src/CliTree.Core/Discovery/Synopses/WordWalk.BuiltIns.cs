namespace CliTree.Discovery;

// The shell's own ways with its words.
internal sealed partial class WordWalk
{
    private static void AddFlags(IEnumerable<SynopsisEntry> flags, HeldList? words, Branch branch)
    {
        if (words?.From is { } from)
        {
            flags.ToList().ForEach(flag => branch.Add(flag with { IsInherited = from > branch.First }));
        }
    }

    /// <summary>False where the call is still to be visited as any other is.</summary>
    private bool VisitBuiltIn(Call call, Branch branch)
    {
        switch (call.Name, call.Arguments)
        {
            case ("shift", [var word]):
                own.Shift(call, ushort.TryParse(word.Fixed, out var count) ? count : 0);
                return true;
            case ("getopts", [var spec, { Fixed: { } variable }, .. var words]):
                VisitGetopts(spec, variable, words is [] ? own.Parameters : own.ListOf(words), branch);
                return true;
            case ("getopt", _):
                AddFlags(GetoptFlags.Shell(call, values), own.ListOf(call.Arguments), branch);
                return false;
            case ("zparseopts", _):
                AddFlags(GetoptFlags.Zsh(call), own.Parameters, branch);
                return true;
            case ("set", [{ Fixed: "--" or null or [not ('-' or '+'), ..] } and not Assignment, ..]):
                VisitAll(call.Arguments, branch);
                SetParameters(call);
                return true;
            case ("eval", [Literal { Text: "set" or ['s', 'e', 't', ' ', ..] }, ..]):
                VisitAll(call.Arguments, branch);
                return true;
            case ("local" or "declare" or "typeset", _):
                call.Arguments.ForEach(word => own.MakeLocal((word as Assignment)?.Name ?? word.Fixed ?? ""));
                VisitAll(call.Arguments, branch);
                return true;
            case ("read", _):
                call.Arguments.ForEach(word => own[word.Fixed ?? ""] = null);
                return false;
            case ("source" or ".", _):
                SharesWords |= own.Parameters?.From == 0 && branch.IsForAnyWord;
                return false;
            default:
                return false;
        }
    }

    private void VisitGetopts(Part spec, string variable, HeldList? words, Branch branch)
    {
        var letters = values.Strings(spec).FirstOrDefault() ?? (spec as Literal)?.Text.Split('$')[0] ?? "";
        AddFlags(GetoptFlags.Letters(letters), words, branch);
        own[variable] = words?.From is null ? null : new HeldLetter(letters);
        ReadsWords |= words?.From is not null;
    }

    // In a branch, other words are mostly a default for a script that was given none.
    private void SetParameters(Call call)
    {
        var words = own.ListOf(call.Arguments.SkipWhile(word => word.Fixed == "--"));
        if (words.From is not null)
        {
            own.Parameters = words with { Front = [] };
        }
        else if (call.In.Kind is BlockKind.Script or BlockKind.Function)
        {
            own.Parameters = words;
        }
    }
}
