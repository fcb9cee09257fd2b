namespace CliTree.Discovery;

/// <summary>
/// Asks the remaining dialects about a script that declared no summary. The file is read again for that, and little is
/// kept: the text of every script would cost many times the memory of its command.
/// </summary>
internal sealed class LaterReading(string path, int maxBytes, IReadOnlyList<IHeaderDialect> dialects, int first)
{
    private MenuLine? menuLine;
    private Completing? completing;

    /// <summary>The contract's own way to describe the command.</summary>
    public Func<Command, Detail, Inquiry, Command>? Own { get; init; }

    /// <summary>The usage lines of a header that is only prose, and so was not written for CliTree.</summary>
    public IReadOnlyList<string>? ProseUsage { get; init; }

    /// <summary>The rest of that header.</summary>
    public string? ProseText { get; init; }

    /// <summary>Whether a later dialect may divide that text anew, into a summary and the rest.</summary>
    public bool RereadsProse { get; init; }

    private IEnumerable<IHeaderDialect> Remaining => dialects.Skip(first);

    public Command Describe(Command outline, Detail detail, Inquiry inquiry)
    {
        var known = Own?.Invoke(outline, detail, inquiry) ?? outline;
        if (outline.Summary is null && known.Summary is not null)
        {
            return known;
        }

        return detail switch
        {
            Detail.Run => ForRun(known),
            Detail.Help => ForHelp(known),
            Detail.Completion => ForTab(known),
            _ => ForMenu(known),
        };
    }

    // A page to show would take --help from the script, so a run does not see what is only prose.
    private Command ForRun(Command known)
    {
        if (ProseUsage is null || known.IsParsed || known.Summary is not null)
        {
            return known;
        }

        return known with
        {
            Usage = known.Usage.SequenceEqual(ProseUsage) ? [] : known.Usage,
            Description = known.Description == ProseText ? null : known.Description,
            AnswersHelp = AnswersHelp,
        };
    }

    private bool AnswersHelp()
    {
        if (CommentHeader.ReadAgain(path, maxBytes) is not { } script)
        {
            return true;
        }

        if (ProseUsage is { Count: > 0 } || ProseText is not null)
        {
            return HelpHandling.MayAnswerHelp(script);
        }

        return HelpHandling.MayReadWords(script) || Ask(script, new Command(script.Stem), Remaining).Summary is null;
    }

    private Command ForMenu(Command known)
    {
        menuLine ??= MenuLine.Of(Read(new Command(known.Name), Remaining, isForMenu: true));
        return menuLine.AddTo(known);
    }

    private Command ForTab(Command known)
    {
        if (!known.TakesAnyWords || known.HasChildren)
        {
            return known;
        }

        if (completing is null)
        {
            // Guessing a summary costs far more than the rest of a Tab, and gives no parameter.
            var declaring = Remaining.Where(dialect => dialect is not (MarkerDialect or PlainDialect or CodeDialect));
            var read = Read(known with { Summary = null }, declaring);
            completing = new Completing(read.TakesAnyWords && !read.HasChildren ? null : read);
        }

        return completing.Command is { } declared ? declared with { Completer = known.Completer } : known;
    }

    private Command ForHelp(Command known)
    {
        var isProse = RereadsProse && known.Description == ProseText;
        var read = Read(known with { Summary = null, Description = isProse ? null : known.Description }, Remaining);
        var description = read.Summary is null ? read.Description ?? known.Description : read.Description;

        // Beside other keys, the comment that gave the summary is the description too.
        if (read.Summary is { } summary && description?.StartsWith(summary, StringComparison.Ordinal) == true)
        {
            description = HeaderProse.TextOrNull(description[summary.Length..].TrimStart(' '));
        }

        return read with
        {
            Summary = known.Summary ?? read.Summary,
            Description = description,
        };
    }

    private Command Read(Command known, IEnumerable<IHeaderDialect> asked, bool isForMenu = false)
    {
        if (CommentHeader.ReadAgain(path, maxBytes) is not { } script)
        {
            return known;
        }

        script.IsForMenu = isForMenu;
        return Ask(script, known, asked);
    }

    private static Command Ask(ScriptSource script, Command command, IEnumerable<IHeaderDialect> asked)
    {
        foreach (var dialect in asked)
        {
            if (command.Summary is not null)
            {
                break;
            }

            command = CommentHeader.Ask(dialect, script, command);
        }

        return command;
    }

    /// <summary>The command with its options and arguments; null when no dialect knows any.</summary>
    private sealed record Completing(Command? Command);
}
