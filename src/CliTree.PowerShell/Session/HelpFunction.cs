using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Session;

/// <summary>
/// What <c>Get-Help acme</c> shows. The script behind a tree's alias can have no help, or PowerShell would answer
/// <c>-?</c> in place of the command. But Get-Help follows an alias by the script's bare file name, and so finds this
/// private function.
/// </summary>
internal static class HelpFunction
{
    /// <param name="global">Where it goes.</param>
    /// <param name="entry">The script behind the alias.</param>
    /// <param name="name">The tree's name, which holds nothing that could end a comment.</param>
    public static void Add(GlobalScope global, string entry, string name)
    {
        var text = $"""
            <#
            .SYNOPSIS
            {name} is a tree of commands. Run '{name} --help' to list them.
            .DESCRIPTION
            Each command has its own page:

                {name} <command> --help

            'Get-CliTreeHelp {name} <command>' gives that page as an object.
            .LINK
            about_CliTree
            #>
            """;
        global.SetFunction(Path.GetFileName(entry), EngineInternals.ParsedOnFirstUse(text));
        if (global.Function(Path.GetFileName(entry)) is { } function)
        {
            function.Visibility = SessionStateEntryVisibility.Private;
            EngineInternals.Renamed(function, name);
        }
    }

    public static void Remove(GlobalScope global, string entry)
    {
        if (global.Function(Path.GetFileName(entry)) is not null)
        {
            global.RemoveFunction(Path.GetFileName(entry));
        }
    }
}
