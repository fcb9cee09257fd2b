using System.Collections;
using System.Collections.ObjectModel;
using System.Runtime.ExceptionServices;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using Call = CliTree.PowerShell.Engine.Call;

namespace CliTree.PowerShell.Scripts;

/// <summary>Script blocks as Core's callbacks. A hook's output and errors go where the run's do.</summary>
internal static class ScriptCallbacks
{
    /// <summary>A hook that gets the context, both as its argument and as <c>$CliTree</c>.</summary>
    public static Action<CommandContext>? Hook(ScriptBlock? block) =>
        block is null ? null : context => Run(block, context);

    public static Action<CommandNode, string>? NotFound(ScriptBlock? block) =>
        block is null
            ? null
            : (group, word) =>
                Stepper.Run(
                    new Call(block).Value(word).Value(new CommandEntry(group)),
                    (PowerShellHost)group.Inquiry.Host!
                );

    public static Action<Problem>? Error(ScriptBlock? block) => block is null ? null : problem => block.Invoke(problem);

    public static Func<CommandContext, Func<int>, int>? Around(ScriptBlock? block) =>
        block is null ? null : (context, next) => RunWrapped(block, context, next);

    /// <summary>
    /// A check's result replaces the value; no result keeps it, and so does <c>$true</c>. <c>$false</c> or a throw
    /// rejects it.
    /// </summary>
    public static Func<object, object>? Check(ScriptBlock? block) =>
        block is null ? null : value => Checked(block, value);

    public static Func<CommandNode, string?>? Heading(ScriptBlock? block) =>
        block is null ? null : node => HeadingOf(block, node);

    public static Func<HelpPage, string>? Renderer(ScriptBlock? block) =>
        block is null ? null : page => string.Join('\n', AllWithItem(block, page).Select(LiveValues.Text));

    /// <summary>Each value is a text, or a block that gets the command whose page is being filled.</summary>
    public static Dictionary<string, Func<CommandNode, string>> Placeholders(IDictionary? table) =>
        Declarations
            .Pairs(table)
            .ToDictionary(
                pair => pair.Key,
                Func<CommandNode, string> (pair) =>
                    node =>
                        LiveValues.Text(
                            pair.Value is ScriptBlock block ? WithItem(block, new CommandEntry(node)) : pair.Value
                        )
            );

    public static ICommandContract Contract(ScriptBlock block) => new ScriptedContract(block);

    /// <summary>
    /// The <see cref="CliTreeException"/> that a script threw, if it was one. It is reported once, so PowerShell's own
    /// record of the throw goes.
    /// </summary>
    public static CliTreeException? OwnFailure(RuntimeException thrown, EngineIntrinsics engine)
    {
        var failure = thrown.WasThrownFromThrowStatement ? thrown.InnerException as CliTreeException : null;
        if (
            failure is not null
            && engine.SessionState.PSVariable.GetValue("global:Error") is ArrayList { Count: > 0 } errors
            && (errors[0] as ErrorRecord)?.Exception == failure
        )
        {
            errors.RemoveAt(0);
        }

        return failure;
    }

    private static Collection<PSObject> AllWithItem(ScriptBlock block, object item) =>
        block.InvokeWithContext(null, [new PSVariable("_", item)], item);

    private static PSObject? WithItem(ScriptBlock block, object item) => AllWithItem(block, item).LastOrDefault();

    private static object Checked(ScriptBlock check, object value) =>
        LiveValues.Unwrap(WithItem(check, value)) switch
        {
            false when value is not bool => throw new FormatException("the check refused it"),
            true when value is not bool => value,
            var changed => changed ?? value,
        };

    private static string? HeadingOf(ScriptBlock block, CommandNode node) =>
        LiveValues.Text(WithItem(block, new CommandEntry(node))) is { Length: > 0 } heading ? heading : null;

    private static int RunWrapped(ScriptBlock wrapper, CommandContext context, Func<int> next)
    {
        // A failure is held back until the wrapper is done, or PowerShell would report it as that of a method call.
        ExceptionDispatchInfo? failure = null;
        void RunCommand()
        {
            try
            {
                context.ExitCode = next();
            }
            catch (Exception thrown) when (!context.Host.IsStop(thrown))
            {
                failure = ExceptionDispatchInfo.Capture(thrown);
            }
        }

        Action inner = () => ((PowerShellHost)context.Host).Streams.FromHere(RunCommand);
        var asBlock = ScriptBlock.Create("param($Run) { $Run.Invoke() }.GetNewClosure()").InvokeReturnAsIs(inner);
        Run(wrapper, context, asBlock);
        failure?.Throw();
        return context.ExitCode;
    }

    private static void Run(ScriptBlock block, CommandContext context, object? next = null)
    {
        var host =
            context.Host as PowerShellHost
            ?? throw new CliTreeException(
                "NeedsPowerShell",
                $"The hooks of '{context.Command.CommandLine}' run only in PowerShell."
            );
        var call = new Call(block).Value(new ScriptContext(context));
        using var variable = new ContextVariable(host.Engine, context);
        var hidden = variable.Show();
        try
        {
            Stepper.Run(next is null ? call : call.Value(next), host);
        }
        catch (ExitException exit)
        {
            throw new CliTreeException(
                "HookExited",
                $"A hook of '{context.Command.CommandLine}' exited with {exit.Argument}."
            )
            {
                ExitCode = (int)exit.Argument,
            };
        }
        catch (RuntimeException thrown) when (OwnFailure(thrown, host.Engine) is { } failure)
        {
            throw failure;
        }
        finally
        {
            hidden?.Show();
        }
    }

    /// <summary>
    /// The block returns a command, nothing to let the next contract try, or <c>$false</c> for a file that is no
    /// command.
    /// </summary>
    private sealed class ScriptedContract(ScriptBlock block) : ICommandContract
    {
        public string Name => "script block";

        public Command? Recognize(FoundFile file) =>
            LiveValues.Unwrap(WithItem(block, file)) switch
            {
                null => null,
                false => Contracts.Ignore,
                Command command => command,
                var other => throw new DeclarationException(
                    $"the contract returned a {other.GetType().Name}, and not a command from New-CliTreeCommand."
                ),
            };
    }
}
