using CliTree.Completion;
using CliTree.Configuration;

namespace CliTree.BuiltIns;

/// <summary><c>acme var get|set|unset|list|data|file|edit|init</c>.</summary>
internal static class VarCommand
{
    private static readonly Argument<string> Key = new("<key>  The variable, with its command's path in front")
    {
        Completer = request => new Completions([.. new Variables(request.Command.Lineage[0]).Keys()]),
    };
    private static readonly Argument<string> Value = new(
        "[<value>]  Any text. One that starts with a dash goes after --"
    )
    {
        Completer = _ => Completions.None,
    };
    private static readonly Option<bool> Reveal = new("--reveal  Show a value that comes from a secret setting");
    private static readonly Option<bool> Force = new("-f, --force  Replace an existing file, and keep a backup");

    public static Command Declare(Command outline) =>
        outline with
        {
            Commands =
            [
                Sub("get", "Print a variable", (context, variables) =>
                    context.WriteText(TextOf(variables.Require(context.Get(Key)), context))
                ) with
                {
                    Arguments = [Key],
                    Options = [Reveal],
                },
                Changing("set", "Store a variable", (context, variables) =>
                    variables.Set(context.Get(Key), ValueOf(context))
                ) with
                {
                    Arguments = [Key, Value],
                },
                Changing("unset", "Remove a variable", (context, variables) => variables.Remove(context.Get(Key))) with
                {
                    Arguments = [Key],
                },
                Sub("list", "List the variables", (context, variables) => context.WriteAll(variables.Entries())),
                Sub("data", "Print what is stored, as key=value lines", (context, variables) =>
                    context.WriteLines(variables.Text())
                ),
                Sub("file", "Print the path of their file", (context, variables) => context.Write(variables.File())),
                Changing("edit", "Edit their file with VISUAL or EDITOR", (_, variables) => variables.Edit()),
                Changing("init", "Start an empty file", Init) with
                {
                    Options = [Force, Option.WhatIf],
                },
            ],
        };

    private static void Init(CommandContext context, Variables variables)
    {
        if (variables.Init(context.Get(Force)) is { } backup)
        {
            context.Host.Inform(ConfigWriter.Kept(backup));
        }

        context.Write(variables.File());
    }

    private static string ValueOf(CommandContext context) =>
        context.Invocation.WordsAndRest(Value) switch
        {
            [var word] => word.Text,
            _ => throw new UsageException("Expected one <value>."),
        };

    private static string TextOf(VariableEntry entry, CommandContext context) =>
        context.Get(Reveal) ? entry.Stored : entry.Value;

    private static Command Sub(string name, string summary, Action<CommandContext, Variables> run) =>
        new(name, summary)
        {
            Kind = CommandKind.BuiltIn,
            Action = context => run(context, context.Variables.Of(context.Command.Lineage[0])),
        };

    private static Command Changing(string name, string summary, Action<CommandContext, Variables> run) =>
        Sub(name, summary, (context, variables) =>
        {
            if (context.ShouldProcess(variables.Place, $"{name} {context.Get(Key)}".TrimEnd()))
            {
                run(context, variables);
            }
        }) with
        {
            Options = [Option.WhatIf],
        };
}
