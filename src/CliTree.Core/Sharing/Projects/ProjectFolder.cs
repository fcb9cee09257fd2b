using CliTree.Trust;

namespace CliTree.Sharing;

/// <summary>The project whose commands join a tree.</summary>
/// <param name="Project">Its folder and owner.</param>
/// <param name="Commands">Its <c>.acme/commands</c>.</param>
/// <param name="IsTrusted">Whether they may be read as commands, and run.</param>
internal sealed record ProjectFolder(Project Project, string Commands, bool IsTrusted)
{
    private const string Name = "commands";

    public static string CommandsOf(string folder, string tree) => Path.Join(folder, "." + tree, Name);

    public static ProjectFolder? Nearest(Inquiry inquiry)
    {
        if (Project.Nearest(inquiry.TreeName, inquiry.Surroundings, holding: Name) is not { } project)
        {
            return null;
        }

        var commands = CommandsOf(project.Folder, inquiry.TreeName);
        return new ProjectFolder(project, commands, TrustStore.Of(inquiry).Trusts(project));
    }
}
