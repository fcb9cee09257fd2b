namespace CliTree.Discovery;

/// <summary>Reads the words that a script takes from its source. Nothing is run.</summary>
internal static class SourceSynopsis
{
    /// <summary>Null when it says nothing of them.</summary>
    public static Synopsis? Read(ScriptSource source)
    {
        var script = source.Script;
        var synopsis = new Synopsis();
        var values = new ScriptValues(script);
        var walk = new WordWalk(values, synopsis);
        var hasLibrary = ReadLibraries(values, synopsis, walk.Reached);

        // Beside flags that the code knows, a row with none behind it is out of date, unless the script is a wrapper.
        var trustsRows = walk.HandsWordsOn || (!HasOwnFlags(synopsis) && (walk.ReadsWords || walk.SharesWords));
        AddUsage(source, synopsis, hasLibrary, trustsRows);
        synopsis.IsPartial = walk.HandsWordsOn || walk.SharesWords || MayAnswerHelp(script);
        return synopsis.IsEmpty ? null : synopsis;
    }

    /// <summary>Whether any declared a flag.</summary>
    private static bool ReadLibraries(ScriptValues values, Synopsis synopsis, ILookup<Call, Synopsis> reached)
    {
        bool Uses(string library) =>
            values.Script.Language == ScriptLanguage.Python
            && values.Script.Text.Contains(library, StringComparison.Ordinal);

        var before = synopsis.Flags.Count;
        var parsers = new ParserObjects(values, synopsis, reached);
        foreach (var library in ParserLibrary.UsedBy(values.Script))
        {
            parsers.Read(library);
            if (library.Sign == "commander")
            {
                parsers.ReadChainedTexts();
            }
        }

        if (Uses("typer"))
        {
            new DecoratedCommands(values).ReadTyper(synopsis);
        }

        if (Uses("click"))
        {
            new DecoratedCommands(values).ReadClick(synopsis);
        }

        var docopt = values.CallsOf("docopt").FirstOrDefault();
        if (values.Prose(docopt?.Arguments.FirstOrDefault()) is { } text)
        {
            UsageText.ReadDocopt(text, synopsis);
            synopsis.AddHelp(["--help"]);
        }

        return synopsis.Flags.Count > before;
    }

    // A mention that no reader understood, or a module that answers it, may still be the script's way to help.
    private static bool MayAnswerHelp(Script script) =>
        script.Strings.Exists(text => text.Text is "--help" or "help" or ":config" && text.Key is null)
        || script.Text.Contains("auto_help", StringComparison.Ordinal)
        || script.Calls.Exists(call => call.Name == "parse_known_args");

    private static void AddUsage(ScriptSource source, Synopsis synopsis, bool hasLibrary, bool trustsRows)
    {
        var script = source.Script;
        var knowsCommands = synopsis.Subcommands.Count > 0;
        var names = Below(synopsis).SelectMany(command => command.Names).ToList();
        foreach (
            var (text, function) in hasLibrary
                ? ScriptUsage.In(script, source.Stem)
                : ScriptUsage.In(script, source.Stem).Reverse()
        )
        {
            var usage = UsageText.ReadOwn(text, source.Stem, names);
            var subject = synopsis.Subcommands.Find(command =>
                function.Split('_', '-').Contains(command.Names[0])
                && command.Names[0] != "help"
                && command.Names[0] != "usage"
            );
            Describe(subject ?? synopsis, [usage], rowsWin: !hasLibrary);
            if (
                hasLibrary
                || subject is not null
                || !(ScriptUsage.IsLabelled(text) || ScriptUsage.IsHelpName(function))
            )
            {
                continue;
            }

            foreach (var row in trustsRows ? usage.Flags : [])
            {
                var isKnown = Below(synopsis)
                    .Prepend(synopsis)
                    .Any(command => row.Spellings.Any(spelling => command.Flag(spelling) is not null));
                if (!isKnown && (row.Spellings[0][0] == '-' || script.Language == ScriptLanguage.Batch))
                {
                    synopsis.Add(row);
                }
            }

            foreach (var row in usage.Subcommands.Where(row => !knowsCommands && IsInCode(script, row.Names[0])))
            {
                row.Flags.ForEach(synopsis.AddSubcommand(row.Names, row.Summary).Add);
                synopsis.AddSubcommand(row.Names, row.Summary);
            }
        }
    }

    private static bool HasOwnFlags(Synopsis command) =>
        command.Flags.Exists(flag =>
            !flag.Spellings.Any(spelling => spelling is "-h" or "--help" or "-?" or "--version")
        ) || command.Subcommands.Exists(HasOwnFlags);

    private static IEnumerable<Synopsis> Below(Synopsis group) =>
        group.Subcommands.SelectMany(command => Below(command).Prepend(command));

    private static bool IsInCode(Script script, string name) =>
        script.Functions.Any(function =>
            function.Name.EndsWith(name.Replace('-', '_'), StringComparison.Ordinal)
            || function.Name.EndsWith(name, StringComparison.Ordinal)
        )
        || script.Strings.Exists(text => text.Text == name || text.Key == name)
        || script.Blocks.Exists(block =>
            block.Kind == BlockKind.Arm && block.Head.Exists(pattern => pattern.Fixed == name)
        );

    /// <summary>Gives what the code knows the texts and the names of values that the usage has for it.</summary>
    private static void Describe(Synopsis command, List<Synopsis> tables, bool rowsWin)
    {
        string? Better(string? own, string? row) => rowsWin ? row ?? own : own ?? row;

        foreach (var spelling in command.Flags.ConvertAll(flag => flag.Spellings[0]))
        {
            var flag = command.Flag(spelling)!;
            if (
                tables.SelectMany(table => flag.Spellings.Select(table.Flag)).FirstOrDefault(row => row is not null)
                is not { } row
            )
            {
                continue;
            }

            var filled = flag.Value is null ? flag : flag.FilledFrom(row) with { Place = flag.Place };
            command.Flags[command.Flags.IndexOf(flag)] = filled with { Summary = Better(flag.Summary, row.Summary) };
            command.Add(
                new SynopsisEntry([spelling, .. row.Spellings.Where(other => command.Flag(other) is not null)])
            );
        }

        foreach (var subcommand in command.Subcommands)
        {
            var row = subcommand.Names.Select(tables[0].Subcommand).FirstOrDefault(found => found is not null);
            subcommand.Summary = Better(subcommand.Summary, row?.Summary);
            Describe(subcommand, [row ?? new Synopsis(), .. tables], rowsWin);
        }
    }
}
