using System.Collections;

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
    internal Action<System.Diagnostics.Process, bool>? Started { get; init; }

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

    /// <summary>Makes a path absolute, reading a leading <c>~</c> as the home folder.</summary>
    public string FullPath(string path)
    {
        var inHome =
            path == "~"
            || path.StartsWith("~/", StringComparison.Ordinal)
            || path.StartsWith("~" + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        return Path.GetFullPath(inHome && Home is { } home ? home + path[1..] : path, CurrentDirectory);
    }
}
