using System.Management.Automation.Language;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// A script block as a command's action. CliTree parses the line, and the values reach the block's parameters by name.
/// </summary>
internal sealed class ScriptAction(ScriptBlock block) : PowerShellTarget
{
    private readonly IReadOnlyList<ParameterAst> parameters = ScriptHelp.ParametersOf(block.Ast);

    public ScriptBlock Block => block;

    public override object Callee => block;

    /// <summary>Whether it reads words that no parameter takes.</summary>
    public bool TakesArgs { get; } = ScriptHelp.Reads(block.Ast, variable => variable == "ARGS");

    /// <summary>
    /// The command with this action. Its parameters become options, except those that the command already declares.
    /// </summary>
    public Command Describe(Command command)
    {
        var script = ScriptHelp.Describe(new Command(command.Name), block.Ast);
        var declared = command
            .Options.Concat<Parameter>(command.Arguments)
            .Select(parameter => Bare(parameter.Name))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var flags = command.Options.SelectMany(option => option.Flags).ToHashSet();
        var own = script.Options.Where(option =>
            !declared.Contains(Bare(option.Name)) && !option.Flags.Any(flags.Contains)
        );
        if (command.Arguments.Any(argument => !argument.IsImplied) || command.HasChildren)
        {
            own = own.Select(option => option.ByNameOnly());
        }

        var readsWords = TakesArgs || ScriptHelp.Reads(block.Ast, variable => variable == "CLITREE");
        if (readsWords && command.Arguments.Count == 0)
        {
            command = command with { Arguments = [Argument.AnyWords(ParamBlock.AnyValue)] };
        }

        return command.WithTextOf(script) with
        {
            HostTarget = this,
            Options = [.. command.Options, .. own],
        };
    }

    /// <summary>The name of the parameter that takes a declared value: <c>dry-run</c> goes to <c>$DryRun</c>.</summary>
    public string? ParameterFor(Parameter declared) =>
        parameters
            .Select(parameter => parameter.Name.VariablePath.UserPath)
            .FirstOrDefault(name => Bare(name).Equals(Bare(declared.Name), StringComparison.OrdinalIgnoreCase))
        ?? (declared is Option { PowerShellName: { } common } && IsAdvanced ? common : null);

    /// <summary>
    /// Whether it was this block's own parameter that refused a value, and not that of a command inside it.
    /// </summary>
    public bool Owns(ParameterBindingException refusal) =>
        refusal.CommandInvocation?.MyCommand is ScriptInfo script && script.ScriptBlock.Ast == block.Ast
        || refusal.CommandInvocation?.MyCommand is FunctionInfo function && function.ScriptBlock.Ast == block.Ast;

    private bool IsAdvanced =>
        block.Attributes.OfType<CmdletBindingAttribute>().Any()
        || parameters.Any(parameter => ParamBlock.Attributes(parameter, "Parameter").Any());

    private static string Bare(string name) =>
        name.Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
}
