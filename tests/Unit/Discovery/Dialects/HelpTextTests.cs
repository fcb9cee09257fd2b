using CliTree.Discovery;

namespace CliTree.Tests.Discovery;

/// <summary>What a page keeps of a comment beside the summary.</summary>
public sealed class HelpTextTests
{
    private const string Licence =
        "# Copyright (C) 2019 The project\n#\n# This program is free software; you can redistribute it and/or\n"
        + "# modify it as you see fit.\n#\n# It is distributed in the hope that it will be useful,\n"
        + "# but WITHOUT ANY WARRANTY.\n";

    private const string Parser = "\n\nimport argparse\np = argparse.ArgumentParser(description='Remove old logs')";

    [Theory]
    [InlineData(Licence)]
    [InlineData("# SPDX-License-Identifier: MIT\n")]
    [InlineData("# shellcheck disable=SC2086\n")]
    [InlineData("# -*- mode: sh -*-\n# vim: set ts=4:\n")]
    [InlineData("# PYTHON_ARGCOMPLETE_OK\n# ANSWERS: none\n")]
    [InlineData("# tidy.sh\n")]
    [InlineData("# bin/tidy v1.2\n")]
    public void Boilerplate_is_neither_summary_nor_help(string boilerplate)
    {
        var alone = DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{boilerplate}rm a");
        var ahead = DescribedFolder.PageOf(
            "tidy.sh",
            $"#!/bin/sh\n{boilerplate}#\n# Remove old logs.\n#\n# More.\nrm a"
        );
        var keyed = DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n{boilerplate}#\n# SUMMARY: Tidy\n# More.\nrm a");

        Assert.Equal((null, null), (alone.Summary, alone.Description));
        Assert.Equal(("Remove old logs.", "More."), (ahead.Summary, ahead.Description));
        Assert.Equal(("Tidy", "More."), (keyed.Summary, keyed.Description));
    }

    [Fact]
    public void The_rest_of_a_docstring_is_the_usage_and_the_help()
    {
        var page = DescribedFolder.PageOf(
            "tidy.py",
            "\"\"\"Remove old logs. They are large.\n\nUsage:\n    python3 tidy.py [-n]\n\nMore.\n\"\"\""
        );

        Assert.Equal(["acme tidy [-n]"], page.Usage);
        Assert.Equal("They are large.\n\nMore.", page.Description);
    }

    [Theory]
    [InlineData("# Night broom for servers")]
    [InlineData("# The disks are always full.\n#\n# Frees some room.")]
    [InlineData("# The disks are always full. This script mends that.")]
    public void A_parser_s_description_beats_a_weak_comment_which_stays_as_help(string comment)
    {
        var page = DescribedFolder.PageOf("tidy.py", comment + Parser);

        Assert.Equal("Remove old logs", page.Summary);
        Assert.Contains(comment.Split("# ")[^1], page.Description);
    }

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

    [Fact]
    public void A_summary_from_the_middle_of_a_line_leaves_the_help_whole()
    {
        const string Line = "I kept forgetting. This script removes old logs.";

        var page = DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n# {Line}\n\nrm a");

        Assert.Equal("This script removes old logs.", page.Summary);
        Assert.Contains(Line, page.Description);
    }

    [Fact]
    public void A_variable_is_no_log_of_changes()
    {
        var page = DescribedFolder.PageOf(
            "tidy.ps1",
            "# Remove old logs.\n#\n# $LogFile is kept.\n# So is more.\n\nls"
        );

        Assert.Equal("$LogFile is kept.\nSo is more.", page.Node.Describe(Detail.Help).Description);
    }

    [Theory]
    [InlineData("# Take a picture.")]
    [InlineData("# SUMMARY: Take a picture.")]
    public void A_row_that_starts_as_a_tool_s_line_does_is_kept(string summary)
    {
        var page = DescribedFolder.PageOf(
            "shoot.sh",
            $"#!/bin/sh\n#region help\n{summary}\n#\n# It takes one of:\n#   region   part of the screen\n#   mode: any\n#endregion\n\nls"
        );

        Assert.Equal("It takes one of:\n  region   part of the screen\n  mode: any", page.Description);
    }

    [Theory]
    [InlineData("\n# Stop at the first error\nset -e")]
    [InlineData("#\n# Stop at the first error\nset -e")]
    [InlineData("# Stop at the first error\nset -e")]
    public void A_remark_on_the_code_is_left_out(string code)
    {
        var page = DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n# Remove old logs.\n\n# More.\n{code}\nrm a");

        Assert.Equal(("Remove old logs.", "More."), (page.Summary, page.Description));
    }

    [Theory]
    [InlineData("# More.\n# Stop at the first error\nset -e", "More.")]
    [InlineData("# Exit on any error\nset -euo pipefail", null)]
    [InlineData("# More.\n# Stop at the first error\nrm a", "More.\nStop at the first error")]
    public void A_remark_on_the_code_is_left_out_below_keys(string rest, string? description)
    {
        var page = DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n# SUMMARY: Remove old logs\n{rest}");

        Assert.Equal(description, page.Description);
    }
}
