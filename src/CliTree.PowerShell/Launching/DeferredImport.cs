using CliTree.PowerShell.Engine;
using CliTree.Storage;

namespace CliTree.PowerShell.Launching;

/// <summary>Imports the module into a launcher's pwsh once some code could tell that it is missing.</summary>
internal sealed class DeferredImport
{
    private const string Module = "CliTree";
    private const string Register = "Register-CliTree";
    private const string Import =
        @"Microsoft.PowerShell.Core\Import-Module $args[0] -Global -Verbose:$false -ErrorAction Stop";

    private readonly CommandInvocationIntrinsics commands;
    private readonly CmdletInfo register;
    private bool isDone;

    /// <param name="commands">The session's commands.</param>
    /// <param name="register">The one cmdlet that most definitions need, which is found with no import.</param>
    public DeferredImport(CommandInvocationIntrinsics commands, Type register)
    {
        this.commands = commands;
        this.register = new CmdletInfo(Register, register);
        commands.PreCommandLookupAction += BeforeLookup;
    }

    /// <summary>A script can ask for the module with no command, as <c>#Requires</c> does.</summary>
    public void BeforeRunning(CommandNode script)
    {
        var maxBytes = script.TreeOptions.Limits.FileBytes;
        if (script.Command.Source is not { } path || TextFile.MayMention(path, Module, maxBytes))
        {
            Now();
        }
    }

    public void Now()
    {
        if (isDone)
        {
            return;
        }

        isDone = true;
        commands.PreCommandLookupAction -= BeforeLookup;
        commands.InvokeScript(Import, Path.Join(ModuleFiles.Folder, Module + ".psd1"));
    }

    // A script is looked up by its path, which may well pass through a folder of CliTree's.
    private static bool MayNeedModule(string command) =>
        command.EndsWith("-Module", StringComparison.OrdinalIgnoreCase)
        || (command.Contains(Module, StringComparison.OrdinalIgnoreCase) && !Path.IsPathRooted(command));

    private void BeforeLookup(object? sender, CommandLookupEventArgs lookup)
    {
        var name = lookup.CommandName;
        if (name == Register)
        {
            lookup.Command = register;
            lookup.StopSearch = true;
        }
        else if (MayNeedModule(name))
        {
            Now();
        }
    }
}
