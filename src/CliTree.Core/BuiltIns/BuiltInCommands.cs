namespace CliTree.BuiltIns;

/// <summary>
/// The commands that every tree has, after the user's own. Only an outline of each exists until it is used.
/// </summary>
internal sealed class BuiltInCommands(IReadOnlyList<string> disabled) : ICommandSource
{
    private static readonly Command[] All =
    [
        Lazily(new Command("help", "Show help for a command"), HelpCommand.Declare),
        Lazily(new Command("which", "Show the file that a command runs"), WhichCommand.Declare),
        Lazily(
            new Command("complete", "Print what Tab offers, for other shells")
            {
                Hidden = true,
                Aliases = ["--complete"],
            },
            CompleteCommand.Declare
        ),
        Lazily(new Command("version", "Show the version"), outline =>
            outline with
            {
                Action = context => Execution.HelpScreen.ShowVersion(context.Command, context.Host),
            }
        ),
        Lazily(
            new Command("config", "Read and change the configuration") { Aliases = ["conf"] },
            ConfigCommand.Declare
        ),
        Lazily(new Command("var", "Read and change persistent variables"), VarCommand.Declare),
    ];

    public static Command Trust =>
        field ??= Lazily(new Command("trust", "Let this project's commands run"), TrustCommand.Declare);

    public static Command Update =>
        field ??= Lazily(new Command("update", "Fetch the newest commands from git"), UpdateCommand.Declare);

    public static IEnumerable<string> Names =>
        All.Concat([Trust, Update]).Select(command => command.Name).Append(McpCommand.Name);

    /// <summary>Those that every tree has, or else some of those that only a feature brings.</summary>
    public Command[] Offered { get; init; } = All;

    public IEnumerable<Command> Named(string name) =>
        Enabled.Where(command => command.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public IEnumerable<Command> Starting(string prefix) =>
        Enabled.Where(command =>
            command
                .Aliases.Prepend(command.Name)
                .Any(name => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        );

    private IEnumerable<Command> Enabled =>
        disabled.Count == 0
            ? Offered
            : Offered.Where(command => !disabled.Contains(command.Name, StringComparer.OrdinalIgnoreCase));

    private static Command Lazily(Command outline, Func<Command, Command> declare)
    {
        outline = outline with { Kind = CommandKind.BuiltIn };
        var whole = new Lazy<Command>(() => declare(outline));
        return outline with { Describe = (placed, detail, _) => detail == Detail.Glance ? placed : whole.Value };
    }
}
