using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Execution;

/// <summary>The question that a command asks before it runs, and <c>--yes</c>, which answers it beforehand.</summary>
internal static class CommandQuestion
{
    private const string Yes = "--yes";

    /// <summary>What must be agreed to before the command runs, whoever does the asking; null when nothing is.</summary>
    public static string? QuestionFor(CommandNode node)
    {
        if (node.Question is { } declared)
        {
            return TerminalText.Line(declared);
        }

        return OwnGuard(node) is null ? null : $"Run '{TerminalText.Line(node.CommandLine)}'?";
    }

    /// <summary>The line without <c>--yes</c> where the command would not know it, and whether it was there.</summary>
    public static (Route Route, bool SaidYes) Read(Route route)
    {
        if (QuestionFor(route.Node) is null)
        {
            return (route, false);
        }

        var own = route.Node.OptionsInScope().FirstOrDefault(option => option.IsCalled("yes"));
        if (own is not null)
        {
            var line = new LineReader(route);
            return (route, line.Given.ContainsKey(own) && line.IsOn(own));
        }

        var flags = route.Words.TakeWhile(word => word.Text != "--").ToList();
        var at = flags.FindIndex(word => word is { Text: Yes, Quoted: false, Value: null });
        if (at < 0)
        {
            return (route, false);
        }

        var early = at < route.Early ? route.Early - 1 : route.Early;
        return (route with { Words = [.. route.Words.Where((_, index) => index != at)], Early = early }, true);
    }

    /// <summary>The line with PowerShell's own question turned off, for a command that has been agreed to.</summary>
    public static Route WithoutOwnQuestion(Route route)
    {
        if (OwnGuard(route.Node) is not { } guard || new LineReader(route).Given.ContainsKey(guard))
        {
            return route;
        }

        var off = new Word($"-{guard.PowerShellName}:false") { Attached = new Word("false") { Value = false } };
        return route with { Words = [off, .. route.Words] };
    }

    /// <summary>Asks the declared question. PowerShell asks its own, as in a direct call.</summary>
    /// <exception cref="CliTreeException">The answer is no, or there is nobody to ask.</exception>
    public static void Ask(CommandContext context)
    {
        var node = context.Command;
        if (node.Question is null || context.Invocation.Options.GetValueOrDefault(Option.WhatIf.Name) is true)
        {
            return;
        }

        var question = QuestionFor(node);
        if (context.Host.Prompt($"{question} [y/N]") is not { } answer)
        {
            var cause = $"'{node.CommandLine}' asks \"{question}\", and there is no terminal. To agree, add {Yes}.";
            throw new CliTreeException("NotConfirmed", cause) { ExitCode = UsageException.Code };
        }

        if (answer.Trim().ToUpperInvariant() is not ("Y" or "YES"))
        {
            throw new CliTreeException("NotConfirmed", $"'{node.CommandLine}' was not run.");
        }
    }

    private static Option? OwnGuard(CommandNode node)
    {
        foreach (var option in node.Command.Options)
        {
            if (option.AsksUnlessOff)
            {
                return option;
            }
        }

        return null;
    }
}
