using System.Text.RegularExpressions;

namespace CliTree.Discovery;

// What an expression gives of the script's words.
internal sealed partial class OwnWords
{
    private const int LongestName = 100;

    public Held? In(Part? part) =>
        part switch
        {
            Name { Text: "shift" } or Call { Name: "shift", Receiver: null } => List(ShiftedBy(part))?.At(0),
            Name name => Named(name.Text),
            Assignment assignment => In(assignment.Value),
            Literal { Inner: [Block commands] } => Printed(commands),
            Literal { Inner.Count: > 0 } word => Expanded(word),
            Call call => Returned(call),
            Group { Bracket: '\0' } expression => Computed(expression.Items),
            Group { Bracket: '(' } array when IsShell => AsList(ListOf(array.Items).AnyWord),
            Group { Bracket: '(', Items: [var only] } => In(only),
            _ => null,
        };

    /// <summary>The words of a shell's command, as the function that it calls sees them.</summary>
    public HeldList ListOf(IEnumerable<Part> words) => HeldList.Of([.. words.Select(In)]);

    private static HeldList? AsList(Held? first) => first is HeldWord word ? new HeldList([], word.Index) : null;

    private static int NumberIn(string text) => ushort.TryParse(text, out var number) ? number : 0;

    private static Held? Indexed(HeldList? list, string index) =>
        index switch
        {
            _ when index.Contains("][", StringComparison.Ordinal) => null,
            _ when int.TryParse(index, out var at) => list?.At(at),
            _ when index is "@" or "*" || index.Split([":", ".."], default).Length > 1 => list?.Skip(
                NumberIn(index.Split(':', '.')[0])
            ),

            // An index that is computed is that of a loop over the words, or one more.
            [.., '1'] when index.Contains('+') => list?.At(list.Front.Length + 1),
            _ => list?.AnyWord,
        };

    private static Held? Method(Held? subject, string name, List<Part> arguments) =>
        (subject, name, arguments) switch
        {
            (HeldList list, "slice" or "drop" or "splice", [Name count]) => list.Skip(NumberIn(count.Text)),
            (HeldList list, "pop", [Name at]) => list.At(NumberIn(at.Text)),
            (HeldList list, "first" or "shift", _) => list.At(0),
            (HeldList, "dup" or "clone" or "copy" or "list" or "iter" or "Set" or "set", _) => subject,
            (HeldWord, "lower" or "downcase" or "toLowerCase" or "lc" or "strip" or "to_s" or "to_sym", _) => subject,
            _ => null,
        };

    private Held? Computed(List<Part> items) =>
        items switch
        {
            [var list, Group { Bracket: '[' } index] => Indexed(
                In(list) as HeldList,
                script.Source(index).Trim('[', ']')
            ),
            [var first, Symbol { Text: "||" or "or" or "//" or "??" or "if" or "as" }, ..] => In(first),
            [.., Symbol { Text: "?" }, var then, Symbol { Text: ":" }, _] => In(then),
            _ => null,
        };

    private Held? Named(string name)
    {
        if (IsShell && int.TryParse(name, out var number))
        {
            return Parameters?.At(number - 1);
        }

        if (name.Split('[', 2) is [var list, [.. var index, ']']])
        {
            return Indexed(List(list), index);
        }

        var dot = name.LastIndexOf('.');
        var whole = name == "*" ? Parameters : this[name];
        return whole ?? (dot is > 0 and < LongestName ? Method(Named(name[..dot]), name[(dot + 1)..], []) : null);
    }

    // A chain of calls may be very long, and one on a word never is.
    private Held? Returned(Call call)
    {
        var subject = call.Receiver ?? call.Arguments.FirstOrDefault();
        return subject is Call { Receiver: Call { Receiver: Call } }
            ? null
            : Method(In(subject), call.Name, call.Arguments);
    }

    // getopt hands the words back in order, and tr only changes their letter case.
    private Held? Printed(Block commands) =>
        script.Within(script.Calls, commands).Take(3).ToList() switch
        {
            [{ Name: "getopt" } getopt, ..] => AsList(ListOf(getopt.Arguments).AnyWord),
            [{ Name: "echo", Arguments: [var echoed] }, { Name: "tr" }] => In(echoed),
            _ => null,
        };

    /// <summary>A shell's word with something done to it, or with text around it.</summary>
    private Held? Expanded(Literal word)
    {
        if (Expansion().Match(word.Text) is not { Success: true, Groups: var form })
        {
            return word.Inner.OfType<Name>().Select(In).OfType<HeldList>().FirstOrDefault();
        }

        // ${!i} is a word by its number.
        return Named(form["name"].Value is ['!', ..] ? "1" : form["name"].Value) switch
        {
            HeldWord held => held with { Added = form["added"].Value, Removed = held.Removed + form["removed"].Value },
            HeldList list => list.Skip(NumberIn(form["from"].Value) - 1),
            var other => other,
        };
    }

    // What leaves a word the same for a test: its letter case, a default, its dashes, or a value after "=".
    [GeneratedRegex(
        """
            ^(?<added>[xX_\ ]?) (?:
                \$(?<name>\w+|[@*])
              | \$\{ (?<name>!?\w+(?:\[[^\]]*\])?|[@*])
                (?: ,, | :l | :?[-=?].* | %%?=\* | \#\#?(?<removed>--?) | /\#--/- | :(?<from>\d) | :0?:\d+ )? \}
              | %~?(?<name>\d)
            ) [\ .]?$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Expansion();
}
