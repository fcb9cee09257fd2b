using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>A project whose commands are known by name only, and the question that lets them in.</summary>
internal sealed class UntrustedProject
{
    private readonly CommandNode treeRoot;
    private readonly List<ICommandSource> originals = [];

    public UntrustedProject(ProjectFolder project, CommandNode treeRoot)
    {
        this.treeRoot = treeRoot;
        Request = new TrustRequest(project.Project, "commands", [project.Commands], treeRoot);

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

    public TrustRequest Request { get; }

    private Inquiry Inquiry => treeRoot.Inquiry;

    /// <summary>The project's top group: stand-ins, and nothing that its manifest says of the group.</summary>
    public Command StandIns() =>
        new(Inquiry.TreeName) { Sources = [new StandInSource(originals, new Lazy<Command>(Request.StandIn))] };

    /// <summary>Asks the user, if the line is for the project. True when it is now trusted.</summary>
    public bool WinsTrust(Route route, IOnlooker user)
    {
        var runsStandIn = Request.Stops(route);
        if (!runsStandIn && (route.Unknown is null || !MayHoldMore))
        {
            return false;
        }

        if (Request.Ask(user))
        {
            return true;
        }

        if (!runsStandIn)
        {
            user.Warn(TerminalText.Line(Request.Refusal.Message));
        }

        return false;
    }

    private static bool IsTheTreesOwn(ICommandContract contract) =>
        !Contracts.Default.Contains(contract) && contract.Name != "powershell";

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
}
