using System.Text.RegularExpressions;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Output;

/// <summary>The file and line of an error in a script, as compilers write them.</summary>
internal static partial class ErrorPlace
{
    /// <summary><c>FILE:LINE: </c>; empty for an error in the call itself, such as an unknown parameter.</summary>
    public static string Of(ErrorRecord error)
    {
        if (error.InvocationInfo is { ScriptName: { Length: > 0 } file } place && !IsOurs(file))
        {
            return $"{file}:{place.ScriptLineNumber}: ";
        }

        // Write-Error blames the script's caller, and only the stack says where it stood.
        var frame = Frame().Match(error.ScriptStackTrace ?? "");
        var script = frame.Groups["file"].Value;
        return File.Exists(script) && !IsOurs(script) ? $"{script}:{frame.Groups["line"]}: " : "";
    }

    private static bool IsOurs(string script) => Path.GetDirectoryName(script) == ModuleFiles.Folder;

    // "at Get-Thing, /tools/x.ps1: line 3", in the user's language.
    [GeneratedRegex(@"\A[^,\n]*, (?<file>.+): \S+ (?<line>\d+)")]
    private static partial Regex Frame();
}
