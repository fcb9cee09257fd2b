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

    private static readonly (string File, string Summary, bool IsTappers)[] Indexes =
    [
        ("dex/changes.md", "the latest changes", false),
        ("dex/nodes.tsv", "every note by id", false),
        ("dex/tags", "the notes of each tag", false),
        ("dex/links", "links from each note", true),
        ("dex/backlinks", "links to each note", true),
    ];

    public void Write(KegFolder keg, DateTimeOffset now)
    {
        (string Name, string Text)[] files =
        [
            ("0/README.md", NodeZero),
            ("dex/changes.md", ""),
            ("dex/tags", ""),
            ("keg", Description(keg, now)),
        ];
        foreach (var (name, text) in files)
        {
            if (!File.Exists(keg.PathOf(name)))
            {
                AtomicFile.Replace(keg.PathOf(name), Encoding.UTF8.GetBytes(text));
            }
        }

        Indexer.Run(new KegSnapshot(keg));
    }

    private string Description(KegFolder keg, DateTimeOffset now)
    {
        var isTappers = Dialect == KegDialect.Tapper;
        var indexes = Indexes
            .Where(index => isTappers || !index.IsTappers)
            .Select(index => new Dictionary<string, object?> { ["file"] = index.File, ["summary"] = index.Summary });
        (string Key, object? Value)[] entries =
        [
            ("title", Title),
            ("url", Url),
            ("creator", Creator),
            ("state", "living"),
            ("indexes", indexes),
        ];

        // keg wants the time on the first line.
        var start = isTappers
            ? $"updated: \"{Timestamps.Rfc3339(now)}\"\nkegv: 2025-07\n"
            : $"updated: {Timestamps.Spaced(now)}\nkegv: 2023-01\n";
        return entries
            .Where(entry => entry.Value is not null)
            .Aggregate(new YamlDocument(start, keg.PathOf("keg"), keg.Limits), (document, entry) =>
                document.With(entry.Key, entry.Value)
            )
            .Source;
    }
}
