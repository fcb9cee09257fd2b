using System.Text.RegularExpressions;
using CliTree.Configuration;

namespace CliTree.Branches.Keg;

/// <summary>
/// The file that marks and describes a keg. keg's own sample is not valid YAML, so each top-level entry is read by
/// itself.
/// </summary>
internal sealed partial class KegFile
{
    private static readonly string[] Names = ["keg", "keg.yaml", "keg.yml"];

    private readonly KegFolder keg;
    private readonly SavedText file;
    private readonly Dictionary<string, List<string>> entries = new(StringComparer.OrdinalIgnoreCase);

    public KegFile(KegFolder keg)
    {
        this.keg = keg;
        file = SavedText.Read(PathIn(keg.Path) ?? keg.PathOf(Names[0]), keg);
        var suspect = ReadEntries();
        var version = entries.GetValueOrDefault("kegv")?[0].TrimStart('"', '\'');
        var isLateVersion = version is ['2', ..] && string.CompareOrdinal(version, "2025") >= 0;
        IsTappers = System.IO.Path.HasExtension(Path) || isLateVersion;
        if (!file.Exists)
        {
            keg.Warn($"{file.Path} is missing. The notes are read without it.");
        }
        else if (suspect is not null && AsYaml(file.Text) is null)
        {
            keg.Warn(
                $"{file.Path}:{suspect}: the line is damaged; expected 'key: value'. The notes are read without it."
            );
        }
    }

    public string Path => file.Path;

    /// <summary>Whether its name or its version is one that only tapper writes.</summary>
    public bool IsTappers { get; }

    /// <summary>An entry's text; null when it is missing or blank.</summary>
    public string? this[string key]
    {
        get
        {
            if (!entries.TryGetValue(key, out var lines))
            {
                return null;
            }

            var asWritten = string.Join('\n', lines.Select(line => line.Trim())).Trim();
            var text =
                lines[0].Length == 0
                    ? asWritten
                    : AsYaml("value: " + string.Join('\n', lines))?.Text("value")?.Trim() ?? asWritten;
            return text.Length > 0 ? text : null;
        }
    }

    public static string? PathIn(string folder) =>
        Names.Select(name => System.IO.Path.Join(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>Changes the time on the <c>updated</c> line, in that line's own spelling, and no other byte.</summary>
    public void SetUpdated(DateTimeOffset time)
    {
        if (entries.ContainsKey("updated"))
        {
            file.Patch(text => UpdatedLine().Replace(text, line => Respelled(line, time), count: 1));
        }
    }

    private static string Respelled(Match line, DateTimeOffset time)
    {
        var gap = line.Groups["gap"].Length > 0 ? line.Groups["gap"].Value : " ";
        var spelled = line.Groups["time"].Value.Contains('T') ? Timestamps.Rfc3339(time) : Timestamps.Spaced(time);
        return line.Groups["key"].Value + gap + line.Groups["quote"].Value + spelled;
    }

    private static bool IsClosed(string value) =>
        value switch
        {
            ['[', ..] => value.Contains(']'),
            ['{', ..] => value.Contains('}'),
            ['"' or '\'', ..] => value.IndexOf(value[0], 1) > 0,
            _ => true,
        };

    [GeneratedRegex(@"^(\w[\w .-]*):")]
    private static partial Regex EntryStart();

    [GeneratedRegex(
        """^(?<key>updated:)(?<gap>[ \t]*)(?<quote>["']?)(?<time>[0-9-]{10}[ T][0-9:.]+(Z|[+-][0-9:]+)?|(?=\r?$))""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UpdatedLine();

    // Returns the number of the first line that looks damaged, if any does.
    private int? ReadEntries()
    {
        var entry = new List<string>();
        var number = 0;
        int? suspect = null;
        foreach (var line in SavedText.LinesOf(file.Text))
        {
            number++;
            var start = EntryStart().Match(line);
            if (start.Success)
            {
                entry = [line[start.Length..].Trim()];
                entries.TryAdd(start.Groups[1].Value, entry);
            }
            else if (line is "" or [' ' or '\t', ..])
            {
                entry.Add(line);
            }

            var isSound = start.Success ? IsClosed(entry[0]) : line is "" or "..." or [' ' or '\t' or '-' or '#', ..];
            if (!isSound)
            {
                suspect ??= number;
            }
        }

        return suspect;
    }

    private YamlDocument? AsYaml(string text)
    {
        try
        {
            return new YamlDocument(text, file.Path, keg.Limits);
        }
        catch (CliTreeException)
        {
            return null;
        }
    }
}
