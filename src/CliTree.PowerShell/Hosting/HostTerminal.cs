using System.Management.Automation.Host;
using CliTree.Execution;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Hosting;

/// <summary>The terminal behind a PowerShell session, where there is one.</summary>
internal static class HostTerminal
{
    /// <summary>Null unless the cmdlet's output goes straight to the screen.</summary>
    public static int? Width(EngineIntrinsics engine, PSCmdlet? cmdlet)
    {
        if (Console.IsOutputRedirected || cmdlet is null || !IsConsole(engine))
        {
            return null;
        }

        var reachesScreen = EngineInternals.ReachesScreen(cmdlet.CommandRuntime, errors: false);
        return reachesScreen ? engine.Host.UI.RawUI.WindowSize.Width : null;
    }

    /// <summary>Null unless the user can also type.</summary>
    public static int? Height(EngineIntrinsics engine, PSCmdlet? cmdlet)
    {
        if (Console.IsInputRedirected || Width(engine, cmdlet) is null)
        {
            return null;
        }

        return engine.Host.UI.RawUI.WindowSize.Height;
    }

    public static bool HasKeyboard(EngineIntrinsics engine) =>
        !Console.IsInputRedirected && !Console.IsErrorRedirected && IsConsole(engine);

    public static bool ShowsColor(EngineIntrinsics engine)
    {
        var style = PSObject.AsPSObject(engine.SessionState.PSVariable.GetValue("PSStyle") ?? "");
        var rendering = style.Properties["OutputRendering"]?.Value.ToString();
        return engine.Host.UI.SupportsVirtualTerminal && rendering != "PlainText";
    }

    /// <summary>Null when there is nobody to ask.</summary>
    public static string? Prompt(EngineIntrinsics engine, string question)
    {
        if (Console.IsInputRedirected || !IsConsole(engine))
        {
            return null;
        }

        try
        {
            engine.Host.UI.Write(question.EndsWith(' ') ? question : question + " ");
            return engine.Host.UI.ReadLine();
        }
        catch (PSInvalidOperationException)
        {
            // pwsh was started with -NonInteractive.
            return null;
        }
    }

    /// <summary>Asks with the host's own dialog, which an editor's host has too.</summary>
    public static bool Confirm(PSCmdlet cmdlet, string change, Confirmation asking)
    {
        var yesToAll = asking.ForAll == true;
        var noToAll = asking.ForAll == false;
        try
        {
            var allowed = cmdlet.ShouldContinue(change, "Confirm", ref yesToAll, ref noToAll);
            asking.ForAll = yesToAll || noToAll ? yesToAll : null;
            return allowed;
        }
        catch (Exception failure) when (failure is PSInvalidOperationException or HostException)
        {
            throw Confirmation.NobodyToAsk(change, failure);
        }
    }

    private static bool IsConsole(EngineIntrinsics engine) => engine.Host.Name == "ConsoleHost";
}
