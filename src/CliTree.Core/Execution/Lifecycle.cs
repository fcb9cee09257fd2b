using CliTree.Help;

namespace CliTree.Execution;

/// <summary>The hooks around one run. Built-in commands skip the author's, so that help works while an initialiser fails.</summary>
internal sealed class Lifecycle(CommandContext context)
{
    // The groups whose before hook has been passed, and whose after hook is therefore owed.
    private readonly Stack<Command> entered = [];

    public void Enter()
    {
        var node = context.Command;
        node.Inquiry.ReportProblems(context.Host.Warn);
        node.TreeOptions.Hooks.Identified?.Invoke(context);
        var lineage = node.IsBuiltIn ? [] : node.Lineage;
        foreach (var step in lineage)
        {
            if (step.Command.Deprecated is { } advice)
            {
                context.Host.Warn(TerminalText.Line($"'{step.CommandLine}' is deprecated. {advice}".TrimEnd()));
            }

            step.Command.Initialize?.Invoke(context);
        }

        foreach (var step in lineage)
        {
            step.Command.Before?.Invoke(context);
            entered.Push(step.Command);
        }
    }

    /// <summary>Does a part of the run. If it fails, the after hooks run, and the failure goes on as a message for the user where it is one; a bug keeps its stack trace.</summary>
    public void Step(Action part)
    {
        try
        {
            part();
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            var reported = (failure as UsageException)?.WithUsageOf(context.Command)
                ?? failure as CliTreeException
                ?? new CliTreeException("FileSystemError", failure.Message, failure);
            Leave(reported);
            throw reported;
        }
        catch (Exception failure) when (!context.Host.IsStop(failure))
        {
            Leave(failure);
            throw;
        }
    }

    /// <summary>Runs the after hooks that are owed, each once. The command's own failure outranks theirs.</summary>
    public void Leave(Exception? failure)
    {
        if (failure is not null && entered.Count > 0)
        {
            (context.Failure, context.ExitCode) = (failure, (failure as CliTreeException)?.ExitCode ?? 1);
        }

        Exception? first = null;
        while (entered.TryPop(out var command))
        {
            try
            {
                command.After?.Invoke(context);
            }
            catch (Exception own)
            {
                first ??= own;
            }
        }

        if (first is not null && failure is null)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(first);
        }
    }
}
