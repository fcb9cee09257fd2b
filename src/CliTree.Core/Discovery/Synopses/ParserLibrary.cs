namespace CliTree.Discovery;

/// <summary>A library that parses a script's words, as far as its declarations can be read.</summary>
/// <param name="Language">The language that it is for.</param>
/// <param name="Sign">A word that the script holds if it uses the library.</param>
/// <param name="Calls">The functions that declare flags, with spaces between them.</param>
/// <param name="Read">What one such call declares. An entry with no spelling is a positional value.</param>
internal sealed record ParserLibrary(
    ScriptLanguage Language,
    string Sign,
    string Calls,
    Func<Call, ScriptValues, IEnumerable<SynopsisEntry>> Read
)
{
    /// <summary>The flags that it answers with help, unasked.</summary>
    public string[] HelpFlags { get; init; } = [];

    /// <summary>Whether a flag may also follow a subcommand's name.</summary>
    public bool Inherits { get; init; }

    /// <summary>Whether its functions have such everyday names that only calls on the library's own object count.</summary>
    public bool NeedsOwnObject { get; init; }

    public static IEnumerable<ParserLibrary> UsedBy(Script script) =>
        All()
            .Where(library =>
                library.Language == script.Language && script.Text.Contains(library.Sign, StringComparison.Ordinal)
            );

    private static ParserLibrary[] All()
    {
        string[] help = ["-h", "--help"];
        return
        [
            new(ScriptLanguage.Python, "add_argument", "add_argument", PythonFlags.Argparse) { HelpFlags = help },
            new(ScriptLanguage.Python, "_option", "add_option make_option", PythonFlags.Optparse) { HelpFlags = help },
            new(ScriptLanguage.Python, "getopt", "getopt gnu_getopt", GetoptFlags.Python),
            new(ScriptLanguage.Perl, "GetOptions", "GetOptions GetOptionsFromArray", GetoptFlags.PerlLong),
            new(ScriptLanguage.Perl, "Getopt::Long::Parser", "getoptions", GetoptFlags.PerlLong),
            new(ScriptLanguage.Perl, "describe_options", "describe_options", GetoptFlags.PerlDescriptive),
            new(ScriptLanguage.Perl, "getopt", "getopts getopt", GetoptFlags.PerlShort),
            new(ScriptLanguage.Ruby, "on", "on on_head on_tail", RubyFlags.OptionParser) { HelpFlags = ["--help"] },
            new(ScriptLanguage.Ruby, "Getopt", "new set_options getopts", GetoptFlags.Ruby),
            new(ScriptLanguage.Ruby, "getopts", "getopts", GetoptFlags.RubyShort),
            new(ScriptLanguage.Ruby, "opt", "opt", RubyFlags.Optimist) { HelpFlags = ["--help"] },
            new(ScriptLanguage.JavaScript, "commander", "option requiredOption addOption", NodeFlags.Commander)
            {
                HelpFlags = help,
                Inherits = true,
            },
            new(ScriptLanguage.JavaScript, "yargs", NodeFlags.YargsCalls, NodeFlags.Yargs)
            {
                HelpFlags = ["--help"],
                Inherits = true,
                NeedsOwnObject = true,
            },
            new(ScriptLanguage.JavaScript, "parseArgs", "parseArgs", NodeFlags.ParseArgs),
            new(ScriptLanguage.JavaScript, "minimist", "minimist parseArgs", NodeFlags.Minimist),
        ];
    }
}
