using CliTree.Tests.Discovery;

namespace CliTree.Tests.Help;

/// <summary>Usage lines and examples show the call through the tree, and menus keep to a line a command.</summary>
public sealed class ThroughTheTreeTests
{
    [Theory]
    [InlineData("./wrap.sh Bob", "acme wrap Bob")]
    [InlineData("wrap Bob", "acme wrap Bob")]
    [InlineData("$ bash -x bin/wrap.sh Bob", "$ acme wrap Bob")]
    [InlineData(@"PS C:\> .\Wrap.sh Bob", @"PS C:\> acme wrap Bob")]
    [InlineData("cat a | wrap -a && x=$(./wrap.sh)", "cat a | acme wrap -a && x=$(acme wrap)")]
    [InlineData("$(basename $0) Bob", "acme wrap Bob")]
    [InlineData("acme wrap Bob", "acme wrap Bob")]
    [InlineData("cat wrap.sh | awk '{ print $0 }'", "cat wrap.sh | awk '{ print $0 }'")]
    [InlineData("wrapper Bob", "wrapper Bob")]
    [InlineData("Wrap the lines", "Wrap the lines")]
    public void An_example_is_respelled_where_it_calls_the_script(string written, string shown) =>
        Assert.Equal([shown], DescribedFolder.PageOf("wrap.sh", $"#!/bin/sh\n# EXAMPLE: {written}").Examples);

    [Theory]
    [InlineData("git-wrap [-a]\n#     [-c FILE]", "acme git-wrap [-a] [-c FILE]")]
    [InlineData("git wrap [-a] \\\n#     more", "acme git-wrap [-a] more")]
    [InlineData("[-a]\n#     FILE...", "acme git-wrap [-a] FILE...")]
    [InlineData("git-wrap -a\n#     git-wrap -c", "acme git-wrap -a|acme git-wrap -c")]
    [InlineData("git-wrap [-a]\n#     -a  All of them", "acme git-wrap [-a]")]
    public void A_usage_that_runs_over_lines_is_one(string written, string shown) =>
        Assert.Equal(shown.Split('|'), DescribedFolder.PageOf("git-wrap", $"#!/bin/sh\n# USAGE: {written}").Usage);

    [Fact]
    public void A_description_is_respelled_only_where_it_shows_a_call() =>
        Assert.Equal(
            "wrap is quick:\n  acme wrap -a\nacme wrap -b",
            DescribedFolder
                .PageOf("wrap.sh", "#!/bin/sh\n# HELP: wrap is quick:\n#   wrap -a\n# ./wrap.sh -b")
                .Description
        );

    [Fact]
    public void A_menu_has_the_first_sentence_of_a_long_summary_and_the_page_all_of_it()
    {
        var summary =
            "Wrap lines, e.g. in v1.2 files. " + string.Concat(Enumerable.Repeat("It does more. ", 20)).Trim();
        using var scripts = new DescribedFolder()
            .Add("long", $"#!/bin/sh\n# SUMMARY: {summary}")
            .Add("short", "#!/bin/sh\n# SUMMARY: Wrap. Quickly.");

        var menu = scripts.Say("");

        Assert.Matches(@"long +Wrap lines, e\.g\. in v1\.2 files\.\n", menu);
        Assert.Matches(@"short +Wrap\. Quickly\.\n", menu);
        Assert.Equal(summary, scripts.Page("long").Summary);
    }

    [Theory]
    [InlineData("Wrap the lines of every file in the folder", "  wrap  Wrap the lines of e...")]
    [InlineData("把文件夹里每一个文件的所有行都折起来", "  wrap  把文件夹里每一个文...")]
    public void A_terminal_cuts_a_menu_line_and_does_not_wrap_it(string summary, string line)
    {
        var root = new Command("acme") { Commands = [Lines.Leaf("wrap") with { Summary = summary }] };
        var options = new TreeOptions { DisabledBuiltIns = ["help", "which", "version", "config", "var"] };

        var page = CliTree.Help.HelpPage.Of(new CommandTree("acme", options, root).Root(Lines.Nowhere));

        Assert.Equal(line, page.Render(30, color: false).Split('\n')[^1]);
    }

    [Theory]
    [InlineData(40, "", "  c9")]
    [InlineData(
        41,
        "",
        "To narrow this list, run 'acme help --search WORD db', or type the start of a name and press Tab."
    )]
    [InlineData(41, "help", "To narrow this list, type the start of a name and press Tab.")]
    public void A_long_menu_says_how_to_narrow_it(int count, string disabled, string lastLine)
    {
        var group = new Command("db") { Commands = [.. Enumerable.Range(0, count).Select(at => Lines.Leaf($"c{at}"))] };
        var tree = new CommandTree(
            "acme",
            new TreeOptions { DisabledBuiltIns = disabled.Split(' ', StringSplitOptions.RemoveEmptyEntries) },
            new Command("acme") { Commands = [group] }
        );

        Assert.Equal(lastLine, tree.Say("db").Split('\n')[^1]);
    }
}
