using System.Globalization;
using System.Management.Automation.Language;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.Text;

namespace CliTree.PowerShell.Scripts;

/// <summary>Reads a <c>param()</c> block as options, from its syntax alone.</summary>
internal static class ParamBlock
{
    private static readonly string[] Preferences =
    [
        "ErrorAction",
        "WarningAction",
        "InformationAction",
        "ProgressAction",
    ];
    private static readonly string[] CommonValues =
    [
        "ErrorVariable",
        "WarningVariable",
        "InformationVariable",
        "OutVariable",
        "OutBuffer",
        "PipelineVariable",
    ];

    /// <summary>The type of a parameter that names none: any object, and a number where PowerShell would read one and lose nothing.</summary>
    public static DataType AnyValue { get; } = new DataType<object>("value", "a value", (text, _) => int.TryParse(
                text,
                CultureInfo.InvariantCulture,
                out var whole
            )
            && whole.ToString(CultureInfo.InvariantCulture) == text
                ? whole
            : double.TryParse(text, CultureInfo.InvariantCulture, out var real)
            && double.IsFinite(real)
            && real.ToString(CultureInfo.InvariantCulture) == text
                ? (object)real
            : text);

    public static List<Option> Read(
        ScriptBlockAst body,
        IReadOnlyList<ParameterAst> parameters,
        Func<ParameterAst, string?> explain
    )
    {
        var binding = body.ParamBlock?.Attributes.FirstOrDefault(attribute => Is(attribute, "CmdletBinding"));
        var settings = parameters.SelectMany(parameter => Attributes(parameter, "Parameter")).ToList();
        var hasSets = settings.Exists(setting => Named(setting, "ParameterSetName") is not null);
        var inOrder =
            !hasSets
            && !settings.Exists(setting => Named(setting, "Position") is not null)
            && (binding is null || Named(binding, "PositionalBinding") is not false);
        var own = parameters.Select(
            (parameter, index) => ToOption(parameter, body, inOrder ? index : null, explain(parameter))
        );

        // A name that two parameters would share stays with the first.
        var taken = new HashSet<string>();
        return
        [
            .. own.Concat(binding is null && settings.Count == 0 ? [] : Common(binding))
                .Where(option => option.Aliases.Prepend(option.Name).All(taken.Add)),
        ];
    }

    public static bool Is(AttributeBaseAst attribute, string name) =>
        attribute is AttributeAst
        && attribute.TypeName.Name.Split('.')[^1] is var own
        && (
            own.Equals(name, StringComparison.OrdinalIgnoreCase)
            || own.Equals(name + "Attribute", StringComparison.OrdinalIgnoreCase)
        );

    public static IEnumerable<AttributeAst> Attributes(ParameterAst parameter, string name) =>
        parameter.Attributes.Where(attribute => Is(attribute, name)).Cast<AttributeAst>();

    public static IEnumerable<string> Constants(AttributeAst attribute) =>
        attribute
            .PositionalArguments.OfType<ConstantExpressionAst>()
            .Select(constant => LiveValues.Text(constant.Value));

    private static object? Named(AttributeAst attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument =>
            argument.ArgumentName.Equals(name, StringComparison.OrdinalIgnoreCase)
        )
            is { } found
            ? Constant(found.Argument)
            : null;

    private static object? Constant(ExpressionAst? value) =>
        value switch
        {
            ConstantExpressionAst constant => constant.Value,
            VariableExpressionAst variable => variable.VariablePath.UserPath.ToUpperInvariant() switch
            {
                "TRUE" => true,
                "FALSE" => false,
                _ => null,
            },
            _ => null,
        };

    private static Option ToOption(ParameterAst parameter, ScriptBlockAst body, int? order, string? summary)
    {
        var name = parameter.Name.VariablePath.UserPath;
        var settings = Attributes(parameter, "Parameter").ToList();
        bool Says(string key) => settings.Exists(setting => LanguagePrimitives.IsTrue(Named(setting, key)));
        var declaredType = parameter.Attributes.OfType<TypeConstraintAst>().FirstOrDefault()?.TypeName;
        var element = (declaredType as ArrayTypeName)?.ElementType ?? declaredType;
        var isSwitch = element?.GetReflectionType() == typeof(SwitchParameter);
        var type = isSwitch ? DataTypes.Bool : TypeOf(parameter, element, body);
        var bounds = Attributes(parameter, type.ValueType == typeof(string) ? "ValidateLength" : "ValidateRange")
            .Select(Constants)
            .FirstOrDefault()
            ?.ToList();
        var declared = new Declaration(Spelling.Kebab(name))
        {
            Aliases =
            [
                .. Attributes(parameter, "Alias")
                    .SelectMany(Constants)
                    .Select(Spelling.Kebab)
                    .Distinct()
                    .Where(alias => alias != Spelling.Kebab(name)),
            ],
            Placeholder =
                isSwitch ? null
                : type == AnyValue && element is not null ? element.Name.Split('.')[^1].ToLowerInvariant()
                : type.Name,
            Type = type,
            Repeated = declaredType is ArrayTypeName || Says("ValueFromRemainingArguments"),
            Required =
                !isSwitch
                && settings.Exists(setting =>
                    LanguagePrimitives.IsTrue(Named(setting, "Mandatory")) && Named(setting, "ParameterSetName") is null
                ),
            Summary = summary
                ?? settings.Select(setting => Named(setting, "HelpMessage")).OfType<string>().FirstOrDefault(),
        };

        Option Declare(bool withValues) =>
            new(declared, null)
            {
                PowerShellName = name,
                Position =
                    isSwitch ? null
                    : Says("ValueFromRemainingArguments") ? int.MaxValue
                    : settings.Select(setting => Named(setting, "Position") as int?).Min() ?? order,
                BindsInput = Says("ValueFromPipeline") || Says("ValueFromPipelineByPropertyName"),
                Hidden = Says("DontShow"),

                // A value from a file could pick a parameter set against the line.
                Configurable = !settings.Exists(setting => Named(setting, "ParameterSetName") is not null),
                Completer = ParameterCompleters.For(parameter),
                Default =
                    withValues && !declared.Repeated && Constant(parameter.DefaultValue) is { } value and not ""
                        ? type.Format(value)
                        : null,
                Min = withValues && bounds is [var min, _] ? min : null,
                Max = withValues && bounds is [_, var max] ? max : null,
            };

        try
        {
            return DeclarationRules.Checked([Declare(withValues: true)])[0];
        }
        catch (DeclarationException)
        {
            // PowerShell allows a default that its own validation would refuse. It still applies both.
            return Declare(withValues: false);
        }
    }

    private static DataType TypeOf(ParameterAst parameter, ITypeName? element, ScriptBlockAst body)
    {
        var ownEnum = element is null
            ? null
            : body.Find(
                node =>
                    node is TypeDefinitionAst { IsEnum: true } own
                    && own.Name.Equals(element.Name, StringComparison.OrdinalIgnoreCase),
                false
            ) as TypeDefinitionAst;
        var choices = Attributes(parameter, "ValidateSet")
            .SelectMany(Constants)
            .Concat(ownEnum?.Members.Select(member => member.Name) ?? [])
            .ToList();
        var reflected = element?.GetReflectionType();
        return choices.Count > 0
            ? DataTypes.Choice(choices)
            : (reflected is null ? null : DataTypes.For(reflected)) ?? AnyValue;
    }

    private static IEnumerable<Option> Common(AttributeAst? binding)
    {
        static Option Declare(string name, DataType? type, string? summary = null) =>
            new(
                new Declaration(Spelling.Kebab(name))
                {
                    Type = type,
                    Placeholder = type?.Name,
                    Summary = summary,
                },
                null
            )
            {
                PowerShellName = name,
                Hidden = summary is null,
                Configurable = false,
            };

        Option[] asking =
            binding is not null && LanguagePrimitives.IsTrue(Named(binding, "SupportsShouldProcess"))
                ? [Declare("WhatIf", null, Option.WhatIf.Summary), Declare("Confirm", null)]
                : [];
        var preference = DataTypes.For(typeof(ActionPreference));
        return
        [
            .. asking,
            Declare("Verbose", null),
            Declare("Debug", null),
            .. Preferences.Select(name => Declare(name, preference)),
            .. CommonValues.Select(name => Declare(name, DataTypes.String)),
        ];
    }
}
