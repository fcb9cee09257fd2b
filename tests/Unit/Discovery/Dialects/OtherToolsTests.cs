using System.Runtime.Versioning;

namespace CliTree.Tests.Discovery;

/// <summary>The headers of mise, argc and Raycast. tests/Pester/Mise.Tests.ps1 compares runs with mise's own.</summary>
public sealed class OtherToolsTests
{
    private const string Task = """
        #!/bin/sh
        #MISE description="Ship a \"service\""
        # [MISE] alias=["s"]
        #MISE depends=[
        #MISE   "lint",
        #MISE ]
        #MISE sources=["a"]
        #MISE env={STAGE = "test"}
        #USAGE flag "-e --env <env>" help="Where to" default="dev" {
        #USAGE   choices "dev" "prod"
        #USAGE }
        #USAGE flag "-f --force" // not a word of this counts
        #USAGE arg "<service>" help=#"The "thing""#
        echo "$usage_service $usage_env ${usage_force-unset} $STAGE $(basename "$PWD")"
        """;

    private const string ArgcScript = """
        #!/usr/bin/env bash
        set -e
        # @describe Keep notes
        # They live in one folder.
        # @flag -v --verbose*  Say more
        # @option --format[=text|json]  How to print

        # @cmd Add a note
        # @alias new
        # @option -t --tag* <WORD>  A label
        # @arg kind![todo|idea]  What it is
        add() { :; }

        # @cmd
        remote() { :; }

        # @cmd Send the notes
        # @option --to[`_hosts`]
        remote::push() { :; }
        echo "got $@"
        """;

    [Fact]
    public void A_mise_task_has_its_help_its_alias_and_Tab()
    {
        using var scripts = new DescribedFolder().Add("ship", Task);

        var page = scripts.Page("s");

        Assert.Equal("Ship a \"service\"", page.Summary);
        Assert.Equal(["acme ship [options] <service>"], page.Usage);
        Assert.Equal("Where to [default: dev]", page.Options[0].Text);
        Assert.Equal("The \"thing\"", page.Arguments[0].Summary);
        Assert.Equal("dev prod", scripts.Tab("ship --env "));
        Assert.StartsWith("Ship a", scripts.Say("ship --help"));
    }

    [Fact]
    public void A_mise_task_runs_in_its_project_with_its_variables()
    {
        using var scripts = new DescribedFolder("shop/.mise/tasks").Add("ship", Task);

        Assert.Equal("web dev unset test shop", scripts.Say("ship web"));
        Assert.Equal("web prod true test shop", scripts.Say("s -feprod web"));
        Assert.Equal(
            "Missing <service>.\nUsage: acme ship [options] <service>",
            scripts.Tree.Refuse("ship", surroundings: scripts.Sandbox.Surroundings())
        );
    }

    [Fact]
    public void What_mise_alone_can_do_is_reported()
    {
        using var scripts = new DescribedFolder().Add("ship", Task);
        var surroundings = scripts.Sandbox.Surroundings();

        var warning = Assert.Single(scripts.Tree.Run("ship web", 0, surroundings).Messages);
        var problems = scripts.Tree.Test(surroundings).Where(problem => problem.Id == "NotHonoured");

        Assert.Equal("'acme ship': CliTree does not run the tasks in its 'depends': lint.", warning);
        Assert.Equal(2, problems.Count());
        Assert.Matches("(?s)NOT HONOURED.*'depends'.*'sources'", scripts.Say("help ship"));
    }

    [Theory]
    [InlineData("#MISE tools={node=\"20\"}", "'tools'")]
    [InlineData("#MISE confirm=\"Sure?\"", "'confirm'")]
    [InlineData("#MISE env={A=\"{{exec(command='date')}}\"}", "'env.A'")]
    [InlineData("#MISE hide=maybe", "hide=maybe' is no TOML")]
    [InlineData("#USAGE flag \"--a\" requires=\"--b\"", "'requires'")]
    [InlineData("#USAGE flag \"--a\" {", "a '{' is not closed")]
    public void A_task_that_asks_for_more_still_runs_and_warns(string line, string named)
    {
        using var scripts = new DescribedFolder().Add("t", $"#!/bin/sh\n#MISE description=\"Task\"\n{line}\necho ran");

        var host = scripts.Tree.Run("t", 0, scripts.Sandbox.Surroundings());

        Assert.Equal(["ran"], host.Results);
        Assert.Contains(named, Assert.Single(host.Messages));
        Assert.Equal("Task", scripts.Page("t").Summary);
    }

    [Fact]
    public void An_argc_script_has_help_and_Tab_down_to_its_subcommands()
    {
        using var scripts = new DescribedFolder().Add("notes", ArgcScript);

        var page = scripts.Page("notes");

        Assert.Equal(("Keep notes", "They live in one folder."), (page.Summary, page.Description));
        Assert.Equal("text json", scripts.Tab("notes --format "));
        Assert.Equal("add new remote", scripts.Tab("notes "));
        Assert.Equal("todo idea", scripts.Tab("notes add -t a "));
        Assert.Equal("--to", scripts.Tab("notes remote push --t"));
        Assert.Contains("-t, --tag <WORD>...  A label", scripts.Say("help notes add"));
    }

    [Fact]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
    public void An_argc_script_reads_its_own_words()
    {
        using var scripts = new DescribedFolder().Add("notes", ArgcScript);

        Assert.Equal("got -v new --bogus", scripts.Say("notes -v new --bogus"));
    }

    [Fact]
    public void A_Raycast_command_has_its_arguments_and_says_what_it_lacks()
    {
        using var scripts = new DescribedFolder().Add(
            "fly",
            """
            #!/bin/sh
            # Required parameters:
            # @raycast.title Search Flights
            # @raycast.argument1 { "type": "text", "placeholder": "From city", "percentEncoded": true }
            # @raycast.argument2 { "placeholder": "seat", "optional": true, "data": [{"value": "aisle"}] }
            # @raycast.argument3 { broken
            echo "got $#"
            """
        );

        var page = scripts.Page("fly");

        Assert.Equal(("Search Flights", "acme fly <from-city> [<seat>]"), (page.Summary, page.Usage[0]));
        Assert.Equal("aisle", scripts.Tab("fly Oslo "));
        Assert.Matches("(?s)percentEncoded.*argument3", page.ToString());
        Assert.Equal("got 0", scripts.Say("fly"));
    }
}
