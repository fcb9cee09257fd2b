using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// A folder is a group, unless its name starts with an underscore or it lacks the tree's marker file.
/// </summary>
internal sealed class FolderContract : IStandardContract
{
    public string Name => "folder";

    public Command? Recognize(FoundFile file)
    {
        if (!file.IsFolder)
        {
            return null;
        }

        var parent = file.Folder;
        if (
            file.Name.StartsWith('_')
            || parent.Level >= parent.Options.MaxDepth
            || (parent.Options.GroupMarker is { } marker && !Path.Exists(Path.Join(file.Path, marker)))
        )
        {
            return Contracts.Ignore;
        }

        var isLink = file.Stamp.RealPath != file.Path;
        if (isLink && LeadsUp(RealPaths.Of(file.Path), parent))
        {
            const string Cause = "is a circular link: it leads to a folder that holds it. Remove the link.";
            return FolderSource.Broken(file.Name, Problem.CannotRun("CircularLink", file.Path, Cause));
        }

        return parent.Subfolder(file).Outline();
    }

    private static bool LeadsUp(string target, FolderSource parent)
    {
        var inside = target.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
        for (var folder = parent; folder is not null; folder = folder.Parent)
        {
            var real = RealPaths.Of(folder.Path) + Path.DirectorySeparatorChar;
            if (real.StartsWith(inside, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}
