namespace CliTree.Discovery;

/// <summary>
/// What a script has told a library for flags so far: argparse, optparse, docopt, click, Typer, Ruby's OptionParser,
/// Getopt::Long, commander or yargs.
/// </summary>
internal sealed class FlagParser(string flag)
{
    private static readonly string[] Known =
    [
        "argparse",
        "optparse",
        "docopt",
        "click",
        "typer",
        "Getopt",
        "commander",
        "yargs",
    ];

    private readonly HashSet<string> libraries = [];

    // Calling one of these has click or Typer parse the arguments first.
    private readonly HashSet<string> commands = [];
    private bool isCommandNext;
    private bool isHelpOff;
    private bool printsAndExits;

    public bool IsYargs => libraries.Contains("yargs");

    /// <summary>Whether the library prints an answer to the flag and exits, with no code of the script's.</summary>
    public bool AnswersByItself =>
        printsAndExits || (flag == "--help" && !isHelpOff && !libraries.Contains("Getopt") && Handler is null);

    /// <summary>What the library runs for the flag; null when the script has not declared it.</summary>
    public List<CodeStatement>? Handler { get; private set; }

    /// <summary>The names under which the script may find that the flag was given.</summary>
    public List<string> Variables { get; } = [];

    /// <summary>Whether a script names one of the libraries.</summary>
    public static bool MayBeIn(string text) => Known.Any(name => text.Contains(name, StringComparison.Ordinal));

    /// <summary>Takes note of imports, decorators and settings.</summary>
    public void Notice(CodeStatement statement)
    {
        var tokens = statement.Tokens;
        if (statement.IsImport || tokens.Has("require"))
        {
            libraries.UnionWith(tokens.Select(token => token.Text.Split('/')[0]).Intersect(Known));
        }

        if (statement.Keyword == "@")
        {
            isCommandNext |= libraries.Contains("click") && tokens.Has("command", "group");
        }
        else if (statement.DefinedFunction is { } function && isCommandNext)
        {
            commands.Add(function);
            isCommandNext = false;
        }
        else if (tokens.Has("Typer"))
        {
            commands.Add(tokens[0].Name);
        }

        for (var at = 0; at < tokens.Count; at++)
        {
            var isSetting =
                tokens[at].Code is "add_help" or "add_help_option" or "helpOption" or "help" or "default_help";
            isHelpOff |=
                (isSetting && tokens.CodeAt(at + 2) is "False" or "false")
                || tokens[at].Code == "help_option_names" && !tokens.Exists(Names);
        }
    }

    /// <summary>Whether these tokens call a function that declares a flag or a command.</summary>
    public bool Declares(List<CodeToken> tokens) =>
        libraries.Count > 0
        && tokens.Has("add_argument", "add_option", "on", "on_tail", "on_head", "option", "command", "action");

    /// <summary>Whether a call has the library read arguments.</summary>
    public bool Parses(string name, string owner) =>
        name switch
        {
            "parse_args" or "parse_known_args" => owner.Length > 0
                && (libraries.Contains("argparse") || libraries.Contains("optparse")),
            "docopt" => libraries.Contains("docopt"),
            "run" when owner == "typer" => true,
            "parse!" or "order!" => libraries.Contains("optparse"),
            "parse" or "parseAsync" or "parseSync" or "argv" => owner is not ("JSON" or "path")
                && (libraries.Contains("commander") || IsYargs),
            _ => owner.Length == 0 && commands.Contains(name),
        };

    /// <summary>Keeps what a declaration says, if it is the flag's.</summary>
    public void KeepHandler(List<CodeToken> declaration, List<CodeStatement>? body)
    {
        var at = declaration.FindIndex(Names);
        if (at < 0 || (body is null && Handler is { Count: > 0 }))
        {
            return;
        }

        printsAndExits |=
            declaration.Has("action")
            && declaration.Exists(token => token is { Kind: CodeKind.Text, Text: "help" or "version" });
        Variables.AddRange([flag.TrimStart('-').Replace('-', '_'), "opt_" + flag.TrimStart('-')]);
        Handler = body ?? [];

        // Getopt::Long pairs each flag with a variable, a function or a block.
        switch (declaration.Skip(at + 2).ToList())
        {
            case [{ Code: "\\" }, { Code: "&" }, var function, ..]:
                Handler = [new([function])];
                break;
            case [{ Code: "\\" }, var variable, ..]:
                Variables.Add(variable.Name);
                break;
            case [{ Code: "sub" }, ..] block:
                Handler = [new(block[1..block.After(1)])];
                break;
        }
    }

    // Such as --help, "-h, --help" or Getopt's help|h.
    private bool Names(CodeToken token)
    {
        var spellings = token.Text.Split(['|', ',', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (libraries.Contains("Getopt"))
        {
            return spellings.Any(spelling => "--" + spelling.TrimEnd('!') == flag);
        }

        return token.Kind == CodeKind.Text && spellings.Contains(flag) && spellings.All(spelling => spelling[0] == '-');
    }
}
