using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CliTree.Parsing;

namespace CliTree;

/// <summary>
/// Refuses a faulty declaration when it is made, not when a user first meets it. Each check returns a copy that the
/// author cannot change later.
/// </summary>
internal static class DeclarationRules
{
    // Bounds and defaults are checked for their form only, so any folder will do.
    public static Surroundings Anywhere => new(Path.GetTempPath(), new Dictionary<string, string>());

    public static IReadOnlyList<Option> Checked(IReadOnlyList<Option> options)
    {
        var names = new HashSet<string>();
        foreach (var option in options)
        {
            CheckValue(option);
            if (option.Aliases.Prepend(option.Name).FirstOrDefault(name => !names.Add(name)) is { } taken)
            {
                throw new DeclarationException($"The flag {Option.Dashed(taken)} is declared twice.");
            }
        }

        return [.. options];
    }

    public static IReadOnlyList<Argument> Checked(IReadOnlyList<Argument> arguments)
    {
        for (var i = 0; i < arguments.Count; i++)
        {
            var argument = arguments[i];
            CheckValue(argument);
            if (PlaceFault(argument, [.. arguments.Take(i)]) is { } fault)
            {
                throw new DeclarationException($"The argument {argument} {fault}.");
            }
        }

        return [.. arguments];
    }

    public static IReadOnlyList<Command> Checked(IReadOnlyList<Command> commands)
    {
        var names = new HashSet<string>();
        foreach (var command in commands)
        {
            Check(command);
            if (command.Aliases.Prepend(command.Name).FirstOrDefault(name => !names.Add(name)) is { } taken)
            {
                throw new DeclarationException($"Two commands in one group are called '{taken}'.");
            }
        }

        return [.. commands];
    }

    public static IReadOnlyDictionary<string, IReadOnlyList<string>> Checked(
        IReadOnlyDictionary<string, IReadOnlyList<string>> shortcuts
    )
    {
        var copy = new Dictionary<string, IReadOnlyList<string>>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, words) in shortcuts)
        {
            if (words.Count == 0)
            {
                throw new DeclarationException($"The shortcut '{name}' stands for no words.");
            }

            copy[name] = [.. words];
        }

        RefuseCycles(copy);
        return copy;
    }

    public static Action<CommandContext>? Checked(Action<CommandContext>? action)
    {
        // Compiled ahead of time, finding a delegate's method means sorting a table of all of them.
        var method = RuntimeFeature.IsDynamicCodeSupported ? action?.Method : null;
        if (method?.IsDefined(typeof(AsyncStateMachineAttribute), inherit: false) == true)
        {
            throw new DeclarationException(
                "An action cannot be async, because nothing could wait for it. "
                    + "Call GetAwaiter().GetResult() on the task instead."
            );
        }

        return action;
    }

    /// <summary>The rules that span several properties, and so wait until the command is complete.</summary>
    public static Command Check(Command command)
    {
        if (CommandFault(command) is { } fault)
        {
            throw new DeclarationException($"The command '{command.Name}' {fault}.");
        }

        return command;
    }

    public static void CheckValue(Parameter parameter)
    {
        if (ValueFault(parameter) is { } fault)
        {
            throw new DeclarationException($"{parameter} is declared wrongly: {fault}.");
        }
    }

    private static string? PlaceFault(Argument argument, List<Argument> earlier)
    {
        if (earlier.Exists(other => other.Name == argument.Name))
        {
            return "is declared twice";
        }

        var previous = earlier.LastOrDefault();
        if (previous is { Repeated: true })
        {
            return $"follows the repeated {previous}, which takes every word";
        }

        if (previous is { Required: false } && argument.Required)
        {
            return $"is required, but follows the optional {previous}";
        }

        if (argument.Leading && (argument.Repeated || previous is { Leading: false }))
        {
            return "leads a subcommand, so it must be single and come first";
        }

        if ((argument.Least ?? argument.Most) is not null && !argument.Repeated)
        {
            return "has a least or most count, but is not repeated";
        }

        return argument.Least > argument.Most ? "has a least count above its most" : null;
    }

    private static void RefuseCycles(Dictionary<string, IReadOnlyList<string>> shortcuts)
    {
        var sound = new HashSet<string>(shortcuts.Comparer);
        foreach (var start in shortcuts.Keys)
        {
            var trail = new HashSet<string>(shortcuts.Comparer);
            var name = start;
            while (!sound.Contains(name) && shortcuts.TryGetValue(name, out var words))
            {
                if (!trail.Add(name))
                {
                    throw new DeclarationException(
                        $"The shortcuts form a cycle: {string.Join(" -> ", trail)} -> {name}."
                    );
                }

                name = words[0];
            }

            sound.UnionWith(trail);
        }
    }

    private static string? CommandFault(Command command)
    {
        if (command.Aliases.Prepend(command.Name).Any(name => name.Length == 0 || name.Any(char.IsControl)))
        {
            return "needs a name and aliases that can be typed";
        }

        // A discovered or described command may have more than it shows here.
        var isWhole = command.Describe is null && command.Sources.Count == 0 && command.Source is null;
        if (!isWhole)
        {
            return null;
        }

        if (!command.IsRunnable && !command.HasChildren)
        {
            return "has nothing to run: give it an action or subcommands";
        }

        var known = command
            .Commands.SelectMany(child => child.Aliases.Prepend(child.Name))
            .Concat(command.Shortcuts.Keys);
        if (command.Default is { } name && !known.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return $"has no subcommand '{name}' to be its default";
        }

        if (!command.IsRunnable && command.Arguments.Any(argument => argument.Repeated))
        {
            return "is a group, so its arguments lead a subcommand and cannot be repeated";
        }

        return null;
    }

    private static string? ValueFault(Parameter parameter)
    {
        if (parameter.HandleType is { } promised && !promised.IsAssignableFrom(parameter.Type.ValueType))
        {
            return $"its type {parameter.Type.Name} gives no {promised.Name}; set Type to one that does";
        }

        if ((parameter.Min ?? parameter.Max ?? parameter.Pattern ?? parameter.Default) is null)
        {
            return null;
        }

        return Bounds.Fault(parameter.Type, parameter.Min, parameter.Max, Anywhere)
            ?? PatternFault(parameter.Pattern)
            ?? DefaultFault(parameter);
    }

    private static string? DefaultFault(Parameter parameter)
    {
        foreach (var word in ValueReader.Split(parameter, parameter.Default))
        {
            if (ValueReader.TryRead(parameter, word, Anywhere, out _) is { } expected)
            {
                return $"its default '{word.Text}' is not {expected}";
            }
        }

        return null;
    }

    private static string? PatternFault(string? pattern)
    {
        if (pattern is null)
        {
            return null;
        }

        try
        {
            _ = new Regex(pattern);
            return null;
        }
        catch (ArgumentException failure)
        {
            return failure.Message.TrimEnd('.');
        }
    }
}
