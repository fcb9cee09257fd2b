using CliTree.Discovery;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// A <c>.ps1</c> file is a command, described by its syntax tree. Nothing in it runs for that, not even
/// <c>dynamicparam</c>.
/// </summary>
internal sealed class PowerShellContract : IStandardContract
{
    public string Name => "powershell";

    public Command? Recognize(FoundFile file)
    {
        if (file.Extension != ".ps1" || file.IsFolder)
        {
            return null;
        }

        // A tree's Pester tests may live beside its commands.
        if (file.Stem.EndsWith(".Tests", StringComparison.OrdinalIgnoreCase))
        {
            return Contracts.Ignore;
        }

        var path = file.Path;
        var script = new ParsedScript(path, file.Stem, file.Folder.Options.Limits.FileBytes);

        // Tab parses a file only for a missing summary, for an alias, or to keep a library out of its list.
        var isKnownAtAGlance = !DefinitionFile.MayBe(file.Text);
        Command Describe(Command known, Detail detail, Inquiry _)
        {
            if (detail == Detail.Glance && known.Summary is not null && isKnownAtAGlance)
            {
                return known;
            }

            return Merge(known, detail is Detail.Glance or Detail.Summary ? script.Brief : script.Full, detail);
        }

        var found = new Command(file.Stem)
        {
            Kind = CommandKind.PowerShell,
            Source = path,
            HostTarget = new ScriptFileTarget(path),
            Describe = Describe,
        };
        var outline = CommentHeader.Read(file).Describe(found);
        return outline with
        {
            Aliases = MayHaveAlias(file.Text) ? [.. outline.Aliases.Union(script.Brief.Aliases)] : outline.Aliases,
            AnswersHelp = outline.Summary is null ? null : () => false,
        };
    }

    // The attribute of a script or a function stands ahead of its param block; those inside are parameters'.
    private static bool MayHaveAlias(string text)
    {
        var alias = text.IndexOf("[Alias(", StringComparison.OrdinalIgnoreCase);
        return alias >= 0
            && text.IndexOf("param", alias, StringComparison.OrdinalIgnoreCase) > 0
            && text.LastIndexOf("param(", alias, StringComparison.OrdinalIgnoreCase) < 0;
    }

    private static Command Merge(Command known, Command script, Detail detail)
    {
        // A run lets PowerShell report a syntax error, as it does for a direct call.
        var isWorthReporting = detail != Detail.Run && !(known.Hidden && script.Hidden);
        return known.WithScript(script) with
        {
            HostTarget = script.HostTarget ?? known.HostTarget,
            Fault = known.Fault ?? (isWorthReporting ? script.Fault : null),
        };
    }
}
