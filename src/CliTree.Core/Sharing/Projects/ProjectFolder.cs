using CliTree.Trust;

namespace CliTree.Sharing;

/// <summary>The project whose commands join a tree.</summary>
/// <param name="Project">Its folder and owner.</param>
/// <param name="Commands">Its <c>.acme/commands</c>.</param>
/// <param name="IsTrusted">Whether they may be read as commands, and run.</param>
internal sealed record ProjectFolder(Project Project, string Commands, bool IsTrusted)
{
    private const string Name = "commands";

    public static ProjectFolder? Nearest(Inquiry inquiry)
    {
        if (Project.Nearest(inquiry.TreeName, inquiry.Surroundings, holding: Name) is not { } project)
        {
            return null;
        }

        var commands = Path.Join(project.Folder, "." + inquiry.TreeName, Name);
        return new ProjectFolder(project, commands, TrustStore.Of(inquiry).Trusts(project));
    }
}
