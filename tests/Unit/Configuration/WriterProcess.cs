using System.Diagnostics;
using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

/// <summary>
/// The test assembly as a program that writes settings, so that tests can race and kill real processes.
/// </summary>
internal static class WriterProcess
{
    public static string Filler { get; } = new('x', 20_000);

    /// <summary>Starts a writer, and returns once it is warm. It then waits for a line of input.</summary>
    public static Process Start(string home, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [typeof(WriterProcess).Assembly.Location, home, .. arguments]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };

        // A killed runtime would leave its diagnostics socket behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        var process = Process.Start(start)!;
        Assert.Equal("ready", process.StandardOutput.ReadLine());
        return process;
    }

    private static void Main(string[] arguments)
    {
        var root = new CommandTree(new Command("acme") { Action = _ => { } }).Root(
            new Surroundings(arguments[0], new Dictionary<string, string> { ["HOME"] = arguments[0] })
        );
        var (config, variables) = (new Config(root), new Variables(root));
        if (arguments is [_, "forever"])
        {
            config.Set("value", Filler + 0);
            Console.WriteLine("ready");
            for (var i = 1; ; i++)
            {
                config.Set("value", Filler + i);
            }
        }

        Console.WriteLine("ready");
        Console.ReadLine();
        for (var i = 0; i < 25; i++)
        {
            config.Set($"{arguments[1]}.key{i}", i);
            variables.Set($"{arguments[1]}.key{i}", "set");
        }
    }
}
