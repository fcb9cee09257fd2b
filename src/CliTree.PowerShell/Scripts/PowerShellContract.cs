using System.Management.Automation.Language;
using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree.PowerShell.Scripts;

/// <summary>A <c>.ps1</c> file is a command, described by its syntax tree. Nothing in it runs for that, not even <c>dynamicparam</c>.</summary>
internal sealed class PowerShellContract : ICommandContract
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

        var (path, maxBytes) = (file.Path, file.Folder.Options.Limits.FileBytes);

        // A menu keeps only the summaries: the parameters of every script would cost many times the memory.
        var script = new Lazy<Command>(
            () => Read(path, maxBytes, withParameters: true),
            LazyThreadSafetyMode.PublicationOnly
        );
        var brief = new Lazy<Command>(
            () => Read(path, maxBytes, withParameters: false),
            LazyThreadSafetyMode.PublicationOnly
        );
        var outline = CommentHeader
            .Read(file.Text, path)
            .Describe(
                new Command(file.Stem)
                {
                    Kind = CommandKind.PowerShell,
                    Source = path,
                    HostTarget = new ScriptFileTarget(path),
                }
            );
        return outline with
        {
            // Aliases are needed for every file at the first Tab, so only a file that may declare one is parsed for them.
            Aliases = MayHaveAlias(file.Text) ? [.. outline.Aliases.Union(brief.Value.Aliases)] : outline.Aliases,
            AnswersHelp = outline.Summary is null ? null : () => false,
            Describe = (known, interest, _) =>
                interest is Interest.Glance && known.Summary is not null
                    ? known
                    : Merge(known, (interest is Interest.Glance or Interest.Summary ? brief : script).Value, interest),
        };
    }

    private static bool MayHaveAlias(string text) =>
        text.IndexOf("[Alias(", StringComparison.OrdinalIgnoreCase) is >= 0 and var alias
        && text.IndexOf("param", alias, StringComparison.OrdinalIgnoreCase) > 0
        && text.LastIndexOf("param(", alias, StringComparison.OrdinalIgnoreCase) < 0;

    // A run lets PowerShell report a syntax error, as it does for a direct call.
    private static Command Merge(Command known, Command script, Interest interest) =>
        ScriptFacts.Fill(known, script) with
        {
            Fault = known.Fault ?? (interest == Interest.Run ? null : script.Fault),
        };

    private static Command Read(string path, int maxBytes, bool withParameters)
    {
        var unread = new Command(path);
        try
        {
            // A #! line would hide the help block that follows it.
            var text = TextFile.DecodeLeniently(TextFile.ReadBytes(path, maxBytes));
            text =
                text.StartsWith("#!", StringComparison.Ordinal) && text.IndexOf('\n') is > 0 and var end
                    ? text[end..]
                    : text;
            var syntax = Parser.ParseInput(text, path, out var tokens, out var errors);
            return ScriptHelp.Describe(unread, syntax, tokens, withParameters) with
            {
                Fault = errors is [var first, ..]
                    ? new Problem(
                        Severity.Error,
                        "SyntaxError",
                        path,
                        $"{path}:{first.Extent.StartLineNumber}: syntax error: {first.Message}"
                    )
                    : null,
            };
        }
        catch (CliTreeException failure)
        {
            return unread with { Fault = Problem.Of(failure, path) };
        }
    }
}
