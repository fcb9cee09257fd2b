using System.Diagnostics;
using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

/// <summary>
/// A process that writes settings, so that tests can race and kill real processes.
/// </summary>
internal static class WriterProcess
{
    public static string Filler { get; } = new('x', 20_000);

    /// <summary>Starts a writer, and returns once it is warm. It then waits for a line of input.</summary>
    public static Process Start(string home, params string[] arguments)
    {
        var process = TestProgram.Start([home, .. arguments]);
        Assert.Equal("ready", process.StandardOutput.ReadLine());
        return process;
    }

    public static void Run(string[] arguments)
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
