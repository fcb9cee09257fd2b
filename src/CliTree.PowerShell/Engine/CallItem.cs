using System.Management.Automation.Language;

namespace CliTree.PowerShell.Engine;

/// <summary>
/// One element of a call as PowerShell's binders see it: a value, a parameter, or a parameter with a value after its
/// colon.
/// </summary>
internal sealed record CallItem
{
    private readonly string? parameterName;

    /// <summary>The parameter as typed, such as <c>-f</c>, <c>-Name:</c> or <c>--</c>.</summary>
    public string? Flag { get; init; }

    /// <summary>Where the parameter stands in its statement; null when it came from a splat.</summary>
    public IScriptExtent? FlagPlace { get; init; }

    public bool HasValue { get; init; }

    public object? Value { get; init; }

    /// <summary>How the value was written; null when it came from a splat.</summary>
    public ExpressionAst? Syntax { get; init; }

    /// <summary>Whether a space follows the colon, as in <c>-Name: value</c>.</summary>
    public bool IsSpaced { get; init; }

    /// <summary>Whether a splatted dictionary supplied it, so that a typed parameter of its name wins.</summary>
    public bool IsFromDictionary { get; init; }

    public bool IsQuoted => IsQuotedText(Syntax);

    /// <summary>The name that it binds by. A parameter that nothing takes keeps its <see cref="Flag"/>.</summary>
    public string? ParameterName
    {
        get => parameterName ?? Flag?[1..].TrimEnd(':');
        init => parameterName = value;
    }

    public static bool IsQuotedText(ExpressionAst? syntax) =>
        syntax
            is StringConstantExpressionAst { StringConstantType: not StringConstantType.BareWord }
                or ExpandableStringExpressionAst { StringConstantType: not StringConstantType.BareWord };

    public static CallItem Of(object? value, ExpressionAst? syntax = null) =>
        new()
        {
            HasValue = true,
            Value = value,
            Syntax = syntax,
        };
}
