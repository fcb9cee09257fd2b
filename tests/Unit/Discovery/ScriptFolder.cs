using CliTree.Discovery;

namespace CliTree.Tests.Discovery;

/// <summary>A tree over a temporary folder of real files.</summary>
internal sealed class ScriptFolder : IDisposable
{
    private readonly Sandbox sandbox = new();

    public string Root => sandbox.PathOf("tools");

    public Surroundings Surroundings => sandbox.Surroundings();

    /// <summary>Writes a file with no execute bit.</summary>
    public ScriptFolder Plain(string name, string text)
    {
        sandbox.Write(Path.Join("tools", name), text + "\n");
        return this;
    }

    public ScriptFolder Executable(string name, string text)
    {
        Plain(name, text);
        if (!OperatingSystem.IsWindows())
        {
            const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
            File.SetUnixFileMode(Path.Join(Root, name), Mode);
        }

        return this;
    }

    /// <summary>Writes sh scripts that print their own file's name and their words.</summary>
    public ScriptFolder Scripts(params string[] names)
    {
        Array.ForEach(names, name => Executable(name, $"#!/bin/sh\necho {name} \"$@\""));
        return this;
    }

    public CommandTree Tree(TreeOptions? options = null)
    {
        options ??= new TreeOptions();
        var patient = new Limits { ProbeTime = TimeSpan.FromMinutes(1), TabTime = TimeSpan.FromMinutes(1) };
        return new CommandTree(
            "acme",
            options with
            {
                Paths = [Root, .. options.Paths],
                Limits = patient,
                Cache = new DiskProbeCache(sandbox.PathOf("cache")),
            }
        );
    }

    public string Say(CommandTree tree, string line) => tree.Say(line, Surroundings);

    /// <summary>The listed commands, without the built-in ones.</summary>
    public string Names(CommandTree tree) =>
        string.Join(
            ", ",
            TreeWalk.Below(tree.Root(Surroundings)).Where(node => !node.IsBuiltIn).Select(node => node.FullName)
        );

    public List<Problem> Problems(CommandTree tree, string id) =>
        [.. tree.Test(Surroundings).Where(problem => problem.Id == id)];

    public void Dispose() => sandbox.Dispose();
}
