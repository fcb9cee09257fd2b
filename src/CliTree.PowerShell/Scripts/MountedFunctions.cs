using System.Management.Automation.Language;
using CliTree.Text;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// Existing functions and cmdlets as commands. PowerShell binds their words, exactly as in a direct call.
/// </summary>
internal static class MountedFunctions
{
    public static Command Function(Command command, CommandInfo function)
    {
        function = (function as AliasInfo)?.ResolvedCommand ?? function;
        if (function is not (FunctionInfo or CmdletInfo))
        {
            throw new DeclarationException($"'{function.Name}' is no function or cmdlet. Mount a program with -Exec.");
        }

        var script = new Lazy<Command>(() => ScriptHelp.Describe(new Command(command.Name), SyntaxOf(function)));
        return command with
        {
            HostTarget = new SessionCommandTarget(function),
            Describe = (known, _, _) => known.WithScript(script.Value),
        };
    }

    /// <summary>
    /// A command for each export: <c>Get-BuildLog</c> becomes <c>get-build-log</c>, and keeps its own name as an alias
    /// where that differs.
    /// </summary>
    public static IEnumerable<Command> Exports(PSModuleInfo module) =>
        module
            .ExportedFunctions.Values.Concat<CommandInfo>(module.ExportedCmdlets.Values)
            .DistinctBy(export => Spelling.Kebab(export.Name))
            .Select(Export);

    private static Command Export(CommandInfo export)
    {
        var name = Spelling.Kebab(export.Name);
        var isRespelled = !name.Equals(export.Name, StringComparison.OrdinalIgnoreCase);
        return Function(new Command(name) { Aliases = isRespelled ? [export.Name] : [] }, export);
    }

    private static Ast SyntaxOf(CommandInfo function)
    {
        if (function is FunctionInfo written)
        {
            return written.ScriptBlock.Ast;
        }

        // A cmdlet has no syntax tree, so the param block of its proxy stands in.
        var metadata = new CommandMetadata(function);
        var proxy = $"{ProxyCommand.GetCmdletBindingAttribute(metadata)} param({ProxyCommand.GetParamBlock(metadata)})";
        return Parser.ParseInput(proxy, out _, out _);
    }
}
