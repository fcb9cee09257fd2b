using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Branches.Keg;

/// <summary>A note's <c>meta.yaml</c>: free keys, and <c>tags</c> as a list or a delimited text.</summary>
internal sealed class NoteMeta
{
    private readonly SavedText file;
    private readonly Limits limits;
    private readonly YamlDocument? document;

    public NoteMeta(string folder, KegFolder keg)
    {
        file = SavedText.Read(System.IO.Path.Join(folder, "meta.yaml"), keg);
        limits = keg.Limits;
        Fault = file.ReadFault;
        try
        {
            document = file.Exists ? new YamlDocument(file.Text, file.Path, limits) : null;
        }
        catch (CliTreeException failure)
        {
            Fault = failure.Message;
            keg.Warn(Fault);
        }
    }

    public string Path => file.Path;

    /// <summary>Why it cannot be read, and so cannot be changed.</summary>
    public string? Fault { get; }

    /// <summary>Whether the file is there to say which tags the note has.</summary>
    public bool IsReadable => document is not null && Fault is null;

    public string Text => file.Text;

    public DataRecord Values => document?.Values ?? new DataRecord([]);

    /// <summary>As tapper reads them; one that has no such spelling stays as it is written, in lower case.</summary>
    public string[] Tags => field ??= document is null ? [] : [.. WrittenTags.Select(TagName.AsRead)];

    public string TagsKey =>
        document?.Keys.FirstOrDefault(key => key.Equals("tags", StringComparison.OrdinalIgnoreCase)) ?? "tags";

    private IEnumerable<string> WrittenTags =>
        document?.Text(TagsKey) is { } text
            ? TagName.Split(text)
            : document?.Texts(TagsKey).SelectMany(item => item.Split(TagName.Delimiters, TagName.Tidy)) ?? [];

    public DateTimeOffset? Time(string key) => Timestamps.Parse(document?.Text(key));

    /// <summary>Changes the list of tags. Those that stay keep their spelling.</summary>
    public void ChangeTags(IReadOnlyCollection<string> add, IReadOnlyCollection<string> remove)
    {
        var old = WrittenTags.ToList();
        List<string> tags =
        [
            .. old.Where(tag => !remove.Contains(TagName.AsRead(tag), TagName.Comparer)),
            .. add.Except(Tags, TagName.Comparer),
        ];
        if (tags.SequenceEqual(old))
        {
            return;
        }

        // Adding items to a list one by one keeps the comments between the old ones.
        var key = TagsKey;
        var isAppending = old.Count > 0 && tags.Take(old.Count).SequenceEqual(old) && document!.Text(key) is null;
        Change(meta => isAppending ? Appended(meta, key, tags.Skip(old.Count)) : meta.With(key, tags));
    }

    /// <summary>Saves a change. Comments, order and quotes stay as they are.</summary>
    public void Change(Func<YamlDocument, YamlDocument> change)
    {
        if (Fault is not null)
        {
            throw new CliTreeException("MetaDamaged", $"{Fault} Mend the file first; it was not changed.");
        }

        var text = change(document ?? new YamlDocument("", file.Path, limits)).Source;
        if (text != file.Text)
        {
            file.NotGuessed().Write(text);
        }
    }

    private static YamlDocument Appended(YamlDocument meta, string key, IEnumerable<string> items)
    {
        foreach (var item in items)
        {
            var count = ((object?[])meta.Values[key]!).Length;
            meta = meta.With($"{key}[{count}]", item);
        }

        return meta;
    }
}
