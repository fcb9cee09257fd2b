namespace CliTree.Tests.Discovery;

/// <summary>First lines with no verb, or with nothing of the file's name.</summary>
public sealed class TitleTests
{
    [Theory]
    [InlineData("Quick yard and garden sweeper")]
    [InlineData("Little menu of yard jobs")]
    [InlineData("Re-sort the leaves")]
    [InlineData("Sweep/rake the yard")]
    [InlineData("Sweep by age")]
    [InlineData("Winnow old leaves by age.")]
    [InlineData("Say hello")]
    [InlineData("Symlink the brooms into the shed")]
    [InlineData("Use a broom to tidy the yard")]
    [InlineData("Sweep the U.S. yards (i.e. all but one")]
    public void A_title_or_an_order_is_the_summary(string line) => Assert.Equal(line, SummaryOf($"# {line}\n\nrm a"));

    [Fact]
    public void Text_in_another_code_page_is_no_summary()
    {
        using var scripts = new DescribedFolder().Add("tidy.sh", "");
        byte[] cyrillic = [0xD3, 0xE1, 0xF0, 0xE0, 0xF2, 0xFC, 0x20, 0xE4, 0xE2, 0xEE, 0xF0];
        File.WriteAllBytes(scripts.Sandbox.PathOf("tools/tidy.sh"), [.. "# Description: "u8, .. cyrillic]);

        Assert.Null(scripts.Page("tidy").Summary);
    }

    [Fact]
    public void A_batch_file_s_comment_may_have_one_colon() =>
        Assert.Equal("Sweep the yard", DescribedFolder.PageOf("tidy.cmd", ": Sweep the yard\r\n\r\ndel a").Summary);

    [Fact]
    public void A_few_words_above_the_usage_are_a_title() =>
        Assert.Equal("Yard broom", SummaryOf("# Yard broom\n# Usage: tidy\n\nrm a"));

    [Theory]
    [InlineData("Deliberately slow on old disks")]
    [InlineData("Use the wide broom")]
    [InlineData("The license below covers all of the tools")]
    [InlineData("acme - The Acme Library")]
    [InlineData("Pass the yard as an argument")]
    [InlineData("Acme Ltd - script - internal")]
    [InlineData("Added a second broom")]
    [InlineData("Change $yard to the one at home")]
    [InlineData("Cron entry: 0 3 * * * tidy")]
    [InlineData("tidy 17 3204 - . ID=7;P=9")]
    [InlineData("tidy.sh infile outfile")]
    [InlineData("tidyfan https://example.org")]
    [InlineData("bash tidy.sh all of them")]
    [InlineData("tidy - <short description>")]
    public void A_remark_a_log_of_changes_or_data_is_none(string line) => Assert.Null(SummaryOf($"# {line}\n\nrm a"));

    [Theory]
    [InlineData("tidy.sh", "#!/bin/sh\n# Open the gate\nopen\n\n# Sweep\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n\n# Turn on the safer options\nset -eu\nrm a")]
    [InlineData("tidy.py", "# Bring in the garden module for later\nimport garden\n\nsweep()")]
    public void Nor_is_a_short_order_on_the_first_step(string file, string text) =>
        Assert.Null(DescribedFolder.PageOf(file, text).Summary);

    [Theory]
    [InlineData("# Sweep the yard    -*- sh -*-")]
    [InlineData("# .......... Sweep the yard")]
    [InlineData("# acme tidy\n#\n# Sweep the yard")]
    [InlineData("# May 2019 - Night Shift Team\n# Sweep the yard")]
    [InlineData("# Usage Instructions: https://example.org\n#\n# Sweep the yard")]
    [InlineData("\n# By: The team\n#\n# Sweep the yard\n\nls\n\n# Rake\n\nrake\n\n# Go\n\ngo")]
    [InlineData("##--- Sweep the yard ---##")]
    [InlineData("#< tidy.sh - Sweep the yard")]
    [InlineData("# Sweep the yard\n#————————————")]
    [InlineData("# Sweep the yard\n# curl -s example.org/tidy.sh | sh")]
    [InlineData("# 脚本功能：\n# Sweep the yard")]
    [InlineData("# Sweep the yard\n#\n# @raycast.title tidy")]
    public void Marks_around_it_are_left_out(string header) =>
        Assert.Equal("Sweep the yard", SummaryOf($"{header}\n\nrm a"));

    [Theory]
    [InlineData("<A brief description of the script>")]
    [InlineData("Created on: 3 May")]
    [InlineData("tidy.ps1\nWritten by the night shift")]
    public void A_synopsis_that_says_nothing_gives_way_to_the_description(string synopsis)
    {
        var text = $"<#\n.SYNOPSIS\n{synopsis}\n.DESCRIPTION\nSweeps the yard.\n#>\nRemove-Item a";

        Assert.Equal("Sweeps the yard.", DescribedFolder.PageOf("tidy.ps1", text).Summary);
    }

    [Theory]
    [InlineData("GitHub - Clone all repositories")]
    [InlineData("Input: a list of users to disable")]
    [InlineData("Copyright checker for the sources")]
    public void A_synopsis_that_only_starts_like_a_label_stays(string synopsis) =>
        Assert.Equal(synopsis, DescribedFolder.PageOf("tidy.ps1", $"<#\n.SYNOPSIS\n{synopsis}\n#>\n1").Summary);

    private static string? SummaryOf(string text) => DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{text}").Summary;
}
