namespace CliTree.PowerShell;

/// <summary>What a script, an action or a hook finds in <c>$CliTree</c>.</summary>
public sealed class ScriptContext : ResolvedLine
{
    internal ScriptContext(CommandContext context)
        : base(context.Invocation) => Context = context;

    /// <summary>What initialisers and hooks leave for the action and for each other.</summary>
    public IDictionary<string, object?> State => Context.State;

    /// <summary>An action may set it; an after hook reads the outcome here.</summary>
    public int ExitCode { get => Context.ExitCode; set => Context.ExitCode = value; }

    /// <summary>What the command threw, for an after hook.</summary>
    public Exception? Failure => Context.Failure;

    internal CommandContext Context { get; }
}
