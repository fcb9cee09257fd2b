using System.Management.Automation.Language;

namespace CliTree.PowerShell.Scripts;

/// <summary>What the code of a PowerShell command says, where a run needs more than its parameters.</summary>
internal static class TargetSyntax
{
    public static bool HasDynamicParameters(this PowerShellTarget target) =>
        target is SessionCommandTarget { Command: CmdletInfo cmdlet }
            ? typeof(IDynamicParameters).IsAssignableFrom(cmdlet.ImplementingType)
            : target.Body()?.DynamicParamBlock is not null;

    /// <summary>The whole file or line that a piece of syntax stands in.</summary>
    public static ScriptBlockAst Root(this Ast node) => node.Parent?.Root() ?? (ScriptBlockAst)node;

    /// <summary>Null for a cmdlet.</summary>
    public static ScriptBlockAst? Body(this PowerShellTarget target)
    {
        var syntax = target switch
        {
            ScriptFileTarget file => Parser.ParseFile(file.Path, out _, out _),
            FunctionFileTarget file => file.Definition,
            ScriptAction action => action.Block.Ast,
            SessionCommandTarget { Command: FunctionInfo function } => function.ScriptBlock.Ast,
            _ => null,
        };
        return (syntax as FunctionDefinitionAst)?.Body ?? syntax as ScriptBlockAst;
    }
}
