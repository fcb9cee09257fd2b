using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Judges from a script's code whether <c>--help</c> is better left to it. When in doubt, it is.</summary>
internal static partial class HelpHandling
{
    /// <summary>Whether it names the flag, uses a parser that knows the flag, or hands all its words on.</summary>
    public static bool MayAnswerHelp(ScriptSource script) => Code(script).Any(HelpOrParser().IsMatch);

    /// <summary>False only for a shell script or a .ps1 that plainly ignores its words, and would just run.</summary>
    public static bool MayReadWords(ScriptSource script)
    {
        if (script.IsPowerShell)
        {
            return Code(script).Any(PowerShellWords().IsMatch);
        }

        var isShell = script.HasExtension(".sh") || ShellLine().IsMatch(script.Text);
        return !isShell || Code(script).Any(ShellWords().IsMatch);
    }

    private static IEnumerable<string> Code(ScriptSource script)
    {
        var comments = script.Script.Comments.Where(comment => comment.IsAlone);
        var lines = comments
            .SelectMany(comment => Enumerable.Range(comment.Line, comment.EndLine - comment.Line + 1))
            .ToHashSet();
        return script
            .Lines()
            .Where((line, at) => !lines.Contains(at + 1) && !line.StartsWith("#!", StringComparison.Ordinal));
    }

    [GeneratedRegex(
        """
            --help | (?<!\w\ )-h\b | \$\{?[@*] | %\* | @args
            | \b(argparse|optparse|OptionParser|GetOptions|docopt|click|typer|fire|Thor|commander|yargs|argc)\b
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex HelpOrParser();

    [GeneratedRegex(@"\A#!.*[/ ](ba|da|k)?sh\b")]
    private static partial Regex ShellLine();

    [GeneratedRegex(@"[$@]args\b|\bparam\s*(\(|$)|\$MyInvocation|\$CliTree", RegexOptions.IgnoreCase)]
    private static partial Regex PowerShellWords();

    // Another file that is read with "." sees the words too.
    [GeneratedRegex(
        @"\$\{?!?[@*#1-9]|\b(getopts|shift|source|eval|BASH_ARGV)\b|(^|[\s;&(])\.\s|\bfor \w+\s*(;|do\b|$)"
    )]
    private static partial Regex ShellWords();
}
