namespace CliTree.Discovery;

/// <summary>The few commands and functions that are no work: they print, test, or work out a path.</summary>
internal static class QuietCalls
{
    private static readonly string[] Commands = (
        "[ [[ test true false : echo printf cat head tail grep cut tr basename dirname readlink realpath cd pwd "
        + "uname tput local export readonly declare typeset shopt setlocal"
    ).Split(' ');

    private static readonly string[] Functions = (
        "len count scalar str in_array defined basename dirname os.path.basename os.path.dirname os.path.abspath "
        + "os.path.realpath os.path.join os.getenv os.environ.get File.basename File.dirname path.basename "
        + "process.argv.slice json.dumps JSON.stringify"
    ).Split(' ');

    public static bool Prints(Call call) =>
        call.FullName
            is "echo"
                or "printf"
                or "print"
                or "puts"
                or "say"
                or "console.log"
                or "io.write"
                or "sys.stdout.write"
                or "process.stdout.write";

    public static bool Exits(Call call) =>
        call.FullName is "exit" or "sys.exit" or "os.exit" or "process.exit"
        || call is { Name: "raise", Arguments: [Name { Text: "SystemExit" } or Call { Name: "SystemExit" }] };

    public static bool Includes(Call call, ScriptLanguage language)
    {
        if (language is ScriptLanguage.Shell or ScriptLanguage.Batch)
        {
            return IsQuietCommand(call);
        }

        // A file beside the script is as likely to act as to define.
        if (ModuleCode.IsImport(call))
        {
            return call.Name != "require_relative"
                && call.Arguments is not [Literal { Text: ['.' or '/', ..] }]
                && (language != ScriptLanguage.Php || call.Name is "use" or "namespace" or "declare");
        }

        return Prints(call)
            || Functions.Contains(call.FullName)
            || call.Name is "includes" or "include?" or "SystemExit";
    }

    private static bool IsQuietCommand(Call call)
    {
        var words = call.Arguments.ConvertAll(word => (word as Literal)?.Text ?? "");
        return call.Name switch
        {
            // With other words, these set variables or the script's own words.
            "set" => words is [['-' or '+', not '-', ..], ..] && words.TrueForAll(IsShellSetting),
            "printf" => words is not ["-v", ..],
            "((" => !words[0].AsSpan().ContainsAny("=+-"),
            "command" => words is ["-v", ..],
            "sed" => !words.Exists(MayWrite),
            _ => Commands.Contains(call.Name),
        };
    }

    private static bool IsShellSetting(string word) =>
        word is ['-' or '+', not '-', ..] or "pipefail" or "errexit" or "nounset" or "errtrace";

    private static bool MayWrite(string sedWord) =>
        sedWord is ['-', ..]
            ? sedWord is not ("-n" or "-e" or "-ne" or "-E" or "-En" or "-nE" or "-r")
            : sedWord.AsSpan().ContainsAny("weW");
}
