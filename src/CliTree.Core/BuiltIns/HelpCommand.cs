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
        var inquiry = context.Command.Inquiry.For(context.Get(Tree) ? Detail.Summary : Detail.Help);
        var isSurvey = context.Get(Web) || context.Get(Search) is not null;
        var root = context.Command.Lineage[0].In(inquiry);
        if (!isSurvey && SubcommandHelp.Of(root, context.GetAll(Target)) is { } programsOwn)
        {
            HelpScreen.Show(root, context.Host, (_, _) => [.. programsOwn.Split('\n')]);
            return;
        }

        var node = CommandArgument.Find(context, Target, isSurvey ? inquiry.ForSurvey() : inquiry);
        if (context.Get(Web))
        {
            WebManual.Open(node, context);
        }
        else if (context.Get(Tree))
        {
            ShowRows(node, context, TreeDrawing.Of(node));
        }
        else if (context.Get(Search) is { } words)
        {
            ShowRows(node, context, HelpSearch.Find(node, words));
        }
        else
        {
            int? levels = context.Get(All) ? int.MaxValue : null;
            UsageStyle? style = context.Get(Regex) ? UsageStyle.Regex : null;
            HelpScreen.Show(node, context.Host, levels, style);
        }
    }

    private static void ShowRows(CommandNode node, CommandContext context, Row[] rows)
    {
        if (rows.Length == 0)
        {
            // A command that could not be read may be why nothing was found.
            node.Inquiry.ReportProblems(context.Host.Warn);
            var message = $"No command of '{node.CommandLine}' mentions '{context.Get(Search)}'.";
            throw new CliTreeException("NoMatch", TerminalText.Line(message));
        }

        PagePart[] parts = [new PagePart(null, new Table(rows))];
        HelpScreen.Show(node, context.Host, (width, color) => new TextPage(width, color).Render(parts));
    }
}
