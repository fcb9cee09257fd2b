namespace CliTree.Discovery;

/// <summary>Finds what a script seems to say to CliTree, and CliTree does not act on.</summary>
internal static class ScriptCheck
{
    public static IEnumerable<Problem> Of(CommandNode node)
    {
        var command = node.Command;
        if (
            command is not { Kind: CommandKind.Script or CommandKind.PowerShell, Source: { } path }
            || !File.Exists(path)
        )
        {
            yield break;
        }

        var source = ScriptConsent.Read(path, node.TreeOptions.Limits.FileBytes);

        // A misspelt question is among the command's caveats.
        foreach (
            var key in CommentBlocks
                .MisspeltKeys(source)
                .Where(key => !command.Caveats.Any(caveat => caveat.Contains(key.Advice, StringComparison.Ordinal)))
        )
        {
            yield return new Problem(Severity.Warning, "UnknownKey", path, $"{path}: {key.Advice}");
        }

        var mode = node.TreeOptions.Probe;
        var mayBeUnasked = mode == ProbeMode.Auto || (mode == ProbeMode.Always && command.GivesWay);
        if (mayBeUnasked && command is { Kind: CommandKind.Script, Program: { Answers: null, Arguments: [] } })
        {
            foreach (var problem in NotAsked(command, source))
            {
                yield return problem;
            }
        }
    }

    private static IEnumerable<Problem> NotAsked(Command command, ScriptSource source)
    {
        var offers = ScriptOffers.In(source);
        if (offers.Declared is not null)
        {
            yield break;
        }

        var keys = CommentBlocks.Of(source).Blocks.SelectMany(block => block).Select(line => line.Key).ToHashSet();
        bool IsNeeded(string flag) =>
            offers.Mentions(flag)
            && !command.Options.Any(option => !command.ParsesItself && option.IsCalled(flag[2..]))
            && flag switch
            {
                ProbeFlags.Summary => !keys.Contains("SUMMARY"),
                ProbeFlags.Help => !keys.Overlaps(["HELP", "USAGE", "OPTION", "ARGUMENT"]),
                ProbeFlags.Complete => offers.Marked is null && !keys.Contains("COMPLETE"),
                _ => true,
            };

        // A declaration names every flag, so those that are asked today belong in it.
        var shebang = command.Program!.Shebang;
        var verdicts = ProbeFlags
            .All.Where(IsNeeded)
            .ToDictionary(flag => flag, flag => ScriptConsent.Judge(source, shebang, flag));
        var missed = verdicts
            .Keys.Where(flag => verdicts[flag] == FlagVerdict.No && SeemsToAnswer(source, flag))
            .ToList();
        if (missed.Count == 0)
        {
            yield break;
        }

        var all = verdicts.Keys.Where(flag => missed.Contains(flag) || verdicts[flag].MayAsk).ToList();
        all.AddRange(offers.Marked is null ? [] : [ProbeFlags.Complete]);
        var key = $"{ScriptLanguages.CommentMarker(source.Language)} ANSWERS:";
        var message =
            $"'{source.Path}' has code for {string.Join(" and ", missed)}, but is not run to ask, as that might do its work. "
            + $"If it only answers, add the line '{key} {string.Join(' ', all)}'. If not, add '{key} none'.";
        yield return new Problem(Severity.Warning, "NotAsked", source.Path, message)
        {
            Cause = $"NotAsked {key} {string.Join(' ', all)}",
        };
    }

    private static bool SeemsToAnswer(ScriptSource source, string flag)
    {
        // The page is made from the source, unless only another program knows it.
        if (flag == ProbeFlags.Help)
        {
            return FlagBranch.Of(source.Script, flag) is { IsAheadOfWork: true };
        }

        // A parser leaves the flag in a variable of its name.
        var script = source.Script;
        bool Tests(Part part) =>
            ProbeFlags.IsIn(script.Source(part), flag)
            || (part is Name name && name.Text.EndsWith($".{flag[2..]}", StringComparison.Ordinal));
        return script.Blocks.Exists(block =>
            block.Head.Exists(Tests) && block.Statements.Exists(part => part is Call { Name: not "shift" } or Block)
        );
    }
}
