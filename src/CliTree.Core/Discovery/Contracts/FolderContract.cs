using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>A folder is a group, unless its name starts with an underscore or it lacks the tree's marker file.</summary>
internal sealed class FolderContract : ICommandContract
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

        return file.Stamp.RealPath != file.Path && LeadsUp(RealPaths.Of(file.Path), parent)
            ? FolderSource.Broken(
                file.Name,
                Problem.CannotRun(
                    "CircularLink",
                    file.Path,
                    "is a circular link: it leads to a folder that holds it. Remove the link."
                )
            )
            : parent.Subfolder(file).Outline();
    }

    private static bool LeadsUp(string target, FolderSource? folder) =>
        folder is not null
        && (
            (RealPaths.Of(folder.Path) + Path.DirectorySeparatorChar).StartsWith(
                target.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
                StringComparison.Ordinal
            ) || LeadsUp(target, folder.Parent)
        );
}
