using CliTree.Text;

namespace CliTree.Execution;

/// <summary>The environment variables that tell a command where it is and what it was given.</summary>
internal static class RunVariables
{
    private const string Project = "CLITREE_PROJECT";
    private const string OptionPrefix = "CLITREE_OPT_";
    private const string ArgumentPrefix = "CLITREE_ARG_";

    // Linux refuses to start a program with one variable of 128 KiB.
    private const int LongestVariable = 30_000;

    /// <summary>Null removes a variable that an outer run set.</summary>
    public static Dictionary<string, string?> Of(CommandContext context)
    {
        var node = context.Command;
        var variables = new Dictionary<string, string?>
        {
            ["CLITREE_NAME"] = node.TreeName,
            ["CLITREE_COMMAND"] = node.FullName,
        };
        foreach (var name in context.Surroundings.Variables.Keys)
        {
            if (name == Project || IsForValue(name))
            {
                variables[name] = null;
            }
        }

        if (node.Project is { } project)
        {
            variables[Project] = project;
        }

        SelfVariable.AddTo(variables, context);

        // An embedded command has its values as parameters, where a secret does not reach every child process.
        if (node.Command.Kind != CommandKind.Embedded)
        {
            AddValues(variables, context);
        }

        if (node.Command.Program is not null && !context.Invocation.Layers.IsSilent)
        {
            ProgramSettings.AddTo(variables, context, LongestVariable);
        }

        // A program has these among its own.
        if (node.Command.Program is null)
        {
            foreach (var (name, value) in CommandEnvironment.VariablesOf(node))
            {
                variables[name] = value;
            }
        }

        node.Command.AddVariables?.Invoke(variables, node, context.Invocation.Words);
        return variables;
    }

    private static bool IsForValue(string name) =>
        name.StartsWith(OptionPrefix, StringComparison.Ordinal)
        || name.StartsWith(ArgumentPrefix, StringComparison.Ordinal);

    private static void AddValues(Dictionary<string, string?> variables, CommandContext context)
    {
        foreach (var (parameter, value) in context.Invocation.Declared)
        {
            var prefix = parameter is Option ? OptionPrefix : ArgumentPrefix;
            var name = prefix + Spelling.VariableName(parameter.Name);
            var values = parameter.Repeated ? (object[])value : [value];
            var text = string.Join('\n', values.Select(parameter.Type.Format));
            if (text.Length > LongestVariable)
            {
                context.Host.Warn(
                    $"{name} is not set: the values are too long for a variable. "
                        + "The command still gets them as arguments."
                );
                continue;
            }

            variables[name] = text;
        }
    }
}
