using System.Globalization;

namespace CliTree.Branches.Keg;

/// <summary>One line of <c>dex/tags</c>.</summary>
/// <param name="Name">The tag.</param>
/// <param name="IsDerived">
/// Whether a tab follows the name, as tapper writes what it copied from <c>meta.yaml</c>.
/// </param>
internal sealed record TagLine(string Name, bool IsDerived)
{
    /// <summary>
    /// The ids in their written order, and any word that is no id, which is kept for its owner to mend.
    /// </summary>
    public List<string> Words { get; } = [];
}

/// <summary>The tags in a note's <c>meta.yaml</c>; null when that is missing or damaged.</summary>
internal sealed record MetaTags(long Id, string[]? Tags);

/// <summary>
/// <c>dex/tags</c>. For keg it is the only place where tags are kept, so no write drops what it was not asked to.
/// </summary>
internal sealed class TagIndex
{
    private readonly SavedText file;
    private readonly List<TagLine> lines = [];
    private readonly Dictionary<string, TagLine> stored = new(TagName.Comparer);
    private readonly Dictionary<long, List<TagLine>> byNote = [];

    public TagIndex(KegFolder keg)
    {
        file = SavedText.Read(keg.PathOf("dex/tags"), keg);
        var number = 0;
        foreach (var text in SavedText.LinesOf(file.Text).Select(text => text.Trim()))
        {
            number++;
            if (text.Split((char[]?)null, TagName.Tidy) is not [var name, .. var words])
            {
                continue;
            }

            var line = text.AsSpan(name.Length) is ['\t', ..]
                ? Append(new TagLine(name, IsDerived: true))
                : Stored(name);
            foreach (var word in words)
            {
                if (KegFolder.IdOf(word) is { } id)
                {
                    Add(line, id);
                    continue;
                }

                Stored(name).Words.Add(word);
                keg.Warn($"{file.Path}:{number}: '{word}' is not the id of a note. It is kept, and not used.");
            }
        }
    }

    /// <summary>The tags that keg's lines name, whether or not a note has them.</summary>
    public IEnumerable<string> StoredNames => stored.Keys;

    public IReadOnlyList<TagLine> Of(long id) => byNote.GetValueOrDefault(id) ?? [];

    public void Add(string tag, long id) => Add(Stored(tag), id);

    /// <summary>Takes tags from a note. A line goes with its last note.</summary>
    public void Remove(long id, Func<string, bool> isGone)
    {
        foreach (var line in Of(id).Where(line => isGone(line.Name)).ToList())
        {
            byNote[id].Remove(line);
            line.Words.Remove(Spell(id));
            if (line.Words.Count == 0)
            {
                lines.Remove(line);
                if (!line.IsDerived)
                {
                    stored.Remove(line.Name);
                }
            }
        }
    }

    public void Rename(long from, long to)
    {
        foreach (var line in Of(from))
        {
            Add(line, to);
        }

        Remove(from, _ => true);
    }

    /// <summary>Writes keg's form: every line as it was, and after them what only a <c>meta.yaml</c> had.</summary>
    public void WriteStored(IEnumerable<MetaTags> notes)
    {
        foreach (var note in notes)
        {
            var indexed = Of(note.Id).Select(line => line.Name).ToList();
            foreach (var tag in (note.Tags ?? []).Except(indexed, TagName.Comparer))
            {
                Add(tag, note.Id);
            }
        }

        Write(lines.Select(Spell));
    }

    /// <summary>
    /// Writes tapper's form from each <c>meta.yaml</c>, and after it keg's lines for the tags that no such file holds.
    /// </summary>
    public void WriteDerived(IEnumerable<MetaTags> notes)
    {
        var derived = new SortedDictionary<string, SortedSet<long>>(StringComparer.Ordinal);
        foreach (var note in notes)
        {
            foreach (var tag in note.Tags ?? Of(note.Id).Where(line => line.IsDerived).Select(line => line.Name))
            {
                derived.TryAdd(tag, []);
                derived[tag].Add(note.Id);
            }

            if (note.Tags is not null && Of(note.Id).Any(line => !line.IsDerived))
            {
                Remove(note.Id, tag => note.Tags.Contains(tag, TagName.Comparer));
            }
        }

        var derivedLines = derived.Select(tag => $"{tag.Key}\t{string.Join(' ', tag.Value)}");
        Write(derivedLines.Concat(lines.Where(line => !line.IsDerived).Select(Spell)));
    }

    private static string Spell(long id) => id.ToString(CultureInfo.InvariantCulture);

    private static string Spell(TagLine line) => string.Join(' ', line.Words.Prepend(line.Name));

    private void Write(IEnumerable<string> text)
    {
        var all = text.ToList();
        if (!all.SequenceEqual(SavedText.LinesOf(file.Text)))
        {
            file.NotLinked().NotGuessed().WriteLines(all);
        }
    }

    private TagLine Stored(string name) =>
        stored.GetValueOrDefault(name) ?? (stored[name] = Append(new TagLine(name, IsDerived: false)));

    private TagLine Append(TagLine line)
    {
        lines.Add(line);
        return line;
    }

    private void Add(TagLine line, long id)
    {
        var own = byNote.GetValueOrDefault(id) ?? (byNote[id] = []);
        if (!own.Contains(line))
        {
            own.Add(line);
            line.Words.Add(Spell(id));
        }
    }
}
