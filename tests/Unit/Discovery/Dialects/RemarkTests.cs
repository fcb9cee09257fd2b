namespace CliTree.Tests.Discovery;

/// <summary>Comments that speak of the script, and still do not say what it is for.</summary>
public sealed class RemarkTests
{
    [Theory]
    [InlineData("#!/bin/sh\n\n# script exits on any unset name\nset -u\nrm old.log")]
    [InlineData("#!/bin/sh\n# This script stops if a step breaks\nset -e\nrm old.log")]
    [InlineData("#!/bin/sh\n# Features TODO :\n#\n# Remove empty folders too\n\nrm old.log")]
    public void They_give_no_summary(string text) =>
        Assert.Null(DescribedFolder.PageOf("tidy.sh", text).Node.Command.Summary);

    [Theory]
    [InlineData("tidy.py", "#!/usr/bin/env python3\n\n# Extend search paths\nimport sys\n\nprint(1)")]
    [InlineData("tidy.sh", "#!/bin/sh\nset -e\n\n####\n# Print a line if asked to\n####\nsay()\n{\n  echo\n}\nsay")]
    [InlineData("tidy.sh", "#!/bin/sh\n# \"THE CAKE-WARE LICENSE\", second edition\n\nrm old.log")]
    public void Nor_does_one_on_an_import_a_helper_or_the_licence(string file, string text) =>
        Assert.Null(DescribedFolder.PageOf(file, text).Node.Command.Summary);

    [Theory]
    [InlineData("# Make sure no old logs are left\n\nrm old.log", "Make sure no old logs are left")]
    [InlineData(
        "# Remove the old logs of every host that the inventory lists as retired\n# Read on: https://example.org\n",
        "Remove the old logs of every host that the inventory lists as retired"
    )]
    [InlineData(
        "=head1 NAME\n\ntidy - remove logs older than Monday\nfound anywhere\n\n=cut",
        "remove logs older than Monday found anywhere"
    )]
    public void A_summary_is_whole_and_no_more(string text, string summary) =>
        Assert.Equal(summary, DescribedFolder.PageOf("tidy.pl", text).Summary);
}
