using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>The <c>#MISE</c> lines of a script, which hold TOML, and its <c>#USAGE</c> lines, which hold KDL.</summary>
internal sealed class MiseHeader
{
    private readonly List<string> toml = [];
    private readonly List<string> kdl = [];

    private MiseHeader() { }

    /// <summary>Whether the script has one of the words. It is asked of every file, so it must cost little.</summary>
    public static bool MayBeIn(ScriptSource script) =>
        script.Has("MISE") || script.Has("USAGE ") || script.Has("USAGE]");

    /// <summary>Null for a script with no such lines. <c>#USAGE</c> ahead of prose is none.</summary>
    public static MiseHeader? Of(ScriptSource script)
    {
        var header = new MiseHeader();
        var lines = new MarkedLines(script);
        while (lines.MoveNext())
        {
            header.Add(lines);
        }

        if (!header.kdl.Exists(StartsSpec))
        {
            header.kdl.Clear();
        }

        return header.kdl.Count > 0 || header.toml.Exists(line => line.Contains('=')) ? header : null;
    }

    /// <summary>Its settings in order. One that cannot be read is a caveat, and the others still count.</summary>
    public List<DataEntry> Settings(List<string> caveats)
    {
        var settings = new List<DataEntry>();
        for (var at = 0; at < toml.Count; at++)
        {
            var entry = toml[at];
            while (IsOpen(entry) && at + 1 < toml.Count)
            {
                entry += "\n" + toml[++at];
            }

            try
            {
                settings.AddRange(Parse(entry));
            }
            catch (CliTreeException)
            {
                caveats.Add($"Its line '#MISE {entry.Split('\n')[0]}' is no TOML, and has no effect.");
            }
        }

        return settings;
    }

    /// <summary>Its options and arguments; null when it has none, or they cannot be read.</summary>
    public UsageSpec? Spec(List<string> caveats)
    {
        if (kdl.Count == 0)
        {
            return null;
        }

        try
        {
            var root = new KdlNode("");
            root.Children.AddRange(Kdl.Parse(string.Join('\n', kdl)));
            return new UsageSpec(root, caveats);
        }
        catch (FormatException mistake)
        {
            caveats.Add($"Its #USAGE lines cannot be read, so it gets no usage_ variables: {mistake.Message}.");
            return null;
        }
    }

    // Most lines are a plain description, for which the TOML library need not load.
    private static IReadOnlyList<DataEntry> Parse(string entry)
    {
        if (!entry.Contains('\\') && entry.Split('"') is ["description=", var text, ""])
        {
            return [new DataEntry(new DataScalar("description", null), new DataScalar(text, text))];
        }

        return ConfigFormat.Toml.Parse(entry, "#MISE", new Limits())?.Entries ?? [];
    }

    // A list, a table or a long string goes on in the next lines.
    private static bool IsOpen(string entry)
    {
        var unquoted = string.Concat(entry.Split('"', '\'').Where((_, place) => place % 2 == 0));
        var openBrackets = unquoted.Count('[') + unquoted.Count('{') - unquoted.Count(']') - unquoted.Count('}');
        return openBrackets > 0 || entry.Split("\"\"\"").Length % 2 == 0;
    }

    private static bool StartsSpec(string line) =>
        line.Split(' ', 2) is ["flag" or "arg" or "cmd" or "about", ['"' or '-' or '<' or '[', ..]];

    // mise takes "# USAGE" with a space, and on purpose not "# MISE". A spec may follow either word.
    private void Add(MarkedLines line)
    {
        var comment = line.Text;
        var bare = comment.TrimStart();
        var isMise = comment.StartsWith("MISE ") || bare.StartsWith("[MISE] ");
        var isUsage = bare.StartsWith("USAGE ") || bare.StartsWith("[USAGE] ");
        if (!(isMise || isUsage) || !line.IsComment)
        {
            return;
        }

        var content = bare[bare.IndexOf(' ')..].Trim().ToString();
        var isInSpec = kdl.Sum(line => line.Count('{') - line.Count('}')) > 0;
        var target = isMise && !isInSpec && !StartsSpec(content) ? toml : kdl;
        target.Add(content);
    }
}
