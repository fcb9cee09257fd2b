namespace CliTree.Tests;

/// <summary>A temporary folder that is also the home folder, so that no test reaches the user's own files.</summary>
public sealed class Sandbox : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("clitree-").FullName;

    public Surroundings Surroundings(params (string Name, string Value)[] variables)
    {
        var all = new Dictionary<string, string>
        {
            ["HOME"] = Root,
            ["PATH"] = Environment.GetEnvironmentVariable("PATH") ?? "",
        };
        foreach (var (name, value) in variables)
        {
            all[name] = value;
        }

        return new Surroundings(Root, all);
    }

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        var path = PathOf(relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Writes an executable sh script.</summary>
    public string Script(string relative, string body = "")
    {
        var path = Write(relative, "#!/bin/sh\n" + body + "\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
