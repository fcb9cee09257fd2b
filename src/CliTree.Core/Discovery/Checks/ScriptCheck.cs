namespace CliTree.Discovery;

/// <summary>Finds what a script seems to say to CliTree, and CliTree does not act on.</summary>
internal sealed class ScriptCheck(CommandNode node, ScriptSource source)
{
    private readonly Command command = node.Command;
    private readonly ScriptOffers offers = ScriptOffers.In(source);

    private HashSet<string?> Keys =>
        field ??= [.. CommentBlocks.Of(source).Blocks.SelectMany(block => block).Select(line => line.Key)];

    public static IEnumerable<Problem> Of(CommandNode node)
    {
        if (node.Command is not { Kind: CommandKind.Script or CommandKind.PowerShell, Source: { } path })
        {
            return [];
        }

        var check = new ScriptCheck(node, ScriptConsent.Read(path, node.TreeOptions.Limits.FileBytes));
        return check.MisspeltKeys().Concat(check.NotAsked());
    }

    // A branch that only notes the flag is one of the script's options.
    private static bool Acts(Block branch) =>
        branch.Statements.Exists(part => part is Call { Name: not "shift" } or Block);

    // A misspelt question is among the command's caveats already.
    private IEnumerable<Problem> MisspeltKeys() =>
        CommentBlocks
            .MisspeltKeys(source)
            .Where(key => !command.Caveats.Any(caveat => caveat.Contains(key.Advice, StringComparison.Ordinal)))
            .Select(key => new Problem(Severity.Warning, "UnknownKey", source.Path, $"{source.Path}: {key.Advice}"));

    private Problem[] NotAsked()
    {
        var mode = node.TreeOptions.Probe;
        var isJudged = mode == ProbeMode.Auto || (mode == ProbeMode.Always && command.GivesWay);
        var isSilent = offers.Declared is null && command.Program is { Answers: null, Arguments: [] };
        if (!isJudged || !isSilent || command.Kind != CommandKind.Script)
        {
            return [];
        }

        var shebang = command.Program!.Shebang;
        var verdicts = ProbeFlags
            .All.Where(IsWanted)
            .ToDictionary(flag => flag, flag => ScriptConsent.Judge(source, shebang, flag));
        var missed = verdicts.Keys.Where(flag => verdicts[flag] == FlagVerdict.No && SeemsToAnswer(flag)).ToList();
        if (missed.Count == 0)
        {
            return [];
        }

        // A declaration names every flag, so those that are asked today belong in it.
        var asked = verdicts
            .Keys.Where(flag => verdicts[flag].MayAsk)
            .Concat(offers.Marked is null ? [] : [ProbeFlags.Complete]);
        var key = $"{ScriptLanguages.CommentMarker(source.Language)} ANSWERS:";
        var line = $"{key} {string.Join(' ', missed.Concat(asked))}";
        var message =
            $"'{source.Path}' has code for {string.Join(" and ", missed)}, but is not asked, as it might do its work. "
            + $"If it only answers, add the line '{line}'. If not, add '{key} none'.";
        return [new Problem(Severity.Warning, "NotAsked", source.Path, message) { Cause = $"NotAsked {line}" }];
    }

    private bool IsWanted(string flag) =>
        !command.Options.Any(option => option.IsCalled(flag[2..]))
        && flag switch
        {
            ProbeFlags.Summary => offers.Mentions(flag) && !Keys.Contains("SUMMARY"),
            ProbeFlags.Help => !Keys.Overlaps(["HELP", "USAGE", "OPTION", "ARGUMENT"]),
            ProbeFlags.Complete => offers.Mentions(flag) && offers.Marked is null && !Keys.Contains("COMPLETE"),
            _ => offers.Mentions(flag),
        };

    private bool SeemsToAnswer(string flag)
    {
        var script = source.Script;
        if (flag == ProbeFlags.Help)
        {
            return LosesHelp(script);
        }

        // A parser leaves the flag in a variable of its name.
        bool Tests(Part part) =>
            ProbeFlags.IsIn(script.Source(part), flag)
            || (part is Name name && name.Text.EndsWith($".{flag[2..]}", StringComparison.Ordinal));
        return script.Blocks.Exists(block => block.Head.Exists(Tests) && Acts(block));
    }

    /// <summary>Whether its own help has more than the page that is made from its source.</summary>
    private bool LosesHelp(Script script)
    {
        if (FlagBranch.Of(script, ProbeFlags.Help) is { IsAheadOfWork: true })
        {
            return true;
        }

        var branches = script.Blocks.Where(new FlagTest(script, ProbeFlags.Help).Selects);
        if (!branches.Any(Acts) && !ScriptConsent.NamesParser(source))
        {
            return false;
        }

        var page = node.In(node.Inquiry.ForSurvey()).Command;
        return page is { Usage.Count: 0, Description: null } && Synopsis.Of(page) is null or { IsEmpty: true };
    }
}
