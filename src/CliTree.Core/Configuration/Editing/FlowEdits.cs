using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Edits inside braces and brackets, in YAML or JSON, following the layout that is there.</summary>
/// <param name="source">The file.</param>
/// <param name="isJson">True when every string needs double quotes.</param>
/// <param name="unit">One level of indentation.</param>
internal sealed class FlowEdits(SourceText source, bool isJson, string unit)
{
    public string Replace(DataNode old, object? value)
    {
        var spelled = Spell(value, old.Style, source.Margin(old.Start), spread: source.LineEnd(old.Start) < old.End);
        var isBlank = old is DataScalar { IsBlank: true, Anchor: null };
        var gap =
            !isBlank ? ""
            : source[old.Start - 1] is ' ' or '\t' ? ""
            : " ";
        return source.With(
            new Splice(old.Start, old.End, gap + (old.Anchor is null ? "" : $"&{old.Anchor} ") + spelled)
        );
    }

    /// <summary>Adds an entry to a map, or with no key an item to a list.</summary>
    public string Append(DataNode parent, string? key, object? value)
    {
        string Member(string margin, bool spread) =>
            (key is null ? "" : Spell(key, default, margin, false) + ": ") + Spell(value, default, margin, spread);

        if (Members(parent) is not [.., var last])
        {
            var (open, margin) = (source.Content(parent.Start) + 1, source.Margin(parent.End - 1));
            var isOneLine = source.LineEnd(open) >= parent.End;
            return source.With(
                isOneLine && !(isJson && source.StartsLine(parent.Start))
                    ? Splice.Insert(open, Member(margin, false))
                    : Splice.Insert(
                        isOneLine ? open : source.LineEnd(open),
                        source.NewLine
                            + margin
                            + unit
                            + Member(margin + unit, true)
                            + (isOneLine ? source.NewLine + margin : "")
                    )
            );
        }

        if (!source.StartsLine(last.Start))
        {
            return source.With(Splice.Insert(last.End, ", " + Member("", false)));
        }

        var line = source.NewLine + source.Margin(last.Start) + Member(source.Margin(last.Start), true);
        var comma = CommaAfter(last.End);
        var lineEnd = source.LineEnd(comma ?? last.End);
        return lineEnd >= parent.End ? source.With(Splice.Insert(last.End, "," + line))
            : comma is null ? source.With(Splice.Insert(last.End, ","), Splice.Insert(lineEnd, line))
            : source.With(Splice.Insert(lineEnd, line + ","));
    }

    public string Remove(DataNode parent, DataNode value)
    {
        var members = Members(parent);
        var place = members.FindLastIndex(member => member.End == value.End);
        var (start, end) = members[place];
        var cuts = new List<Splice>();
        if (CommaAfter(end) is { } after)
        {
            // A comma on a later line is cut apart, so that comments between stay.
            var isNear = after < source.LineEnd(end);
            cuts.AddRange(isNear ? [] : [new Splice(after, after + 1, "")]);
            end = isNear ? after + 1 : end;
        }
        else if (place > 0 && CommaAfter(members[place - 1].End) is { } before)
        {
            cuts.Add(new Splice(before, before + 1, ""));
        }

        var next = source.NextToken(end);
        cuts.Add(
            source.StartsLine(start) && next > source.LineEnd(end) ? source.WholeLines(start, end)
            : next < parent.End - 1 && next < source.LineEnd(end) && source.IsBlank(end, next)
                ? new Splice(start, next, "")
            : new Splice(source.StartsLine(start) ? start : source.BeforeBlanks(start), end, "")
        );
        return source.With(cuts.OrderBy(cut => cut.Start));
    }

    private static List<(int Start, int End)> Members(DataNode parent) =>
        parent is DataMap map
            ? [.. map.WrittenEntries.Select(entry => (entry.Key.Start, entry.Value.End))]
            : [.. ((DataList)parent).Items.Select(item => (item.Start, item.End))];

    private int? CommaAfter(int at) => source.NextToken(at) is var next && source[next] == ',' ? next : null;

    private string Spell(object? value, DataStyle quotes, string margin, bool spread)
    {
        if (!isJson || !spread || !YamlSpelling.HasLines(value))
        {
            return YamlSpelling.Inline(
                value,
                isJson ? DataStyle.DoubleQuoted
                    : quotes is DataStyle.Flow ? DataStyle.Plain
                    : quotes,
                inFlow: true
            );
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
