using CliTree.Discovery;

namespace CliTree.Tests.Discovery;

/// <summary>What a description changes about a run, and how a tree's dialects are ordered.</summary>
public sealed class ProseAndRunsTests
{
    [Theory]
    [InlineData("# Say it back.")]
    [InlineData("# Usage: say [-a] FILE\n# Options:\n#   -a  All")]
    [InlineData("# USAGE: say FILE\n# Example: say it")]
    [InlineData("# Option: -a  All\n# Argument: <file>  The file")]
    [InlineData("# OPTION: none so far\n# ARGUMENT: the file to read\n# CONFIG: /etc/say[1].conf")]
    [InlineData("#USAGE say [-a] FILE")]
    [InlineData("# @describe Say it back\n# @flag -a")]
    public void Prose_leaves_every_word_to_the_script(string header)
    {
        using var scripts = new DescribedFolder().Add("say", $"#!/bin/sh\n{header}\necho \"got $@\"");

        Assert.Equal("got -z 1 2", scripts.Say("say -z 1 2"));
        Assert.Equal("got --help", scripts.Say("say --help"));
    }

    [Theory]
    [InlineData("# Usage: say FILE\ncase $1 in -h | --help) echo own; esac", "own")]
    [InlineData("# Say it back.\necho got $1", "got --help")]
    [InlineData("# Usage: say FILE\necho got $1", "USAGE")]
    [InlineData("# Say hello.\necho ran", "Say hello.")]
    [InlineData("echo ran", "ran")]
    public void Help_goes_to_the_page_only_where_the_script_would_do_worse(string body, string firstLine)
    {
        using var scripts = new DescribedFolder().Add("say", $"#!/bin/sh\n{body}");

        Assert.Equal(firstLine, scripts.Say("say --help").Split('\n')[0]);
    }

    [Fact]
    public void Our_own_keys_come_first_and_a_comment_fills_their_gaps()
    {
        using var scripts = new DescribedFolder()
            .Add("a", "#!/bin/sh\n# Remove old logs.\n#MISE description=\"Theirs\"\n# SUMMARY: Ours")
            .Add("b", "#!/bin/sh\n# Remove old logs.\n# They are large.\n# ALIASES: bee");

        Assert.Equal("Ours", scripts.Page("a").Summary);
        Assert.Equal(
            ("Remove old logs.", "They are large."),
            (scripts.Page("bee").Summary, scripts.Page("bee").Description)
        );
    }

    [Fact]
    public void A_user_s_dialect_is_asked_in_its_place_and_only_when_it_is_needed()
    {
        var dialect = new Tildes();
        using var scripts = new DescribedFolder(
            options: new TreeOptions
            {
                Dialects = [HeaderDialects.Default[0], dialect, .. HeaderDialects.Default.Skip(1)],
            }
        )
            .Add("one", "#!/bin/sh\n# Remove old logs.\n#~ Mine\necho ran")
            .Add("two", "#!/bin/sh\n# Remove old logs.\n")
            .Add("three", "#!/bin/sh\n#~ fail\n");

        Assert.Equal("ran", scripts.Say("one"));
        Assert.Empty(dialect.Asked);
        Assert.Equal("one", scripts.Tab("on"));
        Assert.Equal(["one"], dialect.Asked);
        Assert.Equal(("Mine", "Remove old logs."), (scripts.Page("one").Summary, scripts.Page("two").Summary));
        Assert.Contains(scripts.Tree.Test(scripts.Sandbox.Surroundings()), problem =>
            problem.Message.Contains("'tildes'")
        );
    }

    private sealed class Tildes : IHeaderDialect
    {
        public System.Collections.Concurrent.ConcurrentBag<string> Asked { get; } = [];

        public string Name => "tildes";

        public bool AffectsRuns(ScriptSource script) => false;

        public Command? Describe(ScriptSource script, Command command)
        {
            Asked.Add(command.Name);
            return script.Lines().FirstOrDefault(line => line.StartsWith("#~ ", StringComparison.Ordinal)) switch
            {
                null => null,
                "#~ fail" => throw new InvalidOperationException("No"),
                var line => command with { Summary = line[3..] },
            };
        }
    }
}
