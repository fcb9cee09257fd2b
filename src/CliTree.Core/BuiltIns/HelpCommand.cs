using CliTree.Execution;
using CliTree.Help;

namespace CliTree.BuiltIns;

/// <summary><c>acme help [COMMAND...]</c>.</summary>
internal static class HelpCommand
{
    private static readonly Option<bool> All = new(
        "-a, --all  List the commands of every group too [excludes: search, tree, web]"
    );
    private static readonly Option<string> Search = new(
        "-s, --search <words>  Find commands by name, summary and help text [excludes: tree, web]"
    );
    private static readonly Option<bool> Tree = new("-t, --tree  Draw the commands as a tree [excludes: web]");
    private static readonly Option<bool> Web = new("-w, --web  Write the manual as a web page, and open it");
    private static readonly Option<bool> Regex = new("--regex  Show usage as a regular expression");
    private static readonly Argument<string> Target = CommandArgument.Declare(
        "[<command>...]  The command or group; by default the whole tree"
    );

    public static Command Declare(Command outline) =>
        outline with
        {
            Options = [All, Search, Tree, Web, Regex],
            Arguments = [Target],
            Action = Run,
        };

    private static void Run(CommandContext context)
    {
        var node = CommandArgument.Find(context, Target, context.Get(Tree) ? Interest.Summary : Interest.Help);
        if (context.Get(Web))
        {
            WebManual.Open(node, context);
        }
        else if (context.Get(Tree) || context.Get(Search) is not null)
        {
            var rows = context.Get(Tree) ? TreeDrawing.Of(node) : HelpSearch.Find(node, context.Get(Search));
            HelpScreen.Show(node, context.Host, (width, color) =>
                rows.Length > 0
                    ? new TextPage(width, color).Render([new PagePart(null, new Table(rows))])
                    : throw new CliTreeException(
                        "NoMatch",
                        TerminalText.Line($"No command of '{node.CommandLine}' mentions '{context.Get(Search)}'.")
                    )
            );
        }
        else
        {
            HelpScreen.Show(
                node,
                context.Host,
                context.Get(All) ? int.MaxValue : null,
                context.Get(Regex) ? UsageStyle.Regex : null
            );
        }
    }
}
