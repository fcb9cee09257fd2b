namespace CliTree.Tests.Discovery;

/// <summary>Comments on a script's first step, and headers that stand where such a comment might.</summary>
public sealed class FirstStepTests
{
    [Theory]
    [InlineData("\n# Agree to the terms\n\nagree\n\n# Fetch the tools\n\nfetch\n\n# Unpack them\n\nunpack")]
    [InlineData("# Refresh the index\nrefresh\n# Fetch the tools\nfetch\n# Unpack them\nunpack")]
    [InlineData("# Where the archives go\nout=/srv")]
    [InlineData("# Check if we may write\nif [ ! -w . ]; then exit 1; fi\n\n# Sweep")]
    [InlineData("\n# Tidy folder\nfolder=/srv\n\n# Look in it\nls\n\n# Sweep")]
    [InlineData("# Exit at a name that has no value\nset -u")]
    [InlineData("\n# Default values {{{1\n\ndays=3")]
    [InlineData("\n# Prints a warning\nwarn() {\n  :\n}\n# Quits\nfail() {\n  :\n}\n# Go\ngo")]
    [InlineData(
        "# Input: a folder\n#\n# 1. Look in the folder\n# 2. Sweep it all up\n#\n# Repeat that for each of the others."
    )]
    [InlineData("set -e\n\n#####\n# Look for a program.\n#\nhas() {\n  :\n}\nfail() {\n  :\n}")]
    [InlineData("ls\n\n# Needs care.\n# This script will try the mirror first.")]
    [InlineData("cat >other <<EOF\n# This script removes the agent.\nEOF")]
    [InlineData("ls\n\n# The best tool for this is find.")]
    public void A_comment_on_the_code_below_it_is_no_summary(string text) =>
        Assert.Null(SummaryOf("tidy.sh", $"#!/bin/sh\n{text}\nrm a"));

    [Theory]
    [InlineData("Clean up the old logs", "\n\nfetch\n\n# Unpack\n\nunpack\n\n# Go\n\ngo")]
    [InlineData("Empties the scratch folder", "\n\nfetch\n\n# Unpack\n\nunpack\n\n# Go\n\ngo")]
    [InlineData("Скрипт для очистки журналов", "\ndays=3\n# Go\ngo")]
    [InlineData("Clean the logs", "\nlocal days = 3\n# Go\ngo")]
    [InlineData("Quietly empties the scratch folder", "\ndays=3\n# Go\ngo")]
    public void Its_words_decide_where_its_place_does_not(string summary, string code) =>
        Assert.Equal(summary, SummaryOf("clean-logs.sh", $"#!/bin/sh\n\n# {summary}{code}"));

    [Fact]
    public void A_title_above_a_computed_value_is_the_script_s() =>
        Assert.Equal("Power menu for the bar", SummaryOf("tidy.sh", "#!/bin/sh\n# Power menu for the bar\na=$(ask)"));

    [Fact]
    public void An_order_below_the_imports_is_as_likely_a_step() =>
        Assert.Null(SummaryOf("tidy.lua", "require('fs')\n\n-- Add a folder picker\n\nsweep()"));

    [Theory]
    [InlineData("tidy.py", "import os\n\n\"\"\"Remove old logs\"\"\"\n\nsweep()")]
    [InlineData("remove-logs.lua", "require('fs')\n\n-- Remove old logs\n\nsweep()")]
    [InlineData("tidy.sh", "#!/bin/sh\ncd /srv\n\n# Remove old logs\n#\n# Usage: tidy DAYS\n\nsweep")]
    public void A_header_may_stand_below_imports(string file, string text) =>
        Assert.Equal("Remove old logs", SummaryOf(file, text));

    [Theory]
    [InlineData("tidy.pl", "my $days = 3;\n\n# Removes old logs.\n\nsweep();", "Removes old logs.")]
    [InlineData("tidy.sh", "#!/bin/sh\numask 077\n\n# This script sweeps up.\n\nsweep", "This script sweeps up.")]
    public void Further_down_it_must_say_what_the_script_does(string file, string text, string summary) =>
        Assert.Equal(summary, SummaryOf(file, text));

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
