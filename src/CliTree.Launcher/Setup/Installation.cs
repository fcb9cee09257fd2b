using CliTree.Export;
using CliTree.Sharing;

namespace CliTree.Launcher.Setup;

/// <summary>Sets a tree up for a user: its launcher, its fetched commands, and Tab.</summary>
internal sealed class Installation(NativeLauncherText launcher, NativeProgram program, CommandContext context)
{
    private readonly Receipt receipt = new(launcher.Tree, program, context);

    /// <summary>Whether to replace files that CliTree did not write.</summary>
    public bool IsForced { get; init; }

    /// <param name="sources">The tree's folders and repository.</param>
    public void Run(TreeOptions sources)
    {
        if (!IsForced)
        {
            launcher.FileFor(program).CheckReplaceable("--force");
            program.CheckReplaceable("--force");
        }

        receipt.Continue();
        receipt.Expect(program.Path);
        if (!program.TryInstall())
        {
            throw new CliTreeException("ProgramFailedToStart", $"Programs cannot be started from '{program.Folder}'.");
        }

        receipt.WatchState(() => TryStep("Its commands are not fetched", () => Fetch(sources)));
        if (program.Folder == context.Surroundings.FullPath(LauncherFolder.Default))
        {
            foreach (var tab in ShellTab.For(launcher.Tree, context.Surroundings))
            {
                TryStep($"Tab is not set up for {tab.Name}", () => SetUp(tab));
            }

            LauncherFolder.WarnIfOffPath(program.Folder, launcher.Tree, context.Surroundings, context.Host.Warn);
        }

        (launcher with { Remarks = [.. receipt.Notes] }).FileFor(program).Write();
        context.Host.Inform($"Wrote the launcher, which runs through {program.Path}:");
        context.Write(receipt.Launcher);
    }

    // The launcher works without these steps, and its first run fetches again.
    private void TryStep(string loss, Action step)
    {
        try
        {
            step();
        }
        catch (CliTreeException failure) when (failure.Id != GitProgram.Interrupted)
        {
            context.Host.Warn($"{loss}. {failure.Message}");
        }
    }

    private void Fetch(TreeOptions sources)
    {
        var tree = new CommandTree(launcher.Tree, sources);
        var tried = new HashSet<string>();

        // A fetched repository may name further sources.
        while (FirstMissing() is { } source)
        {
            source.FetchForRun(context.Host);
        }

        MountedSource? FirstMissing() =>
            Shares
                .In(new Inquiry(tree, context.Surroundings, Detail.Glance) { LeavesOutProject = true }.Root())
                ?.Sources.FirstOrDefault(source => !source.IsReady && tried.Add(source.Id));
    }

    private void SetUp(ShellTab tab)
    {
        var script = new GeneratedFile(tab.Path, TreeExport.CompletionScript(launcher.Tree, tab.Shell));
        if (!IsForced)
        {
            script.CheckReplaceable("--force");
        }

        receipt.Expect(script.Path);
        script.Write();
        context.Host.Inform($"Wrote {script.Path}, for Tab in a new {tab.Name}.{tab.LeftToDo}");
    }
}
