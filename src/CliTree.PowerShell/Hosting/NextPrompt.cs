using System.Management.Automation.Language;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Hosting;

/// <summary>Leaves a line at the session's next prompt, as if it had been typed there.</summary>
internal static class NextPrompt
{
    // PSReadLine takes text only while it reads a line, and this event is the only code that it runs meanwhile. It does
    // not fire while the user types, so the line is dropped if another has been entered since.
    private const string Subscribe = """
        param([string] $Literal)
        if (-not (Get-Module PSReadLine)) { return $false }
        $id = 1 + (Get-History -Count 1 | ForEach-Object Id)
        $isNext = "(Get-History -Count 1 | ForEach-Object Id) -le $id"
        $insert = [scriptblock]::Create("if ($isNext) { [Microsoft.PowerShell.PSConsoleReadLine]::Insert($Literal) }")
        $null = Register-EngineEvent PowerShell.OnIdle -SupportEvent -MaxTriggerCount 1 -Action $insert
        $true
        """;

    /// <summary>False when the session has no line editor.</summary>
    public static bool TryFill(EngineIntrinsics engine, string tree, IEnumerable<Word> words)
    {
        var line = string.Join(
            ' ',
            words.Select(word => Quoting.Quote(word.Text, mayBeFlag: !word.Quoted)).Prepend(tree)
        );
        var literal = $"'{CodeGeneration.EscapeSingleQuotedStringContent(line)}'";
        return engine.InvokeCommand.InvokeScript(Subscribe, literal) is [{ BaseObject: true }];
    }
}
