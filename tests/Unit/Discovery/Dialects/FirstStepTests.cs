namespace CliTree.Tests.Discovery;

/// <summary>Comments on a script's first step, and headers that stand where such a comment might.</summary>
public sealed class FirstStepTests
{
    [Theory]
    [InlineData("\n# Agree to the terms\n\nagree\n\n# Fetch the tools\n\nfetch\n\n# Unpack them\n\nunpack")]
    [InlineData("# Refresh the index\nrefresh\n# Fetch the tools\nfetch\n# Unpack them\nunpack")]
    [InlineData("# Check if we may write\nif [ ! -w . ]; then exit 1; fi")]
    [InlineData("# Where the archives go\nout=/srv")]
    [InlineData("\n# Set the size above which to warn\n\nlimit=80")]
    [InlineData("# Function to print a warning\nwarn() {\n  :\n}\nfail() {\n  :\n}")]
    [InlineData("# Load the shared helpers\nimport helpers")]
    [InlineData("\n# Stop at a name that has no value\nset -u")]
    [InlineData("\n# Prints a warning\nwarn() {\n  :\n}\n# Quits\nfail() {\n  :\n}\n# Go\ngo")]
    [InlineData(
        "# Input: a folder\n#\n# 1. Look in the folder\n# 2. Sweep it all up\n#\n# Repeat that for each of the others."
    )]
    [InlineData("# Quit as soon as a command fails\nset -e")]
    [InlineData("set -e\n\n#####\n# Look for a program.\n#\nhas() {\n  :\n}\nfail() {\n  :\n}")]
    [InlineData("ls\n\n# Needs care.\n# This script will try the mirror first.")]
    [InlineData("cat >other <<EOF\n# This script removes the agent.\nEOF")]
    [InlineData("ls\n\n# The best tool for this is find.")]
    public void A_comment_on_the_code_below_it_is_no_summary(string text) =>
        Assert.Null(SummaryOf("tidy.sh", $"#!/bin/sh\n{text}\nrm a"));

    [Theory]
    [InlineData("Clean up the old logs", "\n\nfetch\n\n# Unpack\n\nunpack\n\n# Go\n\ngo")]
    [InlineData("Empties the scratch folder", "\n\nfetch\n\n# Unpack\n\nunpack\n\n# Go\n\ngo")]
    [InlineData("Nightly job which empties the folder", "\n\nfetch\n\n# Unpack\n\nunpack\n\n# Go\n\ngo")]
    [InlineData("Скрипт для очистки журналов", "\ndays=3\n# Go\ngo")]
    [InlineData("Clean the logs", "\nlocal days = 3\n# Go\ngo")]
    [InlineData("Quietly empties the scratch folder", "\ndays=3\n# Go\ngo")]
    public void Its_words_decide_where_its_place_does_not(string summary, string code) =>
        Assert.Equal(summary, SummaryOf("clean-logs.sh", $"#!/bin/sh\n\n# {summary}{code}"));

    [Fact]
    public void A_title_above_a_computed_value_is_the_script_s() =>
        Assert.Equal("Power menu for the bar", SummaryOf("tidy.sh", "#!/bin/sh\n# Power menu for the bar\na=$(ask)"));

    [Theory]
    [InlineData("tidy.lua", "require('fs')\n\n-- Remove old logs\n\nsweep()")]
    [InlineData("tidy.rb", "require 'set'\n\n# tidy v1.2\n#\n# Remove old logs\n\nsweep\n# Done")]
    [InlineData("tidy.sh", "#!/bin/sh\ncd /srv\n\n# Remove old logs\n#\n# Usage: tidy DAYS\n\nsweep")]
    [InlineData("tidy.js", "const fs = require('fs')\n\n/**\n * Remove old logs\n */\n\nsweep()\n// Done")]
    public void A_header_may_stand_below_imports(string file, string text) =>
        Assert.Equal("Remove old logs", SummaryOf(file, text));

    [Theory]
    [InlineData("tidy.ps1", "param(\n  $Days\n)\n\n# Removes old logs.\nRemove-Item a\n# Done", "Removes old logs.")]
    [InlineData("tidy.pl", "my $days = 3;\n\n# Removes old logs.\n\nsweep();", "Removes old logs.")]
    [InlineData("tidy.sh", "#!/bin/sh\numask 077\n\n# This script sweeps up.\n\nsweep", "This script sweeps up.")]
    public void Further_down_it_must_say_what_the_script_does(string file, string text, string summary) =>
        Assert.Equal(summary, SummaryOf(file, text));

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
