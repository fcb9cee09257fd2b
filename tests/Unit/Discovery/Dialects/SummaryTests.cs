using System.Text;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

/// <summary>Scripts that nobody wrote for CliTree. The cases are in the folder <c>Summaries</c>.</summary>
public sealed class SummaryTests
{
    public static TheoryData<string> Cases =>
        [
            .. Directory
                .GetFiles(Checkout.PathOf("tests/Unit/Discovery/Dialects/Summaries"))
                .SelectMany(file => File.ReadAllText(file).ReplaceLineEndings("\n").Split("\n=== ").Skip(1)),
        ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_script_gets_the_summary_of_its_case_in_the_menu_and_on_its_page(string sample)
    {
        var parts = sample.Split('\n', 2);
        var heading = parts[0].Split(" => ", 2);
        var summary = heading.ElementAtOrDefault(1);
        var name = Path.GetFileNameWithoutExtension(heading[0]);
        using var scripts = new DescribedFolder().Add(heading[0], parts[1]);

        var listed = scripts.Tree.Root(scripts.Sandbox.Surroundings()).Find(name)!.Describe(Detail.Summary);

        Assert.Equal((summary, summary), (listed.Summary, scripts.Page(name).Summary));
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void A_comment_reads_the_same_however_it_was_saved(string encodingName, string lineEnd)
    {
        using var scripts = new DescribedFolder();
        var encoding = Encoding.GetEncoding(encodingName);
        var text = "# Book a café\n#\n# More.\nprint(1)\n".ReplaceLineEndings(lineEnd);
        scripts.Sandbox.Write("tools/book.py", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

        var page = scripts.Page("book");

        Assert.Equal(("Book a café", "More."), (page.Summary, page.Description));
    }

    [Fact]
    public void A_changed_comment_shows_in_the_next_menu()
    {
        using var scripts = new DescribedFolder().Add("tidy", "#!/bin/sh\n# Remove old logs\n");
        Assert.Matches("tidy +Remove old logs", scripts.Say(""));

        scripts.Add("tidy", "#!/bin/sh\n# Remove all the logs\n");

        Assert.Matches("tidy +Remove all the logs", scripts.Say(""));
    }

    [Fact]
    public void No_header_makes_a_dialect_fail()
    {
        var pieces = (
            "\n|\n|\n# |\n#| |  |\t|tidy|Remove logs|.|:| - |\"\"\"|/*|*/|<#|#>|--[[|]]|\n=head1 NAME\n|\n#/ |\n#: |é|"
            + "Usage:|Description|Copyright|\n.SYNOPSIS|\n.PARAMETER|<a.desc>|@brief|\n# @describe|\n# @cmd|\n# @arg a|"
            + "\n# @option --|\n# @flag -|\na() {|\nusage() {|\n#MISE |a=|\n#USAGE flag \"-|\n#USAGE arg \"<|\"|{|}|"
            + "\necho \"|\ndef tidy(|\nprint(|description=|<<A|\nA|This script|It| is| to| by|,|'|\n@click.command|"
            + "[|]|(|\n# @raycast.title a|\n# @raycast.argument1 |=|*|-|::|Note|2019|http://a| default=|a|\n# @alias a"
        ).Split('|');
        var files = Gen.OneOfConst("tidy.sh", "tidy.ps1", "tidy.cmd");
        var texts = Gen.OneOfConst(pieces).Array[0, 16].Select(string.Concat);
        Seeded.Check(Gen.Select(files, texts), 10000, sample =>
        {
            var script = new ScriptSource(sample.Item1, sample.Item2);
            var command = new Command("tidy") { Program = new ExternalProgram(script.Path) };
            foreach (var dialect in HeaderDialects.Default)
            {
                Assert.DoesNotContain('\n', dialect.Describe(script, command)?.Summary ?? "");
            }
        });
    }

    [Fact]
    public void Text_in_another_code_page_is_no_summary()
    {
        using var scripts = new DescribedFolder().Add("tidy.sh", "");
        byte[] cyrillic = [0xD3, 0xE1, 0xF0, 0xE0, 0xF2, 0xFC, 0x20, 0xE4, 0xE2, 0xEE, 0xF0];
        File.WriteAllBytes(scripts.Sandbox.PathOf("tools/tidy.sh"), [.. "# Description: "u8, .. cyrillic]);

        Assert.Null(scripts.Page("tidy").Summary);
    }

    [Theory]
    [InlineData(
        "This|The|the|It|script|Script|tidy|tidy.sh|purpose|of|this|is|to|be|will|uses|made|sweeps|sweep|by|For|If"
            + "|each,|yard,|and|viewer|re-|un|/|(|.|:|-*-|--|1.|Notes:|Details:|\n#|\n#\n#|\necho|\ntitle|\"|$x"
    )]
    [InlineData(
        "(1)|-|--|:|,|*|**|>>|<<|>|=|!|?|$|$Log:|@|;|🧹|\"|[|<|a|This is|tidy|tidy,|tidy:|version|Description"
            + "|Synopsis:|Usage:|Title:|Copyright|Remove|do|your|\n#|\nusage() {\necho|\ndie\n|\n"
    )]
    public void No_run_of_telling_words_or_marks_makes_a_dialect_fail(string vocabulary)
    {
        var words = vocabulary.Split('|');
        var files = Gen.OneOfConst("tidy.sh", "tidy.cmd");
        var texts = Gen.OneOfConst(words).Array[1, 9].Select(some => "# " + string.Join(' ', some));
        Seeded.Check(Gen.Select(files, texts), 20000, sample =>
        {
            var script = new ScriptSource(sample.Item1, sample.Item2);
            foreach (var dialect in HeaderDialects.Default)
            {
                Assert.NotEqual("", dialect.Describe(script, new Command("tidy"))?.Summary);
            }
        });
    }
}
