using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Reads one row of a table of flags, such as <c>-o, --output=FILE  Where to write</c>.</summary>
internal static partial class FlagRow
{
    /// <summary>A flag's name with its dashes. It may hold <c>[no-]</c>.</summary>
    public const string Dashed = @"(?:--?(?:\[(?:no|[a-z]+-)\])?[A-Za-z0-9](?:[\w.+-]*[\w+])?|-[?@\#])";

    /// <summary>What stands for a value in brackets, capitals or quotes, or as alternatives.</summary>
    public const string Placeholder =
        @"(?:<[^<>]*>|\{[^{}]*\}|\[(?!-)[^\[\]]*\]|\([\w|.-]+\|[\w|.-]+\)|'\w+'|""[\w ]+""|\w[\w.-]*(?:\|\w[\w.-]*)+"
        + @"|[A-Z][A-Z0-9_-]*(?![a-z']))";

    /// <summary>The flags of a row, with no summary, and the text after them. Null for any other line.</summary>
    /// <param name="line">The row without its indentation.</param>
    public static (List<SynopsisEntry> Flags, string Text)? Read(string line)
    {
        var flags = new List<SynopsisEntry>();
        var joint = "";
        var end = 0;
        while (Flag().Match(line, end + joint.Length) is { Success: true } found)
        {
            var name = found.Groups["flag"].Value;
            var flag = Entry(name, found.Groups["value"].Value);
            if (flags.Count > 0 && AreOne(flags[^1], joint, name))
            {
                flags[^1] = flag.FilledFrom(flags[^1]) with { Spellings = [.. flags[^1].Spellings, .. flag.Spellings] };
            }
            else
            {
                flags.Add(flag);
            }

            end = found.Index + found.Length;
            joint = Joint().Match(line, end).Value;
        }

        return flags.Count == 0 ? null : (flags, line[end..]);
    }

    /// <summary>A flag from its name and what is written straight after it, such as <c>[=WHEN]</c>.</summary>
    public static SynopsisEntry Entry(string name, string written)
    {
        var negation = Negation().Match(name);
        string[] spellings = negation.Success
            ? [name.Replace(negation.Value, ""), name.Replace(negation.Value, negation.Groups[1].Value)]
            : [name];
        var isJoined = written is ['{' or '#', ..];
        written = written.Trim();
        if (written is "" or "..." or "[...]")
        {
            return new SynopsisEntry(spellings);
        }

        // [user@]host is no optional value, and neither is click's [dev|prod].
        var isOptional =
            written.StartsWith('[') && written.IndexOf(']') == written.Length - 1 && !written.Contains('|');
        var place = (name, written) switch
        {
            _ when isOptional || isJoined || written is ['[', '=', ..] => ValuePlace.Optional,
            (['-', not '-', _, ..], ['=', ..]) => ValuePlace.Attached,
            _ => ValuePlace.Next,
        };
        return Valued(new SynopsisEntry(spellings) { Place = place }, written);
    }

    /// <summary>An entry with the value that a placeholder such as <c>&lt;dev|prod&gt;</c> stands for.</summary>
    public static SynopsisEntry Valued(SynopsisEntry entry, string placeholder)
    {
        var name = placeholder.Trim(" =:.<>[]{}()'\"".ToCharArray());
        var parts = name.Split(placeholder.Contains('{') ? ['|', ','] : ['|'], StringSplitOptions.TrimEntries);
        if (parts.Length > 1 && Array.TrueForAll(parts, IsChoice) && name.Any(char.IsLower))
        {
            return entry with { Value = SynopsisEntry.AnyValue, Choices = parts };
        }

        var first = name.Split("<>[]{}|".ToCharArray())[0].Trim();
        return entry with { Value = first.Length > 0 ? first : SynopsisEntry.AnyValue };
    }

    /// <summary>An entry with its row's text, and with the choices that the text lists.</summary>
    public static SynopsisEntry Described(SynopsisEntry entry, string text)
    {
        var listed = ListedChoices().Match(text).Groups["choice"].Captures.Select(choice => choice.Value).ToList();
        var hasChoices = entry is { Value: not null, Choices.Count: 0 } && listed.Count > 1;
        return entry with { Summary = Sentence(text), Choices = hasChoices ? listed : entry.Choices };
    }

    /// <summary>Whether a word could be one of a flag's choices, and is no pattern or placeholder.</summary>
    public static bool IsChoice(string word) => Choice().IsMatch(word);

    /// <summary>The first sentence of a description, on one line; null for none.</summary>
    public static string? Sentence(string? text)
    {
        var words = (text ?? "").Trim().Split("\n\n")[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? null : Text.Sentences.First(string.Join(' ', words));
    }

    // With only a space between them, "-o --output" is one flag, and "-depth -mount" is a packed list.
    private static bool AreOne(SynopsisEntry before, string joint, string name) =>
        joint.Trim().Length > 0
        || (
            before.Spellings is [var only]
            && (only.Length == 2) != (name.Length == 2)
            && (only + name).Contains("--", StringComparison.Ordinal)
        );

    // A plain word is a value only where a gap, a mark or another flag shows that the text starts later.
    [GeneratedRegex(
        $$"""
            \G (?<flag> (?>{{Dashed}}) | /(?>[A-Za-z?][\w-]*)(?![/.]) )
            (?<value>
                (?: [=:](?=\S) | (?=[\[<{\#]) ) (?> <[^<>]*> | \{[^{}]*\} | ,(?![\ -]) | \|(?!-) | [^\s,|] )+
              | (?> \ (?![AI]\ [a-z]) {{Placeholder}} (?: <[^<>]*> | [^\s,|] | ,(?![\ -]) )* ){1,3}
              | \ (?!or\ ) [a-z][\w:=/.@<>\[\]-]* (?:\ [a-z]\w?)? (?= \ \  | \ [:=-]\  | ,?\ -+\w | \ ?\|\ ?- | $ )
              | \ {2,} (?: <[^<>]*>\.* | {{Placeholder}} (?= \ \ +\S ) )
              | \.{3} | =
            )?
            (?= [\s:,|)] | /- | $ )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Flag();

    [GeneratedRegex(@"\G(?: *[,|] *| +(?:or|/) +|/(?=-)| [ .]*(?=-))")]
    private static partial Regex Joint();

    [GeneratedRegex(@"\[(no|[a-z]+-)\]")]
    private static partial Regex Negation();

    [GeneratedRegex(@"^\w[\w.+-]*$")]
    private static partial Regex Choice();

    [GeneratedRegex(
        """
            (?: (?:possible|valid|allowed)\ (?:values|choices)(?:\ are)? | choices | one\ of ) :?\ [\[{(]?
            (?> ["'`]? (?<choice>\w(?:[\w.+-]*\w)?) ["'`]? (?: ,?\ or\  | ,\ ? | \ ?\|\ ? | (?=\ ?[\]}).;(\[]|$) ) )+
            (?=\ ?[\]}).;(\[]|$)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ListedChoices();
}
