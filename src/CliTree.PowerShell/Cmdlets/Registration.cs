using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Dispatch;
using CliTree.PowerShell.Export;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>Gives a tree its name and its Tab in a runspace, and takes both away again.</summary>
internal static class Registration
{
    public static void Add(TreeRegistry registry, CommandTree tree)
    {
        registry.Add(tree);
        var portable = new PortableTree(tree);
        new Portability(portable.Definition, portable.Launcher).KeepFor(tree);

        // The hook's script blocks call .NET methods. Where that is forbidden, they would break Tab for every command.
        if (registry.Engine.SessionState.LanguageMode != PSLanguageMode.FullLanguage)
        {
            return;
        }

        TabHook.Of(registry).Attach(tree.Name);
        ProgramStartWatch.Install(registry.Engine);
        FirstTab.AnswerIfRunning();
    }

    public static void Remove(TreeRegistry registry, CommandTree tree)
    {
        registry.Remove(tree);
        var isLast = !registry.Trees.Any();
        TabHook.Of(registry).Detach(tree.Name, isLast);
        if (isLast)
        {
            ProgramStartWatch.Remove(registry.Engine);
        }
    }
}
