using CliTree.Help;
using CliTree.Parsing;
using CliTree.Storage;
using CliTree.Trust;

namespace CliTree.Sharing;

/// <summary>What the user is told of a project that is not trusted, and the question that lets it in.</summary>
/// <param name="project">The project.</param>
/// <param name="what">What it brings: "commands" or "tasks".</param>
/// <param name="places">Where the user can read those.</param>
/// <param name="treeRoot">The root without them.</param>
internal sealed class TrustRequest(Project project, string what, List<string> places, CommandNode treeRoot)
{
    public Problem Refusal
    {
        get
        {
            var whose = IsAnothers ? "belongs to another user, and is not trusted" : "is not trusted";
            var message =
                $"The project '{project.Folder}' {whose}, so its {what} do not run. "
                + $"Read them in '{string.Join("', '", places)}', and then run: {TrustLine}";
            return new Problem(Severity.Warning, "ProjectNotTrusted", places[0], message) { ExitCode = 126 };
        }
    }

    private Inquiry Inquiry => treeRoot.Inquiry;

    private string TrustLine => field ??= TrustAdvice.LineFor(treeRoot, project.Folder);

    private bool IsAnothers =>
        FileOwner.Of(Project.OwnedPart(project.Folder, Inquiry.TreeName), Inquiry.Surroundings)
            is { IsCurrentUser: false };

    /// <summary>Whether a line would run one of this project's stand-ins.</summary>
    public bool Stops(Route route) =>
        route.Node.Outline is { Kind: CommandKind.Untrusted } standIn
        && standIn.Source == places[0]
        && route.Words is not [{ Text: "--help" or "-h" }, ..];

    /// <summary>Asks the user. True when the project is now trusted.</summary>
    public bool Ask(IOnlooker user)
    {
        // Anybody can leave a project in a shared folder such as /tmp, and one key should not be enough for that.
        if (IsAnothers || !Agrees(user))
        {
            return false;
        }

        TrustStore.Of(Inquiry).Approve(project);
        return true;
    }

    /// <summary>What every stand-in says and does.</summary>
    public Command StandIn()
    {
        var refusal = Refusal;
        return new Command("stand-in", $"To use it, run: {TrustLine}")
        {
            Kind = CommandKind.Untrusted,
            Description = "It belongs to a project that you have not trusted, so it neither runs nor describes itself.",
            Source = places[0],
            ParsesItself = true,
            Fault = refusal,
            Action = _ => throw refusal.ToException(),
        };
    }

    private bool Agrees(IOnlooker user)
    {
        var question =
            $"The project '{project.Folder}' is not trusted. "
            + $"Let its {what} run with your rights, now and after they change? [y/N]";
        return user.Prompt(TerminalText.Line(question))?.Trim().ToUpperInvariant() is "Y" or "YES";
    }
}
