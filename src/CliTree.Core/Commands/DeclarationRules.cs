using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CliTree.Parsing;

namespace CliTree;

/// <summary>Refuses a faulty declaration when it is made, not when a user first meets it. Each check returns a copy that the author cannot change later.</summary>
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
            var (argument, previous) = (arguments[i], i > 0 ? arguments[i - 1] : null);
            CheckValue(argument);
            var fault =
                arguments.Take(i).Any(other => other.Name == argument.Name) ? "is declared twice"
                : previous is { Repeated: true } ? $"follows the repeated {previous}, which takes every word"
                : previous is { Required: false } && argument.Required
                    ? $"is required, but follows the optional {previous}"
                : argument.Leading && (argument.Repeated || previous is { Leading: false })
                    ? "leads a subcommand, so it must be single and come first"
                : (argument.Least ?? argument.Most) is not null && !argument.Repeated
                    ? "has a least or most count, but is not repeated"
                : argument.Least > argument.Most ? "has a least count above its most"
                : null;
            if (fault is not null)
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
            copy[name] =
                words.Count > 0
                    ? [.. words]
                    : throw new DeclarationException($"The shortcut '{name}' stands for no words.");
        }

        var sound = new HashSet<string>(copy.Comparer);
        foreach (var start in copy.Keys)
        {
            var trail = new HashSet<string>(copy.Comparer);
            for (var name = start; !sound.Contains(name) && copy.TryGetValue(name, out var words); name = words[0])
            {
                if (!trail.Add(name))
                {
                    throw new DeclarationException(
                        $"The shortcuts form a cycle: {string.Join(" -> ", trail)} -> {name}."
                    );
                }
            }

            sound.UnionWith(trail);
        }

        return copy;
    }

    public static Action<CommandContext>? Checked(Action<CommandContext>? action) =>
        action?.Method.IsDefined(typeof(AsyncStateMachineAttribute), inherit: false) == true
            ? throw new DeclarationException(
                "An action cannot be async, because nothing could wait for it. Call GetAwaiter().GetResult() on the task instead."
            )
            : action;

    /// <summary>The rules that span several properties, and so wait until the command is complete.</summary>
    public static Command Check(Command command)
    {
        var isWhole = command.Describe is null && command.Sources.Count == 0 && command.Source is null;
        var known = command
            .Commands.SelectMany(child => child.Aliases.Prepend(child.Name))
            .Concat(command.Shortcuts.Keys);
        var fault =
            command.Aliases.Prepend(command.Name).Any(name => name.Length == 0 || name.Any(char.IsControl))
                ? "needs a name and aliases that can be typed"
            : isWhole && !command.IsRunnable && !command.HasChildren
                ? "has nothing to run: give it an action or subcommands"
            : isWhole && command.Default is { } name && !known.Contains(name, StringComparer.OrdinalIgnoreCase)
                ? $"has no subcommand '{name}' to be its default"
            : isWhole && !command.IsRunnable && command.Arguments.Any(argument => argument.Repeated)
                ? "is a group, so its arguments lead a subcommand and cannot be repeated"
            : null;
        return fault is null ? command : throw new DeclarationException($"The command '{command.Name}' {fault}.");
    }

    public static void CheckValue(Parameter parameter)
    {
        var fault =
            parameter.HandleType is { } promised && !promised.IsAssignableFrom(parameter.Type.ValueType)
                ? $"its type {parameter.Type.Name} gives no {promised.Name}; set Type to one that does"
            : (parameter.Min ?? parameter.Max ?? parameter.Pattern ?? parameter.Default) is null ? null
            : Bounds.Fault(parameter.Type, parameter.Min, parameter.Max, Anywhere)
                ?? PatternFault(parameter.Pattern)
                ?? DefaultFault(parameter);
        if (fault is not null)
        {
            throw new DeclarationException($"{parameter} is declared wrongly: {fault}.");
        }
    }

    private static string? DefaultFault(Parameter parameter) =>
        ValueReader
            .Split(parameter, parameter.Default)
            .Select(word =>
                ValueReader.TryRead(parameter, word, Anywhere, out _) is { } expected
                    ? $"its default '{word.Text}' is not {expected}"
                    : null
            )
            .FirstOrDefault(fault => fault is not null);

    private static string? PatternFault(string? pattern)
    {
        try
        {
            _ = pattern is null ? null : new Regex(pattern);
            return null;
        }
        catch (ArgumentException failure)
        {
            return failure.Message.TrimEnd('.');
        }
    }
}
