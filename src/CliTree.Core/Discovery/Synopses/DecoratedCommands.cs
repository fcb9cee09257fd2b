namespace CliTree.Discovery;

/// <summary>Reads click and Typer, where a decorated function is a command.</summary>
internal sealed class DecoratedCommands(ScriptValues values)
{
    private readonly Script script = values.Script;

    // Groups may be added to one another in a circle.
    private readonly HashSet<string> seenGroups = [];

    /// <summary>The decorators that make commands, by the name of their group; an empty name for those with none.</summary>
    private ILookup<string, Call> Members =>
        field ??= script
            .Calls.Where(call => call is { Name: "command" or "group", Decorates: not null })
            .ToLookup(call => call.Receiver is Name group && Holders(group.Text).Any() ? group.Text : "");

    public void Read(Synopsis root)
    {
        var added = values.CallsOf("add_command").Concat(values.CallsOf("add_typer")).Select(NameOfFirst).ToHashSet();
        var runner = values.CallsOf("run").FirstOrDefault(call => call.FullName == "typer.run");
        var apps = values.CallsOf("Typer").Select(call => call.Target?.Name).OfType<string>().Except(added);
        var tops = Members[""]
            .Select(call => call.Decorates!)
            .Where(function => !added.Contains(function.Name))
            .ToList();
        if (runner is not null && script.Function(NameOfFirst(runner)) is { } function)
        {
            ReadParameters(root, function);
        }
        else if (apps.FirstOrDefault() is { } app)
        {
            ReadTyper(root, app);
        }
        else if (
            script.Text.Contains("click", StringComparison.Ordinal)
            && tops.Find(top => tops.Count == 1 || IsStarted(top)) is { } main
        )
        {
            ReadClick(root, main);
        }
        else
        {
            return;
        }

        root.AddHelp(["--help"]);
    }

    private static string NameOfFirst(Call call) => (call.Arguments.FirstOrDefault() as Name)?.Text ?? "";

    private static bool IsOn(Call call, string receiver) => (call.Receiver as Name)?.Text == receiver;

    private static string Dashed(Block function) => function.Name.ToLowerInvariant().Replace('_', '-');

    // Since 8.2, click drops these endings from a function's name.
    private static string ClickName(Block function) =>
        Dashed(function).Split('-') is [_, .., "command" or "cmd" or "group" or "grp"] words
            ? string.Join('-', words[..^1])
            : Dashed(function);

    private bool IsStarted(Block function) =>
        values.CallsOf(function.Name).Any(call => call.Function is null or { Name: "main" });

    private void ReadClick(Synopsis command, Block function)
    {
        foreach (var call in function.Decorators.SelectMany(decorator => Declarations(decorator, 0)))
        {
            ClickFlags.Click(call, values).ToList().ForEach(command.Add);
        }

        if (!seenGroups.Add(function.Name))
        {
            return;
        }

        var members = Members[function.Name].Select(call => (Maker: call, Name: (string?)null)).ToList();
        foreach (var adder in values.CallsOf("add_command").Where(call => IsOn(call, function.Name)))
        {
            var name = (adder.Named("name") ?? adder.Positional.ElementAtOrDefault(1))?.Fixed;
            members.AddRange(
                Members[""].Where(call => call.Decorates!.Name == NameOfFirst(adder)).Select(call => (call, name))
            );
        }

        foreach (var (maker, name) in members)
        {
            if (Subcommand(command, maker, name, ClickName(maker.Decorates!)) is { } subcommand)
            {
                ReadClick(subcommand, maker.Decorates!);
            }
        }
    }

    // Shared options stand in a variable, in a list or in a decorator of the script's own.
    private IEnumerable<Call> Declarations(Call decorator, int depth)
    {
        if (depth > 1 || decorator.Receiver is not null || !Holders(decorator.Name).Any())
        {
            return [decorator];
        }

        var holders = decorator
            .Arguments.OfType<Name>()
            .Select(name => name.Text)
            .Prepend(decorator.Name)
            .SelectMany(Holders)
            .ToList();
        var lists = holders
            .SelectMany(holder => Script.Between(script.Names, holder.Start, holder.End))
            .SelectMany(name => script.AssignmentsTo(name.Text))
            .Where(found => found.Function is null);
        return holders
            .Union(lists)
            .SelectMany(holder => Script.Between(script.Calls, holder.Start, holder.End))
            .Distinct()
            .SelectMany(call => Declarations(call, depth + 1));
    }

    private IEnumerable<Part> Holders(string name) =>
        script.Function(name) is { } function ? [function] : script.AssignmentsTo(name);

    private void ReadTyper(Synopsis group, string app)
    {
        if (!seenGroups.Add(app))
        {
            return;
        }

        var callback = values.CallsOf("callback").FirstOrDefault(call => IsOn(call, app))?.Decorates;
        var groups = values.CallsOf("add_typer").Where(call => IsOn(call, app)).ToList();
        var makers = Members[app].ToList();

        // An app's only command has no name.
        if (seenGroups.Count == 1 && callback is null && groups.Count == 0 && makers is [var only])
        {
            ReadParameters(group, only.Decorates!);
            return;
        }

        if (callback is not null)
        {
            ReadParameters(group, callback);
            group.Summary ??= values.Sentence(callback.Docstring);
        }

        foreach (var maker in makers)
        {
            if (Subcommand(group, maker, null, Dashed(maker.Decorates!)) is { } command)
            {
                ReadParameters(command, maker.Decorates!);
            }
        }

        foreach (var adder in groups)
        {
            var made = values.Single(adder.Arguments.FirstOrDefault()) as Call;
            var name = (adder.Named("name") ?? made?.Named("name"))?.Fixed;
            var inner = name is null
                ? group
                : group.AddSubcommand([name], values.Sentence(adder.Named("help") ?? made?.Named("help")));
            ReadTyper(inner, NameOfFirst(adder));
        }
    }

    private void ReadParameters(Synopsis command, Block function) =>
        function
            .Parameters.Select(parameter => ClickFlags.Typer(parameter, values))
            .OfType<SynopsisEntry>()
            .ToList()
            .ForEach(command.Add);

    /// <summary>Null for a hidden one, and for one whose name is computed.</summary>
    private Synopsis? Subcommand(Synopsis group, Call maker, string? givenName, string usualName)
    {
        var written = maker.Named("name") ?? maker.Positional.FirstOrDefault();
        var name = givenName ?? (written is null ? usualName : values.Single(written)?.Fixed);
        var summary = values.Sentence(maker.Named("short_help", "help") ?? maker.Decorates!.Docstring);
        return name is null || ClickFlags.IsHidden(maker) ? null : group.AddSubcommand([name], summary);
    }
}
