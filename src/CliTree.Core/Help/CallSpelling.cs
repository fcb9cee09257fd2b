using System.Text.RegularExpressions;

namespace CliTree.Help;

/// <summary>Respells the calls in a script's own help, so that <c>./x.ps1 Bob</c> reads <c>acme x Bob</c>.</summary>
internal static partial class CallSpelling
{
    /// <summary>The ways in which a script's text asks for its own name.</summary>
    public const string OwnName =
        """\$\(basename\ "?\$\{?0\}?"?\)|`basename\ "?\$0"?`|\$\{0[^}]*\}|\$0|%~nx?0|%0|%\(prog\)s|%prog""";

    /// <summary>A usage line. One that names no program gets the call in front.</summary>
    public static string InUsage(string line, CommandNode node) =>
        IsScript(node) && line is ['[' or '<', ..] && !line.StartsWith("<script", StringComparison.Ordinal)
            ? $"{node.CommandLine} {line}"
            : InExample(line, node);

    public static string InExample(string text, CommandNode node) => Respell(text, node, isProse: false);

    /// <summary>A description, where a word that is only the script's name may be an ordinary word.</summary>
    public static string? InProse(string? text, CommandNode node) =>
        text is null ? null : Respell(text, node, isProse: true);

    private static bool IsScript(CommandNode node) =>
        node.Command is { Kind: CommandKind.Script or CommandKind.PowerShell, Source: not null };

    private static string Respell(string text, CommandNode node, bool isProse)
    {
        if (!IsScript(node))
        {
            return text;
        }

        text = isProse ? text : InSpacedForm(text, node);
        var fileName = Path.GetFileName(node.Command.Source!);
        return Call()
            .Replace(text, call => Respelled(call, text.AsSpan(call.Groups["word"].Index), fileName, node, isProse));
    }

    private static string Respelled(
        Match call,
        ReadOnlySpan<char> rest,
        string fileName,
        CommandNode node,
        bool isProse
    )
    {
        var lead = call.Groups["lead"].Value;
        var word = call.Groups["word"].Value.Trim('"', '\'');
        var name = word[(word.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        var stem = Path.GetFileNameWithoutExtension(fileName);
        var isRespelled = StartsWithWords(rest, node.CommandLine);
        var isFile = name.Length < word.Length || call.Groups["runner"].Success || name.Length > stem.Length;
        var isInProse = isProse && (lead.Length == 0 || lead.AsSpan().ContainsAny("(=;"));
        if (isRespelled || (isInProse && !isFile))
        {
            return call.Value;
        }

        // Capitals alone tell the command "backup" from a remark that starts with "Backup".
        var letterCase = isFile || stem.Contains('-') ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        var isItself =
            call.Groups["variable"].Success
            || name.Equals(stem, letterCase)
            || name.Equals(fileName, letterCase)
            || (isFile && name == node.Name)
            || (fileName == stem && Path.GetFileNameWithoutExtension(name) == stem && word != name);
        return isItself ? lead + node.CommandLine : call.Value;
    }

    /// <summary>The line with <c>git undo</c> respelled, when the script is <c>git-undo</c>.</summary>
    private static string InSpacedForm(string line, CommandNode node)
    {
        if (StartsWithWords(line, node.CommandLine))
        {
            return line;
        }

        var words = Path.GetFileNameWithoutExtension(node.Command.Source!).Split('-', 2);
        var spaced = string.Join(' ', words);
        return words.Length == 2 && StartsWithWords(line, spaced) ? node.CommandLine + line[spaced.Length..] : line;
    }

    private static bool StartsWithWords(ReadOnlySpan<char> text, string words) =>
        text.StartsWith(words, StringComparison.Ordinal) && text[words.Length..] is [] or [' ' or '\n', ..];

    // A word where a command may stand: after a prompt, a pipe or an assignment, and perhaps after its interpreter.
    [GeneratedRegex(
        $$"""
            (?<lead> ^[ \t]* ((PS[^>\n]*|[A-Za-z]:\\[^>\n]*)>[ \t]* | [$>%\#.][ \t]+)? | [|;(=][ \t]* | &&[ \t]* )
            (?<runner> (python[\d.]*|py|bash|sh|zsh|ruby|perl|node|lua|pwsh|powershell)(\.exe)?
                [ \t]+(-\w+[ \t]+)* | &[ \t]* )?
            (?<word> (?<variable>{{OwnName}}) | [^\s|;()=]+ ) (?=[\s|;)]|$)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Call();
}
