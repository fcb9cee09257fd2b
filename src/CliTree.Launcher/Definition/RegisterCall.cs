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
        var paths = call.Texts("Path");
        var options = Options(call, standard);
        var root = Root(call, name);
        call.Flag("Force");
        call.CheckAllTaken();
        if (!paths.All(Path.IsPathFullyQualified))
        {
            throw new OnlyPowerShellException();
        }

        return new CommandTree(name, options with { Paths = TreeRules.Folders(paths, warn) }, root);
    }

    private static TreeOptions Options(Call call, TreeOptions standard)
    {
        var maxDepth = call.Number("MaxDepth");
        var menuDepth = call.Number("MenuDepth") ?? 1;
        var usageStyle = call.Choice<UsageStyle>("UsageStyle") ?? default;
        return standard with
        {
            Prefix = call.Text("Prefix") ?? "",
            Separator = call.Text("Separator") ?? "",
            ProjectCommands = call.Flag("ProjectCommands"),
            Repository = Repository(call),
            MaxDepth = maxDepth < 0 ? null : maxDepth,
            GroupMarker = call.Text("GroupMarker"),
            Probe = call.Choice<ProbeMode>("Probe") ?? default,
            Contracts = Contracts(call, standard.Contracts),
            CacheExpiry = call.Time("CacheExpiry"),
            FallbackCommands = CommandCalls.In(call, "FallbackCommand"),
            DisabledBuiltIns = TreeRules.BuiltIns(call.Texts("DisableBuiltIn")),
            LeadingArguments = call.Texts("ArgumentList"),
            Mcp = call.Texts("Mcp"),
            Limits = Limits(call.Table("Limit")),
            Help = usageStyle == default ? null : new HelpOptions { UsageStyle = usageStyle },
            Menu = new MenuOptions { Depth = menuDepth < 1 ? int.MaxValue : menuDepth },
        };
    }

    private static GitSource? Repository(Call call)
    {
        if (call.Text("Repository") is not { } url)
        {
            return null;
        }

        return new GitSource(url) { Ref = call.Text("RepositoryRef"), Path = call.Text("RepositoryPath") }.Checked();
    }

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

    private static Limits Limits(IReadOnlyList<DataEntry> given) =>
        given.Count == 0
            ? new Limits()
            : TreeRules.Limits(given.Select(limit => (limit.Key.Text, Call.TextOf(limit.Value))));

    private static Command Root(Call call, string name)
    {
        var root = call.Value("Root") is { } given ? CommandCalls.Of(given) : new Command(name);
        root = Configured(call, root);
        var commands = CommandCalls.In(call, "Command");
        return root with
        {
            Summary = call.Text("Summary") ?? root.Summary,
            Version = call.Text("Version") ?? root.Version,
            Commands = [.. root.Commands, .. commands],
        };
    }

    private static Command Configured(Call call, Command root)
    {
        var settings = call.Table("Setting");
        var variables = call.Table("Variable");
        var options = new ConfigOptions
        {
            File = call.Text("ConfigFile"),
            Directory = call.Text("ConfigDirectory"),
            Flags = call.Flag("ConfigFlags"),
        };
        if (settings.Count + variables.Count == 0 && options is { File: null, Directory: null, Flags: false })
        {
            return root;
        }

        var configured = root with
        {
            Settings = new SettingReader("-Setting").Settings(Declarations(settings)),
            Variables = new SettingReader("-Variable").Variables(Declarations(variables)),
            Config = options.Over(root.Config),
        };
        return SettingRules.Merge(configured, root);
    }

    private static DataMap Declarations(IReadOnlyList<DataEntry> table)
    {
        var declarations = new DataMap(table);
        if (declarations.Descendants().Any(value => value is DataScalar { Value: Call }))
        {
            throw new OnlyPowerShellException();
        }

        return declarations;
    }
}
