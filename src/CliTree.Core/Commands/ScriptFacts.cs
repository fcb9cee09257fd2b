namespace CliTree;

/// <summary>Joins what comments and a manifest say of PowerShell code with what its syntax tree says.</summary>
internal static class ScriptFacts
{
    /// <summary>
    /// What is known, with its gaps filled from a script that PowerShell itself binds. Options in comments or a
    /// manifest take the place of its parameters.
    /// </summary>
    public static Command Fill(Command known, Command script)
    {
        var filled = known with
        {
            Summary = known.Summary ?? script.Summary,
            Description = known.Description ?? script.Description,
            Examples = known.Examples.Count > 0 ? known.Examples : script.Examples,
            Sections = known.Sections.Count > 0 ? known.Sections : script.Sections,
            Links = known.Links.Count > 0 ? known.Links : script.Links,
            Hidden = known.Hidden || script.Hidden,
            AnswersHelp = script.Summary is null ? known.AnswersHelp : () => false,
        };
        if (known.Options.Count + known.Arguments.Count > 0)
        {
            return filled;
        }

        // Only an advanced script, which has the common parameters, refuses words that it does not know.
        return filled with
        {
            Options = script.Options,
            IgnoresWords = script.IgnoresWords,
            ParsesItself = true,
            AllowUnknown = !script.Options.Any(option => option is { PowerShellName: "Debug", Hidden: true }),
        };
    }
}
