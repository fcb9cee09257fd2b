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

    /// <summary>
    /// The type of a parameter that names none: any object, and a number where PowerShell would read one and lose
    /// nothing.
    /// </summary>
    public static DataType AnyValue { get; } =
        new DataType<object>("value", "a value", (text, _) => NumberOrText(text));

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

    public static bool Is(AttributeBaseAst attribute, string name)
    {
        var own = attribute.TypeName.Name.Split('.')[^1];
        return attribute is AttributeAst
            && (
                own.Equals(name, StringComparison.OrdinalIgnoreCase)
                || own.Equals(name + "Attribute", StringComparison.OrdinalIgnoreCase)
            );
    }

    public static IEnumerable<AttributeAst> Attributes(ParameterAst parameter, string name) =>
        parameter.Attributes.Where(attribute => Is(attribute, name)).Cast<AttributeAst>();

    public static IEnumerable<string> Constants(AttributeAst attribute) =>
        attribute
            .PositionalArguments.OfType<ConstantExpressionAst>()
            .Select(constant => LiveValues.Text(constant.Value));

    private static object NumberOrText(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        if (int.TryParse(text, culture, out var whole) && whole.ToString(culture) == text)
        {
            return whole;
        }

        if (double.TryParse(text, culture, out var real) && double.IsFinite(real) && real.ToString(culture) == text)
        {
            return real;
        }

        return text;
    }

    private static object? Named(AttributeAst attribute, string name)
    {
        var found = attribute.NamedArguments.FirstOrDefault(argument =>
            argument.ArgumentName.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return Constant(found?.Argument);
    }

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
            Placeholder = isSwitch ? null : PlaceholderOf(type, element),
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

        var takesRest = Says("ValueFromRemainingArguments");
        var position = takesRest ? int.MaxValue : settings.Min(setting => Named(setting, "Position") as int?) ?? order;
        var initial = declared.Repeated ? null : Constant(parameter.DefaultValue);
        var range = bounds is [_, _] ? bounds : null;

        Option Declare(bool withValues) =>
            new(declared, null)
            {
                PowerShellName = name,
                Position = isSwitch ? null : position,
                BindsInput = Says("ValueFromPipeline") || Says("ValueFromPipelineByPropertyName"),
                Hidden = Says("DontShow"),

                // A value from a file could pick a parameter set against the line.
                Configurable = !settings.Exists(setting => Named(setting, "ParameterSetName") is not null),
                Completer = ParameterCompleters.For(parameter),
                Default = withValues && initial is not (null or "") ? type.Format(initial) : null,
                Min = withValues ? range?[0] : null,
                Max = withValues ? range?[1] : null,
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

    private static string PlaceholderOf(DataType type, ITypeName? element) =>
        type == AnyValue && element is not null ? element.Name.Split('.')[^1].ToLowerInvariant() : type.Name;

    private static DataType TypeOf(ParameterAst parameter, ITypeName? element, ScriptBlockAst body)
    {
        bool IsItsEnum(Ast node) =>
            node is TypeDefinitionAst { IsEnum: true } own
            && own.Name.Equals(element?.Name, StringComparison.OrdinalIgnoreCase);

        var ownEnum = element is null ? null : body.Find(IsItsEnum, false) as TypeDefinitionAst;
        var choices = Attributes(parameter, "ValidateSet")
            .SelectMany(Constants)
            .Concat(ownEnum?.Members.Select(member => member.Name) ?? [])
            .ToList();
        if (choices.Count > 0)
        {
            return DataTypes.Choice(choices);
        }

        return element?.GetReflectionType() is { } reflected ? DataTypes.For(reflected) ?? AnyValue : AnyValue;
    }

    // The impact may be written as text, as a number or as a member of its enum.
    private static bool HasHighImpact(AttributeAst binding) =>
        binding.NamedArguments.Any(argument =>
            argument.ArgumentName.Equals("ConfirmImpact", StringComparison.OrdinalIgnoreCase)
            && (
                argument.Argument.Extent.Text.Contains("High", StringComparison.OrdinalIgnoreCase)
                || Constant(argument.Argument) is 3
            )
        );

    private static IEnumerable<Option> Common(AttributeAst? binding)
    {
        Option Declare(string name, DataType? type, string? summary = null) =>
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
                AsksUnlessOff = name == "Confirm" && HasHighImpact(binding!),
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
