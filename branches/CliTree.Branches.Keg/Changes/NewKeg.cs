using System.Text;
using CliTree.Configuration;
using CliTree.Storage;

namespace CliTree.Branches.Keg;

/// <summary>The files that a keg starts with. Notes that its folder already holds are kept.</summary>
internal sealed record NewKeg(KegDialect Dialect, string Title, string? Url, string? Creator)
{
    private const string NodeZero = """
        # Planned, and not written yet

        Notes link here in place of a note that does not exist yet.

        """;

    public void Write(KegFolder keg, DateTimeOffset now)
    {
        var isTappers = Dialect == KegDialect.Tapper;
        (string File, string Summary)[] indexes = [("changes.md", "the latest changes"), ("nodes.tsv", "every note by id"), ("tags", "the notes of each tag"), ("links", "links from each note"), ("backlinks", "links to each note")];
        (string Key, object? Value)[] entries =
        [
            ("title", Title), ("url", Url), ("creator", Creator), ("state", "living"),
            ("indexes", indexes.Take(isTappers ? 5 : 3).Select(index => new Dictionary<string, object?> { ["file"] = "dex/" + index.File, ["summary"] = index.Summary })),
        ];

        // keg wants the time on the first line.
        var start = new YamlDocument(isTappers ? $"updated: \"{Timestamps.Rfc3339(now)}\"\nkegv: 2025-07\n" : $"updated: {Timestamps.Spaced(now)}\nkegv: 2023-01\n", keg.PathOf("keg"), keg.Limits);
        var description = entries.Where(entry => entry.Value is not null).Aggregate(start, (document, entry) => document.With(entry.Key, entry.Value));
        foreach (var (name, text) in new[] { ("0/README.md", NodeZero), ("dex/changes.md", ""), ("dex/tags", ""), ("keg", description.Source) })
        {
            if (!File.Exists(keg.PathOf(name)))
            {
                AtomicFile.Replace(keg.PathOf(name), Encoding.UTF8.GetBytes(text));
            }
        }

        Indexer.Run(new KegSnapshot(keg));
    }
}
