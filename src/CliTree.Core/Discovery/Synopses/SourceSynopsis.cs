namespace CliTree.Discovery;

/// <summary>Reads the words that a script takes from its source. Nothing is run.</summary>
internal static class SourceSynopsis
{
    /// <summary>Null when it says nothing of them.</summary>
    public static Synopsis? Read(ScriptSource source)
    {
        var synopsis = new Synopsis();
        var values = new ScriptValues(source.Script);
        var walk = new WordWalk(values, synopsis);
        var readByHand = synopsis.Flags.Count;
        ReadLibraries(values, synopsis, walk.Reached);

        var isInCode = synopsis.Flags.Count > 0;
        var usage = new UsageMerge(source, synopsis);
        if (synopsis.Flags.Count > readByHand)
        {
            usage.FillGaps();
        }
        else
        {
            // Beside flags that the code knows, a row with none behind it is out of date, unless the script is a wrapper.
            var codeSaysNothing = (walk.ReadsWords || walk.SharesWords) && !HasOwnFlags(synopsis);
            usage.Add(withFlags: walk.HandsWordsOn || codeSaysNothing);
        }

        // Rows alone do not tell what the code does with other words.
        synopsis.IsPartial = !isInCode || walk.HandsWordsOn || walk.SharesWords || MayAnswerHelp(source.Script);
        return synopsis.IsEmpty ? null : synopsis;
    }

    private static void ReadLibraries(ScriptValues values, Synopsis synopsis, ILookup<Call, Synopsis> reached)
    {
        var script = values.Script;
        var parsers = new ParserObjects(values, synopsis, reached);
        ParserLibrary.UsedBy(script).ToList().ForEach(parsers.Read);
        if (script.Language == ScriptLanguage.Python)
        {
            new DecoratedCommands(values).Read(synopsis);
        }

        if (values.Prose(values.CallsOf("docopt").FirstOrDefault()?.Arguments.FirstOrDefault()) is { } text)
        {
            UsageText.ReadDocopt(text, synopsis);
            synopsis.AddHelp(["--help"]);
        }
    }

    // A mention that no reader understood, or Getopt::Long's setting, may still be the script's way to help.
    private static bool MayAnswerHelp(Script script) =>
        script.Strings.Exists(text => text.Text is "--help" or "help" or "auto_help");

    private static bool HasOwnFlags(Synopsis synopsis) =>
        synopsis
            .WithAllBelow()
            .SelectMany(command => command.Flags)
            .Any(flag => !flag.Spellings.Any(spelling => spelling is "-h" or "--help" or "-?" or "--version"));
}
