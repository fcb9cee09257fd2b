using CliTree.PowerShell.Output;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell;

/// <summary>What a script, an action or a hook finds in <c>$CliTree</c>.</summary>
public sealed class ScriptContext : ResolvedLine
{
    internal ScriptContext(CommandContext context)
        : base(context.Invocation) => Context = context;

    /// <summary>What initialisers and hooks leave for the action and for each other.</summary>
    public IDictionary<string, object?> State => Context.State;

    /// <summary>
    /// The tree's configuration as nested objects, as it is when first asked for. Secrets are not masked.
    /// </summary>
    public object? Config =>
        field ??= ScriptVariables.Loudly(() => new ObjectShaper(null).Shape(Context.Config.GetAsWritten()));

    /// <summary>
    /// The section of the nearest command that declares settings, to read and write wherever that command is mounted.
    /// </summary>
    public ScriptSettings Settings => field ??= new(Context.Config, Context.Command);

    /// <summary>The persistent variables, as properties that can be read and assigned.</summary>
    public ScriptVariables Variables => field ??= new(Context.Variables);

    /// <summary>An action may set it; an after hook reads the outcome here.</summary>
    public int ExitCode
    {
        get => Context.ExitCode;
        set => Context.ExitCode = value;
    }

    /// <summary>What the command threw, for an after hook.</summary>
    public Exception? Failure => Context.Failure;

    internal CommandContext Context { get; }
}
