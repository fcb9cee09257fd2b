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
}
