namespace CliTree.Tests.Discovery;

/// <summary>Files in which several texts could be the summary, or in which the only one is too weak.</summary>
public sealed class RivalSummaryTests
{
    private const string Parser = "\n\nimport argparse\np = argparse.ArgumentParser(description='Remove old logs')";

    [Theory]
    [InlineData("# Night broom for servers")]
    [InlineData("# The disks are always full. This script mends that.")]
    [InlineData("# The disks are always full.\n#\n# Frees some room.")]
    public void A_parser_s_description_beats_a_weak_comment_which_stays_as_help(string comment)
    {
        var page = DescribedFolder.PageOf("tidy.py", comment + Parser);

        Assert.Equal("Remove old logs", page.Summary);
        Assert.Contains(comment.Split("# ")[^1], page.Description);
    }

    [Fact]
    public void A_comment_that_opens_with_the_job_beats_the_parser() =>
        Assert.Equal("Free some room.", DescribedFolder.PageOf("tidy.py", "# Free some room." + Parser).Summary);

    [Fact]
    public void A_parser_s_title_does_not_beat_a_comment() =>
        Assert.Equal(
            "Night broom for servers",
            DescribedFolder
                .PageOf("tidy.py", "# Night broom for servers\n\np = ArgumentParser(description='Our tool')")
                .Summary
        );

    [Theory]
    [InlineData(
        "# Name: Remove old logs\n#\n# Script Features\n#\n# 1. This script also has colour.",
        "Remove old logs"
    )]
    [InlineData(
        "# Author: The team\n# Edit: 5 May\n#\n# Log to PDF converter, with colour.",
        "Log to PDF converter, with colour."
    )]
    [InlineData("# From a folder of logs, make one report.", "From a folder of logs, make one report.")]
    [InlineData("# - Watches the disk,\n# - Warns when it fills", "Watches the disk")]
    [InlineData("# Script that:\n# 1. sweeps up", "Script that: sweeps up")]
    [InlineData("# Build and install\n#\n# * the log sweeper", "Build and install: the log sweeper")]
    [InlineData("# Runs the checks\n# lint - finds mistakes", "Runs the checks")]
    [InlineData("# tidy uses `find` on old logs.", "tidy uses `find` on old logs.")]
    [InlineData(
        "# This script is used at night for freeing some room.",
        "This script is used at night for freeing some room."
    )]
    [InlineData(
        "# Questions and patches at:\n#   https://example.com\n#\n# Script to sweep up.",
        "Script to sweep up."
    )]
    public void The_summary_is_found_and_ends_where_it_should(string header, string summary) =>
        Assert.Equal(summary, SummaryOf($"{header}\n\nrm a"));

    [Fact]
    public void A_line_with_its_own_subject_ends_a_summary_in_lower_case()
    {
        const string First = "computes a plain measure of how full each of the web servers' disks gets";

        Assert.Equal(First, SummaryOf($"# {First}\n# the measure is taken at night\n\nrm a"));
    }

    [Theory]
    [InlineData("# Nobody knows whether the fault lies with cron")]
    [InlineData("# These belong to the old site")]
    [InlineData("# log1 => log001")]
    [InlineData("# Add a switch for dry runs?")]
    [InlineData("# svn checkout trunk --depth files")]
    [InlineData("# Thanks for asking. Mind the\n# list of old servers.")]
    [InlineData("# It is old.\n#\n# It is slow.\n#\n# It is ugly.\n#\n# Lists the steps below.")]
    public void Talk_and_code_give_none(string header) => Assert.Null(SummaryOf($"{header}\n\nrm a"));

    [Theory]
    [InlineData("if [ \"$1\" = --help ]; then\n  echo 'Winnow old logs by age'\nfi", "Winnow old logs by age")]
    [InlineData("[ -n \"$1\" ] || cat <<HELP\nWinnow old logs by age\nHELP", "Winnow old logs by age")]
    [InlineData("if [ \"$1\" = --help ]; then\n  echo 'Could not find any log'\nfi", null)]
    [InlineData("cat <<HELP\nUsage: tidy KIND\n\n\n\n\n a\n\n b\n\n c\n\n d\n\nRemove the rest by hand\nHELP", null)]
    public void Printed_help_counts_near_its_top(string code, string? summary) =>
        Assert.Equal(summary, SummaryOf(code));

    [Fact]
    public void The_comment_above_the_function_with_the_file_s_name_counts_as_it_is() =>
        Assert.Equal("Free some room", SummaryOf("set -e\n\n# Free some room\ntidy() {\n  rm a\n}"));

    [Theory]
    [InlineData(
        "Remove old logs\nRequires the vault module.",
        "Remove old logs",
        "Requires the vault module.\n\nMore."
    )]
    [InlineData("Remove old\nlogs. They are large.", "Remove old logs.", "They are large.\n\nMore.")]
    [InlineData("Remove old logs. They are large.", "Remove old logs. They are large.", "More.")]
    [InlineData("Winnow old logs\nRequires a vault.", "Winnow old logs", "Requires a vault.\n\nMore.")]
    [InlineData("Removes these:\nlogs and dumps", "Removes these: logs and dumps", "More.")]
    public void A_synopsis_of_several_lines_gives_its_first_sentence_and_loses_nothing(
        string synopsis,
        string summary,
        string description
    )
    {
        var page = DescribedFolder.PageOf("tidy.ps1", $"<#\n.SYNOPSIS\n{synopsis}\n.DESCRIPTION\nMore.\n#>");

        Assert.Equal((summary, description), (page.Summary, page.Description));
    }

    private static string? SummaryOf(string text) => DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{text}").Summary;
}
