namespace CliTree.Discovery;

/// <summary>The comment or docstring at the top of a script, written for people and with no mark of any kind.</summary>
internal sealed class PlainDialect : IHeaderDialect
{
    public string Name => "plain";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        var opening = OpeningSearch.Plain(script.Prose);
        if (opening is { IsWeak: true } && DeclaredJob(script, command) is { } job)
        {
            return script.Prose.Describe(command, null) with { Summary = job };
        }

        var described = script.Prose.Describe(command, opening);
        return opening is not null || described.Usage.Count > 0 ? described : null;
    }

    // A parser's description may itself be only a title, and then the comment is as good.
    private static string? DeclaredJob(ScriptSource script, Command command)
    {
        if (CodeDialect.Declared(script, command)?.Summary is not { } text)
        {
            return null;
        }

        var declared = new Sentence(text);
        return declared.StartsWithVerb || declared.SpeaksOfItself || declared.MainClause is not null ? text : null;
    }
}
