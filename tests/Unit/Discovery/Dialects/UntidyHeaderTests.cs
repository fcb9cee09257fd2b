namespace CliTree.Tests.Discovery;

/// <summary>Headers in which the description stands among notes, links and dates, or is not there at all.</summary>
public sealed class UntidyHeaderTests
{
    [Theory]
    [InlineData("# tidy v0.3 changed 2016/05/24")]
    [InlineData("# Last mod: 2012/02/21")]
    [InlineData("# Latest version lives at <https://example.com/tidy>")]
    [InlineData("# This came from the old build server")]
    [InlineData("# makes use of the shared library")]
    [InlineData("# check here for other ways")]
    [InlineData("# a longer script can be found here:\n# https://example.com/tidy")]
    [InlineData("# other approaches\n# https://example.com/tidy")]
    [InlineData("# this script is a blend from\n# https://example.com/tidy")]
    [InlineData("# One more thing that I always forget")]
    [InlineData("# xargs is faster than a loop")]
    [InlineData("# This means that two files went.")]
    [InlineData("# try running it on a full disk")]
    [InlineData("# Tidy team 01/10/19")]
    [InlineData("# Save to /etc/cron.daily/")]
    [InlineData("# Install-Module Sweeper\n# Run the above command once")]
    [InlineData("# Version: 2\n#\n# Change Desc : The columns are wider now, and sorted")]
    public void A_note_is_no_summary_and_hides_none(string note)
    {
        Assert.Null(SummaryOf("tidy.sh", $"#!/bin/sh\n{note}\n\nrm a"));
        Assert.Equal("Removes old logs.", SummaryOf("tidy.sh", $"#!/bin/sh\n{note}\n#\n# Removes old logs.\n\nrm a"));
    }

    [Theory]
    [InlineData("tidy.py", "__date__ = '2020'\n\n\"\"\"\nRemove old logs\n\"\"\"\nimport os")]
    [InlineData("07-tidy.sh", "#!/bin/sh\n# TIDY - Remove old logs\n\nrm a")]
    [InlineData("git-tidy", "#!/bin/sh\n# git tidy folder age\n#\n# Remove old logs\n\nrm a")]
    [InlineData("tidy.bat", "@echo off\r\nREM |------\r\nREM | Purpose:  Remove old logs\r\nREM |------\r\ndel a")]
    [InlineData("tidy.sh", "#!/bin/sh\nls\nusage() {\n  echo \"Usage: tidy [-n]\nRemove old logs\n\nMore.\"\n}")]
    [InlineData("tidy.sh", "#!/bin/sh\nls\nusage() {\n  local me=tidy\n  echo \"Remove old logs\"\n}")]
    [InlineData("tidy.sh", "#!/bin/sh\n# Usage:\n#\n#   tidy\n\n# Remove old logs\n\nrm a")]
    [InlineData("logs.sh", "#!/bin/sh\n# I always forget how.\n#\n# Remove old logs\n\nrm a")]
    [InlineData("tidy.ps1", "<#\n.SYNOPSIS\nTidy.ps1 - Remove old logs\n#>")]
    public void A_description_is_found_behind_what_stands_ahead_of_it(string file, string text) =>
        Assert.Equal("Remove old logs", SummaryOf(file, text));

    [Theory]
    [InlineData("Run this to see what fills the disk.")]
    [InlineData("(re)build the index")]
    [InlineData("Ask Yahoo! for the weather.")]
    [InlineData("Remove the logs that I no longer need")]
    [InlineData("Remove logs older than 2020-01-01")]
    [InlineData("This script quickly creates\nZIP files of the logs.")]
    [InlineData("Runs the old\n[sweeper](https://example.com) once.")]
    public void A_description_is_kept_whole(string description)
    {
        var summary = SummaryOf("tidy.py", $"\"\"\"\n{description}\n\"\"\"\nimport os");

        Assert.Equal(description.Replace('\n', ' '), summary);
    }

    [Theory]
    [InlineData("Only those of the last year stay")]
    [InlineData("Fill in the folder first")]
    [InlineData("hosts.txt should have one name a line")]
    public void A_line_without_a_full_stop_does_not_run_into_a_new_sentence(string next)
    {
        const string First = "This script removes the old logs from each of the web servers";
        var line = char.IsUpper(next[0]) ? $"{First} at night" : First;

        Assert.Equal(line, SummaryOf("tidy.sh", $"#!/bin/sh\n# {line}\n# {next}\n\nrm a"));
    }

    [Fact]
    public void A_script_that_mistypes_its_kind_still_speaks_of_itself() =>
        Assert.Equal(
            "This scripts tidies up.",
            SummaryOf("a.sh", "#!/bin/sh\n# Needs jq.\n# This scripts tidies up.\n")
        );

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
