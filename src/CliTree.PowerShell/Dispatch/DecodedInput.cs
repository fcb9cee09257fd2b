using System.Text;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// Warns, once, when another program's bytes reach a tree's program as text that no longer holds them.
/// </summary>
internal sealed class DecodedInput(CommandNode node, PipelineHost host)
{
    private bool isSettled;

    public void Check(object? item)
    {
        if (isSettled || LiveValues.Unwrap(item) is not string line || !MayHaveLostBytes(line))
        {
            return;
        }

        isSettled = true;
        if (ComesFromProgram())
        {
            host.Warn(
                $"PowerShell decoded the input of '{node.CommandLine}' as text, which has changed its bytes. "
                    + $"To pass them exactly, use: Get-Content FILE -AsByteStream -Raw | {node.CommandLine}"
            );
        }
    }

    // A code page gives every byte some character, which then goes on as UTF-8.
    private static bool MayHaveLostBytes(string line) =>
        !Ascii.IsValid(line) && (line.Contains('\uFFFD') || Console.OutputEncoding.CodePage != Encoding.UTF8.CodePage);

    private bool ComesFromProgram() =>
        ProgramInternals.CommandAt(host.Runtime, host.Place.PipelinePosition - 1) switch
        {
            ApplicationInfo => true,
            ExternalScriptInfo script => TreeRegistry.Of(host.Engine).IsEntry(script.Path),

            // What feeds a cmdlet may be out of sight, behind the function of an exported module.
            null => host.Place.PipelinePosition > 1 || host.Place.MyCommand is CmdletInfo,
            _ => false,
        };
}
