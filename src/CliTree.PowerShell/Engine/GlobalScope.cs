namespace CliTree.PowerShell.Engine;

/// <summary>
/// Sets what makes a tree a command. PowerShell's cmdlets and providers would cost a new session as much again as the whole
/// of <c>Register-CliTree</c>, so they are only the fallback.
/// </summary>
internal sealed class GlobalScope(EngineIntrinsics engine)
{
    public CommandInfo? Find(string name, CommandTypes types)
    {
        // Unlike GetCommand, this loads no module to find out.
        foreach (var found in engine.InvokeCommand.GetCommands(name, types, nameIsPattern: false))
        {
            return found;
        }

        return null;
    }

    public void SetAlias(string name, string definition, ScopedItemOptions options)
    {
        if (!EngineInternals.TrySetGlobalAlias(engine, name, definition, options))
        {
            engine.InvokeCommand.InvokeScript(
                "Set-Alias $args[0] $args[1] -Option $args[2] -Scope Global -Force -WhatIf:$false -Confirm:$false",
                name,
                definition,
                options
            );
        }
    }

    public void RemoveAlias(string name) =>
        engine.InvokeProvider.Item.Remove(
            [@"Microsoft.PowerShell.Core\Alias::" + name],
            recurse: false,
            force: true,
            literalPath: true
        );

    /// <summary>Null removes it. By the fallback that is not possible, but ours answers nothing for a name that is no tree.</summary>
    public void SetNativeCompleter(string name, ScriptBlock? completer)
    {
        if (!EngineInternals.TrySetNativeCompleter(engine, name, completer) && completer is not null)
        {
            engine.InvokeCommand.InvokeScript(
                "Register-ArgumentCompleter -Native -CommandName $args[0] -ScriptBlock $args[1]",
                name,
                completer
            );
        }
    }

    public void Redefine(FunctionInfo function, ScriptBlock body)
    {
        if (!EngineInternals.TryRedefine(function, body))
        {
            engine.InvokeProvider.Item.Set(
                [@"Microsoft.PowerShell.Core\Function::global:" + function.Name],
                body,
                force: true,
                literalPath: true
            );
        }
    }
}
