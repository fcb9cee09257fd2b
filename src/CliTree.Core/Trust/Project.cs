using CliTree.Storage;

namespace CliTree.Trust;

/// <summary>A folder that holds <c>.acme/</c>, known by the two things that trust is given to.</summary>
/// <param name="Folder">Its path, with links followed.</param>
/// <param name="Owner">Who owns its <c>.acme</c>.</param>
internal sealed record Project(string Folder, string Owner)
{
    private const string UnknownOwner = "?";

    /// <summary>The project in exactly this folder; null when the folder holds no <c>.acme/</c>.</summary>
    public static Project? At(string folder, string tree, Surroundings surroundings) =>
        Directory.Exists(Path.Join(folder, "." + tree)) ? Of(folder, tree, surroundings) : null;

    /// <summary>The project in a folder that need not hold <c>.acme/</c>, as one that only has tasks.</summary>
    public static Project Of(string folder, string tree, Surroundings surroundings)
    {
        var real = RealPaths.Of(folder);
        return new Project(real, OwnerOf(OwnedPart(real, tree), surroundings));
    }

    /// <summary>What tells a project's owner: its <c>.acme</c>, or with none the folder itself.</summary>
    public static string OwnedPart(string folder, string tree) =>
        Path.Join(folder, "." + tree) is var own && Directory.Exists(own) ? own : folder;

    /// <summary>The nearest project from the current folder upward.</summary>
    /// <param name="tree">The tree's name.</param>
    /// <param name="surroundings">Where to start.</param>
    /// <param name="holding">A folder that its <c>.acme/</c> must hold.</param>
    public static Project? Nearest(string tree, Surroundings surroundings, string holding = "") =>
        NearestFolder(tree, surroundings, holding) is { } folder ? At(folder, tree, surroundings) : null;

    /// <summary>The folder of <see cref="Nearest"/>, whose links may be yet to follow.</summary>
    public static string? NearestFolder(string tree, Surroundings surroundings, string holding = "") =>
        FoldersUpward(surroundings).FirstOrDefault(folder => Directory.Exists(Path.Join(folder, "." + tree, holding)));

    /// <summary>
    /// Where a project is looked for: upward from the current folder's real place, as git does, and then from the
    /// path by which the shell came there.
    /// </summary>
    public static IEnumerable<string> FoldersUpward(Surroundings surroundings)
    {
        var current = surroundings.CurrentDirectory;
        var real = RealPlaceOf(current);

        // PowerShell's location keeps its links. Other shells have them in a variable, which may be stale.
        var typed =
            current == real
            && surroundings.Variable("PWD") is ['/', ..] told
            && told != real
            && RealPlaceOf(told) == real
                ? told
                : current;
        return typed == real ? Upward(real) : Upward(real).Union(Upward(typed));
    }

    public bool IsIn(string folder) => Folder.Equals(folder, PathNesting.Comparison);

    private static string RealPlaceOf(string folder) => Directory.Exists(folder) ? RealPaths.Of(folder) : folder;

    private static IEnumerable<string> Upward(string start)
    {
        for (var folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    // Whoever owns a link chooses where it leads, so a link's owner counts beside its target's.
    private static string OwnerOf(string path, Surroundings surroundings)
    {
        var owner = FileOwner.Of(path, surroundings)?.Id ?? UnknownOwner;
        if (new FileInfo(path).LinkTarget is null)
        {
            return owner;
        }

        var targetOwner = FileOwner.Of(RealPaths.Of(path), surroundings)?.Id ?? UnknownOwner;
        return owner == targetOwner ? owner : $"{owner}+{targetOwner}";
    }
}
