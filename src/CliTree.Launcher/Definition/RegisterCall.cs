using CliTree.Configuration;
using CliTree.Data;
using CliTree.Discovery;
using CliTree.Help;

namespace CliTree.Launcher.Definition;

/// <summary>Makes the tree that a call of <c>Register-CliTree</c> would.</summary>
internal static class RegisterCall
{
    /// <param name="call">The call, with full paths.</param>
    /// <param name="standard">The contracts, and whatever else the launcher brings to every tree.</param>
    /// <param name="warn">Hears of a missing folder.</param>
    /// <exception cref="OnlyPowerShellException">A parameter or a value is not known here.</exception>
    public static CommandTree Tree(Call call, TreeOptions standard, Action<string> warn)
    {
        if (call.Cmdlet != "Register-CliTree")
        {
            throw new OnlyPowerShellException();
        }

        var name = call.Text("Name") ?? throw new OnlyPowerShellException();
        var registration = new TreeRegistration(name, Options(call, standard))
        {
            Repository = call.Text("Repository"),
            RepositoryRef = call.Text("RepositoryRef"),
            RepositoryPath = call.Text("RepositoryPath"),
            MaxDepth = call.Number("MaxDepth") ?? -1,
            MenuDepth = call.Number("MenuDepth") ?? 1,
            UsageStyle = call.Choice<UsageStyle>("UsageStyle") ?? default,
            Limits = [.. call.Table("Limit").Select(limit => (limit.Key.Text, Call.TextOf(limit.Value)))],
            Root = call.Value("Root") is { } root ? CommandCalls.Of(root) : null,
            Summary = call.Text("Summary"),
            Version = call.Text("Version"),
            Commands = CommandCalls.In(call, "Command"),
            Settings = Declarations(call.Table("Setting")),
            Variables = Declarations(call.Table("Variable")),
            Config = new ConfigOptions
            {
                File = call.Text("ConfigFile"),
                Directory = call.Text("ConfigDirectory"),
                Flags = call.Flag("ConfigFlags"),
            },
        };
        call.Flag("Force");
        call.CheckAllTaken();
        return registration.ToTree(AsFullPath, warn);
    }

    private static string AsFullPath(string path) =>
        Path.IsPathFullyQualified(path) ? path : throw new OnlyPowerShellException();

    private static TreeOptions Options(Call call, TreeOptions standard) =>
        standard with
        {
            Paths = call.Texts("Path"),
            Prefix = call.Text("Prefix") ?? "",
            Separator = call.Text("Separator") ?? "",
            ProjectCommands = call.Flag("ProjectCommands"),
            ProjectTasks = call.Flag("ProjectTasks"),
            GroupMarker = call.Text("GroupMarker"),
            Probe = call.Choice<ProbeMode>("Probe") ?? default,
            Contracts = Contracts(call, standard.Contracts),
            CacheExpiry = call.Time("CacheExpiry"),
            FallbackCommands = CommandCalls.In(call, "FallbackCommand"),
            DisabledBuiltIns = call.Texts("DisableBuiltIn"),
            LeadingArguments = call.Texts("ArgumentList"),
            Mcp = call.Texts("Mcp"),
        };

    private static IReadOnlyList<ICommandContract> Contracts(Call call, IReadOnlyList<ICommandContract> standard) =>
        call.Value("Contract") switch
        {
            null => standard,
            DataList names =>
            [
                .. names.Items.SelectMany(name => TreeRules.ContractsNamed(Call.TextOf(name), standard)),
            ],
            var name => TreeRules.ContractsNamed(Call.TextOf(name), standard),
        };

    private static DataMap? Declarations(IReadOnlyList<DataEntry> table)
    {
        if (table.Count == 0)
        {
            return null;
        }

        var declarations = new DataMap(table);
        if (declarations.Descendants().Any(value => value is DataScalar { Value: Call }))
        {
            throw new OnlyPowerShellException();
        }

        return declarations;
    }
}
