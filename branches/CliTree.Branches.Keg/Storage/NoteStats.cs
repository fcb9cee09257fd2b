using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CliTree.Branches.Keg;

/// <summary>
/// A note's <c>stats.json</c>, where tapper keeps its times and the hash of the text that they belong to.
/// </summary>
internal sealed class NoteStats
{
    private static readonly JsonSerializerOptions Unescaped = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly SavedText file;
    private readonly bool isDamaged;

    public NoteStats(string folder, KegFolder keg)
    {
        file = SavedText.Read(Path.Join(folder, "stats.json"), keg);
        isDamaged = file.ReadFault is not null;
        try
        {
            using var document = string.IsNullOrWhiteSpace(file.Text) ? null : JsonDocument.Parse(file.Text, Lenient);
            if (document?.RootElement is { } stats)
            {
                string? Text(string key) => stats.TryGetProperty(key, out var value) ? value.GetString() : null;
                Hash = Text("hash");
                Updated = Timestamps.Parse(Text("updated"));
                Created = Timestamps.Parse(Text("created"));
                Accessed = Timestamps.Parse(Text("accessed"));
                AccessCount = stats.TryGetProperty("access_count", out var count) ? count.GetInt64() : 0;
            }
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or FormatException)
        {
            isDamaged = true;
            var line = (failure as JsonException)?.LineNumber + 1 ?? 1;
            keg.Warn($"{file.Path}:{line}: this is not the JSON of a note's statistics. Mend or delete the file.");
        }
    }

    public string? Hash { get; }

    public DateTimeOffset? Updated { get; }

    public DateTimeOffset? Created { get; }

    public DateTimeOffset? Accessed { get; }

    public long AccessCount { get; }

    public static string HashOf(ReadOnlySpan<byte> text) => Md5.HexOf(text[Ascii.Trim(text)]);

    /// <summary>
    /// Whether these are the statistics of that text. A checkout that changed only its line ends has not edited it.
    /// </summary>
    public bool Describe(SavedText readme) =>
        Hash is not null
        && (
            Hash == HashOf(readme.Bytes)
            || Hash == HashOf(Encoding.UTF8.GetBytes(readme.Text.Replace("\r\n", "\n", StringComparison.Ordinal)))
        );

    /// <summary>
    /// Records the note's present text. Other keys stay, and a damaged file is left for its owner to mend.
    /// </summary>
    public void Refresh(StoredNote note)
    {
        if (isDamaged || note.Readme.ReadFault is not null)
        {
            return;
        }

        var stats = new JsonObject();
        using var old = JsonDocument.Parse(string.IsNullOrWhiteSpace(file.Text) ? "{}" : file.Text, Lenient);
        foreach (var entry in old.RootElement.EnumerateObject())
        {
            stats[entry.Name] = JsonNode.Parse(entry.Value.GetRawText(), documentOptions: Lenient);
        }

        stats["title"] = note.Title;
        stats["hash"] = HashOf(note.Readme.Bytes);
        stats["updated"] = Timestamps.Rfc3339(note.Updated);
        stats["created"] = Timestamps.Rfc3339(note.Created ?? note.Updated);
        stats["lead"] = NoteText.Lead(note.Readme.Text);
        stats["links"] = new JsonArray([
            .. note.Links.Select(id => JsonValue.Create(id.ToString(CultureInfo.InvariantCulture))),
        ]);
        file.NotLinked().Write(stats.ToJsonString(Unescaped));
    }
}
