using System.Reflection;
using CliTree.Export;
using CliTree.Launcher.PowerShell;

namespace CliTree.Launcher.Setup;

/// <summary>What <c>clitree</c> does when it is called by its own name: set a tree up with no PowerShell.</summary>
internal static class SetupCommands
{
    private static readonly Argument<string> Name = new("<name>  The word that users will type");
    private static readonly Argument<string> Folders = new("[<folders:folder>...]  Where its commands are");
    private static readonly Argument<string> Shell = new("<shell:bash|zsh|fish>  The shell");
    private static readonly Option<string> Destination = new(
        "-d, --destination <folder>  The launcher's folder, in place of ~/.local/bin"
    );
    private static readonly Option<string> Prefix = new("--prefix <string>  Admit only the files that start with this");
    private static readonly Option<string> Separator = new(
        "--separator <string>  Split file names into groups at this"
    );
    private static readonly Option<string> Summary = new("--summary <string>  The first line of its menu");
    private static readonly Option<string> Probe = new(
        "--probe <auto|always|never>  When a command may be run to ask about it"
    );
    private static readonly Option<string> Repository = new(
        "--repository <string>  Take commands from this git repository"
    );
    private static readonly Option<string> RepositoryRef = new("--repository-ref <string>  Its branch, tag or commit");
    private static readonly Option<string> RepositoryPath = new("--repository-path <string>  Its folder of commands");
    private static readonly Option<bool> ProjectCommands = new("--project-commands  Add those of the current project");
    private static readonly Option<bool> ProjectTasks = new("--project-tasks  Add its tasks, as of make or npm");
    private static readonly Option<bool> Force = new("--force  Replace files that CliTree did not write");

    public static CommandTree Tree()
    {
        var version = typeof(SetupCommands).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
        var root = new Command(NativeProgram.Name, "Turn a folder of scripts into one command")
        {
            Version = version.InformationalVersion.Split('+')[0],
            Commands =
            [
                new Command("install", "Set a tree up: its launcher, its fetched commands and Tab")
                {
                    Examples = ["clitree install acme ./tools"],
                    Arguments = [Name, Folders],
                    Options =
                    [
                        Destination,
                        Prefix,
                        Separator,
                        Summary,
                        Probe,
                        Repository,
                        RepositoryRef,
                        RepositoryPath,
                        ProjectCommands,
                        ProjectTasks,
                        Force,
                    ],
                    Action = Install,
                },
                new Command("uninstall", "Take back what install wrote")
                {
                    Arguments = [Name],
                    Options = [Destination],
                    Action = context => new Receipt(TreeName(context), ProgramFor(context), context).TakeBack(),
                },
                new Command("completion", "Print the script that gives a launcher Tab in a shell")
                {
                    Examples = ["clitree completion acme fish > ~/.config/fish/completions/acme.fish"],
                    Arguments = [Name, Shell],
                    Action = PrintCompletion,
                },
            ],
        };
        return new CommandTree(root, new TreeOptions { DisabledBuiltIns = ["config", "var", "which", "mcp"] });
    }

    private static void Install(CommandContext context)
    {
        var name = TreeName(context);
        var takesProjects = context.Get(ProjectCommands) || context.Get(ProjectTasks);
        if (context.GetAll(Folders).Count == 0 && context.Get(Repository) is null && !takesProjects)
        {
            throw new UsageException(
                "Name a folder of commands, or give --repository, --project-commands or --project-tasks."
            );
        }

        var sources = new TreeOptions
        {
            Paths = TreeRules.Folders(context.GetAll(Folders), context.Host.Warn),
            Repository = RepositoryOf(context),
        };
        var launcher = new NativeLauncherText(name, Definition(context, sources)) { Module = ModuleAround() };
        new Installation(launcher, ProgramFor(context), context) { IsForced = context.Get(Force) }.Run(sources);
    }

    private static string TreeName(CommandContext context)
    {
        var name = context.Get(Name);
        TreeRules.CheckName(name);
        if (NativeProgram.IsNamedLike(name))
        {
            throw new CliTreeException("NameInUse", $"'{name}' is this program's own name. Choose another.");
        }

        return name;
    }

    private static NativeProgram ProgramFor(CommandContext context)
    {
        var folder = context.Surroundings.FullPath(context.Get(Destination) ?? LauncherFolder.Default);
        return new NativeProgram(Environment.ProcessPath!, Path.TrimEndingDirectorySeparator(folder));
    }

    private static string Definition(CommandContext context, TreeOptions sources)
    {
        var folders = sources.Paths.Select(NativeLauncherText.Quote);
        var call = $"Register-CliTree{Given("Name", context.Get(Name))} -Path:@({string.Join(", ", folders)})";
        call += Given("Prefix", context.Get(Prefix));
        call += Given("Separator", context.Get(Separator));
        call += Given("Summary", context.Get(Summary));
        call += Given("Probe", context.Get(Probe));
        call += Given("Repository", sources.Repository?.Url);
        call += Given("RepositoryRef", sources.Repository?.Ref);
        call += Given("RepositoryPath", sources.Repository?.Path);
        call += context.Get(ProjectCommands) ? " -ProjectCommands:$true" : "";
        call += context.Get(ProjectTasks) ? " -ProjectTasks:$true" : "";
        return call + " -Force";

        static string Given(string parameter, string? value) =>
            value is null ? "" : $" -{parameter}:{NativeLauncherText.Quote(value)}";
    }

    private static GitSource? RepositoryOf(CommandContext context)
    {
        if (context.Get(Repository) is { } url)
        {
            var source = new GitSource(url) { Ref = context.Get(RepositoryRef), Path = context.Get(RepositoryPath) };
            return source.Checked().IsOnDisk ? source with { Url = context.Surroundings.FullPath(url) } : source;
        }

        if ((context.Get(RepositoryRef) ?? context.Get(RepositoryPath)) is not null)
        {
            throw new UsageException("--repository-ref and --repository-path need --repository.");
        }

        return null;
    }

    // In a module, this program is native/SYSTEM/clitree.
    private static string? ModuleAround()
    {
        var folder = Path.GetFullPath("../../..", Environment.ProcessPath!);
        return ModuleSearch.IsModule(folder) ? folder : null;
    }

    private static void PrintCompletion(CommandContext context)
    {
        var shell = Enum.Parse<ExportFormat>(context.Get(Shell), ignoreCase: true);
        context.Write(TreeExport.CompletionScript(context.Get(Name), shell).TrimEnd('\n'));
    }
}
