using System.Runtime.InteropServices;
using CliTree.Execution;
using CliTree.Export;

namespace CliTree.PowerShell.Export;

/// <summary>The words that start this pwsh again from a shell that knows nothing of it.</summary>
internal static class PwshLine
{
    private const string RuntimeVariable = "DOTNET_ROOT";

    public static string[] OfThisProcess()
    {
        var process = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(process) switch
        {
            // As a .NET tool, pwsh is a DLL that dotnet runs.
            "dotnet" => [process, Library],
            "pwsh" => WrapperOf(process) ?? ThroughDotnet() ?? [process],
            _ => ["pwsh"],
        };
    }

    private static string Library => Path.Join(Path.GetDirectoryName(typeof(PSObject).Assembly.Location), "pwsh.dll");

    // Homebrew and Nix put a script on PATH, which sets variables that the program cannot start without.
    private static string[]? WrapperOf(string process)
    {
        var wrapper = ProgramSearch
            .Matches(["pwsh"], Surroundings.OfProcess(), asWindows: false)
            .FirstOrDefault(path => GeneratedFile.Holds(path, "#!") && GeneratedFile.Holds(path, process));
        return wrapper is null ? null : [wrapper];
    }

    // With no wrapper in sight, the runtime's own dotnet needs no variable to find it.
    private static string[]? ThroughDotnet()
    {
        var dotnet = Path.GetFullPath("../../../dotnet", RuntimeEnvironment.GetRuntimeDirectory());
        var names = Surroundings.OfProcess().Variables.Keys;
        var wasTold = names.Any(name => name.StartsWith(RuntimeVariable, StringComparison.Ordinal));
        return wasTold && File.Exists(dotnet) ? [dotnet, Library] : null;
    }
}
