namespace CliTree.Tests.Discovery;

/// <summary>Descriptions that start as a remark would, and remarks that start as a description would.</summary>
public sealed class LookAlikeTests
{
    [Theory]
    [InlineData("End-to-end tests for the tidy tool")]
    [InlineData("Limpeza do disco com tidy")]
    [InlineData("Publish this branch under its own name")]
    [InlineData("Show me the fullest disks")]
    [InlineData("Using ffmpeg, shrinks each film")]
    [InlineData("The following script sweeps the yard.")]
    [InlineData("This script should be used to sweep the yard.")]
    [InlineData("I use this to sweep the yard")]
    [InlineData("Ensure that the yard is swept.")]
    [InlineData("Config snippet to sweep the yard")]
    [InlineData("yard-broom is a wrapper to sweep the yard")]
    [InlineData("Change your tidy schedule")]
    [InlineData("finishes the backups made with --late, --link")]
    [InlineData("Renames the old logs from")]
    public void A_description_counts(string sentence) => Assert.Equal(sentence, SummaryOf($"# {sentence}\n"));

    [Theory]
    [InlineData("THIS SCRIPT IS NOT A PRODUCT OF ACME")]
    [InlineData("This program runs on Linux.")]
    [InlineData("This script takes the following flags")]
    [InlineData("This script takes one argument, which is a folder")]
    [InlineData("Print the help and exit.")]
    [InlineData("Change your host here")]
    [InlineData("Report bugs to the help desk")]
    [InlineData("Describe script here.")]
    [InlineData("Quits if no host is given")]
    [InlineData("Copy this file to each host")]
    [InlineData("Labels do not wrap.")]
    [InlineData("set +o pipefail")]
    [InlineData("set prefix=here")]
    [InlineData("brew install jq")]
    public void A_remark_or_a_command_does_not(string sentence) => Assert.Null(SummaryOf($"# {sentence}\n"));

    [Theory]
    [InlineData("# Braucht jq.\n# Dieses Skript fegt den Hof.\n", "Dieses Skript fegt den Hof.")]
    [InlineData("ls\n# Skript zum Fegen des Hofes", "Skript zum Fegen des Hofes")]
    [InlineData("# Use rm to sweep the yard\n# Usage: tidy.sh\n", "Use rm to sweep the yard")]
    [InlineData("# Sweeps the yard\n# edit the values below\n", "Sweeps the yard")]
    [InlineData("# sweeps the yard\n# demo video: https://example.org\n", "sweeps the yard")]
    [InlineData("# Title: sweep the yard\n# Description: Debian 12 or later\n", "sweep the yard")]
    [InlineData("# Author: Ada\n\n# This script sweeps the yard\nsweep() {\n}", "This script sweeps the yard")]
    [InlineData("\n# Written by Ada\n# Sweep the yard\ndays=3\n# One\nls\n# Two\nls", "Sweep the yard")]
    public void The_description_is_told_from_what_stands_beside_it(string header, string summary) =>
        Assert.Equal(summary, SummaryOf(header));

    [Fact]
    public void A_synopsis_that_is_a_usage_line_gives_way_to_the_description()
    {
        const string Help = "<#\n.SYNOPSIS\ntidy.ps1 [-Days] <n>\n.DESCRIPTION\nSweeps the yard.\n#>";

        Assert.Equal("Sweeps the yard.", DescribedFolder.PageOf("tidy.ps1", Help).Summary);
    }

    private static string? SummaryOf(string header) =>
        DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{header}\nrm a").Summary;
}
