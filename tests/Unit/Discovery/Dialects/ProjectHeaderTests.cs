namespace CliTree.Tests.Discovery;

/// <summary>Headers that a project puts on all its files, with or without a line on the script itself.</summary>
public sealed class ProjectHeaderTests
{
    [Theory]
    [InlineData("acme-tidy.py", "# acme -- the Acme server toolkit\n")]
    [InlineData("acme-tidy.py", "# acme\u00A0-- the Acme server toolkit\n")]
    [InlineData("acme2bin.py", "# acme: extensions for the servers\n# Copyright 2020 Acme")]
    [InlineData("at-tidy.py", "# AcmeTools - A different server toolkit\n")]
    [InlineData("tidy.py", "# tidy.py is part of acme\n")]
    [InlineData("tidy.py", "# $Acme: tidy.py,v 1.4 sweeps the yard Exp $\n")]
    [InlineData("tidy.py", "# $Log: tidy.py,v $\n# patch1: now sweeps the yard\n")]
    [InlineData("tidy.py", "# Patches and questions are welcome.\n")]
    public void The_project_s_line_is_no_summary_and_hides_none(string file, string header)
    {
        Assert.Null(SummaryOf(file, $"{header}\n\nrun()"));
        Assert.Equal("Remove old logs.", SummaryOf(file, $"{header}\n\n\"\"\"Remove old logs.\"\"\"\nrun()"));
    }

    [Theory]
    [InlineData("# acme - remove old logs\n# Copyright 2020 Acme", "remove old logs")]
    [InlineData("# acme-tidy - the log sweeper\n# Copyright 2020 Acme", "the log sweeper")]
    [InlineData("# This is acme-tidy, a sweeper of old logs.", "a sweeper of old logs.")]
    [InlineData("# template script for sweeping old logs", "template script for sweeping old logs")]
    [InlineData("# It is old.\n# It is slow.\n# It is ours.\n#\n# acme-tidy - nightly log broom", "nightly log broom")]
    public void A_line_on_the_script_stays(string header, string summary) =>
        Assert.Equal(summary, SummaryOf("acme-tidy.py", $"{header}\n\nrun()"));

    [Fact]
    public void A_variable_is_no_log_of_changes()
    {
        var page = DescribedFolder.PageOf(
            "tidy.ps1",
            "# Remove old logs.\n#\n# $LogFile is kept.\n# So is more.\n\nls"
        );

        Assert.Equal("$LogFile is kept.\nSo is more.", page.Node.Describe(Detail.Help).Description);
    }

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
