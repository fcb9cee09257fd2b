using System.Management.Automation.Language;
using CliTree.Text;

namespace CliTree.PowerShell.Scripts;

/// <summary>Existing functions and cmdlets as commands. PowerShell binds their words, exactly as in a direct call.</summary>
internal static class MountedFunctions
{
    public static Command Function(Command command, CommandInfo function)
    {
        function = (function as AliasInfo)?.ResolvedCommand ?? function;
        if (function is not (FunctionInfo or CmdletInfo))
        {
            throw new DeclarationException($"'{function.Name}' is no function or cmdlet. Mount a program with -Exec.");
        }

        // A cmdlet has no syntax tree, so the param block of its proxy stands in.
        var script = new Lazy<Command>(() =>
            ScriptHelp.Describe(
                new Command(command.Name),
                (function as FunctionInfo)?.ScriptBlock.Ast
                    ?? Parser.ParseInput(
                        $"{ProxyCommand.GetCmdletBindingAttribute(new CommandMetadata(function))} param({ProxyCommand.GetParamBlock(new CommandMetadata(function))})",
                        out _,
                        out _
                    )
            )
        );
        return command with
        {
            HostTarget = new SessionCommandTarget(function),
            Describe = (known, _, _) => ScriptFacts.Fill(known, script.Value),
        };
    }

    /// <summary>A command for each export: <c>Get-BuildLog</c> becomes <c>get-build-log</c>, and keeps its own name as an alias where that differs.</summary>
    public static IEnumerable<Command> Exports(PSModuleInfo module) =>
        module
            .ExportedFunctions.Values.Concat<CommandInfo>(module.ExportedCmdlets.Values)
            .DistinctBy(export => Spelling.Kebab(export.Name))
            .Select(export =>
                Function(
                    new Command(Spelling.Kebab(export.Name))
                    {
                        Aliases = Spelling.Kebab(export.Name).Equals(export.Name, StringComparison.OrdinalIgnoreCase)
                            ? []
                            : [export.Name],
                    },
                    export
                )
            );
}
