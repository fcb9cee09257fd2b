using System.Collections;
using CliTree.Storage;

namespace CliTree;

/// <summary>
/// What a command line sees of the world. Core reads the environment, the folder and the clock from here only.
/// </summary>
/// <param name="CurrentDirectory">The folder that relative paths start from.</param>
/// <param name="Variables">The environment variables.</param>
public sealed record Surroundings(string CurrentDirectory, IReadOnlyDictionary<string, string> Variables)
{
    /// <summary>The clock.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Told of each process that is started, and whether it is kept from the terminal.</summary>
    internal Action<IRunningProgram, bool>? Started { get; init; }

    /// <summary>The tree that searches for a program, and so passes over its own launcher.</summary>
    internal string? Tree { get; init; }

    /// <summary>Resolves a path on a drive that only the host knows, and gives null for any other.</summary>
    internal Func<string, string?>? OnDrive { get; init; }

    /// <summary>The user's home folder, or null when the environment names none.</summary>
    public string? Home => (OperatingSystem.IsWindows() ? Variable("USERPROFILE") : null) ?? Variable("HOME");

    /// <summary>Takes a snapshot of this process's environment.</summary>
    public static Surroundings OfProcess(string? currentDirectory = null)
    {
        var all = Environment.GetEnvironmentVariables();
        var variables = new Dictionary<string, string>(
            all.Count,
            OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal
        );
        foreach (DictionaryEntry entry in all)
        {
            variables[(string)entry.Key] = (string?)entry.Value ?? "";
        }

        return new Surroundings(currentDirectory ?? Environment.CurrentDirectory, variables);
    }

    /// <summary>An environment variable's value, or null when it is unset or empty.</summary>
    public string? Variable(string name) =>
        Variables.TryGetValue(name, out var value) && value.Length > 0 ? value : null;

    /// <summary>
    /// Makes a path absolute. A leading <c>~</c> is the home folder, a drive of PowerShell's is its folder, and
    /// <c>..</c> after a link leads where it leads a program.
    /// </summary>
    public string FullPath(string path)
    {
        var inHome =
            path == "~"
            || path.StartsWith("~/", StringComparison.Ordinal)
            || path.StartsWith("~" + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        var plain = inHome && Home is { } home ? home + path[1..] : DrivePath(path) ?? path;
        var full = Path.GetFullPath(plain, CurrentDirectory);

        // Windows itself takes .. out of a path before it follows any link.
        var climbs = !OperatingSystem.IsWindows() && plain.Contains("..", StringComparison.Ordinal);
        return climbs ? RealPaths.Climbed(Path.Combine(CurrentDirectory, plain), full) : full;
    }

    /// <summary>Where a path on a drive of the host leads; null for any other, and for one that exists as written.</summary>
    internal string? DrivePath(string path) =>
        OnDrive?.Invoke(path) is { } resolved && !Path.Exists(Path.Combine(CurrentDirectory, path)) ? resolved : null;
}
