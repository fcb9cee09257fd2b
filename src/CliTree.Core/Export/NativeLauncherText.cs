using System.Text;
using CliTree.Text;

namespace CliTree.Export;

/// <summary>
/// A launcher that <c>clitree</c> runs. It ends as a script launcher does, with the PowerShell that registers the
/// tree, so that pwsh can take over any call.
/// </summary>
/// <param name="Tree">The tree's name.</param>
/// <param name="Definition">The call of <c>Register-CliTree</c>.</param>
internal sealed record NativeLauncherText(string Tree, string Definition)
{
    /// <summary>In every launcher, this line names the tree, and the definition follows it.</summary>
    public const string Divider = "# The rest is PowerShell, and registers the tree ";

    /// <summary>Goes ahead of the launcher's path, on the line that starts <c>clitree</c>.</summary>
    public const string Flag = "--launcher";

    private const string PwshNote = "# pwsh: ";
    private const string ModuleNote = "# module: ";

    // Linux before 5.1 cuts a longer #! line.
    private const int LongestShebang = 127;

    /// <summary>The words that start the pwsh which wrote it.</summary>
    public IReadOnlyList<string> Pwsh { get; init; } = [];

    /// <summary>The folder of the module that wrote it.</summary>
    public string? Module { get; init; }

    /// <summary>Comments for ahead of the divider, which a run does not read.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public static string PathIn(string folder, string tree) =>
        Path.Join(folder, OperatingSystem.IsWindows() ? tree + ".cmd" : tree);

    /// <summary>Null for a text that is no launcher.</summary>
    public static NativeLauncherText? Read(string text)
    {
        var divider = text.IndexOf("\n" + Divider, StringComparison.Ordinal);
        if (divider < 0)
        {
            return null;
        }

        var rest = text[(divider + 1)..];
        var tree = TakeLine(ref rest, Divider)!;
        var pwsh = new List<string>();
        while (TakeLine(ref rest, PwshNote) is { } word)
        {
            pwsh.Add(word);
        }

        var module = TakeLine(ref rest, ModuleNote);
        return new NativeLauncherText(tree, rest) { Pwsh = pwsh, Module = module };
    }

    /// <summary>PowerShell also takes the typographic quotes for single quotes.</summary>
    public static bool IsQuote(char letter) => letter is '\'' or (>= '\u2018' and <= '\u201B');

    /// <summary>The text as a constant in a definition.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Select(letter => new string(letter, IsQuote(letter) ? 2 : 1)))}'";

    /// <summary>The launcher for this system.</summary>
    /// <param name="program">What runs it.</param>
    /// <param name="folder">Where it goes, if not beside the program. On Windows it must be beside it.</param>
    public GeneratedFile FileFor(NativeProgram program, string? folder = null)
    {
        var path = PathIn(folder ?? program.Folder, Tree);
        return OperatingSystem.IsWindows()
            ? new GeneratedFile(path, Join(BatchStart(), "\r\n"))
            : new GeneratedFile(path, Join(PosixStart(program.Path), "\n"), IsExecutable: true);
    }

    private static string? TakeLine(ref string text, string start)
    {
        if (!text.StartsWith(start, StringComparison.Ordinal))
        {
            return null;
        }

        var parts = text.Split('\n', 2);
        text = parts.Length > 1 ? parts[1] : "";
        return parts[0][start.Length..].TrimEnd('\r');
    }

    private string[] PosixStart(string program)
    {
        var remark = $"# Runs {Tree} from any shell. {TreeExport.Mark}.";
        var shebang = $"#!{program} {Flag}";
        if (Encoding.UTF8.GetByteCount(shebang) <= LongestShebang && !program.Any(char.IsWhiteSpace))
        {
            return [shebang, remark];
        }

        return ["#!/bin/sh", remark, $"exec {PosixQuoting.Quote(program)} {Flag} \"$0\" \"$@\""];
    }

    // cmd reads a batch file in the console's code page, so the file names no folder.
    private string[] BatchStart() =>
        [
            "@echo off",
            $"rem Runs {Tree} from any shell. {TreeExport.Mark}.",
            "setlocal DisableDelayedExpansion",
            $"\"%~dp0{NativeProgram.FileName}\" {Flag} \"%~f0\" %*",
            "exit /b %ERRORLEVEL%",
        ];

    private string Join(string[] start, string lineEnd)
    {
        List<string> notes = [.. Pwsh.Select(word => PwshNote + word)];
        if (Module is not null)
        {
            notes.Add(ModuleNote + Module);
        }

        // A line end would end the comment. Without the notes, pwsh and the module are found by name.
        if (notes.Exists(note => note.Any(char.IsControl)))
        {
            notes.Clear();
        }

        return string.Join(lineEnd, [.. start, .. Remarks, "", Divider + Tree, .. notes, Definition, ""]);
    }
}
