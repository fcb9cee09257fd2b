namespace CliTree.Discovery;

/// <summary>Tells code that only defines things, for other files to use, from code that does something.</summary>
internal static class ModuleCode
{
    public static bool OnlyDefines(string text, ScriptLanguage language) =>
        language switch
        {
            ScriptLanguage.Other or ScriptLanguage.Batch or ScriptLanguage.PowerShell => false,
            ScriptLanguage.Shell => OnlyDefines(new ShellParser(text.ReplaceLineEndings("\n")).Script().Items),
            _ => OnlyDefines(CodeParser.Parse(text.ReplaceLineEndings("\n"), language)),
        };

    private static bool OnlyDefines(List<ShellNode> statements)
    {
        // A file that is sourced last may be the one that does the work.
        var endsInDefinition =
            statements.LastOrDefault() is not (null or ShellCommand { Words: [{ Literal: "." or "source" }, ..] });
        return endsInDefinition && statements.TrueForAll(IsDefinition);
    }

    private static bool IsDefinition(ShellNode statement) =>
        statement switch
        {
            ShellFunction => true,
            ShellCommand { Words: var words } => words.TrueForAll(word => word.Assigned is not null)
                || words[0].Literal
                    is "export"
                        or "alias"
                        or "unalias"
                        or "readonly"
                        or "declare"
                        or "typeset"
                        or "unset"
                        or "set"
                        or "shopt"
                        or "setopt"
                        or "zstyle"
                        or "bindkey"
                        or "autoload"
                        or "complete"
                        or "compdef"
                        or "source"
                        or ".",
            _ => false,
        };

    private static bool OnlyDefines(List<CodeStatement> statements)
    {
        var own = statements.Select(statement => statement.DefinedFunction).OfType<string>().ToHashSet();
        var defines = own.Count > 0 || statements.Exists(statement => statement.DefinesType || IsExport(statement));

        // Among definitions, a call in an assignment makes a constant; without any, it is what the script is for.
        bool IsInert(CodeStatement statement)
        {
            var tokens = statement.Tokens;
            if (
                statement.DefinedFunction is not null
                || statement.DefinesType
                || statement.IsImport
                || IsExport(statement)
            )
            {
                return true;
            }

            if (statement.Body is { } body)
            {
                return statement.Keyword is "try" or "except" or "if" or "elif" or "else"
                    && !tokens.Has("__name__")
                    && body.TrueForAll(IsInert);
            }

            if (tokens.Find("=") > 0)
            {
                return defines
                    ? !tokens.Skip(tokens.Find("=")).Any(token => own.Contains(token.Name))
                    : !tokens.Has("(");
            }

            return tokens is [{ Kind: CodeKind.Text } or { Code: "1" or "pass" }] or [{ Code: "@" }, ..];
        }

        return (defines || statements.Exists(statement => statement.Tokens.Has("="))) && statements.TrueForAll(IsInert);
    }

    private static bool IsExport(CodeStatement statement) =>
        statement.Tokens is [{ Code: "export" or "exports" }, ..] or [{ Code: "module" }, _, { Code: "exports" }, ..]
        || (statement.Keyword == "return" && statement.Tokens.CodeAt(2) != "(");
}
