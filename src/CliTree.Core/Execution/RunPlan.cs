using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Processes;

namespace CliTree.Execution;

/// <summary>What a line asks for: to run a command with valid values, or to show a page.</summary>
internal sealed class RunPlan
{
    private RunPlan(CommandNode node) => Node = node;

    public CommandNode Node { get; }

    /// <summary>The values; null when the line asks for a page.</summary>
    public CommandContext? Context { get; private init; }

    /// <summary>Shows a menu, a help page or the version.</summary>
    public Action<CommandHost>? Show { get; private init; }

    /// <summary>Whether the command can start before its input is whole. An action and a wrapper cannot.</summary>
    public bool TakesInputAsItComes => Context is not null && Node.Command.Action is null && !IsWrapped;

    /// <summary>Whether a hook must run after the command, so that a program cannot take over the process.</summary>
    public bool HasWorkAfter => IsWrapped || Node.Lineage.Any(step => step.Command.After is not null);

    private IReadOnlyList<Word> ProgramWords { get; init; } = [];

    private bool IsWrapped => Node.Hooks.Around is not null;

    /// <exception cref="CliTreeException">The line cannot run.</exception>
    public static RunPlan For(Route route, CommandHost host)
    {
        var node = route.Node;
        var command = node.Command;
        if (command is { Kind: CommandKind.Broken, Fault: { } breakage })
        {
            throw breakage.ToException();
        }

        // The words of a command that parses its own are not read.
        var line = command.IsParsed || !command.IsRunnable ? new LineReader(route) : null;
        if (AsksForHelp(route, line) || IsBareGroup(command, line))
        {
            int? levels = line is { AsksForAll: true } ? int.MaxValue : null;
            return new RunPlan(node) { Show = shown => HelpScreen.Show(node, shown, levels) };
        }

        if (command is { IsRunnable: true, Fault: { } fault })
        {
            throw fault.ToException();
        }

        if (line is { AsksForVersion: true } && !AnswersForItself(command))
        {
            return new RunPlan(node) { Show = shown => HelpScreen.ShowVersion(node, shown) };
        }

        if (Refusal(route, line) is { } refusal)
        {
            throw new UsageException(refusal).WithUsageOf(node);
        }

        var invocation = InvocationOf(route, line, host);
        return new RunPlan(node)
        {
            Context = new CommandContext(invocation, host),
            ProgramWords = PassedWords.Of(invocation),
        };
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

    /// <summary>The program to start, with the line's words and the run's variables. Its own variables win.</summary>
    public ProgramStart Program()
    {
        var program = CommandEnvironment.ApplyTo(Node.Command.Program!, Node);
        var start = ProgramStart.Of(program, ProgramWords, Context!.Surroundings with { Tree = Node.TreeName });
        var isCalledByItself = Context.Surroundings.Variable("CLITREE_COMMAND") == Node.FullName;
        if (isCalledByItself && ProgramFile.TreeLaunchedBy(start.Path) == Node.TreeName)
        {
            throw ProgramFile.OnlyLauncher(program.Path, start.Path);
        }

        var variables = RunVariables.Of(Context);
        foreach (var (name, value) in start.Environment)
        {
            variables[name] = value;
        }

        return start with
        {
            Environment = variables,
        };
    }

    // With `pass`, the flags that the user types are not the program's.
    private static bool AnswersForItself(Command command) =>
        command is { Kind: CommandKind.Mounted, Program.Pass: null };

    private static bool IsBareGroup(Command command, LineReader? line) =>
        !command.IsRunnable && line is { Fault: null, Passthrough.Count: 0, AsksForVersion: false };

    private static bool AsksForHelp(Route route, LineReader? line)
    {
        var command = route.Node.Command;
        if (AnswersForItself(command))
        {
            return false;
        }

        if (line is not null)
        {
            return line.AsksForHelp;
        }

        // Only straight after the name, and only where the command would not take the flag itself.
        if (
            route.Words is not [{ Text: "--help" or "-h" } flag, ..]
            || new FlagScope(route.Node).Read(flag) is not null
        )
        {
            return false;
        }

        var hasPage = command.Description is not null || command.Usage.Count > 0 || command.Options.Count > 0;
        return hasPage || !TakesHelpFlag(command, flag.Text);
    }

    private static bool TakesHelpFlag(Command command, string flag) =>
        Synopsis.Of(command) switch
        {
            { } synopsis when synopsis.Flag(flag) is not null => true,
            { IsPartial: false, Flags.Count: > 0 } when flag == "--help" => false,
            _ => command.AnswersHelp?.Invoke() != false,
        };

    private static string? Refusal(Route route, LineReader? line)
    {
        var command = route.Node.Command;
        if (!command.IsRunnable)
        {
            return line!.Fault ?? "Expected a command.";
        }

        // Nothing says how many words an undeclared flag takes, so it cannot stand ahead of a program's name.
        if (line is null && route.Early > 0 && command.Options.Count == 0)
        {
            return $"Unknown flag {TerminalText.Line(route.Words[0].Text)} ahead of '{route.Node.Name}'.";
        }

        return null;
    }

    private static Invocation InvocationOf(Route route, LineReader? line, CommandHost host)
    {
        // A mounted program answers --help and --version itself, whatever else the line lacks.
        if (line is { AsksForHelp: true } or { AsksForVersion: true })
        {
            return new Invocation(route.Node, route.Words, line);
        }

        var invocation = Bind(route, host.Input?.Select(host.ToWord), line);
        if (route.Node.Command is { Kind: CommandKind.Mounted, HasParameters: true } mounted)
        {
            DeliveryCheck.Warn(invocation, hasInput: host.Input is not null, host.Warn);

            // What became a word is not the program's standard input as well.
            var tookInput = mounted.Arguments.Any(argument => argument.OrInput && !invocation.WasGiven(argument));
            host.Input = tookInput && mounted.Program!.Pass is not null ? null : host.Input;
        }

        return invocation;
    }
}
