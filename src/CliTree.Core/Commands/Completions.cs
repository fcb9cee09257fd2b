using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>What Tab offers, in no shell's terms: plain words, and which paths to add.</summary>
/// <param name="Candidates">The words. A completer need not filter them by what was typed.</param>
public sealed record Completions(IReadOnlyList<Candidate> Candidates)
{
    /// <summary>Nothing, not even file names.</summary>
    public static Completions None { get; } = new([]);

    /// <summary>File and folder names.</summary>
    public static Completions Files { get; } = new([]) { Paths = PathKind.Any };

    /// <summary>Which paths to offer when no candidate matches.</summary>
    public PathKind Paths { get; init; }

    /// <summary>The only extensions, without dots, that offered files may have.</summary>
    public IReadOnlyList<string> Extensions { get; init; } = [];

    /// <summary>The folder that offered paths are relative to; by default the current one.</summary>
    public string? PathsIn { get; init; }

    /// <summary>Whether the shell should add no space after a completed word.</summary>
    public bool NoSpace { get; init; }

    /// <summary>Whether the candidates stay in this order instead of being sorted.</summary>
    public bool KeepOrder { get; init; }

    /// <summary>The start of the typed word that stays in front of each candidate, such as <c>--env=</c>.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Whether the completer has matched the typed text in its own way, so that all are offered.</summary>
    internal bool IsFiltered { get; init; }

    /// <summary>Plain values.</summary>
    public static Completions Of(IEnumerable<string> values) => new([.. values.Select(value => new Candidate(value))]);

    /// <summary>A completer with this one answer. Unlike a lambda, the native launcher can keep it on disk.</summary>
    internal Completions Always(CompletionRequest _) => this;
}

/// <summary>One word that Tab offers.</summary>
/// <param name="Text">The word, not quoted.</param>
/// <param name="Description">Its tooltip.</param>
/// <param name="Kind">What sort of word it is.</param>
public sealed record Candidate(string Text, string? Description = null, CandidateKind Kind = CandidateKind.Value);

/// <summary>What sort of word a candidate is.</summary>
public enum CandidateKind
{
    /// <summary>The value of an option or an argument.</summary>
    Value,

    /// <summary>A command's name or alias.</summary>
    Command,

    /// <summary>A flag.</summary>
    Flag,

    /// <summary>The path of a file.</summary>
    File,

    /// <summary>The path of a folder.</summary>
    Folder,
}
