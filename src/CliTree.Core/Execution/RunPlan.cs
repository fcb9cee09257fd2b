using CliTree.Help;
using CliTree.Parsing;
using CliTree.Processes;
using CliTree.Text;

namespace CliTree.Execution;

/// <summary>What a line asks for: to run a command with valid values, or to show a page.</summary>
internal sealed class RunPlan
{
    // Linux refuses to start a program with one variable of 128 KiB.
    private const int LongestVariable = 30_000;

    private RunPlan(CommandNode node) => Node = node;

    public CommandNode Node { get; }

    /// <summary>The values; null when the line asks for a page.</summary>
    public CommandContext? Context { get; private init; }

    /// <summary>Shows a menu, a help page or the version.</summary>
    public Action<CommandHost>? Show { get; private init; }

    public Lifecycle Lifecycle => field ??= new Lifecycle(Context!);

    /// <exception cref="CliTreeException">The line cannot run.</exception>
    public static RunPlan For(Route route, CommandHost host)
    {
        var (node, command) = (route.OrThrow().Node, route.Node.Command);
        var line = command.IsParsed || !command.IsRunnable ? new LineReader(route) : null;
        var isBareGroup = !command.IsRunnable && line!.Fault is null && line.Passthrough.Count == 0;
        if (command.Kind != CommandKind.Broken && (AsksForHelp(route, line) || (isBareGroup && !line!.AsksForVersion)))
        {
            return new RunPlan(node) { Show = shown => HelpScreen.Show(node, shown) };
        }

        if (command.Fault is { } fault && (command.IsRunnable || command.Kind == CommandKind.Broken))
        {
            throw fault.ToException();
        }

        if (line is { AsksForVersion: true } && command.Kind != CommandKind.Mounted)
        {
            return new RunPlan(node) { Show = shown => HelpScreen.ShowVersion(node, shown) };
        }

        // Flags that a program does not declare cannot stand ahead of its name: nothing says how many words they take.
        var refusal =
            !command.IsRunnable ? line!.Fault ?? "Expected a command."
            : line is null && route.Early > 0 && command.Options.Count == 0
                ? $"Unknown flag {TerminalText.Line(route.Words[0].Text)} ahead of '{node.Name}'."
            : null;
        if (refusal is not null)
        {
            throw new UsageException(refusal).WithUsageOf(node);
        }

        // A mounted program answers --help and --version itself, whatever else the line lacks.
        var invocation = line is { AsksForHelp: true } or { AsksForVersion: true }
            ? new Invocation(node, route.Words, line)
            : RunPlan.Bind(route, host.Input?.Select(host.ToWord), line);
        return new RunPlan(node) { Context = new CommandContext(invocation, host) };
    }

    /// <summary>Checks a line's values. A misuse is reported with the command's usage.</summary>
    public static Invocation Bind(Route route, IEnumerable<Word>? input, LineReader? alreadyRead = null)
    {
        try
        {
            return Binder.Bind(route, input, alreadyRead);
        }
        catch (UsageException misuse)
        {
            throw misuse.WithUsageOf(route.Node);
        }
    }

    /// <summary>The program to start, with the line's words.</summary>
    public ProgramStart ProgramStart() =>
        Processes.ProgramStart.Of(Node.Command.Program!, Context!.Invocation.Words, Context.Surroundings);

    /// <summary>The variables that tell a command where it is and what it was given. Null removes one that an outer run set.</summary>
    public Dictionary<string, string?> Variables()
    {
        var variables = new Dictionary<string, string?>
        {
            ["CLITREE_NAME"] = Node.TreeName,
            ["CLITREE_COMMAND"] = Node.FullName,
        };
        foreach (var name in Context!.Surroundings.Variables.Keys)
        {
            if (
                name.StartsWith("CLITREE_OPT_", StringComparison.Ordinal)
                || name.StartsWith("CLITREE_ARG_", StringComparison.Ordinal)
            )
            {
                variables[name] = null;
            }
        }

        // An embedded command has its values as parameters, where a secret does not reach every child process.
        foreach (var (parameter, value) in Node.Command.Kind == CommandKind.Embedded ? [] : Context.Invocation.Declared)
        {
            var name = (parameter is Option ? "CLITREE_OPT_" : "CLITREE_ARG_") + Spelling.VariableName(parameter.Name);
            var text = parameter.Repeated
                ? string.Join('\n', ((object[])value).Select(parameter.Type.Format))
                : parameter.Type.Format(value);
            if (text.Length <= LongestVariable)
            {
                variables[name] = text;
            }
            else
            {
                Context.Host.Warn(
                    $"{name} is not set: the values are too long for a variable. The command still gets them as arguments."
                );
            }
        }

        if (Node.Command.Program is not null && !Context.Invocation.Layers.IsSilent)
        {
            ProgramSettings.AddTo(variables, Context, LongestVariable);
        }

        return variables;
    }

    private static bool AsksForHelp(Route route, LineReader? line)
    {
        var command = route.Node.Command;
        if (line is not null && command.Kind != CommandKind.Mounted)
        {
            return line.AsksForHelp;
        }

        // Straight after the name, where CliTree has something to show and the command would not take the flag itself.
        return route.Words is [{ Text: "--help" or "-h" } flag, ..]
            && command.Kind != CommandKind.Mounted
            && new FlagScope(route.Node).Read(flag) is null
            && (
                command.Description is not null
                || command.Usage.Count > 0
                || command.Options.Count > 0
                || command.AnswersHelp?.Invoke() == false
            );
    }
}
