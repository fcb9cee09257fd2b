namespace CliTree.Discovery;

/// <summary>
/// A description that its author marked: with <c>#/</c> or <c>#:</c>, with a label such as <c>Description:</c> or
/// <c>mytool:summary=</c>, or with the script's name, as in <c>tidy - Remove old logs</c>.
/// </summary>
internal sealed class MarkerDialect : IHeaderDialect
{
    public string Name => "markers";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        if ((Marked(script, "#/ ") ?? Marked(script, "#: ")) is { } marked)
        {
            var opening = OpeningSearch.Any(marked);
            if (opening is not null)
            {
                return marked.Describe(command, opening);
            }
        }

        var labelled = LabelSearch.Find(script.Prose);
        return labelled is null ? null : script.Prose.Describe(command, labelled);
    }

    // Scripts print these lines as their own help. Among the code, Python and Ruby use "#:" for other things.
    private static HeaderProse? Marked(ScriptSource script, string marker)
    {
        if (!script.Has(marker))
        {
            return null;
        }

        var lines = script.Lines();
        if (marker == "#: ")
        {
            lines = lines.TakeWhile(line => line is ['#', ..] || CodeLines.KindOf(line.Trim()) <= CodeStage.Setting);
        }

        var marked = lines
            .Where(line => line is ['#', _] or ['#', _, ' ' or '\t', ..] && line[1] == marker[1])
            .Select(line => AsUsage(line[2..]))
            .ToList();
        return marked.Count > 0 ? HeaderProse.Of(script, marked) : null;
    }

    // Homebrew's commands give their usage as "* `name` [<options>]".
    private static string AsUsage(string line)
    {
        var item = line.IndexOf("* `", StringComparison.Ordinal);
        if (item < 0 || !line.AsSpan(0, item).IsWhiteSpace())
        {
            return line;
        }

        return $"{line[..item]}Usage: {line[(item + 2)..].Replace("`", "", StringComparison.Ordinal).TrimEnd(':')}";
    }
}
