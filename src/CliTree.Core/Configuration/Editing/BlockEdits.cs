using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Edits YAML that is laid out by indentation. What stands near an edit can change its meaning,
/// so each method gives the texts to try, the most natural first.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="step">The spaces in one level of indentation.</param>
internal sealed class BlockEdits(SourceText source, int step)
{
    /// <summary>The first keys of a file that has none.</summary>
    public IEnumerable<string> Start(object? value)
    {
        var lines = string.Concat(YamlSpelling.Lines(value, step).Select(line => line + source.NewLine));
        yield return source.WithFinalBreak + lines;

        // A file may say that it is empty with a word.
        var first = source.NextToken(0);
        var word = source.Text.AsSpan(first).StartsWith("---") ? source.NextToken(first + 3) : first;
        if (source.Text.AsSpan(word..source.LineEnd(word)).Trim() is "null" or "~")
        {
            yield return source.With(new Splice(word, source.NextLine(word), lines));
        }
    }

    public IEnumerable<string> Replace(DataNode parent, DataNode old, object? value)
    {
        var margin = MarginOf(parent);
        var anchor = old.Anchor is null ? "" : $"&{old.Anchor} ";
        var isSpread = old is not DataScalar && old is { Style: DataStyle.Block, Alias: null };
        var isBlockText = old is DataScalar { Style: DataStyle.Block, Alias: null };
        var header = isBlockText ? HeaderComment(old) : "";
        if (YamlSpelling.HasLines(value) && isSpread && source.Content(old.Start) == old.Start)
        {
            yield return LinesForLines(old, value, margin);
        }
        else if (YamlSpelling.HasLines(value) && old is DataScalar { Anchor: null } && parent is DataMap)
        {
            var lines = source.OnNewLines(YamlSpelling.Lines(value, step), margin + step);
            yield return source.With(
                new Splice(source.BeforeBlanks(old.Start), old.End, header),
                Splice.Insert(source.LineEnd(old.End), lines)
            );
        }
        else if (
            isBlockText
            && value is string text
            && !text.Any(letter => letter != '\n' && Quoting.NeedsEscape(letter))
        )
        {
            var (indicator, content) = text.EndsWith('\n') ? ("|", text[..^1]) : ("|-", text);
            var block = anchor + indicator + header + source.OnNewLines(content.Split('\n'), margin + step);
            yield return source.With(new Splice(old.Start, source.LineEnd(old.End), block));
        }

        var isQuoted = old is { Alias: null, Style: DataStyle.SingleQuoted or DataStyle.DoubleQuoted };
        var inline = anchor + YamlSpelling.Inline(value, isQuoted ? old.Style : DataStyle.Plain) + header;
        if (isSpread && source.StartsLine(old.Start))
        {
            var indicator = source.Text.AsSpan(0, old.Start).TrimEnd().Length;
            yield return source.With(new Splice(indicator, old.End, " " + inline));
            inline = new string(' ', source.Column(old.Start) <= margin ? step : 0) + inline;
        }

        var gap = source[old.Start - 1] is ':' or '-' ? " " : "";
        yield return source.With(new Splice(old.Start, old.End, gap + inline));
    }

    /// <summary>Adds an entry to a map, or with no key an item to a list.</summary>
    public IEnumerable<string> Append(DataNode parent, string? key, object? value)
    {
        var margin = MarginOf(parent);
        var lines = YamlSpelling.Lines(key is null ? new[] { value } : PlainData.Record([(key, value)]), step).ToList();
        var end = PastInnerComments(source.LineEnd(parent.End), margin);
        yield return source.With(Splice.Insert(end, source.OnNewLines(lines, margin)));

        // After |+ the blank lines that follow are part of the text.
        var next = source.NextLine(end);
        while (next < source.Text.Length && source.IsBlank(next, source.LineEnd(next)))
        {
            end = source.LineEnd(next);
            next = source.NextLine(end);
        }

        yield return source.With(Splice.Insert(end, source.OnNewLines(lines, margin)));

        // Block text that ends the file with no line break would gain one.
        if (parent is DataMap map)
        {
            var last = map.WrittenEntries.Last().Key.Start;
            yield return source.With(
                Splice.Insert(
                    last,
                    lines[0] + source.OnNewLines(lines.Skip(1), margin) + source.NewLine + new string(' ', margin)
                )
            );
        }
    }

    public IEnumerable<string> Remove(DataNode parent, DataNode value)
    {
        var start = parent is DataMap map
            ? map.WrittenEntries.First(entry => ReferenceEquals(entry.Value, value)).Key.Start
            : DashOf((DataList)parent, value);
        if (source.StartsLine(start))
        {
            yield return source.With(source.WholeLines(start, value.End));
            yield return source.With(new Splice(source.LineStart(start), source.NextLine(value.End), ""));
        }
        else
        {
            // It shares its line with the dash of the item that it is in, and the next entry moves up to that dash.
            var end = source.LineEnd(value.End);
            var next = source.NextToken(end);
            yield return source.With(
                source.IsBlank(end, next)
                    ? new Splice(start, next, "")
                    : new Splice(source.BeforeBlanks(start), end, "")
            );
        }
    }

    private string LinesForLines(DataNode old, object? value, int margin)
    {
        // A list may stand as far left as its key; a map may not.
        var column = source.Column(old.Start);
        var shift = column <= margin && value is DataRecord ? step : 0;
        var lines = YamlSpelling.Lines(value, step).ToList();
        var text = new string(' ', shift) + lines[0] + source.OnNewLines(lines.Skip(1), column + shift);
        return source.With(new Splice(old.Start, old.End, text));
    }

    private int MarginOf(DataNode parent) =>
        source.Column(parent is DataMap map ? map.WrittenEntries.First().Key.Start : source.Content(parent.Start));

    // Comments further in belong to the last entry. In a template they are its keys, and must still fit there once the
    // # is removed.
    private int PastInnerComments(int end, int margin)
    {
        for (var line = source.NextLine(end); line < source.Text.Length; line = source.NextLine(line))
        {
            var written = source.Text.AsSpan(line..source.LineEnd(line));
            if (written.TrimStart(' ') is ['#', ..] && written.IndexOf('#') > margin)
            {
                end = source.LineEnd(line);
            }
            else if (!written.IsWhiteSpace())
            {
                break;
            }
        }

        return end;
    }

    private int DashOf(DataList list, DataNode item) =>
        list.Items.TakeWhile(other => !ReferenceEquals(other, item)).LastOrDefault() is { } previous
            ? source.NextToken(previous.End)
            : source.Content(list.Start);

    // In "key: | # why" the comment lies inside the value's range.
    private string HeaderComment(DataNode old)
    {
        var header = source.Text[source.Content(old.Start)..source.LineEnd(source.Content(old.Start))];
        return header.IndexOf('#') is > 0 and var hash ? header[header[..hash].TrimEnd().Length..].TrimEnd(' ') : "";
    }
}
