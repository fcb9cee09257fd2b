using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Session;

/// <summary>
/// What <c>Get-Help acme</c> shows. The script behind a tree's alias can have no help, or PowerShell would answer
/// <c>-?</c> in place of the command. So a function of the same name has it, which the alias hides from every call.
/// </summary>
internal static class HelpFunction
{
    /// <param name="name">A tree's name, which holds nothing that could end a comment or a string.</param>
    public static ScriptBlock For(string name) =>
        EngineInternals.ParsedOnFirstUse(
            $"""
            <#
            .SYNOPSIS
            {name} is a tree of commands. Run '{name} --help' to list them.
            .DESCRIPTION
            Each command has its own page:

                {name} <command> --help

            'Get-CliTreeHelp {name} <command>' gives that page as an object, and 'Get-CliTreeCommand {name}' the commands.
            .LINK
            about_CliTree
            #>
            throw 'The alias {name} has been removed. Run Register-CliTree again.'
            """
        );
}
