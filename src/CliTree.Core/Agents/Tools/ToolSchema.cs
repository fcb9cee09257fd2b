using System.Globalization;
using System.Text.RegularExpressions;
using CliTree.Parsing;

namespace CliTree.Agents;

/// <summary>A command's inputs as JSON Schema.</summary>
internal static partial class ToolSchema
{
    public static Dictionary<string, object?> Of(IReadOnlyList<ToolInput> inputs, Func<string?, string?> fill)
    {
        var properties = inputs.ToDictionary(input => input.Key, object? (input) => Property(input.Parameter, fill));
        var required = inputs.Where(input => IsRequired(input.Parameter)).Select(input => input.Key);
        return Object(properties, [.. required]);
    }

    public static Dictionary<string, object?> Object(Dictionary<string, object?> properties, params string[] required)
    {
        var schema = new Dictionary<string, object?> { ["type"] = "object", ["properties"] = properties };
        if (required.Length > 0)
        {
            schema["required"] = required;
        }

        schema["additionalProperties"] = false;
        return schema;
    }

    /// <summary>The JSON type of one value; null for a PowerShell parameter that takes anything.</summary>
    public static string? TypeOf(DataType type)
    {
        if (type.ValueType == typeof(object))
        {
            return null;
        }

        if (type.ValueType.IsEnum)
        {
            return "string";
        }

        return Type.GetTypeCode(type.ValueType) switch
        {
            TypeCode.Boolean => "boolean",
            >= TypeCode.SByte and <= TypeCode.UInt64 => "integer",
            TypeCode.Single or TypeCode.Double or TypeCode.Decimal => "number",
            _ => "string",
        };
    }

    private static bool IsRequired(Parameter parameter) =>
        (parameter.Required || parameter is Argument { Least: > 0 })
        && parameter is { Default: null, EnvironmentVariables.Count: 0 };

    private static Dictionary<string, object?> Property(Parameter parameter, Func<string?, string?> fill)
    {
        var schema = Value(parameter);
        if (parameter.Repeated)
        {
            schema = new Dictionary<string, object?> { ["type"] = "array", ["items"] = schema };
            Add(schema, "minItems", (parameter as Argument)?.Least);
            Add(schema, "maxItems", (parameter as Argument)?.Most);
        }

        Add(schema, "description", Description(parameter, fill));
        Add(schema, "default", DefaultOf(parameter));
        return schema;
    }

    private static Dictionary<string, object?> Value(Parameter parameter)
    {
        var schema = new Dictionary<string, object?>();
        var type = TypeOf(parameter.Type);
        Add(schema, "type", type);
        if (type == "string" && parameter.Type.Choices.Count > 0)
        {
            schema["enum"] = parameter.Type.Choices;
        }

        if (type is "integer" or "number")
        {
            var isPort = parameter.Type.Name == "port";
            Add(schema, "minimum", Number(parameter.Min) ?? (isPort ? 1 : null));
            Add(schema, "maximum", Number(parameter.Max) ?? (isPort ? ushort.MaxValue : null));
        }
        else if (parameter.Type.ValueType == typeof(string))
        {
            Add(schema, "minLength", Number(parameter.Min));
            Add(schema, "maxLength", Number(parameter.Max));
        }

        // .NET's own constructs would make a client's validator fail; the call checks every pattern anyway.
        if (type == "string" && parameter.Pattern is { } pattern && PortablePattern().IsMatch(pattern))
        {
            schema["pattern"] = pattern;
        }

        return schema;
    }

    private static string? Description(Parameter parameter, Func<string?, string?> fill)
    {
        if (parameter is Argument { IsImplied: true })
        {
            return "The words of the command line, one an item. No shell reads them.";
        }

        var type = parameter.Type;
        var hasFormOfItsOwn = TypeOf(type) == "string" && type != DataTypes.String && type.Choices.Count == 0;
        var rule =
            parameter.Pattern is { } pattern && !PortablePattern().IsMatch(pattern) ? $"(matches {pattern})" : null;
        string?[] parts = [fill(parameter.Summary), hasFormOfItsOwn ? $"({type.Expected})" : null, rule];
        var text = string.Join(' ', parts.OfType<string>());
        return text.Length > 0 ? text : null;
    }

    private static object? DefaultOf(Parameter parameter)
    {
        var values = ValueReader
            .Split(parameter, parameter.Default)
            .Select(word => Typed(parameter.Type, word.Text))
            .ToArray();
        if (values.Length == 0)
        {
            return null;
        }

        return parameter.Repeated ? values : values[0];
    }

    private static object Typed(DataType type, string text) =>
        TypeOf(type) switch
        {
            "boolean" or "integer" or "number" when type.TryParse(text, DeclarationRules.Anywhere, out var value) =>
                value,
            _ => text,
        };

    // Of a valid .NET pattern, the parts that ECMA-262 takes with its u flag, and reads alike.
    [GeneratedRegex(
        """
            \A(?>
                [$^|] | \\[bB] | \( (\?:)?
                | ( [^$^|\\*+?()\[\]{}] | \) | \\[dDsSwW] | \\[fnrtv$^|\\*+?()\[\]{}./]
                  | \[ (?>\^?)
                      (?> \\[dDsSwW] (?!-[^\]])
                        | ([^\\\[\]] | \\[-fnrtv$^|\\*+?()\[\]{}./]) (?!-\\[dDsSwW])
                      )+
                    \]
                  ) (([*+?] | \{[0-9]+(,[0-9]*)?\}) \??)?
            )*\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex PortablePattern();

    private static decimal? Number(string? text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static void Add(Dictionary<string, object?> schema, string keyword, object? value)
    {
        if (value is not null)
        {
            schema[keyword] = value;
        }
    }
}
