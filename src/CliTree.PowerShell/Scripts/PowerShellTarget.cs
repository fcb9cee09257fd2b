using System.Management.Automation.Language;

namespace CliTree.PowerShell.Scripts;

/// <summary>A command that PowerShell runs in-process.</summary>
internal abstract class PowerShellTarget : HostTarget
{
    /// <summary>What follows the call operator: a path, a command or a script block.</summary>
    public abstract object Callee { get; }
}

/// <summary>One version of a <c>.ps1</c> file.</summary>
internal sealed class ScriptFileTarget(string path) : PowerShellTarget
{
    public string Path => path;

    /// <summary>Whether it only defines things, so that running it does nothing.</summary>
    public bool IsLibrary { get; init; }

    /// <summary>The file as a function, once a Tab has found that learning its parameters runs none of it.</summary>
    public FunctionInfo? Likeness { get; set; }

    public override object Callee => path;
}

/// <summary>The function that a <c>.ps1</c> file exists to define. It is not there until the file is loaded.</summary>
internal sealed class FunctionFileTarget(string path, FunctionDefinitionAst definition) : PowerShellTarget
{
    public string Path => path;

    public FunctionDefinitionAst Definition => definition;

    public string Name => DefinitionFile.NameOf(definition);

    /// <summary>The file, which is what <c>. acme x</c> dot-sources.</summary>
    public override object Callee => path;
}

/// <summary>A function or a cmdlet of the session.</summary>
internal sealed class SessionCommandTarget(CommandInfo command) : PowerShellTarget
{
    public CommandInfo Command => command;

    public override object Callee => command;
}
