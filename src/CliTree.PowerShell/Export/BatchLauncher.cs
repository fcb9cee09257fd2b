using System.Text;
using CliTree.Export;

namespace CliTree.PowerShell.Export;

/// <summary>
/// The part of a .cmd launcher that cmd runs. It is all ASCII, because cmd reads a batch file in whichever code page
/// the console has at the time.
/// </summary>
internal static class BatchLauncher
{
    private const string Exit = "exit /b %ERRORLEVEL%";

    /// <param name="tree">The tree's name.</param>
    /// <param name="pwsh">The words that start this pwsh.</param>
    /// <param name="script">The path of Launch.ps1.</param>
    public static string Text(string tree, string[] pwsh, string script)
    {
        List<string> lines =
        [
            "@echo off",
            $"rem Runs {Escape(tree)} from any shell. {TreeExport.Mark}.",
            "setlocal DisableDelayedExpansion",
            "set \"CLITREE_LAUNCH_FILE=%~f0\"",
            "rem An upgrade may move pwsh or the module; each is then found by its name.",
            "set CLITREE_LAUNCH_PWSH=pwsh",
        ];
        if (pwsh.All(word => Ascii.IsValid(word)))
        {
            lines.Add($"if exist {Quote(pwsh[^1])} set CLITREE_LAUNCH_PWSH={string.Join(' ', pwsh.Select(Quote))}");
        }

        if (Ascii.IsValid(script))
        {
            lines.Add($"if not exist {Quote(script)} goto search");
            lines.Add($"%CLITREE_LAUNCH_PWSH% -NoProfile -File {Quote(script)} %*");
            lines.Add(Exit);
            lines.Add(":search");
        }

        // Launch.ps1 reads the words that follow its name on pwsh's own line. To PowerShell they are a comment.
        var command =
            $"& (& {{ $path = [regex]::Unescape('{Escape(script.Replace('\\', '/'))}'); "
            + "[IO.File]::Exists($path) ? $path : "
            + "(Import-Module CliTree -PassThru -ErrorAction Stop).ModuleBase + '/Launch.ps1' }); "
            + "exit $LASTEXITCODE # Launch.ps1";
        lines.Add($"%CLITREE_LAUNCH_PWSH% -NoProfile -Command \"{command}\" %*");
        lines.Add(Exit);
        return string.Concat(lines.Select(line => line + "\r\n"));
    }

    private static string Quote(string path) => $"\"{path.Replace("%", "%%", StringComparison.Ordinal)}\"";

    // What is left means nothing to cmd or to PowerShell.
    private static string Escape(string text) =>
        string.Concat(text.Select(unit => IsPlain(unit) ? unit.ToString() : $"\\u{(int)unit:x4}"));

    private static bool IsPlain(char unit) => char.IsAsciiLetterOrDigit(unit) || " ./:_-".Contains(unit);
}
