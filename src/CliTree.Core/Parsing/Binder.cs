using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Parsing;

/// <summary>
/// Gives every option and argument in scope its value: from the line, else the environment, else the configuration,
/// else its default.
/// </summary>
internal static class Binder
{
    /// <summary>
    /// Binds a line. <paramref name="input"/> is null when nothing is piped in, and is read only for an argument that
    /// asks for it.
    /// </summary>
    /// <exception cref="UsageException">A value is missing or invalid.</exception>
    public static Invocation Bind(Route route, IEnumerable<Word>? input, LineReader? alreadyRead = null)
    {
        var node = route.Node;
        var line = node.Command.IsParsed ? alreadyRead ?? new LineReader(route) : ReadInherited(route);
        if (line.Fault is { } fault)
        {
            throw new UsageException(fault);
        }

        var invocation = new Invocation(node, route.Words, line);
        foreach (var option in line.Scope.Options)
        {
            if (!option.FeedsConfig && (node.Command.IsParsed || !node.Command.Options.Contains(option)))
            {
                invocation.Set(option, ValueOf(option, invocation, line, input is not null));
            }
        }

        // An option that a subcommand's own of the same name hides still has a value, for its group's hooks.
        foreach (
            var use in route.Flags.Where(use => !use.Option.FeedsConfig && !invocation.Values.ContainsKey(use.Option))
        )
        {
            invocation.Values[use.Option] = Read(use.Option, line.Given[use.Option], use.Option.ToString(), node);
        }

        RefuseConflicts(line);
        if (line.Given.Count > 0 && line.Given.Keys.Any(given => given is Option { FeedsConfig: true }))
        {
            RefuseInvalidSettings(invocation.Layers);
        }

        foreach (var argument in node.Lineage.SelectMany(owner => ArgumentsOf(owner, node)))
        {
            BindArgument(invocation, line, argument, input);
        }

        return invocation;
    }

    // The words of a command that is never parsed are all its own; only what stood ahead of its name is read.
    private static LineReader ReadInherited(Route route) => new(route with { Words = [] });

    private static IEnumerable<Argument> ArgumentsOf(CommandNode owner, CommandNode called)
    {
        if (owner != called)
        {
            return Route.LeadingArguments(owner.Command);
        }

        return called.Command.IsParsed ? called.Command.Arguments : [];
    }

    private static object? ValueOf(Option option, Invocation invocation, LineReader line, bool hasInput)
    {
        var node = invocation.Command;
        if (line.Given.TryGetValue(option, out var words))
        {
            return Read(option, words, option.ToString(), node);
        }

        if (line.Excluding(option) is not null)
        {
            return null;
        }

        var isPiped = option.BindsInput && hasInput;
        var value = Fallback(option, node, isPiped ? null : invocation);
        if (value is null && option.Required && !isPiped && !IsExempt(node, option))
        {
            throw Missing(option);
        }

        return value;
    }

    private static object Read(Parameter parameter, IReadOnlyList<Word> words, string place, CommandNode node) =>
        ValueReader.Read(parameter, words, place, node.Inquiry.Surroundings, () =>
            parameter is Option option && Secrets.Covers(node, option)
        );

    private static void BindArgument(
        Invocation invocation,
        LineReader line,
        Argument argument,
        IEnumerable<Word>? input
    )
    {
        var surroundings = invocation.Command.Inquiry.Surroundings;
        var words = line.Given.GetValueOrDefault(argument) ?? [];
        if (words.Count == 0 && argument.OrInput && input is not null)
        {
            words = PipedWords(argument, input);
        }

        var value =
            words.Count > 0
                ? ValueReader.Read(argument, words, argument.ToString(), surroundings)
                : Fallback(argument, invocation.Command);
        RefuseWrongCount(argument, value);
        if (value is null && argument.Required && !IsExempt(invocation.Command, argument))
        {
            throw Missing(argument);
        }

        invocation.Set(argument, value);
    }

    // A single argument takes all the lines as one text.
    private static List<Word> PipedWords(Argument argument, IEnumerable<Word> input)
    {
        List<Word> words = [.. input];
        return argument.Repeated || words.Count < 2 ? words : [new Word(string.Join('\n', words))];
    }

    private static void RefuseWrongCount(Argument argument, object? value)
    {
        var count = value switch
        {
            null => 0,
            object[] values when argument.Repeated => values.Length,
            _ => 1,
        };
        var isTooFew = count < argument.Least;
        if (!isTooFew && !(count > argument.Most))
        {
            return;
        }

        var wanted = isTooFew ? $"at least {argument.Least}" : $"at most {argument.Most}";
        if (argument.Least == argument.Most)
        {
            wanted = $"exactly {argument.Least}";
        }

        var what = argument.IsImplied ? "argument(s)" : $"value(s) for {argument}";
        throw new UsageException($"Expected {wanted} {what}, but got {count}.");
    }

    // What the author's groups require must not stand between the user and help.
    private static bool IsExempt(CommandNode node, Parameter parameter) =>
        node.IsBuiltIn && !node.Command.Options.Contains(parameter) && !node.Command.Arguments.Contains(parameter);

    /// <summary>The value of a parameter that the line does not give.</summary>
    public static object? Fallback(Parameter parameter, CommandNode node, Invocation? configured = null)
    {
        foreach (var variable in parameter.EnvironmentVariables)
        {
            if (CommandEnvironment.Variable(node, variable) is { } text)
            {
                return Read(parameter, ValueReader.Split(parameter, text), $"{parameter} (from {variable})", node);
            }
        }

        if (configured is not null && OptionFallback.For((Option)parameter, configured) is { } value)
        {
            return value;
        }

        return parameter.Default is null
            ? null
            : Read(parameter, ValueReader.Split(parameter, parameter.Default), $"{parameter} (its default)", node);
    }

    /// <summary>Refuses an invalid value at once, whether or not the command would have read it.</summary>
    private static void RefuseInvalidSettings(ConfigLayers layers)
    {
        var reader = new ConfigReader(layers.Surroundings);
        foreach (var flag in layers.Flags())
        {
            if (
                layers.Defaults(KeyPath.Root, below: 0).With(flag).At(flag.Key) is { Declaration: Setting } node
                && reader.FaultOf(node) is { } fault
            )
            {
                throw new UsageException(fault.Message);
            }
        }
    }

    private static void RefuseConflicts(LineReader line)
    {
        foreach (var given in line.Given.Keys)
        {
            if (
                given is Option { Excludes.Count: > 0 } option
                && line.IsOn(option)
                && line.Excluding(option) is { } other
            )
            {
                throw new UsageException($"{option} cannot be given with {other}.");
            }
        }
    }

    private static UsageException Missing(Parameter parameter)
    {
        var alternative = parameter.EnvironmentVariables is [var variable, ..] ? $" (or set {variable})" : "";
        var isFreeText = parameter.Type.ValueType == typeof(string) && parameter.Type.Choices.Count == 0;
        var expected = isFreeText ? "" : $": expected {parameter.Type.Expected}";
        return new UsageException($"Missing {parameter}{alternative}{expected}.");
    }
}
