using System.Collections;
using System.Reflection;
using CliTree.Configuration;
using CliTree.Help;

namespace CliTree.Tests.Commands;

/// <summary>A new property of Command fails these until somebody has decided how it merges.</summary>
public class MergeTests
{
    // How a command is called and run is never taken from a weaker group.
    private static readonly string[] StrongersOwn =
    [
        nameof(Command.Name),
        nameof(Command.Hidden),
        nameof(Command.ReadOnly),
        nameof(Command.Kind),
        nameof(Command.AllowUnknown),
        nameof(Command.Action),
        nameof(Command.Program),
        nameof(Command.Output),
        nameof(Command.OutputType),
        nameof(Command.JsonInput),
        nameof(Command.Completer),
        nameof(Command.Describe),
        nameof(Command.HostTarget),
        nameof(Command.ParsesItself),
        nameof(Command.OwnHelp),
        nameof(Command.AnswersHelp),
        nameof(Command.ReadSynopsis),
        nameof(Command.Expansion),
        nameof(Command.IgnoresWords),
        nameof(Command.Project),
        nameof(Command.FindHome),
        nameof(Command.KeepsOptions),
        nameof(Command.GivesWay),
        nameof(Command.Caveats),
        nameof(Command.AddVariables),
    ];

    // These arrive among the merged group's sources.
    private static readonly string[] Subcommands = [nameof(Command.Commands), nameof(Command.Shortcuts)];

    private static readonly Command Weaker = new("weaker", "summary")
    {
        Description = "description",
        Usage = ["usage"],
        Examples = ["example"],
        Sections = [new HelpSection("title", "text")],
        Links = [new HelpLink("title", "https://example.com")],
        Prolog = "prolog",
        Epilog = "epilog",
        Placeholders = new Dictionary<string, Func<CommandNode, string>> { ["name"] = _ => "" },
        Aliases = ["alias"],
        Tags = ["tag"],
        Deprecated = "deprecated",
        Question = "question",
        Mcp = ["*"],
        Version = "1",
        Legal = ["legal"],
        Options = [new Option("--flag")],
        Arguments = [new Argument("<word>")],
        Settings = [new Setting("key")],
        Variables = [new Variable("variable")],
        UsesConfig = ["other"],
        Config = new ConfigOptions(),
        Commands = [Lines.Leaf("child")],
        Shortcuts = new Dictionary<string, IReadOnlyList<string>> { ["short"] = ["child"] },
        Environments = [new CommandEnvironment("manifest", new Dictionary<string, string>(), [], null)],
        Default = "child",
        DefaultForNumbers = "child",
        MenuWhenBare = true,
        Initialize = _ => { },
        Before = _ => { },
        After = _ => { },
        Source = "source",
        Fault = new Problem(Severity.Error, "Id", "source", "message"),
    };

    [Fact]
    public void Every_property_is_filled_from_the_weaker_group_or_is_listed_as_the_stronger_s_own()
    {
        var merged = new Command("stronger").MergedWith(Weaker);

        var forgotten = typeof(Command)
            .GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(property => property.SetMethod is { IsPrivate: false } && IsEmpty(property.GetValue(merged)))
            .Select(property => property.Name)
            .Except([.. StrongersOwn, .. Subcommands]);

        Assert.Empty(forgotten);
    }

    [Fact]
    public void The_weaker_group_s_commands_and_shortcuts_follow_the_stronger_s()
    {
        var merged = new Command("stronger") { Commands = [Lines.Leaf("own")] }.MergedWith(Weaker);

        var names = merged.AllSources().SelectMany(source => source.Starting("")).Select(command => command.Name);

        Assert.Equal(["own", "child", "short"], names);
    }

    private static bool IsEmpty(object? value) =>
        value is null or false || (value is IEnumerable items && !items.Cast<object>().Any());
}
