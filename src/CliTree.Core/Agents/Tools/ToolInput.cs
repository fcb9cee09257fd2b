using CliTree.Configuration;
using CliTree.Parsing;

namespace CliTree.Agents;

/// <summary>One property of a tool's input.</summary>
/// <param name="Key">Its name in the schema.</param>
/// <param name="Parameter">The option or argument that it fills.</param>
/// <param name="Owner">The command on the tool's path that declares it.</param>
internal sealed record ToolInput(string Key, Parameter Parameter, CommandNode Owner)
{
    /// <summary>What an agent may give a command: all that its help shows, but for secrets and configuration.</summary>
    public static List<ToolInput> Of(CommandNode node)
    {
        var inputs = new List<ToolInput>();
        foreach (var (parameter, owner) in Declared(node))
        {
            if (IsOffered(parameter, node))
            {
                inputs.Add(new ToolInput(FreeKey(parameter, inputs), parameter, owner));
            }
        }

        return inputs;
    }

    /// <summary>The command's arguments, with a list of words where it declares none and may take some.</summary>
    public static IReadOnlyList<Argument> ArgumentsOf(Command command)
    {
        var parsesOwnWords = command is { IsParsed: false, Program: not null, HasChildren: false, Arguments.Count: 0 };
        return command.TakesAnyWords || parsesOwnWords ? [Argument.AnyWords()] : command.Arguments;
    }

    private static IEnumerable<(Parameter Parameter, CommandNode Owner)> Declared(CommandNode node)
    {
        foreach (var group in node.Lineage.SkipLast(1))
        {
            foreach (var argument in Route.LeadingArguments(group.Command))
            {
                yield return (argument, group);
            }
        }

        foreach (var argument in ArgumentsOf(node.Command))
        {
            yield return (argument, node);
        }

        foreach (var option in node.OptionsInScope().Where(option => !option.FeedsConfig))
        {
            yield return (option, node.Lineage.Last(owner => owner.Command.Options.Contains(option)));
        }
    }

    private static bool IsOffered(Parameter parameter, CommandNode node)
    {
        if (parameter is not Option option)
        {
            return !parameter.Hidden;
        }

        var isCredential = option is { PowerShellName: not null, Placeholder: "securestring" or "pscredential" };
        return !option.Hidden && !isCredential && !Secrets.Covers(node, option);
    }

    private static string FreeKey(Parameter parameter, List<ToolInput> earlier)
    {
        var name = ToolNames.Key((parameter as Option)?.PowerShellName ?? parameter.Name);
        var key = name;
        for (var number = 2; earlier.Exists(input => input.Key == key); number++)
        {
            key = $"{name}_{number}";
        }

        return key;
    }
}
