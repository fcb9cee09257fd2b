namespace CliTree.PowerShell.Engine;

/// <summary>
/// Sets what makes a tree a command. PowerShell's cmdlets and providers would cost a new session as much again as
/// the whole of <c>Register-CliTree</c>, so they are only the fallback.
/// </summary>
internal sealed class GlobalScope(EngineIntrinsics engine)
{
    private const string Providers = @"Microsoft.PowerShell.Core\";

    private IDictionary<string, FunctionInfo>? functions;

    public CommandInfo? Find(string name, CommandTypes types)
    {
        // Unlike GetCommand, this loads no module to find out.
        foreach (var found in engine.InvokeCommand.GetCommands(name, types, nameIsPattern: false))
        {
            return found;
        }

        return null;
    }

    public FunctionInfo? Function(string name)
    {
        functions ??= EngineInternals.GlobalFunctions(engine);
        if (functions is null)
        {
            return Find(name, CommandTypes.Function | CommandTypes.Filter) as FunctionInfo;
        }

        return functions.TryGetValue(name, out var found) ? found : null;
    }

    /// <summary>The global alias of a name, even where a nearer one, such as a mock, hides it.</summary>
    public AliasInfo? Alias(string name) =>
        EngineInternals.GlobalAliases(engine) is { } aliases
            ? aliases.GetValueOrDefault(name)
            : Find(name, CommandTypes.Alias) as AliasInfo;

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

    public void RemoveAlias(string name)
    {
        if (!EngineInternals.TryRemoveGlobalAlias(engine, name))
        {
            Remove("Alias::" + name);
        }
    }

    public void RemoveFunction(string name) => Remove("Function::" + name);

    /// <summary>Null removes it. The fallback cannot, but ours answers nothing for a name that is no tree.</summary>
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

    public void SetFunction(string name, ScriptBlock body)
    {
        if (!EngineInternals.TrySetGlobalFunction(engine, name, body))
        {
            engine.InvokeProvider.Item.Set(
                [Providers + "Function::global:" + name],
                body,
                force: true,
                literalPath: true
            );
        }
    }

    public void Redefine(FunctionInfo function, ScriptBlock body)
    {
        if (!EngineInternals.TryRedefine(function, body))
        {
            SetFunction(function.Name, body);
        }
    }

    private void Remove(string path) =>
        engine.InvokeProvider.Item.Remove([Providers + path], recurse: false, force: true, literalPath: true);
}
