namespace CliTree.Discovery;

/// <summary>Reads one declaration of commander, yargs, <c>util.parseArgs</c> or minimist.</summary>
internal static class NodeFlags
{
    public const string YargsCalls = "option options command alias describe choices boolean count string number array";

    public static IEnumerable<SynopsisEntry> Commander(Call call, ScriptValues values)
    {
        // new Option(…).choices(…).hideHelp() says it in several steps.
        List<Call> chain =
            call.Name == "addOption" ? [.. Steps(values.Single(call.Arguments.FirstOrDefault()))] : [call];
        if (chain is not [.., { Arguments: [var flags, ..] } first] || chain.Exists(step => step.Name == "hideHelp"))
        {
            return [];
        }

        var choices = values.List(chain.Find(step => step.Name == "choices")?.Arguments.FirstOrDefault());
        return values
            .Strings(flags)
            .SelectMany(text => FlagRow.Read(text)?.Flags ?? [])
            .Select(flag =>
                flag with
                {
                    Choices = choices.Count > 0 ? choices : flag.Choices,
                    Summary = values.Sentence(first.Arguments.ElementAtOrDefault(1)),
                }
            );
    }

    public static IEnumerable<SynopsisEntry> Yargs(Call call, ScriptValues values)
    {
        var first = values.Single(call.Arguments.FirstOrDefault());
        var second = call.Arguments.ElementAtOrDefault(1);
        if (call.Name == "command")
        {
            return Settings(
                "option",
                (first as Group)?.Named("builder") ?? call.Arguments.ElementAtOrDefault(2),
                null,
                values
            );
        }

        return Settings(call.Name, first, second, values);
    }

    public static IEnumerable<SynopsisEntry> ParseArgs(Call call, ScriptValues values)
    {
        var settings = values.Single(call.Arguments.FirstOrDefault()) as Group;
        var options = settings?.Named("options") ?? settings?.Items.Find(item => item is Name { Text: "options" });

        // Unlike the others, it gives a name of one letter two dashes too.
        return Settings("option", options, null, values)
            .Select(flag =>
                flag with
                {
                    Spellings = [.. flag.Spellings.Select((text, at) => at == 0 ? "--" + text.TrimStart('-') : text)],
                }
            );
    }

    public static IEnumerable<SynopsisEntry> Minimist(Call call, ScriptValues values) =>
        values
            .Items(call.Arguments.ElementAtOrDefault(1))
            .Where(setting => setting.Key is "string" or "boolean" or "alias" or "default")
            .SelectMany(setting => Settings(setting.Key!, setting, null, values));

    private static IEnumerable<Call> Steps(Part? chain)
    {
        for (var step = chain as Call; step is not null; step = step.Receiver as Call)
        {
            yield return step;
        }
    }

    // Each setting takes a name and its value, or a list of names, or a map of names to values.
    private static IEnumerable<SynopsisEntry> Settings(string kind, Part? names, Part? value, ScriptValues values) =>
        values
            .Items(names)
            .Where(item => (item.Key ?? item.Fixed) is not (null or "_"))
            .SelectMany(item => Setting(kind, item.Key ?? item.Fixed!, item.Key is null ? value : item, values));

    private static IEnumerable<SynopsisEntry> Setting(string kind, string name, Part? setting, ScriptValues values)
    {
        var flag = new SynopsisEntry([Option.Dashed(name)]);
        return kind switch
        {
            "option" or "options" => Described(flag, values.Single(setting) as Group ?? new Group('{', []), values),
            "alias" => [Aliased(flag, setting, values)],
            "describe" => [flag with { Summary = values.Sentence(setting) }],
            "choices" => [flag with { Value = SynopsisEntry.AnyValue, Choices = values.List(setting) }],
            "string" or "number" or "array" => [flag with { Value = SynopsisEntry.AnyValue }],
            _ => [flag],
        };
    }

    private static SynopsisEntry Aliased(SynopsisEntry flag, Part? aliases, ScriptValues values) =>
        flag with
        {
            Spellings = [.. flag.Spellings, .. values.List(aliases).Select(Option.Dashed)],
        };

    private static IEnumerable<SynopsisEntry> Described(SynopsisEntry flag, Group settings, ScriptValues values)
    {
        if (ScriptValues.IsTrue(settings.Named("hidden")))
        {
            yield break;
        }

        var takesValue = settings.Named("type") is { } type
            ? type.Fixed is not ("boolean" or "count")
            : settings.Named("choices", "string", "number", "array", "nargs", "requiresArg") is not null
                || settings.Named("default") is Literal;
        yield return Aliased(flag, settings.Named("alias", "short"), values) with
        {
            Value = takesValue ? SynopsisEntry.AnyValue : null,
            Choices = values.List(settings.Named("choices")),
            Summary = values.Sentence(settings.Named("describe", "description", "desc")),
        };
    }
}
