namespace CliTree.Discovery;

/// <summary>The comment or docstring at the top of a script, written for people and with no mark of any kind.</summary>
internal sealed class PlainDialect : IHeaderDialect
{
    public string Name => "plain";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        var opening = OpeningSearch.Plain(script.Prose);
        var described = script.Prose.Describe(command, opening);
        return opening is not null || described.Usage.Count > 0 ? described : null;
    }
}
