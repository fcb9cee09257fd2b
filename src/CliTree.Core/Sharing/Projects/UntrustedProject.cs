using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Storage;
using CliTree.Trust;

namespace CliTree.Sharing;

/// <summary>A project whose commands are known by name only, and the question that lets them in.</summary>
internal sealed class UntrustedProject
{
    private readonly ProjectFolder project;
    private readonly CommandNode treeRoot;
    private readonly List<ICommandSource> originals = [];

    public UntrustedProject(ProjectFolder project, CommandNode treeRoot)
    {
        this.project = project;
        this.treeRoot = treeRoot;

        // A link could have a menu walk the whole disk.
        if (!PathNesting.IsWithin(RealPaths.Of(project.Commands), project.Project.Folder))
        {
            MayHoldMore = true;
            return;
        }

        var folders = SharedFolders.Of(Inquiry.Memory);
        var names = folders.Open("untrusted", project.Commands, Inquiry.TreeName, OptionsForNames);
        originals = names.Outline().AllSources();
        var sources = names.Sharing?.Sources ?? [];
        var groups = sources.Select(source => source.As).OfType<string>();
        originals.Add(new CommandList([.. groups.Select(name => new Command(name) { Kind = CommandKind.Untrusted })]));
        MayHoldMore = sources.Any(source => source.As is null) || Inquiry.Options.Contracts.Any(IsTheTreesOwn);
    }

    /// <summary>Whether trust could bring commands that have no stand-in.</summary>
    public bool MayHoldMore { get; }

    public Problem Refusal
    {
        get
        {
            var whose = IsAnothers ? "belongs to another user, and is not trusted" : "is not trusted";
            var message =
                $"The project '{project.Project.Folder}' {whose}, so its commands do not run. "
                + $"Read them in '{project.Commands}', and then run: {TrustLine}";
            return new Problem(Severity.Warning, "ProjectNotTrusted", project.Commands, message) { ExitCode = 126 };
        }
    }

    private Inquiry Inquiry => treeRoot.Inquiry;

    private string TrustLine => field ??= TrustAdvice.LineFor(treeRoot, project.Project.Folder);

    private bool IsAnothers =>
        FileOwner.Of(Path.GetDirectoryName(project.Commands)!, Inquiry.Surroundings) is { IsCurrentUser: false };

    /// <summary>The project's top group: stand-ins, and nothing that its manifest says of the group.</summary>
    public Command StandIns() =>
        new(Inquiry.TreeName) { Sources = [new StandInSource(originals, new Lazy<Command>(Model))] };

    /// <summary>Asks the user, if the line is for the project. True when it is now trusted.</summary>
    public bool WinsTrust(Route route, IOnlooker user)
    {
        var isStandIn = route.Node.Outline.Kind == CommandKind.Untrusted;
        var runsStandIn = isStandIn && route.Words is not [{ Text: "--help" or "-h" }, ..];
        if (!runsStandIn && (route.Unknown is null || !MayHoldMore))
        {
            return false;
        }

        // Anybody can leave a project in a shared folder such as /tmp, and one key should not be enough for that.
        if (!IsAnothers && Agrees(user))
        {
            TrustStore.Of(Inquiry).Approve(project.Project);
            return true;
        }

        if (!runsStandIn)
        {
            user.Warn(TerminalText.Line(Refusal.Message));
        }

        return false;
    }

    private static bool IsTheTreesOwn(ICommandContract contract) =>
        !Contracts.Default.Contains(contract) && contract.Name != "powershell";

    private bool Agrees(IOnlooker user)
    {
        var question =
            $"The project '{project.Project.Folder}' is not trusted. "
            + "Let its commands run with your rights, now and after they change? [y/N]";
        return user.Prompt(TerminalText.Line(question))?.Trim().ToUpperInvariant() is "Y" or "YES";
    }

    // Not the tree's options: its contracts, branches and hooks are code, and must not meet the project's files.
    private TreeOptions OptionsForNames() =>
        new()
        {
            Contracts = [new NameOnlyContract(), .. Contracts.Default],
            Probe = ProbeMode.Never,
            Separator = Inquiry.Options.Separator,
            MaxDepth = Inquiry.Options.MaxDepth,
            GroupMarker = Inquiry.Options.GroupMarker,
            Limits = Inquiry.Options.Limits,
        };

    private Command Model()
    {
        var refusal = Refusal;
        return new Command("stand-in", $"To use it, run: {TrustLine}")
        {
            Kind = CommandKind.Untrusted,
            Description = "It belongs to a project that you have not trusted, so it neither runs nor describes itself.",
            Source = project.Commands,
            ParsesItself = true,
            Fault = refusal,
            Action = _ => throw refusal.ToException(),
        };
    }
}
