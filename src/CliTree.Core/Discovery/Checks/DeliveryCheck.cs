using CliTree.Help;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>Finds the values that a mounted program is declared to take, and that its words would lack.</summary>
internal static class DeliveryCheck
{
    public static IEnumerable<Problem> Of(CommandNode node)
    {
        var source = node.Command.Source ?? node.CommandLine;
        try
        {
            var current = new CurrentValues(node);
            bool MayComeUntyped(Parameter parameter) =>
                parameter is { Default: not null } or { EnvironmentVariables.Count: > 0 } or Argument { OrInput: true }
                || (parameter is Option option && current.Preview(option) is not null);

            var lost = Lost(node, parameter => HasPass(node) || MayComeUntyped(parameter));
            return
            [
                .. lost.Select(parameter => new Problem(
                    Severity.Warning,
                    "ValueNotPassed",
                    source,
                    Advice(node, parameter)
                )),
            ];
        }
        catch (CliTreeException fault)
        {
            return [Problem.Of(fault, source)];
        }
    }

    /// <summary>Warns of the values that this very line loses: piped ones, and typed ones that <c>pass</c> leaves out.</summary>
    public static void Warn(Invocation invocation, bool hasInput, Action<string> warn)
    {
        var node = invocation.Command;
        bool HasValue(Parameter parameter) =>
            invocation.WasGiven(parameter) ? HasPass(node) : hasInput && parameter is Argument { OrInput: true };
        Lost(node, HasValue).ForEach(parameter => warn(TerminalText.Line(Advice(node, parameter))));
    }

    private static bool HasPass(CommandNode node) => node.Command.Program!.Pass is not null;

    private static List<Parameter> Lost(CommandNode node, Func<Parameter, bool> hasValue)
    {
        if (node.Command is not { Kind: CommandKind.Mounted, Program: { } program } command)
        {
            return [];
        }

        var passed = program.Pass?.Resolve(node).Values.ToList() ?? [];
        var lost = command.Options.Concat<Parameter>(command.Arguments).Except(passed).Where(hasValue).ToList();
        return lost.Count > 0 && !ReadsVariables(program) ? lost : [];
    }

    // What was written for CliTree may take its values from the environment.
    private static bool ReadsVariables(ExternalProgram program) =>
        program.Arguments.Any(word => word.Contains("CLITREE_", StringComparison.Ordinal))
        || (Path.IsPathRooted(program.Path) && BinaryWords.MayKnow(program.Path, "CLITREE_"));

    private static string Advice(CommandNode node, Parameter parameter)
    {
        var variable = (parameter is Option ? "CLITREE_OPT_" : "CLITREE_ARG_") + Spelling.VariableName(parameter.Name);
        var which = HasPass(node) ? "The value" : "A piped, configured or default value";
        return $"{which} of {parameter} is not among the words that '{node.CommandLine}' gives its program, "
            + $"which gets it only as {variable}. Add '{{{parameter.Name}}}' to 'pass'.";
    }
}
