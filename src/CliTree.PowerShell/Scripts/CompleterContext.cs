using CliTree.Configuration;

namespace CliTree.PowerShell.Scripts;

/// <summary>What a completer finds in <c>$CliTree</c>: what a run would, apart from the line's values.</summary>
public sealed class CompleterContext
{
    private readonly CommandNode node;

    internal CompleterContext(CommandNode node) => this.node = node;

    public string Tree => node.Tree.Name;

    public CommandEntry Command => new(node);

    /// <inheritdoc cref="ScriptContext.Settings"/>
    public ScriptSettings Settings => field ??= new(new Config(node), node);

    /// <inheritdoc cref="ScriptContext.Variables"/>
    public ScriptVariables Variables => field ??= new(new Variables(node));
}
