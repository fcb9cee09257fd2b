using CliTree.Discovery;
using CliTree.Help;

namespace CliTree.BuiltIns;

/// <summary><c>acme help [COMMAND...]</c>.</summary>
internal static class HelpCommand
{
    private static readonly Option<bool> All = new("-a, --all  List the commands of every group too");
    private static readonly Argument<string> Target = CommandArgument.Declare("[<command>...]  The command or group; by default the whole tree");

    public static Command Declare(Command outline) => outline with
    {
        Options = [All],
        Arguments = [Target],
        Action = context => HelpScreen.Show(CommandArgument.Find(context, Target, Interest.Help), context.Host, context.Get(All) ? int.MaxValue : null),
    };
}
