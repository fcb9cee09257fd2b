namespace CliTree.Tests.Discovery;

/// <summary>Which sentence of a header is the summary, and where it ends.</summary>
public sealed class SentenceChoiceTests
{
    [Theory]
    [InlineData("The key is kept in the vault.")]
    [InlineData("Old shells do not know arrays.")]
    [InlineData("Should we keep the last one?")]
    [InlineData("Weekly or monthly?")]
    [InlineData("To set up, edit your profile")]
    [InlineData("Moved out of the login file")]
    [InlineData("Rewrite by the night shift")]
    [InlineData("The idea for this was taken from a book")]
    [InlineData("Save it to the cron folder")]
    [InlineData("Running this script may take all night")]
    [InlineData("Night Shift")]
    [InlineData("Ubuntu 22.04 LTS")]
    [InlineData("Uses the vault module")]
    [InlineData("This script is documented in the wiki")]
    [InlineData("This batch file must run as root")]
    [InlineData("Sweeper is distributed in the hope that it helps.")]
    public void A_sentence_about_something_else_is_passed_over(string note)
    {
        Assert.Null(SummaryOf($"# {note}"));
        Assert.Equal("Removes old logs.", SummaryOf($"# {note}\n#\n# Removes old logs."));
    }

    [Theory]
    [InlineData("This script is meant to be run from cron to remove old logs.")]
    [InlineData("Run this script from the top folder to remove old logs.")]
    [InlineData("Uses find to remove old logs.")]
    [InlineData("These functions remove old logs.")]
    [InlineData("Check that the logs are gone.")]
    [InlineData("Designed to remove old logs.")]
    public void A_sentence_that_gives_a_purpose_counts(string summary) =>
        Assert.Equal(summary, SummaryOf($"# {summary}"));

    [Theory]
    [InlineData("# Copyright 2020 The project\n# remove old logs", "remove old logs")]
    [InlineData("#  _|_ _   _| \\/\n#   |_|_| |_| /  logo\n#\n# Remove old logs", "Remove old logs")]
    [InlineData("# Auteur : Equipe\n# Supprime les vieux journaux", "Supprime les vieux journaux")]
    [InlineData("# Description = \"Remove old logs\"", "Remove old logs")]
    [InlineData("# Description:\n#   => Remove old logs", "Remove old logs")]
    [InlineData("# Author: The team\n# Script purpose: Remove old logs", "Remove old logs")]
    [InlineData("# Author: The team\n# Comment: Remove old logs", "Remove old logs")]
    [InlineData("# :description: Remove old logs", "Remove old logs")]
    [InlineData("# Provides: tidy\n# Short-Description: Remove old logs", "Remove old logs")]
    [InlineData("#% DESCRIPTION\n#%   Remove old logs", "Remove old logs")]
    [InlineData("# @(#) Remove old logs", "Remove old logs")]
    [InlineData("# tidy FOLDER... -- Remove old logs", "Remove old logs")]
    [InlineData("# Remove\u00A0old\u00A0logs", "Remove old logs")]
    [InlineData("# Check the warranty of a laptop", "Check the warranty of a laptop")]
    [InlineData("#? Remove old logs", "Remove old logs")]
    [InlineData("# This will remove\n# 1) old logs", "This will remove: old logs")]
    [InlineData("# REMOVE OLD LOGS\n# OF THE SERVERS.", "REMOVE OLD LOGS OF THE SERVERS.")]
    [InlineData("# Purpose: Does the following:\n# - sweeps up", "Does the following: sweeps up")]
    [InlineData("# This script will:\n# 1. remove old logs", "This script will: remove old logs")]
    public void A_description_is_found_behind_marks_and_notes(string header, string summary) =>
        Assert.Equal(summary, SummaryOf(header));

    [Theory]
    [InlineData("removes old logs", "by Night Shift")]
    [InlineData("removes the old logs of each web server and of each mail server too", "please note that it is slow")]
    [InlineData("Removes the old logs of each web server and of each mail server too", "Home page: none yet")]
    [InlineData("Removes old logs, see https://example.com/logs", "needs a key")]
    public void A_new_thought_on_the_next_line_is_no_part_of_it(string summary, string next) =>
        Assert.Equal(summary, SummaryOf($"# {summary}\n# {next}"));

    [Fact]
    public void A_last_word_on_its_own_line_is_no_heading() =>
        Assert.Equal("Handle more than nine parameters.", SummaryOf("# Handle more than nine\n# parameters."));

    [Fact]
    public void A_summary_from_the_middle_of_a_line_leaves_the_help_whole()
    {
        const string Line = "I kept forgetting. This script removes old logs.";

        var page = DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n# {Line}\n\nrm a");

        Assert.Equal("This script removes old logs.", page.Summary);
        Assert.Contains(Line, page.Description);
    }

    private static string? SummaryOf(string header) =>
        DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{header}\n\nrm a").Summary;
}
