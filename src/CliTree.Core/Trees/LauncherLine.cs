using CliTree.Parsing;

namespace CliTree;

/// <summary>The form in which a launcher's caller wants objects.</summary>
internal enum OutputRequest
{
    None,
    Json,
    Table,
}

/// <summary>What another shell asks of a launcher: Tab's candidates, or a run.</summary>
internal sealed record LauncherLine
{
    /// <summary>The variable that asks for a form. It is for one call, so a launcher does not pass it on.</summary>
    public const string RequestVariable = "CLITREE_OUTPUT";

    /// <summary>The lines to print when the shell asks for completions; null for a run.</summary>
    public string[]? Candidates { get; private init; }

    /// <summary>The line to run, from the root.</summary>
    public IReadOnlyList<Word> Words { get; private init; } = [];

    public OutputRequest Request { get; private init; }

    /// <param name="tree">The launcher's tree.</param>
    /// <param name="calledAs">The name of the launcher, or of the link to it.</param>
    /// <param name="words">Its arguments.</param>
    /// <param name="requested">The value of <see cref="RequestVariable"/>.</param>
    /// <param name="surroundings">The caller's.</param>
    /// <exception cref="UsageException">The requested form is unknown.</exception>
    public static LauncherLine Read(
        CommandTree tree,
        string calledAs,
        IReadOnlyList<string> words,
        string? requested,
        Surroundings surroundings
    )
    {
        // Most calls need no root here, and making one reads the manifest.
        CommandNode Root() => tree.Root(new Inquiry(tree, surroundings, Detail.Run));

        var leading = calledAs == tree.Name ? [] : LinkedCommand(Root(), calledAs);
        if (ShellCompletion.Answer(tree, words, surroundings, leading) is { } candidates)
        {
            return new LauncherLine { Candidates = candidates };
        }

        if (leading.Count == 0 && words is ["--json", ..] && !HasUseForJsonFlag(Root().Command))
        {
            return new LauncherLine { Words = AsWords(words.Skip(1)), Request = OutputRequest.Json };
        }

        return new LauncherLine { Words = AsWords(leading.Concat(words)), Request = RequestNamed(requested) };
    }

    private static List<Word> AsWords(IEnumerable<string> texts) => [.. texts.Select(text => new Word(text))];

    private static bool HasUseForJsonFlag(Command root) =>
        root.Program is not null || root.Options.Any(option => option.IsCalled("json"));

    private static OutputRequest RequestNamed(string? name) =>
        name?.ToLowerInvariant() switch
        {
            null or "" => OutputRequest.None,
            "json" => OutputRequest.Json,
            "table" => OutputRequest.Table,
            _ => throw new UsageException($"{RequestVariable} must be json or table, not '{name}'."),
        };

    // A link may be called deploy, db-migrate or acme-deploy. Any other name is the tree's.
    private static IReadOnlyList<string> LinkedCommand(CommandNode root, string name)
    {
        var found = FindDashed(root, name);
        var prefix = root.Name + "-";
        if (found is null && name.StartsWith(prefix, StringComparison.Ordinal))
        {
            found = FindDashed(root, name[prefix.Length..]);
        }

        return found?.Path ?? [];
    }

    private static CommandNode? FindDashed(CommandNode group, string name)
    {
        if (CommandPath.Step(group, name) is { } whole)
        {
            return whole;
        }

        for (var dash = name.IndexOf('-'); dash >= 0; dash = name.IndexOf('-', dash + 1))
        {
            if (group.Find(name[..dash]) is { } inner && FindDashed(inner, name[(dash + 1)..]) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
