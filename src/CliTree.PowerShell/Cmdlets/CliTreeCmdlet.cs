using CliTree.PowerShell.Dispatch;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Output;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>What the cmdlets share: the runspace's trees, and failures reported as error records.</summary>
public abstract class CliTreeCmdlet : PSCmdlet
{
    private Action? stop;
    private string[] onLine = [];

    private protected EngineIntrinsics Engine => (EngineIntrinsics)GetVariableValue("ExecutionContext");

    private protected TreeRegistry Registry => TreeRegistry.Of(Engine);

    private protected Surroundings Surroundings => PowerShellHost.SurroundingsOf(SessionState);

    private protected virtual bool WritesObjects => true;

    /// <summary>Whether the pipeline holds data for it, and not what to act on.</summary>
    private protected virtual bool ReadsAnyInput => false;

    /// <summary>The object that is being piped in, if any.</summary>
    private protected object? Piped =>
        MyInvocation.ExpectingInput ? LiveValues.Unwrap(EngineInternals.PipedInto(this)) : null;

    protected override void BeginProcessing() => onLine = [.. MyInvocation.BoundParameters.Keys];

    protected sealed override void ProcessRecord()
    {
        if (WritesObjects)
        {
            FormatData.AddStandardViews(Registry.Engine);
        }

        Report(() =>
        {
            if (!ReadsAnyInput && Piped is { } piped)
            {
                PipedObjects.Check(piped, this, [.. MyInvocation.BoundParameters.Keys.Except(onLine)]);
            }

            Process();
        });
    }

    /// <summary>Whether the line gives a parameter, and not the pipeline.</summary>
    private protected bool IsOnLine(string parameter) => onLine.Contains(parameter);

    private protected void Report(Action step)
    {
        try
        {
            step();
        }
        catch (CliTreeException failure)
        {
            Fail(ErrorRecords.Of(failure));
        }
        catch (OperationCanceledException) when (Stopping)
        {
            throw new PipelineStoppedException();
        }
    }

    protected override void StopProcessing() => stop?.Invoke();

    private protected abstract void Process();

    private protected virtual void Fail(ErrorRecord failure) => WriteError(failure);

    /// <summary>A host that writes through this cmdlet, and stops with it.</summary>
    private protected PipelineHost NewHost(OutputFormat? format = null)
    {
        var host = new PipelineHost(Engine, MyInvocation, this) { As = format };
        stop = host.Stop;
        return host;
    }

    /// <summary>Looks through a tree from its root, then warns of whatever hid a part of it.</summary>
    private protected void Look(CommandTree tree, Action<CommandNode> look, bool leavesOutProject = false)
    {
        var host = NewHost();
        var inquiry = new Inquiry(tree, host.Surroundings, Detail.Summary)
        {
            Host = host,
            LeavesOutProject = leavesOutProject,
        };
        look(tree.Root(inquiry));
        inquiry.ReportProblems(WriteWarning);
    }

    /// <summary>
    /// The trees whose names match any of the patterns; all with none. A plain name must be a tree's.
    /// </summary>
    private protected List<CommandTree> TreesLike(string[]? patterns) =>
        [.. (patterns ?? ["*"]).SelectMany(TreesMatching).Distinct()];

    /// <summary>
    /// A path of PowerShell's, such as one on a drive of its own, as a full path of the file system. Wildcards are not
    /// expanded.
    /// </summary>
    private protected string FullPath(string path)
    {
        try
        {
            var full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw new CliTreeException("PathNotFound", $"'{path}' is not in the file system.");
            }

            return Path.TrimEndingDirectorySeparator(Path.GetFullPath(full));
        }
        catch (Exception failure)
            when (failure is SessionStateException or ProviderInvocationException or ArgumentException)
        {
            throw new CliTreeException("PathNotFound", $"'{path}' is no path: {failure.Message}", failure);
        }
    }

    private protected string? FullPathIfGiven(string? path) => path is null ? null : FullPath(path);

    private IEnumerable<CommandTree> TreesMatching(string pattern)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern))
        {
            return [Registry.Get(pattern)];
        }

        return Registry.Trees.Where(tree => Wildcards.Matches(pattern, tree.Name));
    }
}
