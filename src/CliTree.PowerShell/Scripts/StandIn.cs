using System.Management.Automation.Language;
using CliTree.Discovery;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// The parameters of a script or a function, with no body. PowerShell can complete them without loading the file,
/// which would import the modules that it requires and run its <c>dynamicparam</c>.
/// </summary>
internal sealed class StandIn(Ast owner, ProbeMode probe)
{
    // These hold data only, as long as their arguments are constants.
    private static readonly string[] InertAttributes =
    [
        "CmdletBinding",
        "Parameter",
        "Alias",
        "ValidateSet",
        "ValidateRange",
        "ArgumentCompletions",
    ];

    private readonly ScriptBlockAst file = owner.Root();

    private ScriptBlockAst Body => (owner as FunctionDefinitionAst)?.Body ?? (ScriptBlockAst)owner;

    public static List<TypeDefinitionAst> TypesIn(ScriptBlockAst script) =>
        [
            .. script
                .FindAll(node => node is TypeDefinitionAst, searchNestedScriptBlocks: false)
                .Cast<TypeDefinitionAst>(),
        ];

    /// <summary>A block that defines the file's types and returns the stand-in; null after a syntax error.</summary>
    public ScriptBlock? Create()
    {
        var types = TypesIn(file);
        var enums = types.FindAll(type => type.IsEnum);
        if (probe == ProbeMode.Never)
        {
            return Create(enums);
        }

        // A class does not compile when its base comes from a module that is not loaded.
        return Create(types) ?? Create(enums);
    }

    private ScriptBlock? Create(List<TypeDefinitionAst> types)
    {
        var namespaces = file
            .UsingStatements.Where(statement => statement.UsingStatementKind == UsingStatementKind.Namespace)
            .Select(statement => statement.Extent.Text);
        var parameters = ScriptHelp
            .ParametersOf(owner)
            .Select(parameter => Kept(parameter.Attributes, types) + parameter.Name.Extent.Text);
        var text = $$"""
            {{string.Join('\n', namespaces)}}
            {{string.Join('\n', types.Select(type => type.Extent.Text))}}
            {
                {{Kept(Body.ParamBlock?.Attributes, types)}}
                param({{string.Join(",\n", parameters)}})
                {{(probe == ProbeMode.Always ? Body.DynamicParamBlock?.Extent.Text : "")}}
            }
            """;

        // With the file's name, a completer finds its $PSScriptRoot.
        var syntax = Parser.ParseInput(text, file.Extent.File, out _, out var errors);
        return errors.Length == 0 ? syntax.GetScriptBlock() : null;
    }

    private string Kept(IEnumerable<AttributeBaseAst>? attributes, List<TypeDefinitionAst> types)
    {
        var kept = (attributes ?? []).Where(attribute => IsAllowed(attribute) && Compiles(attribute, types));
        return string.Concat(kept.Select(attribute => attribute.Extent.Text));
    }

    private bool IsAllowed(AttributeBaseAst attribute)
    {
        if (probe != ProbeMode.Never || attribute is not AttributeAst declared)
        {
            return true;
        }

        return InertAttributes.Any(name => ParamBlock.Is(declared, name))
            && declared.PositionalArguments.All(argument => argument is ConstantExpressionAst);
    }

    // One type that is not loaded would cost all the parameters.
    private static bool Compiles(AttributeBaseAst attribute, List<TypeDefinitionAst> types)
    {
        if (attribute is not AttributeAst declared)
        {
            return IsKnown(attribute.TypeName, types);
        }

        var exists =
            declared.TypeName.GetReflectionAttributeType() is not null
            || types.Exists(type =>
                ParamBlock.Is(declared, type.Name.Replace("Attribute", "", StringComparison.Ordinal))
            );
        return exists
            && declared.PositionalArguments.OfType<TypeExpressionAst>().All(named => IsKnown(named.TypeName, types));
    }

    private static bool IsKnown(ITypeName name, List<TypeDefinitionAst> types)
    {
        var element = (name as ArrayTypeName)?.ElementType ?? name;
        return types.Exists(type => type.Name.Equals(element.Name, StringComparison.OrdinalIgnoreCase))
            || element.GetReflectionType() is not null;
    }
}
