using System.Globalization;
using System.Text.RegularExpressions;
using CliTree.Data;

namespace CliTree.Execution;

/// <summary>Reads YAML documents, once the program has printed them all.</summary>
internal static partial class YamlOutput
{
    public static IEnumerable<object?> Documents(ProgramOutput output)
    {
        var lines = output.Lines().ToList();
        var text = string.Concat(lines);

        // Output may be of any size; the bound is only against aliases that multiply it.
        var limits = new Limits { Nodes = Math.Max(text.Length, new Limits().Nodes) };
        try
        {
            return YamlText.Parse(text, "line", limits).Select(ValueOf);
        }
        catch (CliTreeException failure)
        {
            // The message is "line:3: cause".
            var parts = failure.Message.Split(':', 3, StringSplitOptions.TrimEntries);
            if (parts.Length < 3 || !int.TryParse(parts[1], CultureInfo.InvariantCulture, out var number))
            {
                number = 1;
            }

            var line = lines.ElementAtOrDefault(number - 1)?.TrimEnd() ?? "";
            throw output.Unreadable($"line {number} ({parts[^1].TrimEnd('.')})", line, failure);
        }
    }

    private static object? ValueOf(DataNode node) =>
        node switch
        {
            DataList list => list.Items.Select(ValueOf).ToArray(),
            DataMap map => new DataRecord([
                .. map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ValueOf(entry.Value))),
            ]),
            DataScalar { Value: not (null or string or bool) } number => NumberOf(number),
            _ => node.ToValue(),
        };

    private static object? NumberOf(DataScalar number)
    {
        if (Code().IsMatch(number.Text))
        {
            return number.Text;
        }

        var isFraction = number.Value is double or decimal;
        return isFraction ? WrittenNumber.Of(number.Text) ?? number.Value : number.Value;
    }

    // YAML reads these as numbers, which would lose what they say: a postcode 08989, a phone +4930, a hash 1234e56.
    [GeneratedRegex("^(-?0[0-9]+|[+][0-9]+|[0-9]+[eE][0-9]+)$")]
    private static partial Regex Code();
}
