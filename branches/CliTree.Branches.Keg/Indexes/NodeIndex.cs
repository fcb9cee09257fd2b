namespace CliTree.Branches.Keg;

/// <summary>What an index says of a note. <paramref name="Written"/> is the time of the index file itself.</summary>
internal sealed record NodeEntry(long Id, string Title, DateTimeOffset? Updated, DateTimeOffset Written = default)
{
    public DateTimeOffset? Created { get; init; }

    public DateTimeOffset? Accessed { get; init; }
}

/// <summary>
/// The two lists of notes, <c>dex/nodes.tsv</c> and <c>dex/changes.md</c>. They are read for their times; which notes
/// exist is for the disk to say.
/// </summary>
internal sealed class NodeIndex
{
    private const int LongestKegTitle = 70;

    private readonly Dictionary<long, NodeEntry> entries = [];
    private readonly SavedText table;
    private readonly SavedText changes;
    private bool hasFiveColumns;

    public NodeIndex(KegFolder keg)
    {
        table = SavedText.Read(keg.PathOf("dex/nodes.tsv"), keg);
        changes = SavedText.Read(keg.PathOf("dex/changes.md"), keg);
        Read(table, ParseRow, "an id, a time and a title between tabs", keg);
        Read(changes, ParseChange, "'* TIME [Title](../ID)'", keg);
    }

    public bool HasTapperTimes { get; private set; }

    public NodeEntry? this[long id] => entries.GetValueOrDefault(id);

    public static string ChangeLine(long id, DateTimeOffset updated, string title) =>
        $"* {Timestamps.Spaced(updated)} [{title}](../{id})";

    public static string Row(long id, string times, string title) => $"{id}\t{times}\t{title.Replace('\t', ' ')}";

    public static bool FitsKeg(string title) =>
        title.Length <= LongestKegTitle || title.EnumerateRunes().Count() <= LongestKegTitle;

    public void Remove(long id) => entries.Remove(id);

    /// <summary>Gives a note the entry of its former id.</summary>
    public void Rename(long from, long to)
    {
        if (entries.Remove(from, out var entry))
        {
            entries[to] = entry with { Id = to };
        }
    }

    /// <summary>
    /// Writes both lists in the form that they have. tapper did not always write <c>changes.md</c>, so in its kegs that
    /// is only kept up.
    /// </summary>
    public void Write(IReadOnlyList<NodeEntry> notes, KegDialect dialect)
    {
        string TitleOf(NodeEntry note) =>
            dialect == KegDialect.Tapper || FitsKeg(note.Title)
                ? note.Title
                : string.Concat(note.Title.EnumerateRunes().Take(LongestKegTitle));

        table.NotLinked().WriteLines(notes.Select(note => Row(note.Id, TimesOf(note, dialect), TitleOf(note))));
        if (dialect == KegDialect.Keg || changes.Exists)
        {
            changes
                .NotLinked()
                .WriteLines(
                    notes
                        .OrderByDescending(note => (note.Updated!.Value, note.Id))
                        .Select(note => ChangeLine(note.Id, note.Updated!.Value, TitleOf(note)))
                );
        }
    }

    // The title may hold brackets, so the link is found from the end.
    private static NodeEntry? ParseChange(string line)
    {
        const string LinkStart = "](../";
        var text = line.Trim();
        var open = text.IndexOf('[');
        var close = text.LastIndexOf(LinkStart, StringComparison.Ordinal);
        if (text is not ['*', ' ', .., ')'] || open < 0 || close < open)
        {
            return null;
        }

        var time = Timestamps.Parse(text.AsSpan(2..open));
        var id = KegFolder.IdOf(text.AsSpan((close + LinkStart.Length)..^1));
        return time is null || id is null ? null : new NodeEntry(id.Value, text[(open + 1)..close], time);
    }

    private string TimesOf(NodeEntry note, KegDialect dialect)
    {
        if (dialect == KegDialect.Keg)
        {
            return Timestamps.Spaced(note.Updated!.Value);
        }

        DateTimeOffset?[] times = hasFiveColumns ? [note.Updated, note.Created, note.Accessed] : [note.Updated];
        return string.Join('\t', times.Select(Timestamps.Rfc3339));
    }

    private NodeEntry? ParseRow(string line)
    {
        static bool IsTime(string cell, out DateTimeOffset? time) =>
            (time = Timestamps.Parse(cell)) is not null || cell.Length == 0;

        // tapper's first versions put the title before the time.
        var cells = line.Split('\t');
        if (cells.Length == 3 && Timestamps.Parse(cells[1]) is null && Timestamps.Parse(cells[2]) is not null)
        {
            cells = [cells[0], cells[2], cells[1]];
        }

        if (
            cells.Length < 2
            || KegFolder.IdOf(cells[0].AsSpan().Trim()) is not { } id
            || !IsTime(cells[1], out var updated)
        )
        {
            return null;
        }

        HasTapperTimes |= cells[1].Contains('T');
        if (cells.Length >= 5 && IsTime(cells[2], out var created) && IsTime(cells[3], out var accessed))
        {
            hasFiveColumns = true;
            return new NodeEntry(id, string.Join(' ', cells[4..]), updated) { Created = created, Accessed = accessed };
        }

        return new NodeEntry(id, string.Join(' ', cells[2..]), updated);
    }

    private void Read(SavedText file, Func<string, NodeEntry?> parse, string expected, KegFolder keg)
    {
        var number = 0;
        foreach (var line in SavedText.LinesOf(file.Text))
        {
            number++;
            if (parse(line) is { } entry)
            {
                // Each tool keeps up one list more surely than the other, and a merge may leave a note twice; the
                // latest time is the true one.
                var known = this[entry.Id];
                var latest = known?.Updated >= entry.Updated ? known : entry;
                var written = known?.Written > file.Modified ? known.Written : file.Modified!.Value;
                entries[entry.Id] = latest with
                {
                    Written = written,
                    Created = known?.Created ?? entry.Created,
                    Accessed = known?.Accessed ?? entry.Accessed,
                };
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                keg.Warn(
                    $"{file.Path}:{number}: the line is damaged; expected {expected}. 'index' writes the file anew."
                );
            }
        }
    }
}
