using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>Completes the last word of a line. It reads the words before it exactly as a run would.</summary>
internal static class LineCompleter
{
    public static Completions Complete(CommandNode root, IReadOnlyList<Word> words)
    {
        try
        {
            var word = words.Count > 0 ? words[^1].Text : "";
            return Complete(RouteOf(root, words.SkipLast(1), word), word);
        }
        catch (CliTreeException)
        {
            // A run reports the fault; Tab stays silent.
            return Completions.None;
        }
    }

    /// <summary>Where the finished words lead. Only a flag after them goes on to a group's default command.</summary>
    public static Route RouteOf(CommandNode root, IEnumerable<Word> before, string word) =>
        Route.Find(root, before, unfinished: !word.StartsWith('-'));

    public static Completions Complete(Route route, string word) =>
        route.Unknown is null ? Matching(WithYesFlag(Offer(route, word), route, word), word) : Completions.None;

    private static Completions WithYesFlag(Completions offered, Route route, string word)
    {
        if (
            !word.StartsWith("--", StringComparison.Ordinal)
            || offered.Prefix.Length > 0
            || route.Node.YesFlag is not { } yes
        )
        {
            return offered;
        }

        var candidate = new Candidate(yes.ToString(), yes.Summary, CandidateKind.Flag);
        return offered with { Candidates = [.. offered.Candidates, candidate] };
    }

    /// <summary>The option or argument that the word is to be a value of, if any.</summary>
    public static Parameter? ParameterAt(Route route, string word)
    {
        var line = new LineReader(route);
        if (line.PastSeparator)
        {
            return null;
        }

        return word.StartsWith('-') ? AttachedTo(line, word)?.Option : line.Waiting ?? line.NextPositional;
    }

    /// <summary>The listed subcommands that start with the word; <c>db:mi</c> completes inside <c>db</c>.</summary>
    public static Completions Commands(CommandNode group, string word)
    {
        var candidates = new List<Candidate>();
        foreach (var child in group.Children(word))
        {
            if (child.IsListed)
            {
                AddNames(child, candidates);
            }
        }

        var colon = word.IndexOf(':');
        if (candidates.Count > 0 || colon <= 0 || group.Find(word[..colon]) is not { } inner)
        {
            return new Completions(candidates);
        }

        var deeper = Commands(inner, word[(colon + 1)..]);
        return deeper with { Prefix = word[..(colon + 1)] + deeper.Prefix };
    }

    private static void AddNames(CommandNode child, List<Candidate> candidates)
    {
        var summary = child.Describe(Detail.Glance).Summary;
        if (summary?.Contains("{{", StringComparison.Ordinal) == true)
        {
            summary = new Help.Placeholders(child.In(child.Inquiry.For(Detail.Glance))).Fill(summary);
        }

        foreach (var name in child.Outline.Aliases.Where(alias => !alias.StartsWith('-')).Prepend(child.Name))
        {
            candidates.Add(new Candidate(name, summary, CandidateKind.Command));
        }
    }

    private static Completions Offer(Route route, string word)
    {
        var node = route.Node;
        var line = new LineReader(route);
        var request = new CompletionRequest(node, word, [.. route.Words.Select(given => given.Text), word])
        {
            Given = LastValues(line),
        };
        var takesCommand =
            node.Command.HasChildren
            && route.Words.Count == route.Early
            && !word.StartsWith('-')
            && line.Waiting is null;
        var leading = takesCommand ? route.NextLeading(node) : null;
        var commands = takesCommand && leading is not { Required: true } ? Commands(node, word) : Completions.None;
        var values = ValuesAndFlags(line, leading, request);
        if (commands.Candidates.Count == 0)
        {
            return values;
        }

        if (values.Candidates.Count == 0 || commands.Prefix.Length > 0)
        {
            return commands;
        }

        return values with
        {
            Candidates = [.. commands.Candidates, .. values.Candidates],
            IsFiltered = false,
        };
    }

    private static Dictionary<string, string> LastValues(LineReader line)
    {
        var values = new Dictionary<string, string>();
        foreach (var (parameter, words) in line.Given)
        {
            values[parameter.Name] = words.LastOrDefault()?.Text ?? "";
        }

        return values;
    }

    private static Completions ValuesAndFlags(LineReader line, Argument? leading, CompletionRequest request)
    {
        var command = request.Command.Command;
        if ((command.IsRunnable && command.TakesAnyWords) || line.PastSeparator)
        {
            return Ask(command.Completer, request) ?? (command.IsRunnable ? FromSynopsis(request) : Completions.None);
        }

        if (line.Waiting is { } waiting)
        {
            return Values(waiting, request);
        }

        if (FlagCandidates.MayStartOne(line, request.Command.Command, request.Word))
        {
            return Dashed(line, request);
        }

        return (leading ?? line.NextPositional) is { } slot
            ? Values(slot, request)
            : Ask(command.Completer, request) ?? Completions.None;
    }

    private static Completions FromSynopsis(CompletionRequest request) =>
        Synopsis.Of(request.Command.Command) is { } synopsis
            ? SynopsisCompleter.Complete(synopsis, request.Words)
            : Completions.Files;

    private static Completions Dashed(LineReader line, CompletionRequest request)
    {
        var word = request.Word;
        if (AttachedTo(line, word) is var (option, prefix))
        {
            var values = Values(option, request with { Word = word[prefix.Length..] });
            return values.Prefix.Length > 0 ? values : values with { Prefix = prefix };
        }

        var flags = FlagCandidates.For(line, request.Command.Command, word);
        return flags.Count > 0
            ? new Completions(flags) { KeepOrder = true }
            : Ask(request.Command.Command.Completer, request) ?? Completions.None;
    }

    /// <summary>For a word such as <c>--env=st</c>: the option, and the word's start up to the value.</summary>
    private static (Option Option, string Prefix)? AttachedTo(LineReader line, string word)
    {
        var prefix = word[..(word.AsSpan().IndexOfAny('=', ':') + 1)];
        return prefix.Length > 2 && line.Scope.Read(new Word(prefix)) is [.., { Value.Text: "" } use]
            ? (use.Option, prefix)
            : null;
    }

    private static Completions Values(Parameter parameter, CompletionRequest request)
    {
        request = request with { Parameter = parameter };
        if (Ask(parameter.Completer ?? (parameter.Lister is null ? null : ListedValues.For), request) is { } own)
        {
            return own;
        }

        if (parameter.Type.Choices.Count > 0)
        {
            var choices = parameter.Type.Choices.Select(choice => new Candidate(choice, parameter.Summary));
            return new Completions([.. choices]) { KeepOrder = true };
        }

        if (parameter.Type.Paths != PathKind.None)
        {
            return new Completions([]) { Paths = parameter.Type.Paths };
        }

        return Ask(request.Command.Command.Completer, request)
            ?? (MayBePath(parameter, request) ? Completions.Files : Completions.None);
    }

    // Free text is a path once it looks like one, and so may any word be of a program that declares only its options.
    private static bool MayBePath(Parameter parameter, CompletionRequest request)
    {
        if (parameter.Type != DataTypes.String && parameter.Type.ValueType != typeof(object))
        {
            return false;
        }

        return request.Word is ['.' or '~', ..]
            || request.Word.AsSpan().ContainsAny('/', Path.DirectorySeparatorChar)
            || (parameter is Argument { IsImplied: true } && request.Command.Command.Program is not null);
    }

    private static Completions? Ask(Func<CompletionRequest, Completions>? completer, CompletionRequest request)
    {
        try
        {
            return completer?.Invoke(request);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return Completions.None;
        }
    }

    private static Completions Matching(Completions offered, string word)
    {
        var typed = word[Math.Min(offered.Prefix.Length, word.Length)..];
        var matching = offered
            .Candidates.Where(candidate => candidate.Text.Length > 0)
            .Where(candidate => offered.IsFiltered || Starts(candidate.Text, typed))
            .DistinctBy(candidate => candidate.Text);
        if (!offered.KeepOrder)
        {
            matching = matching.OrderBy(candidate => candidate.Text, StringComparer.OrdinalIgnoreCase);
        }

        return offered with
        {
            Candidates = [.. matching],
        };
    }

    // -f also leads to --force.
    private static bool Starts(string candidate, string typed) =>
        candidate.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
        || (typed is ['-', not '-', ..] && candidate.StartsWith('-' + typed, StringComparison.OrdinalIgnoreCase));
}
