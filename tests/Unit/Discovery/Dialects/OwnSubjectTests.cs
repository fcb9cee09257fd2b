using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

/// <summary>Sentences that have the script as their subject, however they lead up to it.</summary>
public sealed class OwnSubjectTests
{
    [Theory]
    [InlineData("This script is to sweep the yard.")]
    [InlineData("This script is built to sweep the yard.")]
    [InlineData("This script can be used to sweep the yard.")]
    [InlineData("This script works with cron to sweep the yard.")]
    [InlineData("This slow and careful script will sweep the yard.")]
    [InlineData("This job is meant to sweep the yard.")]
    [InlineData("The goal of this script is to sweep the yard.")]
    [InlineData("tidy.sh uses the night shift to sweep the yard.")]
    [InlineData("tidy is a small tool for the yard.")]
    [InlineData("This script should sweep the yard.")]
    [InlineData("Intended to keep the yard clean.")]
    [InlineData("For sweeping the yard.")]
    [InlineData("Source this file to sweep the yard.")]
    [InlineData("For each yard, sweep up the leaves.")]
    [InlineData("When the yard is full, it sweeps up the leaves.")]
    public void It_is_the_summary(string sentence) => Assert.Equal(sentence, SummaryOf($"# {sentence}"));

    [Theory]
    [InlineData("# tried on two hosts\n# this script sweeps the yard", "this script sweeps the yard")]
    [InlineData("# Author: The team\n# 1. This script sweeps the yard.\n# 2. Wait.", "This script sweeps the yard.")]
    [InlineData("# Purpose: Dust gathers all year. This script sweeps it.", "This script sweeps it.")]
    [InlineData("# This script must run at night. It sweeps the yard.", "It sweeps the yard.")]
    [InlineData("# Notes:\n#   This script sweeps the yard.", "This script sweeps the yard.")]
    [InlineData("# This script:\n# * sweeps the yard\n# * locks the gate", "This script: sweeps the yard")]
    [InlineData("# Usage:\n#\n# Sweeps the yard.", "Sweeps the yard.")]
    [InlineData("# Acme - script - internal\n# COMMENT: This script sweeps the yard.", "This script sweeps the yard.")]
    [InlineData("# Acme - script - internal\n#\n# This script sweeps the yard.", "This script sweeps the yard.")]
    [InlineData("# Yards are dusty, so this script sweeps them.", "this script sweeps them.")]
    [InlineData("# acme - The Acme Library\n#\n# Sweeps the yard.", "Sweeps the yard.")]
    [InlineData("# Purpose: To sweep the yard.\n#   This script counts the leaves too.", "To sweep the yard.")]
    [InlineData("# This script was written for farms, it sweeps the yard.", "it sweeps the yard.")]
    [InlineData("# Tidy Yard Script\n#\n# Description: This script takes one argument.", "Tidy Yard Script")]
    [InlineData("# Details: Sweeps the yard.\n#\n# Copy the list by hand.", "Sweeps the yard.")]
    public void It_is_found_behind_other_text(string header, string summary) =>
        Assert.Equal(summary, SummaryOf(header));

    [Theory]
    [InlineData("This script isn't needed any more.")]
    [InlineData("This script can also lock the gate.")]
    [InlineData("This script is meant to be run at night.")]
    [InlineData("This script uses the following files")]
    [InlineData("The author of this script is unknown.")]
    [InlineData("If you have a yard, sweep it by hand.")]
    [InlineData("If the gate is open, close it.")]
    [InlineData("This script takes the yard as its argument.")]
    [InlineData("This script will...")]
    [InlineData("This script is a rewrite of the old broom.")]
    [InlineData("This file is squeezed to save some room.")]
    [InlineData("Script to be run at night")]
    [InlineData("A simple shell script")]
    [InlineData("Script limits")]
    public void One_that_does_not_give_the_job_is_none(string sentence) => Assert.Null(SummaryOf($"# {sentence}"));

    [Theory]
    [InlineData(
        "This|The|the|It|script|Script|tidy|tidy.sh|purpose|of|this|is|to|be|will|uses|made|sweeps|sweep|by|For|If"
            + "|each,|yard,|and|viewer|re-|un|/|(|.|:|-*-|--|1.|Notes:|Details:|\n#|\n#\n#|\necho|\ntitle|\"|$x"
    )]
    [InlineData(
        "(1)|-|--|:|,|*|**|>>|<<|>|=|!|?|$|$Log:|@|;|🧹|\"|[|<|a|This is|tidy|tidy,|tidy:|version|Description"
            + "|Synopsis:|Usage:|Title:|Copyright|Remove|do|your|\n#|\nusage() {\necho|\ndie\n|\n"
    )]
    public void No_run_of_telling_words_or_marks_makes_a_dialect_fail(string vocabulary)
    {
        var words = vocabulary.Split('|');
        var files = Gen.OneOfConst("tidy.sh", "tidy.cmd");
        var texts = Gen.OneOfConst(words).Array[1, 9].Select(some => "# " + string.Join(' ', some));
        Seeded.Check(Gen.Select(files, texts), 20000, sample =>
        {
            var script = new ScriptSource(sample.Item1, sample.Item2);
            foreach (var dialect in HeaderDialects.Default)
            {
                Assert.NotEqual("", dialect.Describe(script, new Command("tidy"))?.Summary);
            }
        });
    }

    private static string? SummaryOf(string header) =>
        DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{header}\n\nrm a").Summary;
}
