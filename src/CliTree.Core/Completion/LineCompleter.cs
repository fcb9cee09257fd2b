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
            var route = Route.Find(root, words.SkipLast(1), unfinished: !word.StartsWith('-'));
            return route.Unknown is null ? Matching(Offer(route, word), word) : Completions.None;
        }
        catch (CliTreeException)
        {
            // A run reports the fault; Tab stays silent.
            return Completions.None;
        }
    }

    /// <summary>The listed subcommands that start with the word; <c>db:mi</c> completes inside <c>db</c>.</summary>
    public static Completions Commands(CommandNode group, string word)
    {
        var candidates = new List<Candidate>();
        foreach (var child in group.Children(word))
        {
            if (child.IsListed)
            {
                var summary = child.Describe(Interest.Glance).Summary;
                summary =
                    summary?.Contains("{{", StringComparison.Ordinal) == true
                        ? new Help.Placeholders(child.In(child.Inquiry.For(Interest.Glance))).Fill(summary)
                        : summary;
                foreach (var name in child.Outline.Aliases.Where(alias => !alias.StartsWith('-')).Prepend(child.Name))
                {
                    candidates.Add(new Candidate(name, summary, CandidateKind.Command));
                }
            }
        }

        return
            candidates.Count == 0
            && word.IndexOf(':') is > 0 and var colon
            && group.Find(word[..colon]) is { } inner
            && Commands(inner, word[(colon + 1)..]) is var deeper
            ? deeper with
            {
                Prefix = word[..(colon + 1)] + deeper.Prefix,
            }
            : new Completions(candidates);
    }

    private static Completions Offer(Route route, string word)
    {
        var (node, command) = (route.Node, route.Node.Command);
        var line = new LineReader(route);
        var request = new CompletionRequest(node, word, [.. route.Words.Select(given => given.Text), word])
        {
            Given = line
                .Given.GroupBy(given => given.Key.Name)
                .ToDictionary(named => named.Key, named => named.Last().Value.LastOrDefault()?.Text ?? ""),
        };
        var isOpaque = command.IsRunnable && command.TakesAnyWords;
        var takesCommand =
            command.HasChildren && route.Words.Count == route.Early && !word.StartsWith('-') && line.Waiting is null;
        var leading = takesCommand ? route.NextLeading(node) : null;
        var commands = takesCommand && leading is not { Required: true } ? Commands(node, word) : Completions.None;
        var values =
            isOpaque || line.PastSeparator
                ? Ask(command.Completer, request) ?? (command.IsRunnable ? Completions.Files : Completions.None)
            : line.Waiting is { } waiting ? Values(waiting, request)
            : word.StartsWith('-') ? Dashed(line, request)
            : (leading ?? line.NextPositional) is { } slot ? Values(slot, request)
            : Ask(command.Completer, request) ?? Completions.None;
        return commands.Candidates.Count == 0 ? values
            : values.Candidates.Count == 0 || commands.Prefix.Length > 0 ? commands
            : values with { Candidates = [.. commands.Candidates, .. values.Candidates] };
    }

    private static Completions Dashed(LineReader line, CompletionRequest request)
    {
        var word = request.Word;
        var end = word.AsSpan().IndexOfAny('=', ':');
        if (end > 1 && line.Scope.Read(new Word(word[..(end + 1)])) is [.., { Value.Text: "" } use])
        {
            var values = Values(use.Option, request with { Word = word[(end + 1)..] });
            return values.Prefix.Length > 0 ? values : values with { Prefix = word[..(end + 1)] };
        }

        var flags = FlagCandidates.For(line, word);
        return flags.Count > 0
            ? new Completions(flags) { KeepOrder = true }
            : Ask(request.Command.Command.Completer, request) ?? Completions.None;
    }

    private static Completions Values(Parameter parameter, CompletionRequest request)
    {
        request = request with { Parameter = parameter };
        if (Ask(parameter.Completer, request) is { } own)
        {
            return own;
        }

        if (parameter.Type.Choices.Count > 0)
        {
            return new Completions([
                .. parameter.Type.Choices.Select(choice => new Candidate(choice, parameter.Summary)),
            ])
            {
                KeepOrder = true,
            };
        }

        // Free text is a path once it looks like one, and so may any word of a program that declares only its options be.
        var mayBePath =
            (parameter.Type == DataTypes.String || parameter.Type.ValueType == typeof(object))
            && (
                request.Word is ['.' or '~', ..]
                || request.Word.AsSpan().IndexOfAny('/', Path.DirectorySeparatorChar) >= 0
                || (parameter is Argument { IsImplied: true } && request.Command.Command.Program is not null)
            );
        return parameter.Type.Paths != PathKind.None
            ? new Completions([]) { Paths = parameter.Type.Paths }
            : Ask(request.Command.Command.Completer, request) ?? (mayBePath ? Completions.Files : Completions.None);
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
            .Candidates.Where(candidate =>
                candidate.Text.Length > 0
                && (
                    candidate.Text.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
                    || (
                        typed is ['-', not '-', ..]
                        && candidate.Text.StartsWith('-' + typed, StringComparison.OrdinalIgnoreCase)
                    )
                )
            )
            .DistinctBy(candidate => candidate.Text);
        return offered with
        {
            Candidates =
            [
                .. offered.KeepOrder
                    ? matching
                    : matching.OrderBy(candidate => candidate.Text, StringComparer.OrdinalIgnoreCase),
            ],
        };
    }
}
