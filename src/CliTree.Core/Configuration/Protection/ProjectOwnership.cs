using CliTree.Data;
using CliTree.Storage;
using CliTree.Trust;

namespace CliTree.Configuration;

/// <summary>
/// Decides whether a project's file is read at all. Anybody can put one in a shared folder such as <c>/tmp</c>, so one
/// that another user owns counts only where the user has said so.
/// </summary>
internal sealed class ProjectOwnership(ConfigLayers layers)
{
    private static readonly KeyPath AllowedKey = KeyPath.Of(["clitree", "safeDirectories"]);

    /// <summary>The folder that holds the <c>.acme</c> that a file is in.</summary>
    public static string FolderOf(string file) => Path.GetDirectoryName(Path.GetDirectoryName(file))!;

    public bool MayUse(string file)
    {
        if (OtherOwner(file) is not { } owner)
        {
            return true;
        }

        var folder = FolderOf(file);
        if (IsAllowed(folder) || TrustStore.Of(layers.Command.Inquiry).Trusts(folder))
        {
            return true;
        }

        var message =
            $"'{file}' is passed over, because another user ({owner}) owns it. "
            + $"To use it, add '{folder}' to the list {AllowedKey} in your own configuration "
            + $"('{layers.Command.TreeName} config edit').";
        layers.Notices.Give(new Problem(Severity.Warning, "ForeignProject", file, message));
        return false;
    }

    private static string Real(string path) => FileStamp.Of(path) is null ? path : RealPaths.Of(path);

    // Whoever owns the folder or a link can replace what it leads to.
    private string? OtherOwner(string file)
    {
        var folder = Path.GetDirectoryName(file)!;
        string?[] paths = [folder, FileStamp.Of(folder)?.RealPath, file, FileStamp.Of(file)?.RealPath];
        foreach (var path in paths.OfType<string>().Distinct())
        {
            var owner = FileOwner.Of(path, layers.Surroundings);
            if (owner is { IsCurrentUser: false } || (owner is null && Path.Exists(path)))
            {
                return owner?.Id ?? "unknown";
            }
        }

        return null;
    }

    private bool IsAllowed(string folder)
    {
        DataNode? allowed;
        try
        {
            var own = layers.File(ConfigScope.User)?.Root;
            allowed = own?.At(AllowedKey) ?? own?.Find(AllowedKey.ToString())?.Value;
        }
        catch (CliTreeException)
        {
            // A broken file allows nothing, and is reported where it is read.
            return false;
        }

        var real = Real(folder);
        return allowed?.Descendants().OfType<DataScalar>().Any(entry => Covers(entry.Text, real)) == true;
    }

    // As in git: a folder, all below one with /* after it, or any with * alone.
    private bool Covers(string entry, string folder)
    {
        if (entry == "*")
        {
            return true;
        }

        var coversBelow = entry is [.., '/' or '\\', '*'];
        var written = coversBelow ? entry[..^1] : entry;
        if (written.Contains('\0') || !(Path.IsPathFullyQualified(written) || written is ['~', '/' or '\\', ..]))
        {
            return false;
        }

        var allowed = Real(Path.TrimEndingDirectorySeparator(layers.Surroundings.FullPath(written)));
        return coversBelow ? PathNesting.IsWithin(folder, allowed) : allowed.Equals(folder, PathNesting.Comparison);
    }
}
