using CliTree.Storage;
using CliTree.Tests.Platforms;

namespace CliTree.Tests;

/// <summary>A temporary folder that is also the home folder, so that no test reaches the user's own files.</summary>
public sealed class Sandbox : IDisposable
{
    // On macOS the temporary folder lies behind a link.
    public string Root { get; } = RealPaths.Of(Directory.CreateTempSubdirectory("clitree-").FullName);

    public Surroundings Surroundings(params (string Name, string Value)[] variables)
    {
        var all = new Dictionary<string, string>
        {
            ["HOME"] = Root,
            ["PATH"] = Environment.GetEnvironmentVariable("PATH") ?? "",
        };
        if (OperatingSystem.IsWindows())
        {
            // Few programs start without it.
            all["SystemRoot"] = Environment.GetEnvironmentVariable("SystemRoot") ?? "";
        }

        foreach (var (name, value) in variables)
        {
            all[name] = value;
        }

        return new Surroundings(Root, all);
    }

    public string PathOf(string relative) => Path.Combine(Root, relative.Replace('/', Path.DirectorySeparatorChar));

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a file. On Windows, a script for a POSIX shell skips the test.</summary>
    public string Write(string relative, byte[] bytes)
    {
        if (OperatingSystem.IsWindows() && bytes.AsSpan().StartsWith("#!/bin/"u8))
        {
            throw new UnfitSystemException("it needs a POSIX shell");
        }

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

    public void Dispose()
    {
        // Windows does not delete a read-only file, such as one of git's objects.
        if (OperatingSystem.IsWindows())
        {
            var everything = new EnumerationOptions
            {
                RecurseSubdirectories = true,
                AttributesToSkip = FileAttributes.ReparsePoint,
            };
            foreach (var file in new DirectoryInfo(Root).EnumerateFiles("*", everything))
            {
                file.IsReadOnly = false;
            }
        }

        Directory.Delete(Root, recursive: true);
    }
}
