using CliTree.Execution;
using CliTree.Parsing;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Output;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Launching;

/// <summary>A cmdlet, never exported, that runs a launcher's line. Where nothing is left to do after a program, the program takes over the process.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "CliTree", SupportsShouldProcess = true)]
internal sealed class LaunchRun : PSCmdlet
{
    private Action? stop;

    [Parameter]
    public Launch Launch { get; set; } = null!;

    protected override void StopProcessing() => stop?.Invoke();

    protected override void EndProcessing()
    {
        try
        {
            var engine = (EngineIntrinsics)GetVariableValue("ExecutionContext");
            Launch.ExitCode = Run(TreeRegistry.Of(engine).Get(Launch.Tree), engine);
        }
        catch (CliTreeException failure)
        {
            WriteError(ErrorRecords.Of(failure));
            Launch.ExitCode = failure.ExitCode;
        }
        catch (RuntimeException thrown) when (thrown is not PipelineStoppedException)
        {
            Launch.TryReport(
                thrown.ErrorRecord.Exception is ParentContainsErrorRecordException
                    ? new ErrorRecord(thrown, "", default, null)
                    : thrown.ErrorRecord
            );
        }
        catch (OperationCanceledException) when (Stopping)
        {
            throw new PipelineStoppedException();
        }
    }

    private static bool HasWorkAfter(CommandNode node) =>
        node.Tree.Options.Hooks.Around is not null || node.Lineage.Any(step => step.Command.After is not null);

    private int Run(CommandTree tree, EngineIntrinsics engine)
    {
        var surroundings = PowerShellHost.SurroundingsOf(SessionState);
        var root = tree.Root(new Inquiry(tree, surroundings, Interest.Run));
        var leading = Subcommand(root);
        if (ShellCompletion.Answer(tree, Launch.Words, surroundings, leading) is { } candidates)
        {
            Launch.Request = null;
            WriteObject(candidates, enumerateCollection: true);
            return 0;
        }

        TakeRequest(root, leading);
        var wantsObjects = Launch.Request is not null || !Console.IsOutputRedirected;
        using var host = new PowerShellHost(engine, MyInvocation, this)
        {
            Name = tree.Name,
            As = wantsObjects ? null : OutputFormat.Text,
        };
        stop = host.Stop;
        var route = Runner
            .Identify(tree, [.. leading.Concat(Launch.Words).Select(word => new Word(word))], host)
            .OrThrow();
        host.Input = StandardInput.For(route, asJson: Launch.Request == "json");
        var plan = RunPlan.For(route, host);
        if (plan is { Context: not null, Node.Command: { Program: not null } command })
        {
            // It reads the real standard input.
            host.Input = null;
            if (
                !OperatingSystem.IsWindows()
                && !HasWorkAfter(plan.Node)
                && !(wantsObjects && command.Output is { Format: not (OutputFormat.Text or OutputFormat.Bytes) })
            )
            {
                plan.Lifecycle.Step(plan.Lifecycle.Enter);
                Launch.Image.Replace(plan, SessionState.Path.CurrentFileSystemLocation.ProviderPath);
            }
        }

        return Runner.Execute(plan, host);
    }

    /// <summary>The command that a link's name stands for: <c>deploy</c>, <c>db-migrate</c> or <c>acme-deploy</c>. Any other name is the tree's.</summary>
    private string[] Subcommand(CommandNode root)
    {
        static CommandNode? Find(CommandNode group, string name) =>
            CommandPath.Step(group, name)
            ?? Enumerable
                .Range(0, name.Length)
                .Where(at => name[at] == '-')
                .Select(at => group.Find(name[..at]) is { } inner ? Find(inner, name[(at + 1)..]) : null)
                .FirstOrDefault(found => found is not null);

        var name = Launch.CalledAs;
        return name == root.Name
            ? []
            :
            [
                .. (
                    Find(root, name)
                    ?? (
                        name.StartsWith(root.Name + "-", StringComparison.Ordinal)
                            ? Find(root, name[(root.Name.Length + 1)..])
                            : null
                    )
                )?.Path
                    ?? [],
            ];
    }

    // Ahead of the command, where the tree has no use of its own for the flag.
    private void TakeRequest(CommandNode root, string[] leading)
    {
        if (
            leading.Length == 0
            && Launch.Words is ["--json", ..]
            && root.Command.Program is null
            && !root.Command.Options.Any(option => option.IsCalled("json"))
        )
        {
            Launch.Words.RemoveAt(0);
            Launch.Request = "json";
        }

        Launch.Request = Launch.Request?.ToLowerInvariant() switch
        {
            null or "" => null,
            var known and ("json" or "table") => known,
            _ => throw new UsageException($"CLITREE_OUTPUT must be json or table, not '{Launch.Request}'."),
        };
    }
}
