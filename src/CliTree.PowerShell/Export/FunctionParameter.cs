using System.Globalization;

namespace CliTree.PowerShell.Export;

/// <summary>An option or an argument as a parameter of an exported function. Defaults stay with the command, which also knows the configuration.</summary>
internal sealed record FunctionParameter(string Name, Parameter Declared, int? Position, bool IsMandatory)
{
    private static readonly Type[] Plain =
    [
        typeof(object),
        typeof(bool),
        typeof(int),
        typeof(long),
        typeof(short),
        typeof(sbyte),
        typeof(byte),
        typeof(ushort),
        typeof(uint),
        typeof(ulong),
        typeof(double),
        typeof(float),
        typeof(decimal),
        typeof(DateTime),
        typeof(DateTimeOffset),
        typeof(TimeSpan),
        typeof(Uri),
        typeof(System.Net.IPAddress),
    ];

    private Type ValueType =>
        Declared.Type.Choices.Count > 0 && Declared.Type.ValueType != typeof(bool)
        || !Plain.Contains(Declared.Type.ValueType)
            ? typeof(string)
            : Declared.Type.ValueType;

    public string Declaration()
    {
        string?[] settings =
        [
            IsMandatory ? "Mandatory" : null,
            Position is { } rank ? $"Position = {rank}" : null,
            Declared is Argument { Repeated: true } ? "ValueFromRemainingArguments" : null,
            Declared.Hidden ? "DontShow" : null,
        ];
        string?[] parts =
        [
            settings.Any(setting => setting is not null)
                ? $"[Parameter({string.Join(", ", settings.OfType<string>())})]"
                : null,
            ValueType == typeof(string) && Declared.Type.Choices.Count > 0
                ? $"[ValidateSet({string.Join(", ", Declared.Type.Choices.Select(ScriptText.Quote))})]"
                : null,
            Range(),
            Declared is Option { IsSwitch: true, Counted: false }
                ? "[switch]"
                : $"[{LanguagePrimitives.ConvertTo<string>(Declared.Repeated ? ValueType.MakeArrayType() : ValueType)}]",
            "$" + Name,
        ];
        return string.Join(' ', parts.OfType<string>());
    }

    /// <summary>The entry that tells the module's runtime how to hand the value on.</summary>
    public string Passing(bool isBoundByPowerShell) =>
        $"{ScriptText.Quote(Name)} = "
        + ScriptText.List(
            Declared switch
            {
                Option { PowerShellName: { } own } when isBoundByPowerShell => ["parameter", "-" + own],
                Option { Counted: true } option => ["count", option.ToString()],
                Option option => ["option", option.ToString()],
                _ => ["argument"],
            }
        );

    private string? Range() =>
        ValueType == typeof(int)
        && int.TryParse(Declared.Min, CultureInfo.InvariantCulture, out var min)
        && int.TryParse(Declared.Max, CultureInfo.InvariantCulture, out var max)
            ? string.Create(CultureInfo.InvariantCulture, $"[ValidateRange({min}, {max})]")
            : null;
}
