using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>What a variable holds of the words that the script was called with.</summary>
internal abstract record Held;

/// <param name="Index">Its place among them, from zero. A flag that a loop has taken does not count.</param>
/// <param name="Added">What the script put in front of it, as in <c>x$1</c>.</param>
/// <param name="Removed">What the script took from its front, as in <c>${1#--}</c>.</param>
internal sealed record HeldWord(int Index, string Added = "", string Removed = "") : Held;

/// <summary>The letter that <c>getopts</c> found.</summary>
internal sealed record HeldLetter(string Letters) : Held;

/// <summary>The value that was given to a flag.</summary>
internal sealed record HeldValue(string Flag, List<Synopsis> Owners) : Held;

/// <summary>A list that has some things in front, and then the words from one place on, or nothing.</summary>
internal sealed record HeldList(Held?[] Front, int? From) : Held
{
    public Held? At(int index) =>
        index < Front.Length ? Front.ElementAtOrDefault(index)
        : From is { } from ? new HeldWord(from + index - Front.Length)
        : null;

    public HeldList Skip(int count) => new([.. Front.Skip(count)], From + Math.Max(0, count - Front.Length));
}

/// <summary>Keeps track of which variables hold the script's own words, as its statements are gone through.</summary>
internal sealed partial class OwnWords(Script script)
{
    /// <summary>The name of a shell's positional parameters.</summary>
    public const string Parameters = "@";

    private readonly Dictionary<string, Held> single = [];

    /// <summary>The variables that hold lists. A branch that shifts them puts them back when it ends.</summary>
    public Dictionary<string, HeldList> Lists { get; set; } = ListsAtStart(script.Language);

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    public Held? this[string name]
    {
        get => single.GetValueOrDefault(name) ?? Lists.GetValueOrDefault(name);
        set
        {
            single.Remove(name);
            Lists.Remove(name);
            if (value is HeldList list)
            {
                Lists[name] = list;
            }
            else if (value is not null)
            {
                single[name] = value;
            }
        }
    }

    public Held? In(Part? part) =>
        part switch
        {
            Name { Text: "shift" } => Lists.GetValueOrDefault(ShiftedBy(part)!)?.At(0),
            Name name => Named(name.Text),
            Assignment assignment => In(assignment.Value),
            Literal { Inner.Count: > 0 } word => Expanded(word),
            Call call => Returned(call),
            Group { Bracket: '\0', Items: [var list, Group { Bracket: '[' } index] } when In(list) is HeldList held =>
                Indexed(held, script.Source(index).Trim('[', ']')),
            Group
            {
                Bracket: '\0',
                Items: [var first, Symbol { Text: "||" or "or" or "//" or "??" or "if" or "as" }, ..]
            } => In(first),
            Group { Bracket: '\0', Items: [.., Symbol { Text: "?" }, var then, Symbol { Text: ":" }, _] } => In(then),
            Group { Bracket: '(', Items: [var only] } when !IsShell => In(only),
            Group { Bracket: '(' } array when IsShell => ListOf(array.Items) is { } list
            && (list.From is not null || list.Front.Any(held => held is HeldWord))
                ? new HeldList([], list.From ?? 0)
                : null,
            _ => null,
        };

    /// <summary>The words of a shell's command, as the function that it calls sees them.</summary>
    public HeldList ListOf(IEnumerable<Part> words)
    {
        var all = words.Select(In).ToList();
        var at = all.FindIndex(held => held is HeldList);
        return at >= 0 && all[at] is HeldList rest
            ? new HeldList([.. all[..at], .. rest.Front], rest.From)
            : new HeldList([.. all], null);
    }

    /// <summary>The list that a call takes its first item from, as <c>shift</c> does, if any.</summary>
    public string? ShiftedBy(Part part) =>
        part switch
        {
            Call { Name: "shift" } when IsShell => Parameters,
            Call { Name: "shift" or "pop", Receiver: Name list } call
                when call.Name == "shift" || call.Arguments.Count > 0 => list.Text,
            Call { Name: "shift", Arguments: [Name list] } => list.Text,
            Call { Name: "shift", Arguments: [] } or Name { Text: "shift" } => part.Function is null ? "ARGV" : "_",
            Name name when name.Text.EndsWith(".shift", StringComparison.Ordinal) => name.Text[..^".shift".Length],
            _ => null,
        };

    private static Dictionary<string, HeldList> ListsAtStart(ScriptLanguage language) =>
        language switch
        {
            ScriptLanguage.Shell or ScriptLanguage.Batch => new() { [Parameters] = new([], 0) },
            ScriptLanguage.Python => new() { ["sys.argv"] = new([null], 0), ["argv"] = new([null], 0) },
            ScriptLanguage.JavaScript => new()
            {
                ["process.argv"] = new([null, null], 0),
                ["argv"] = new([null, null], 0),
            },
            ScriptLanguage.Lua => new() { ["arg"] = new([null], 0) },
            ScriptLanguage.Php => new() { ["argv"] = new([null], 0) },
            _ => new() { ["ARGV"] = new([], 0) },
        };

    // An index that is computed is that of a loop over the words.
    private static Held? Indexed(HeldList list, string index)
    {
        if (index is "@" or "*" || index.Contains(':') || index.Contains("..", StringComparison.Ordinal))
        {
            return list.Skip(int.TryParse(index.Split(':', '.')[0], out var start) ? Math.Max(0, start) : 0);
        }

        return int.TryParse(index, out var at)
            ? list.At(at)
            : list.At(
                list.Front.Length + (index.Contains('+') && !index.EndsWith("++", StringComparison.Ordinal) ? 1 : 0)
            );
    }

    private Held? Named(string name)
    {
        if (IsShell && int.TryParse(name, out var number))
        {
            return Lists.GetValueOrDefault(Parameters)?.At(number - 1);
        }

        if (name.Split('[', 2) is [var list, [.. var index, ']']])
        {
            return Lists.TryGetValue(list, out var held) && !index.Contains("][", StringComparison.Ordinal)
                ? Indexed(held, index)
                : null;
        }

        var dot = name.LastIndexOf('.');
        return this[name == "*" ? Parameters : name]
            ?? (dot > 0 ? Method(Named(name[..dot]), name[(dot + 1)..], []) : null);
    }

    private Held? Returned(Call call)
    {
        if (call.Receiver is null && ShiftedBy(call) is { } list)
        {
            return Lists.GetValueOrDefault(list)?.At(0);
        }

        // A chain of calls may be very long, and one on a word never is.
        var subject = call.Receiver ?? call.Arguments.FirstOrDefault();
        return subject is Call { Receiver: Call { Receiver: Call } }
            ? null
            : Method(In(subject), call.Name, call.Arguments);
    }

    private static Held? Method(Held? subject, string name, List<Part> arguments) =>
        (subject, name, arguments) switch
        {
            (HeldList list, "slice" or "drop" or "splice" or "pop", [Name { Text: [>= '0' and <= '9'] } count]) => name
            == "pop"
                ? list.At(count.Text[0] - '0')
                : list.Skip(count.Text[0] - '0'),
            (HeldList list, "first" or "shift", _) => list.At(0),
            (HeldList, "dup" or "clone" or "copy" or "list" or "iter" or "Set" or "set", _) => subject,
            (HeldWord, "lower" or "downcase" or "toLowerCase" or "lc" or "strip" or "to_s" or "to_sym", _) => subject,
            _ => null,
        };

    /// <summary>A shell's word with something done to it, or with text around it.</summary>
    private Held? Expanded(Literal word)
    {
        if (word.Inner is [Block commands])
        {
            // getopt hands the words back in order, and tr only changes their letter case.
            var calls = script.Within(script.Calls, commands).ToList();
            return calls switch
            {
                [{ Name: "getopt" } getopt, ..] => ListOf(getopt.Arguments) is { From: { } from }
                    ? new HeldList([], from)
                    : null,
                [{ Name: "echo", Arguments: [var echoed] }, { Name: "tr" }] => In(echoed),
                _ => null,
            };
        }

        if (Expansion().Match(word.Text) is not { Success: true } form)
        {
            return word
                .Inner.Select(inner => inner is Name name ? Named(name.Text) : null)
                .OfType<HeldList>()
                .FirstOrDefault();
        }

        var name = form.Groups["name"].Value;
        return (name.StartsWith('!') ? Named("1") : Named(name)) switch
        {
            HeldWord held => held with
            {
                Added = form.Groups["added"].Value,
                Removed = held.Removed + form.Groups["removed"].Value,
            },
            HeldList list => list.Skip(
                int.TryParse(form.Groups["from"].Value, out var from) ? Math.Max(0, from - 1) : 0
            ),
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
