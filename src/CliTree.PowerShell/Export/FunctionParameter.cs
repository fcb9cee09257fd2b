using System.Globalization;

namespace CliTree.PowerShell.Export;

/// <summary>
/// An option or an argument as a parameter of an exported function. Defaults stay with the command, which also knows
/// the configuration.
/// </summary>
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

    private bool HasChoices => Declared.Type.Choices.Count > 0 && Declared.Type.ValueType != typeof(bool);

    private Type ValueType =>
        HasChoices || !Plain.Contains(Declared.Type.ValueType) ? typeof(string) : Declared.Type.ValueType;

    /// <param name="lineBefore">What a line of the tree has ahead of this parameter's value.</param>
    public string Declaration(string lineBefore)
    {
        var parts = new List<string>();
        if (Settings() is [_, ..] settings)
        {
            parts.Add($"[Parameter({string.Join(", ", settings)})]");
        }

        if (HasChoices)
        {
            parts.Add($"[ValidateSet({string.Join(", ", Declared.Type.Choices.Select(ScriptText.Quote))})]");
        }
        else if (Declared.Completer is not null)
        {
            parts.Add($"[ArgumentCompleter({{ Get-CliTreeCompletion ({ScriptText.Quote(lineBefore)} + $args[2]) }})]");
        }

        if (Range() is { } range)
        {
            parts.Add(range);
        }

        parts.Add($"[{TypeName()}] ${Name}");
        return string.Join(' ', parts);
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

    private List<string> Settings()
    {
        (string Text, bool Applies)[] all =
        [
            ("Mandatory", IsMandatory),
            ($"Position = {Position}", Position is not null),
            ("ValueFromRemainingArguments", Declared is Argument { Repeated: true }),
            ("DontShow", Declared.Hidden),
        ];
        return [.. all.Where(setting => setting.Applies).Select(setting => setting.Text)];
    }

    private string TypeName()
    {
        if (Declared is Option { IsSwitch: true, Counted: false })
        {
            return "switch";
        }

        return LanguagePrimitives.ConvertTo<string>(Declared.Repeated ? ValueType.MakeArrayType() : ValueType);
    }

    private string? Range()
    {
        if (
            ValueType != typeof(int)
            || !int.TryParse(Declared.Min, CultureInfo.InvariantCulture, out var min)
            || !int.TryParse(Declared.Max, CultureInfo.InvariantCulture, out var max)
        )
        {
            return null;
        }

        return string.Create(CultureInfo.InvariantCulture, $"[ValidateRange({min}, {max})]");
    }
}
