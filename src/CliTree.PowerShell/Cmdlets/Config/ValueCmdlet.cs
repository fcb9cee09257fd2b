using System.Net;
using System.Security;
using CliTree.Configuration;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>The base of the cmdlets that save a value, which may come from an entry that another cmdlet gave.</summary>
public abstract class ValueCmdlet : ConfigCmdlet
{
    [Parameter(ValueFromPipeline = true, DontShow = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    // The override is part of the released class.
    protected override void BeginProcessing() => base.BeginProcessing();

    /// <summary>
    /// The plain value to save. A piped entry gives its real one, where its Value property may be a mask.
    /// </summary>
    private protected object? Plain(object? value) =>
        (IsOnLine("Value") ? null : InputObject?.BaseObject) switch
        {
            ConfigEntry entry => entry.Stored,
            VariableEntry entry => entry.Stored,
            _ => LiveValues.Unwrap(value) switch
            {
                SecureString secret => new NetworkCredential("", secret).Password,
                int or long or double when value is PSObject number && IsSpelledOtherwise(number.ToString()) =>
                    number.ToString(),
                _ => LiveValues.ToSetting(value),
            },
        };

    // PowerShell reads 007 and 3.10 as numbers, but remembers how they were typed.
    private bool IsSpelledOtherwise(string text) =>
        Data.CoreSchema.Read(text) is not string
        && Data.CoreSchema.ReadWord(text) is string
        && IsOnLine("Value")
        && MyInvocation.Line?.Contains(text, StringComparison.Ordinal) == true;
}
