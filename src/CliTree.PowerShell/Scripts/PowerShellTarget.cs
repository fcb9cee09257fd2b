namespace CliTree.PowerShell.Scripts;

/// <summary>A command that PowerShell runs in-process.</summary>
internal abstract class PowerShellTarget : HostTarget
{
    /// <summary>What follows the call operator: a path, a command or a script block.</summary>
    public abstract object Callee { get; }
}

/// <summary>A <c>.ps1</c> file.</summary>
internal sealed class ScriptFileTarget(string path) : PowerShellTarget
{
    public string Path => path;

    public override object Callee => path;
}

/// <summary>A function or a cmdlet of the session.</summary>
internal sealed class SessionCommandTarget(CommandInfo command) : PowerShellTarget
{
    public CommandInfo Command => command;

    public override object Callee => command;
}
