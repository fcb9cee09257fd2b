namespace CliTree;

/// <summary>A program and how to start it.</summary>
/// <param name="Path">A full path, or a name to look for on <c>PATH</c> at each run.</param>
/// <param name="Arguments">Words that go ahead of the user's.</param>
public sealed record ExternalProgram(string Path, params IReadOnlyList<string> Arguments)
{
    /// <summary>Variables to set for it.</summary>
    public IReadOnlyDictionary<string, string> Environment { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The folder to start it in; by default the caller's.</summary>
    public string? WorkingDirectory { get; init; }

    /// <summary>What its <c>#!</c> line says, for a script.</summary>
    internal Shebang? Shebang { get; init; }

    /// <summary>The only flags that it may be probed with, when a manifest says.</summary>
    internal IReadOnlyList<string>? Answers { get; init; }

    /// <summary>The words that it gets in place of the typed ones, when a manifest says.</summary>
    internal PassTemplate? Pass { get; init; }

    /// <summary>Set when it is the runner of a task.</summary>
    internal RunnerCall? Runner { get; init; }
}
