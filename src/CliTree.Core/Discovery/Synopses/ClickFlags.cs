namespace CliTree.Discovery;

/// <summary>Reads one declaration of click, or of Typer, which is built on it.</summary>
internal static class ClickFlags
{
    public static IEnumerable<SynopsisEntry> Click(Call call, ScriptValues values)
    {
        var names = PythonFlags.NamesOf(call, values);
        var written = call.Positional.SelectMany(values.Strings).Where(name => name.StartsWith('-'));
        SynopsisEntry[] Ready(string usual) => [new([.. written.DefaultIfEmpty(usual)])];

        return call.Name switch
        {
            "argument" => names.Select(each => PythonFlags.Operand(each[0].ToLowerInvariant(), call, values)),
            "option" when !IsHidden(call) => names.Select(each => Option(each, call, values)),
            "version_option" => Ready("--version"),
            "help_option" => Ready("--help"),
            "confirmation_option" => Ready("--yes"),
            "password_option" => Ready("--password"),
            _ => [],
        };
    }

    /// <summary>Null for a parameter that is hidden, or that takes no word.</summary>
    public static SynopsisEntry? Typer(FormalParameter parameter, ScriptValues values)
    {
        // The declaration is the default, or stands in Annotated[type, declaration].
        var type = values.Single(parameter.Type) ?? parameter.Type;
        var annotation = Script.Between(values.Script.Calls, type?.Start ?? 0, type?.End ?? 0).FirstOrDefault();
        Call?[] places = [values.Single(parameter.Default) as Call, annotation];
        var call = Array.Find(places, place => place?.Name is "Option" or "Argument")
            ?? new Call(parameter.Default is null ? "Argument" : "Option");
        var types = Script.Between(values.Script.Names, type?.Start ?? 0, annotation?.Start ?? type?.End ?? 0).ToList();
        if (IsHidden(call) || types.Exists(word => word.Text.EndsWith("Context", StringComparison.Ordinal)))
        {
            return null;
        }

        var name = parameter.Name.ToLowerInvariant().Replace('_', '-');
        var choices = types.Select(values.List).FirstOrDefault(list => list.Count > 0) ?? [];
        if (call.Name == "Argument")
        {
            return PythonFlags.Operand(name, call, values) with { Choices = choices };
        }

        var isSwitch = type is null
            ? parameter.Default is Name { Text: "True" or "False" }
            : types.Exists(word => word.Text == "bool");
        var written = call
            .Positional.SelectMany(values.Strings)
            .Where(text => text.TrimStart(' ', '/').StartsWith('-'));
        var option = Option(
            [.. written.DefaultIfEmpty(isSwitch ? $"--{name}/--no-{name}" : $"--{name}")],
            call,
            values
        );
        return option with { Choices = choices, Value = isSwitch ? null : option.Value };
    }

    public static bool IsHidden(Call call) => ScriptValues.IsTrue(call.Named("hidden"));

    private static SynopsisEntry Option(List<string> names, Call call, ScriptValues values)
    {
        var halves = names.SelectMany(name => name.Split('/', StringSplitOptions.TrimEntries));
        var isSwitch =
            names.Exists(name => name.Contains('/'))
            || ScriptValues.IsTrue(call.Named("is_flag", "count"))
            || (call.Named("flag_value") is not null && call.Named("is_flag") is null);
        return PythonFlags.Flag([.. halves.Where(name => name.StartsWith('-'))], isSwitch, call, values);
    }
}
