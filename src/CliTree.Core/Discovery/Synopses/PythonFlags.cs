namespace CliTree.Discovery;

/// <summary>Reads one declaration of argparse, optparse, click or Typer.</summary>
internal static class PythonFlags
{
    public static IEnumerable<SynopsisEntry> Argparse(Call call, ScriptValues values)
    {
        var action = ActionOf(call, values);
        var count = call.Named("nargs") is { } given ? values.Script.Source(given).Trim('"', '\'') : "";
        var isSwitch =
            count == "0"
            || action
                is "store_true"
                    or "store_false"
                    or "store_const"
                    or "append_const"
                    or "count"
                    or "help"
                    or "version"
                    or "BooleanOptionalAction";
        foreach (var names in NamesOf(call, values))
        {
            if (!names[0].StartsWith('-'))
            {
                yield return Described([], names[0], call, values);
            }
            else if (!IsSuppressed(call))
            {
                var negated = names
                    .Where(name => action == "BooleanOptionalAction" && name is ['-', '-', ..])
                    .Select(name => "--no-" + name[2..]);
                yield return Described(
                    [.. names, .. negated],
                    isSwitch ? null : ValueName(call, values),
                    call,
                    values
                ) with
                {
                    Place = count is "?" or "*" ? ValuePlace.Optional : ValuePlace.Next,
                };
            }
        }
    }

    public static IEnumerable<SynopsisEntry> Optparse(Call call, ScriptValues values) =>
        Argparse(call, values)
            .Where(entry => entry.Spellings.Count > 0)
            .Select(entry =>
                ActionOf(call, values) == "callback" && call.Named("type") is null ? entry with { Value = null } : entry
            );

    public static IEnumerable<SynopsisEntry> Click(Call call, ScriptValues values) =>
        call.Name switch
        {
            "argument" => NamesOf(call, values)
                .Select(names => Described([], names[0].ToLowerInvariant(), call, values)),
            "option" when !ScriptValues.IsTrue(call.Named("hidden")) => NamesOf(call, values)
                .Select(names => ClickOption(names, call, values)),
            "version_option" or "help_option" or "confirmation_option" or "password_option" =>
            [
                new(
                    NamesOf(call, values).FirstOrDefault()?.FindAll(name => name.StartsWith('-')) is [_, ..] names
                        ? names
                        : [call.Name == "confirmation_option" ? "--yes" : "--" + call.Name.Split('_')[0]]
                ),
            ],
            _ => [],
        };

    /// <summary>Null for a parameter that is hidden, or that takes no word.</summary>
    public static SynopsisEntry? Typer(FormalParameter parameter, ScriptValues values)
    {
        var script = values.Script;
        var type = values.Single(parameter.Type) ?? parameter.Type;
        var inType = type is null ? [] : Script.Between(script.Calls, type.Start, type.End);
        var call = inType
            .Prepend(values.Single(parameter.Default) as Call)
            .FirstOrDefault(call => call?.Name is "Option" or "Argument")
            ?? new Call("");
        var words = type is null
            ? []
            : Script.Between(script.Names, type.Start, inType.FirstOrDefault()?.Start ?? type.End).ToList();
        if (
            words.Exists(word => word.Text.EndsWith("Context", StringComparison.Ordinal))
            || ScriptValues.IsTrue(call.Named("hidden"))
        )
        {
            return null;
        }

        var name = parameter.Name.ToLowerInvariant().Replace('_', '-');
        var choices = words.Select(values.List).FirstOrDefault(list => list.Count > 0) ?? [];
        if (call.Name == "Argument" || (call.Name == "" && parameter.Default is null))
        {
            return Described([], name, call, values) with { Choices = choices };
        }

        var isBool =
            words.Exists(word => word.Text == "bool")
            || (type is null && parameter.Default is Name { Text: "True" or "False" });
        var written = call
            .Positional.SelectMany(values.Strings)
            .Where(text => text.TrimStart(' ', '/').StartsWith('-'))
            .ToList();
        var option = ClickOption(
            written.Count > 0 ? written : [isBool ? $"--{name}/--no-{name}" : $"--{name}"],
            call,
            values
        );
        var isFolder = ScriptValues.IsFalse(call.Named("file_okay"));
        return isBool
            ? option with
            {
                Value = null,
            }
            : option with
            {
                Choices = choices,
                Value = isFolder ? "dir" : option.Value,
            };
    }

    private static SynopsisEntry ClickOption(List<string> names, Call call, ScriptValues values)
    {
        var spellings = names
            .SelectMany(name => name.Split('/', StringSplitOptions.TrimEntries))
            .Where(name => name.StartsWith('-'));
        var isSwitch =
            names.Exists(name => name.Contains('/'))
            || ScriptValues.IsTrue(call.Named("is_flag", "count"))
            || (call.Named("flag_value") is not null && call.Named("is_flag") is null);
        return Described([.. spellings], isSwitch ? null : ValueName(call, values), call, values);
    }

    // A name made in a loop is one flag for each turn.
    private static IEnumerable<List<string>> NamesOf(Call call, ScriptValues values)
    {
        var each = call
            .Positional.Select(part => part is Group { Items: [Symbol { Text: "*" }, _] } ? [] : values.Strings(part))
            .Where(texts => texts.Count > 0)
            .ToList();
        var turns = each.Select(texts => texts.Count).DefaultIfEmpty().Max();
        return Enumerable
            .Range(0, turns)
            .Select(turn => each.Where(texts => texts.Count == turns).Select(texts => texts[turn]).ToList());
    }

    private static SynopsisEntry Described(
        IReadOnlyList<string> spellings,
        string? value,
        Call call,
        ScriptValues values
    )
    {
        var type = values.Single(call.Named("type")) as Call;
        var summary = values.Sentence(call.Named("help"));
        var shown = call.Named("default") is { } given ? given.Fixed ?? values.Script.Source(given) : "none";
        return new SynopsisEntry(spellings)
        {
            Value = value,
            Choices = values.List(call.Named("choices") ?? (type?.Name == "Choice" ? type : null)),
            Summary = summary
                ?.Replace("%(default)s", shown, StringComparison.Ordinal)
                .Replace("%default", shown, StringComparison.Ordinal)
                .Replace("%%", "%", StringComparison.Ordinal),
        };
    }

    private static string ValueName(Call call, ScriptValues values) =>
        call.Named("metavar")?.Fixed
        ?? values.Single(call.Named("type")) switch
        {
            Name { Text: "int" or "float" } number => number.Text,
            Literal { Text: "int" or "float" } number => number.Text,
            Call { Name: "Path" } path when ScriptValues.IsFalse(path.Named("file_okay")) => "dir",
            Call { Name: "Path" or "File" or "FileType" } or Name { Text: "Path" or "pathlib.Path" } => "path",
            _ => SynopsisEntry.AnyValue,
        };

    private static string? ActionOf(Call call, ScriptValues values) =>
        call.Named("action") is { } action ? action.Fixed ?? values.Script.Source(action).Split('.')[^1] : null;

    private static bool IsSuppressed(Call call) =>
        call.Named("help") is Name name && name.Text.Contains("SUPPRESS", StringComparison.Ordinal);
}
