namespace CliTree.Discovery;

/// <summary>Tells code that only defines things, for other files to use, from code that does something.</summary>
internal static class ModuleCode
{
    private static readonly string[] ShellSettings = (
        "export alias unalias readonly declare typeset unset set shopt setopt zstyle bindkey autoload complete "
        + "compdef source ."
    ).Split(' ');

    private static readonly string[] Imports =
        "import from use no package require require_relative require_once include namespace declare".Split(' ');

    /// <summary>Whether it defines something, and has no main code.</summary>
    public static bool OnlyDefines(Script script)
    {
        var statements = script.Top.Statements;
        if (script.Language == ScriptLanguage.Shell)
        {
            // A file that is sourced last may be the one that does the work.
            var endsInDefinition = statements.LastOrDefault() is not (null or Call { Name: "." or "source" });
            return endsInDefinition && script.FirstFault is null && statements.TrueForAll(IsShellDefinition);
        }

        var isRead = script.Language is not (ScriptLanguage.Other or ScriptLanguage.Batch or ScriptLanguage.PowerShell);
        return isRead && statements.Exists(part => IsDefinition(part) || part is Assignment) && !HasMainCode(script);
    }

    public static bool HasMainCode(Script script)
    {
        var defines = script.Top.Statements.Exists(IsDefinition);

        // Among definitions, a call in an assignment makes a constant; without any, it is what the script is for.
        bool IsOwn(string name) => script.Function(name)?.In == script.Top;
        bool Works(Part value) =>
            Script.Between(script.Calls, value.Start, value.End).Any(call => !defines || IsOwn(call.Name))
            || Script.Between(script.Names, value.Start, value.End).Any(name => IsOwn(name.Text));
        bool IsInert(Part statement) =>
            statement switch
            {
                _ when IsDefinition(statement) || IsImport(statement) => true,
                Block { Kind: BlockKind.If or BlockKind.Else } or Block { Keyword: "try" or "except" } => !(
                    (Block)statement
                ).Head.Exists(part => part is Name { Text: "__name__" })
                    && ((Block)statement).Statements.TrueForAll(IsInert),
                Assignment => !Works(statement),
                _ => statement is Literal or Name { Text: "1" or "pass" },
            };

        return script.FirstFault is not null || !script.Top.Statements.TrueForAll(IsInert);
    }

    public static bool IsImport(Part statement) =>
        statement is Call { Receiver: null } call && Imports.Contains(call.Name);

    private static bool IsShellDefinition(Part statement) =>
        statement is Assignment or Block { Kind: BlockKind.Function }
        || (statement is Call { Redirections: [] } call && ShellSettings.Contains(call.Name));

    private static bool IsDefinition(Part statement) =>
        statement switch
        {
            Block block => block.Kind is BlockKind.Function or BlockKind.Class,
            Assignment { Value: Block { Kind: BlockKind.Function } } => true,
            Assignment { Name: var name } => name.Split('.') is ["exports", ..] or ["module", "exports", ..],
            _ => statement is Call { Name: "export" } or Call { Name: "return", Arguments: [not Call] },
        };
}
