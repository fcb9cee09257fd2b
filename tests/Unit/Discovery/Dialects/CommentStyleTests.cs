namespace CliTree.Tests.Discovery;

/// <summary>The marks and ornaments that may stand around one and the same description.</summary>
public sealed class CommentStyleTests
{
    private const string Summary = "Remove old logs";

    [Theory]
    [InlineData("@ REM JOB")]
    [InlineData("@ echo off\r\n@ setlocal\r\n@ rem JOB\r\n")]
    [InlineData("@:: JOB")]
    [InlineData("@echo off\r\nREM.\r\nREM. JOB")]
    public void A_batch_remark_is_read_however_it_is_spelt(string header) =>
        Assert.Equal(Summary, SummaryOf("tidy.cmd", $"{header}\r\ndel a"));

    [Theory]
    [InlineData("#@ JOB")]
    [InlineData("#> JOB")]
    [InlineData("#~ JOB")]
    [InlineData("# **JOB**")]
    [InlineData("# *JOB*")]
    [InlineData("# >>> JOB <<<")]
    [InlineData("# 🧹 JOB")]
    [InlineData("# ⚙️ JOB")]
    [InlineData("# tidy.sh | JOB")]
    [InlineData("# tidy.sh -> JOB")]
    [InlineData("# tidy(1) - JOB")]
    [InlineData("# logs2bin: JOB")]
    [InlineData("# tidy.sh $Revision: 1.4 $\n# JOB")]
    [InlineData(";; JOB")]
    [InlineData("%% JOB")]
    [InlineData("{- JOB -}")]
    [InlineData("/*! JOB */")]
    public void An_ornament_is_no_part_of_the_summary(string header) =>
        Assert.Equal(Summary, SummaryOf("tidy.sh", $"#!/bin/sh\n{header}\nrm a"));

    [Theory]
    [InlineData("!DESCRIPTION: JOB")]
    [InlineData("**Description:** JOB")]
    [InlineData("- Purpose: JOB")]
    [InlineData("📝 Description: JOB")]
    [InlineData("Description | JOB")]
    [InlineData("Description >> JOB")]
    [InlineData("Main purpose: JOB")]
    [InlineData("What does it do?\n# JOB")]
    [InlineData("What this script does:\n# JOB")]
    public void A_label_counts_in_any_dress(string label) =>
        Assert.Equal(Summary, SummaryOf("tidy.sh", $"#!/bin/sh\n# Install jq first.\n#\n# {label}\nrm a"));

    [Fact]
    public void A_field_in_a_list_is_no_label() =>
        Assert.Equal(Summary, SummaryOf("tidy.sh", "#!/bin/sh\n# JOB\n#\n# - description: Name the cause\nrm a"));

    [Fact]
    public void A_block_below_the_parameters_describes_a_ps1() =>
        Assert.Equal(Summary, SummaryOf("tidy.ps1", "param()\n<#\n JOB\n#>\nrm a"));

    [Theory]
    [InlineData("tidy.sh", "export LANG LC_ALL\n\n# JOB\n# Usage: tidy.sh\n\nrm a")]
    [InlineData("tidy.pl", "our ($quiet, $help);\n\n=for usage\nUsage: tidy\n\nJOB\n=cut\nrun();")]
    [InlineData("tidy.pl", "package main;\n\n# JOB\n\nrun();")]
    public void A_declaration_may_stand_above_the_header(string file, string text) =>
        Assert.Equal(Summary, SummaryOf(file, text));

    private static string? SummaryOf(string file, string text) =>
        DescribedFolder.PageOf(file, text.Replace("JOB", Summary, StringComparison.Ordinal)).Summary;
}
