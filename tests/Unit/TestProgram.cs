using System.Diagnostics;
using CliTree.Tests.Configuration;

namespace CliTree.Tests;

/// <summary>The test assembly as a .NET program that uses Core, for what only a real process can show.</summary>
internal static class TestProgram
{
    public const string RunTree = "--run-tree";

    /// <summary>Starts it with its input and output as pipes.</summary>
    public static Process Start(params string[] arguments)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var self = typeof(TestProgram).Assembly.Location;

        // Under Wine there is no dotnet.exe.
        string[] line =
            Environment.ProcessPath == Path.ChangeExtension(self, ".exe") ? [Environment.ProcessPath!] : [dotnet, self];
        var start = new ProcessStartInfo(line[0], [.. line[1..], .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };

        // A killed runtime would leave its diagnostics socket behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        return Process.Start(start)!;
    }

    private static int Main(string[] arguments)
    {
        if (arguments is ["--run-tests", .. var names])
        {
            return Platforms.OwnRunner.Run(names);
        }

        if (arguments is not [RunTree, var folder, .. var words])
        {
            WriterProcess.Run(arguments);
            return 0;
        }

        var variables = new Dictionary<string, string> { ["PATH"] = Environment.GetEnvironmentVariable("PATH")! };
        var tree = new CommandTree("acme", new TreeOptions { Paths = [folder] });
        return tree.Run(words, new TerminalHost(new Surroundings(folder, variables)));
    }
}
