using System.Runtime.ExceptionServices;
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
        node.Hooks.Identified?.Invoke(context);
        if (node.IsBuiltIn)
        {
            return;
        }

        foreach (var step in node.Lineage)
        {
            if (step.Command.Deprecated is { } advice)
            {
                context.Host.Warn(TerminalText.Line($"'{step.CommandLine}' is deprecated. {advice}".TrimEnd()));
            }

            foreach (var caveat in step.Command.Caveats)
            {
                context.Host.Warn(TerminalText.Line($"'{step.CommandLine}': {caveat}"));
            }

            step.Command.Initialize?.Invoke(context);
        }

        foreach (var step in node.Lineage)
        {
            step.Command.Before?.Invoke(context);
            entered.Push(step.Command);
        }
    }

    /// <summary>
    /// Does a part of the run. If it fails, the after hooks run, and the failure goes on as a message for the user
    /// where it is one; a bug keeps its stack trace.
    /// </summary>
    public void Step(Action part)
    {
        try
        {
            part();
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            var reported = AsMessage(failure);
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
            context.Failure = failure;
            context.ExitCode = (failure as CliTreeException)?.ExitCode ?? 1;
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
            ExceptionDispatchInfo.Throw(first);
        }
    }

    private CliTreeException AsMessage(Exception failure) =>
        failure switch
        {
            UsageException misuse => misuse.WithUsageOf(context.Command),
            CliTreeException known => known,
            _ => new CliTreeException("FileSystemError", failure.Message, failure),
        };
}
