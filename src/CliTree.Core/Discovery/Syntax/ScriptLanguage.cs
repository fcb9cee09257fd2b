namespace CliTree.Discovery;

/// <summary>The languages whose code CliTree can read without running it.</summary>
internal enum ScriptLanguage
{
    Other,
    Shell,
    Batch,
    Python,
    Ruby,
    Perl,
    JavaScript,
    Lua,
    Php,
    PowerShell,
}

internal static class ScriptLanguages
{
    public static string CommentMarker(ScriptLanguage language) =>
        language switch
        {
            ScriptLanguage.Batch => "rem",
            ScriptLanguage.JavaScript => "//",
            ScriptLanguage.Lua => "--",
            _ => "#",
        };

    /// <summary>By the interpreter's name, else by the extension.</summary>
    public static ScriptLanguage Of(Shebang? shebang, string extension)
    {
        if (shebang is { IsImplied: false, Real: [var interpreter, ..] })
        {
            return Path.GetFileName(interpreter).TrimEnd("0123456789.".ToCharArray()) switch
            {
                "sh" or "bash" or "dash" or "ash" or "ksh" or "mksh" or "zsh" => ScriptLanguage.Shell,
                "python" or "pypy" or "uv" => ScriptLanguage.Python,
                "ruby" => ScriptLanguage.Ruby,
                "perl" => ScriptLanguage.Perl,
                "node" or "nodejs" or "bun" or "deno" or "tsx" or "ts-node" or "zx" => ScriptLanguage.JavaScript,
                "lua" or "luajit" => ScriptLanguage.Lua,
                "php" => ScriptLanguage.Php,
                "pwsh" => ScriptLanguage.PowerShell,
                _ => ScriptLanguage.Other,
            };
        }

        return extension switch
        {
            "" or ".sh" or ".bash" or ".ksh" or ".zsh" => ScriptLanguage.Shell,
            ".cmd" or ".bat" => ScriptLanguage.Batch,
            ".py" => ScriptLanguage.Python,
            ".rb" => ScriptLanguage.Ruby,
            ".pl" => ScriptLanguage.Perl,
            ".js" or ".mjs" or ".cjs" or ".ts" or ".mts" => ScriptLanguage.JavaScript,
            ".lua" => ScriptLanguage.Lua,
            ".php" => ScriptLanguage.Php,
            ".ps1" or ".psm1" => ScriptLanguage.PowerShell,
            _ => ScriptLanguage.Other,
        };
    }
}
