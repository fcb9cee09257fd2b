using CliTree.Sharing;

namespace CliTree.BuiltIns;

/// <summary><c>acme update</c>.</summary>
internal static class UpdateCommand
{
    private static readonly Option<bool> Locked = new("--locked  Fetch the pinned commits, and move no pin");

    public static Command Declare(Command outline) =>
        outline with
        {
            Description =
                "Fetches the newest commit of each git source, pins it, "
                + "and lists the commands that were added, changed and removed.",
            Options = [Locked, Option.WhatIf],
            Action = Run,
        };

    private static void Run(CommandContext context)
    {
        var update = new SourceUpdate(context.Command.Inquiry, context.Host, context.ShouldProcess, context.Write)
        {
            IsLocked = context.Get(Locked),
        };
        update.Run();
    }
}
