using CliTree.Help;
using CliTree.Trust;

namespace CliTree.BuiltIns;

/// <summary><c>acme trust [FOLDER]</c>, with <c>--revoke</c> and <c>--list</c>.</summary>
internal static class TrustCommand
{
    private static readonly Option<bool> Revoke = new("--revoke  Stop trusting it");
    private static readonly Option<bool> List = new("--list  List the trusted projects") { Excludes = ["revoke"] };
    private static readonly Argument<string> Folder = new("[<folder>]  The project; by default the nearest");

    public static Command Declare(Command outline) =>
        outline with
        {
            Description =
                "A trusted project's commands run with your rights, and all of its configuration applies. "
                + "Trust lasts through edits, and ends when the folder moves, is replaced or gets another owner.",
            Options = [Revoke, List, Option.WhatIf],
            Arguments = [Folder],
            Action = Run,
        };

    private static void Run(CommandContext context)
    {
        var store = TrustStore.Of(context.Command.Inquiry);
        var folder = context.Get(Folder) is { } given ? context.Surroundings.FullPath(given) : null;
        if (context.Get(List))
        {
            context.WriteAll(folder is null ? store.List() : [store.Describe(store.FindKnown(folder))]);
        }
        else if (context.Get(Revoke))
        {
            Withdraw(store, store.FindKnown(folder), context);
        }
        else
        {
            Grant(store, store.Find(folder), context);
        }
    }

    private static void Grant(TrustStore store, Project project, CommandContext context)
    {
        var folder = TerminalText.Line(project.Folder);
        if (context.ShouldProcess(folder, "Trust the project"))
        {
            store.Approve(project);
            context.Host.Inform($"The project '{folder}' is now trusted.");
        }
    }

    private static void Withdraw(TrustStore store, Project project, CommandContext context)
    {
        var folder = TerminalText.Line(project.Folder);
        if (!context.ShouldProcess(folder, "Stop trusting the project"))
        {
            return;
        }

        store.Revoke(project, context.Host.Warn);
        if (!store.Trusts(project))
        {
            context.Host.Inform($"The project '{folder}' is not trusted.");
        }
    }
}
