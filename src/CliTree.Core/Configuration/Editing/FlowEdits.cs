using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Edits inside braces and brackets, in YAML, JSON or TOML, following the layout that is there.</summary>
/// <param name="source">The file.</param>
/// <param name="isJson">True when every string needs double quotes.</param>
/// <param name="unit">One level of indentation.</param>
internal sealed class FlowEdits(SourceText source, bool isJson, string unit)
{
    public string Replace(DataNode old, object? value)
    {
        var spelled = Spell(value, old.Style, source.Margin(old.Start), spread: source.LineEnd(old.Start) < old.End);
        var needsGap = old is DataScalar { IsBlank: true, Anchor: null } && source[old.Start - 1] is not (' ' or '\t');
        var gap = needsGap ? " " : "";
        var anchor = old.Anchor is null ? "" : $"&{old.Anchor} ";
        return source.With(new Splice(old.Start, old.End, gap + anchor + spelled));
    }

    /// <summary>Adds an entry to a map, or with no key an item to a list.</summary>
    public string Append(DataNode parent, string? key, object? value) =>
        Append(parent, (margin, spread) => Member(key, value, margin, spread));

    /// <param name="parent">The map or list.</param>
    /// <param name="member">Spells what is added, given its margin and whether it may take several lines.</param>
    public string Append(DataNode parent, Func<string, bool, string> member)
    {
        if (Members(parent) is not [.., var last])
        {
            return source.With(FirstMember(parent, member));
        }

        if (!source.StartsLine(last.Start))
        {
            return source.With(Splice.Insert(last.End, ", " + member("", false)));
        }

        var margin = source.Margin(last.Start);
        var line = source.NewLine + margin + member(margin, true);
        var comma = CommaAfter(last.End);
        var lineEnd = source.LineEnd(comma ?? last.End);
        if (lineEnd >= parent.End)
        {
            return source.With(Splice.Insert(last.End, "," + line));
        }

        return comma is null
            ? source.With(Splice.Insert(last.End, ","), Splice.Insert(lineEnd, line))
            : source.With(Splice.Insert(lineEnd, line + ","));
    }

    public string Remove(DataNode parent, DataNode value)
    {
        var members = Members(parent);
        var place = members.FindLastIndex(member => member.End == value.End);
        var (start, end) = members[place];
        var cuts = new List<Splice>();
        var after = CommaAfter(end);
        if (after < source.LineEnd(end))
        {
            end = after.Value + 1;
        }
        else if (after is { } later)
        {
            // A comma on a later line is cut apart, so that comments between stay.
            cuts.Add(new Splice(later, later + 1, ""));
        }
        else if (place > 0 && CommaAfter(members[place - 1].End) is { } before)
        {
            cuts.Add(new Splice(before, before + 1, ""));
        }

        cuts.Add(Cut(parent, start, end));
        return source.With(cuts.OrderBy(cut => cut.Start));
    }

    private static List<(int Start, int End)> Members(DataNode parent) =>
        parent is DataMap map
            ? [.. map.WrittenEntries.Select(entry => (entry.Key.Start, entry.Value.End))]
            : [.. ((DataList)parent).Items.Select(item => (item.Start, item.End))];

    private int? CommaAfter(int at)
    {
        var next = source.NextToken(at);
        return source[next] == ',' ? next : null;
    }

    // A member goes with its lines if it has them to itself, and otherwise with the blanks on one side.
    private Splice Cut(DataNode parent, int start, int end)
    {
        var next = source.NextToken(end);
        if (source.StartsLine(start) && next > source.LineEnd(end))
        {
            return source.WholeLines(start, end);
        }

        if (next < parent.End - 1 && next < source.LineEnd(end) && source.IsBlank(end, next))
        {
            return new Splice(start, next, "");
        }

        return new Splice(source.StartsLine(start) ? start : source.BeforeBlanks(start), end, "");
    }

    private Splice FirstMember(DataNode parent, Func<string, bool, string> member)
    {
        var open = source.Content(parent.Start) + 1;
        var margin = source.Margin(parent.End - 1);
        var line = source.NewLine + margin + unit + member(margin + unit, true);
        if (source.LineEnd(open) < parent.End)
        {
            return Splice.Insert(source.LineEnd(open), line);
        }

        var opensUp = isJson && source.StartsLine(parent.Start);
        return Splice.Insert(open, opensUp ? line + source.NewLine + margin : member(margin, false));
    }

    private string Member(string? key, object? value, string margin, bool spread)
    {
        var spelled = Spell(value, default, margin, spread);
        return key is null ? spelled : $"{Spell(key, default, margin, spread: false)}: {spelled}";
    }

    private string Spell(object? value, DataStyle quotes, string margin, bool spread)
    {
        if (!isJson || !spread || !YamlSpelling.HasLines(value))
        {
            var style = quotes is DataStyle.Flow ? DataStyle.Plain : quotes;
            return YamlSpelling.Inline(value, isJson ? DataStyle.DoubleQuoted : style, inFlow: true);
        }

        var inner = margin + unit;
        var (brackets, members) = value is DataRecord record
            ? ("{}", record.Select(pair => $"{Quoting.Double(pair.Key)}: {Spell(pair.Value, quotes, inner, spread)}"))
            : ("[]", ((object?[])value!).Select(item => Spell(item, quotes, inner, spread)));
        return brackets[0]
            + string.Join(',', members.Select(member => source.NewLine + inner + member))
            + source.NewLine
            + margin
            + brackets[1];
    }
}
