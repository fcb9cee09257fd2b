using CliTree.Data;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>The keys of a script's header that say what it prints. They may come in any order.</summary>
internal sealed class OutputKeys(List<List<CommentLine>> blocks)
{
    /// <summary>Null until a key says something.</summary>
    public OutputRule? Rule { get; private set; }

    private OutputRule Known => Rule ?? new OutputRule(OutputFormat.Text);

    private IEnumerable<CommentLine> Lines => blocks.SelectMany(block => block);

    private OutputFormat? Declared => Lines.Select(FormatOf).LastOrDefault(format => format is not null);

    /// <summary>False for a line that is no such key, or is prose.</summary>
    /// <exception cref="CliTreeException">Its value is faulty.</exception>
    public bool TryApply(CommentLine line)
    {
        var applied = Applied(line);
        Rule = applied ?? Rule;
        return applied is not null;
    }

    // "Output: table" is a remark in many scripts, so the newer formats need the key in capitals.
    private static OutputFormat? FormatOf(CommentLine line) =>
        line.Key == "OUTPUT"
        && OutputRule.FormatNamed(line.Value) is { } format
        && (line.IsEmphatic || format is not (OutputFormat.Table or OutputFormat.Regex))
            ? format
            : null;

    // Between commas, a column's name may hold spaces.
    private static string[] Names(string list) =>
        list.Split(
            list.Contains(',') ? [','] : [' ', '\t'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );

    private OutputRule? Applied(CommentLine line)
    {
        switch (line.Key)
        {
            case "OUTPUT" when FormatOf(line) is { } format:
                var rule = Known with { Format = format };
                return Lines.Any(other => other.Key == "PATTERN") ? rule : rule.Checked();
            case "OUTPUT"
                when line.IsEmphatic && Spelling.Hint(line.Value, OutputRule.FormatNames) is { Length: > 0 } hint:
                throw new DeclarationException($"There is no output format '{line.Value}'.{hint}");
            case "SELECT" when Rule is not null || (line.IsEmphatic && line.Value.StartsWith('.')):
                _ = KeyPath.Parse(line.Value);
                return Known with { Select = line.Value };
            case "COLUMNS" when Rule is not null || line.IsEmphatic:
                return Known with { Columns = Names(line.Value) };
            case "PATTERN" when Declared == OutputFormat.Regex:
                return (Known with { Format = OutputFormat.Regex, Pattern = line.Value }).Checked();
            case "HEADER"
                when line.IsEmphatic && Declared is OutputFormat.Table or OutputFormat.Csv or OutputFormat.Tsv:
                return Known with { Format = Declared.Value, Header = Names(line.Value) };
            default:
                return null;
        }
    }
}
