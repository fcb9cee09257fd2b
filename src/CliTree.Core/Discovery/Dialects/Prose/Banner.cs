namespace CliTree.Discovery;

/// <summary>Finds a description in what a script prints as it starts, or in a batch file's window title.</summary>
internal static class Banner
{
    private const int MostLines = 40;
    private const int MostLinesAheadOfOrder = 2;
    private const int FewestWordsOfOrder = 4;

    /// <summary>Null when it prints none, or only asks for something or reports progress.</summary>
    public static Sentence? Of(ScriptSource script)
    {
        var code = script.Lines().Take(MostLines).ToList();
        var passed = 0;
        for (var at = 0; at < code.Count; at++)
        {
            // What is indented is printed only in some case.
            var line = code[at];
            if (line is "" or [' ' or '\t', ..] || LeadingComments.MarkerLength(line, script) > 0)
            {
                continue;
            }

            if (PrintedAt(code, at, script) is { } sentence && Describes(sentence, script, passed))
            {
                return sentence;
            }

            passed += CodeLines.KindOf(line.Trim()) == CodeStage.Setting ? 0 : 1;
        }

        return null;
    }

    private static Sentence? PrintedAt(List<string> code, int at, ScriptSource script)
    {
        var isTitle = script.IsBatch && code[at].StartsWith("title ", StringComparison.OrdinalIgnoreCase);
        var printed = isTitle ? [code[at]["title ".Length..]] : PrintedText.At(code, at);
        if (printed.Count == 0)
        {
            return null;
        }

        var prose = PrintedHelp.ProseOf(printed, script);
        return prose.Lines[0].Trim() is { Length: > 0 } text
            ? prose.WithFirstItem(prose.SentenceFrom(0, text)).Sentence
            : null;
    }

    private static bool Describes(Sentence sentence, ScriptSource script, int linesAhead)
    {
        var isProgress = sentence.Text.EndsWith("..", StringComparison.Ordinal);
        if (!sentence.IsWords || isProgress || !PrintedHelp.IsReadable(sentence))
        {
            return false;
        }

        if (Digressions.Include(sentence, script) || English.Complaints.Start(sentence.Text))
        {
            return false;
        }

        // "This script is for" and "Script to", but not "Installing script for".
        var isProgressing = sentence.Words[0].EndsWith("ing", StringComparison.Ordinal);
        var givesJob = sentence.Words is [_, _, "is", "for", ..] or [not "This", ..];
        if (sentence.SpeaksOfItself && givesJob && !isProgressing)
        {
            return true;
        }

        if (sentence.SaysWhatItDoes)
        {
            var isFirstWarning = sentence.Words is ["This", "will", ..] && linesAhead < MostLinesAheadOfOrder;
            return isFirstWarning || sentence.SpeaksOfItself || SelfReference.StartsWithTheScript(sentence);
        }

        if (linesAhead == 0 && !isProgressing && IsProgramTitle(sentence, script))
        {
            return true;
        }

        // In lower case or in a few words, it is as likely the progress of a first step.
        var isOrder =
            sentence.StartsWithCapital && Verbs.Include(sentence.Words[0]) && !English.Prompts.Start(sentence.Text);
        var isFull = sentence.Words.Length >= FewestWordsOfOrder && linesAhead < MostLinesAheadOfOrder;
        return isOrder && isFull && OwnName.IsSpeltOutIn(sentence, script);
    }

    // "Old Log Remover"
    private static bool IsProgramTitle(Sentence sentence, ScriptSource script)
    {
        var isTitle = sentence is { IsTitle: true, Words.Length: > 2 };
        var saysMoreThanName = OwnName.Letters(sentence.Text) != script.NameLetters;
        return isTitle
            && saysMoreThanName
            && Titles.NamesProgram(sentence.Words)
            && OwnName.EchoesIn(sentence, script, shortestStem: 3);
    }
}
