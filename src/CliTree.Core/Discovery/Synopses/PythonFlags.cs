namespace CliTree.Discovery;

/// <summary>Reads one declaration of argparse or optparse, and what click's have in common with them.</summary>
internal static class PythonFlags
{
    private const string Negatable = "BooleanOptionalAction";

    public static IEnumerable<SynopsisEntry> Argparse(Call call, ScriptValues values)
    {
        string Written(string key) =>
            call.Named(key) is { } given ? given.Fixed ?? values.Script.Source(given).Split('.')[^1] : "";

        var action = Written("action");
        var isSwitch =
            Written("nargs") == "0"
            || action is "store_true" or "store_false" or "count" or "help" or "version" or Negatable
            || action.EndsWith("_const", StringComparison.Ordinal)
            || (action == "callback" && call.Named("type") is null);
        var place = Written("nargs") is "?" or "*" ? ValuePlace.Optional : ValuePlace.Next;
        foreach (var names in NamesOf(call, values))
        {
            if (!names[0].StartsWith('-'))
            {
                yield return Operand(names[0], call, values);
            }
            else if (Written("help") is not ("SUPPRESS" or "SUPPRESS_HELP"))
            {
                var negated = names
                    .Where(name => action == Negatable && name is ['-', '-', ..])
                    .Select(name => "--no-" + name[2..]);
                yield return Flag([.. names, .. negated], isSwitch, call, values) with
                {
                    Place = place,
                };
            }
        }
    }

    public static IEnumerable<SynopsisEntry> Optparse(Call call, ScriptValues values) =>
        Argparse(call, values).Where(entry => entry.Spellings.Count > 0);

    /// <summary>The names that a call gives. One that is made in a loop gives a set for each turn.</summary>
    public static IEnumerable<List<string>> NamesOf(Call call, ScriptValues values)
    {
        var words = call.Positional.SelectMany(part =>
            part is Group { Items: [Symbol { Text: "*" }, _] } ? values.Items(part) : [part]
        );
        var each = words.Select(values.Strings).ToList();
        var turns = each.Select(texts => texts.Count).DefaultIfEmpty().Max();
        each.RemoveAll(texts => texts.Count != turns);
        return Enumerable.Range(0, turns).Select(turn => each.ConvertAll(texts => texts[turn]));
    }

    public static SynopsisEntry Operand(string name, Call call, ScriptValues values) =>
        Flag([], isSwitch: true, call, values) with
        {
            Value = name,
        };

    public static SynopsisEntry Flag(List<string> spellings, bool isSwitch, Call call, ScriptValues values)
    {
        var type = values.Single(call.Named("type"));
        var usual = call.Named("default") is { } given ? given.Fixed ?? values.Script.Source(given) : "none";
        var help = values
            .Prose(call.Named("help"))
            ?.Replace("%(default)s", usual, StringComparison.Ordinal)
            .Replace("%default", usual, StringComparison.Ordinal)
            .Replace("%%", "%", StringComparison.Ordinal);
        return new SynopsisEntry(spellings)
        {
            Value = isSwitch ? null : call.Named("metavar")?.Fixed ?? ValueName(type, call),
            Choices = values.List(call.Named("choices") ?? (type is Call { Name: "Choice" } ? type : null)),
            Summary = FlagRow.Sentence(help),
        };
    }

    private static string ValueName(Part? type, Call call) =>
        type switch
        {
            _ when ScriptValues.IsFalse((type as Call ?? call).Named("file_okay")) => "dir",
            Name { Text: "int" or "float" } number => number.Text,
            Literal { Text: "int" or "float" } number => number.Text,
            Call { Name: "Path" or "File" or "FileType" } or Name { Text: "Path" or "pathlib.Path" } => "path",
            _ => SynopsisEntry.AnyValue,
        };
}
