using System.Globalization;
using CliTree.Completion;
using CliTree.Configuration;

namespace CliTree.Branches.Keg;

/// <summary>keg's short ways to its variables. They are commands, since only a tree's root has <c>var</c>.</summary>
internal static class VariableCommands
{
    private static readonly Argument<string> Name = new("<name>  The variable")
    {
        Completer = _ => new Completions([.. Declared.Select(known => new Candidate(known.Name, known.Summary))]),
    };
    private static readonly Argument<string> Value = new("<value>  Any text");

    private static readonly Variable Columns = new("columns", "100")
    {
        Summary = "What the command columns prints where there is no terminal",
    };

    public static Variable[] Declared =>
        [new(KegLocator.CurrentVariable) { Summary = "The alias or path of the current keg" }, Columns];

    public static IEnumerable<Command> All =>
        [
            new("get", "Print a variable") { Arguments = [Name], Action = KegRun.Action(Get) },
            new("set", "Store a variable")
            {
                Arguments = [Name, Value],
                Options = [Option.WhatIf],
                Action = KegRun.Action(Set),
            },
            new("unset", "Remove a variable")
            {
                Arguments = [Name],
                Options = [Option.WhatIf],
                Action = KegRun.Action(Unset),
            },
            new("columns", "Get the width of the terminal") { Action = KegRun.Action(Width) },
        ];

    // An entry masks what comes from a secret setting.
    private static void Get(KegRun run)
    {
        var name = run.Context.Get(Name);
        var key = string.Join('.', run.Locator.Branch.Path.Append(name));
        var entry = run.Locator.Variables.Entries().FirstOrDefault(entry => entry.Key == key)
            ?? throw new CliTreeException("VariableNotFound", Help.TerminalText.Line($"'{name}' is not set."));
        NoteOutput.WriteText(run.Context, [entry.Value]);
    }

    private static void Set(KegRun run)
    {
        var name = run.Context.Get(Name);
        if (run.Context.ShouldProcess(name, "Set the variable"))
        {
            run.Locator.Variables.Set(name, run.Context.Get(Value));
        }
    }

    private static void Unset(KegRun run)
    {
        var name = run.Context.Get(Name);
        if (run.Context.ShouldProcess(name, "Remove the variable"))
        {
            run.Locator.Variables.Remove(name);
        }
    }

    private static void Width(KegRun run)
    {
        if (run.Context.Host.TerminalWidth is > 0 and var width)
        {
            run.Context.Write(width);
            return;
        }

        var text = run.Locator.Variables.Get(Columns.Name);
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var columns) || columns <= 0)
        {
            var message = $"The variable columns is '{text}', which is no width.";
            throw new CliTreeException("InvalidSetting", Help.TerminalText.Line(message));
        }

        run.Context.Write(columns);
    }
}
