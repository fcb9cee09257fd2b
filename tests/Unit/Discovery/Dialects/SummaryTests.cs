using System.Text;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

/// <summary>Scripts that nobody wrote for CliTree.</summary>
public sealed class SummaryTests
{
    private const string Licence =
        "# Copyright (C) 2019 The project\n#\n# This program is free software; you can redistribute it and/or\n"
        + "# modify it as you see fit.\n#\n# It is distributed in the hope that it will be useful,\n"
        + "# but WITHOUT ANY WARRANTY.\n";

    [Theory]
    [InlineData("tidy.sh", "#!/bin/sh\n# Remove old logs.\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n#\n# Remove old\n# logs. They are large.\n#\n\nrm a")]
    [InlineData("tidy.sh", "#!/bin/bash\nset -euo pipefail\n\n# Remove old logs.\n\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n########\n#  Remove old logs.   #\n########\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n: <<'DOC'\nRemove old logs.\nDOC\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n# Usage: tidy [-n]\n#\n# Remove old logs.\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n# Log Cleanup Script\n#\n# Remove old logs.\nrm a")]
    [InlineData("tidy.ps1", "# tidy.ps1\n# Remove old logs.\n# V1.0 20-Nov-2023\n$logs = Get-ChildItem")]
    [InlineData("tidy.py", "\"\"\"Remove old logs.\n\nThey are large.\n\"\"\"\nimport os")]
    [InlineData("tidy.py", "# Note: needs 3.9\nr'''\nRemove old logs.\n'''")]
    [InlineData("tidy.py", "# /// script\n# dependencies = [\"rich\"]\n# ///\n# Remove old logs.\n\nimport os")]
    [InlineData("tidy.rb", "# frozen_string_literal: true\n\n# Remove old logs.\n\nputs 1")]
    [InlineData("tidy.py", "import os\n\n\"\"\"Remove old logs.\"\"\"")]
    [InlineData("tidy.rb", "=begin\nRemove old logs.\n=end\nputs 1")]
    [InlineData("tidy.pl", "#!/usr/bin/perl\nuse strict;\n\n# Remove old logs.\n\nprint 1;")]
    [InlineData("tidy.js", "#!/usr/bin/env node\n// Remove old logs.\nrun()")]
    [InlineData("tidy.js", "/* eslint-disable */\n/**\n * Remove old logs.\n */\n'use strict'")]
    [InlineData("tidy.lua", "-- Remove old logs.\nos.remove('a')")]
    [InlineData("tidy.lua", "--[==[\nRemove old logs.\n]==]\nlocal a = 1")]
    [InlineData("tidy.cmd", "@echo off\r\nsetlocal\r\nREM Remove old logs.\r\ndel a")]
    [InlineData("tidy.bat", ":: Remove old logs.\r\n@echo off\r\ndel a")]
    [InlineData("tidy.ps1", "#Requires -Version 7\n# Remove old logs.\nparam($Days)")]
    [InlineData("tidy.ps1", "<#\n    Remove old logs.\n#>\n$days = 3")]
    public void The_leading_comment_is_the_summary_in_each_language(string file, string text) =>
        Assert.Equal("Remove old logs.", SummaryOf(file, text));

    [Theory]
    [InlineData("# tidy - Remove old logs")]
    [InlineData("# tidy.sh: Remove old logs")]
    [InlineData("# tidy\tRemove old logs\n#\tFor Linux")]
    [InlineData("# tidy [-n] - Remove old logs")]
    [InlineData("# old-name -- Remove old logs")]
    [InlineData("# Author: The project\n# Description: Remove old logs\n# Version: 1")]
    [InlineData("# DESCRIPTION\n#     Remove old logs")]
    [InlineData("VERSION=1\n# Purpose.....: Remove old logs\n")]
    [InlineData("\n# mytool:group=logs\n# mytool:summary=Remove old logs")]
    [InlineData("# <bar.title>Tidy</bar.title>\n# <bar.desc>Remove old logs</bar.desc>")]
    [InlineData("# @brief Remove old logs")]
    [InlineData("set -e\nls\n#/ Usage: tidy [-n]\n#/\n#/ Remove old logs")]
    [InlineData("#:  * `tidy` [<days>]\n#:\n#:  Remove old logs")]
    [InlineData("ls\n\n=head1 NAME\n\nclean - Remove B<old> logs\n\n=cut")]
    [InlineData("ls\nparser = argparse.ArgumentParser(prog='tidy', description='Remove old logs')")]
    [InlineData("ls\nusage() {\n  cat <<EOF\nUsage: $0 [-n]\n\nRemove old logs\nEOF\n}")]
    public void A_marked_description_is_the_summary(string header) =>
        Assert.Equal("Remove old logs", SummaryOf("tidy.sh", $"#!/bin/sh\n{header}\nrm a"));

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

    [Theory]
    [InlineData("# Written by the platform team\n# https://example.com/tidy\n")]
    [InlineData("# Most of it is taken from https://example.com/a\n")]
    [InlineData("# 13-Apr-2018 The team created this.\n")]
    [InlineData("# For all players but mpd, turn MPRIS on\n")]
    [InlineData("# This script is supposed to be used from cron\n")]
    [InlineData("# TODO: make it quicker\n")]
    [InlineData("# This script requires jq\n")]
    [InlineData("# Change the following to suit you\n")]
    [InlineData("# rm -rf \"$HOME/logs\"\n")]
    [InlineData("# Options:\n#   -n  Show what would go\n")]
    [InlineData("# Revision 1.2\n# Fix the date format\n")]
    [InlineData("\n# Read the server list\nservers=$(cat list)\n\n# Go through it\n")]
    [InlineData("\n# Print a warning\nwarn() {\n")]
    [InlineData("ls\n\n# Remove old logs.\n")]
    public void A_comment_about_something_else_gives_no_summary(string header) =>
        Assert.Null(SummaryOf("tidy.sh", $"#!/bin/sh\n{header}rm a"));

    [Theory]
    [InlineData("#Requires -Version 7\n<#\n.SYNOPSIS\nGreet someone\n#>\nparam($Name)", "Greet someone")]
    [InlineData("<#\n.SYNOPSIS\nGreet someone\n#>\nfunction Write-Line { }\nWrite-Line", "Greet someone")]
    [InlineData("<#\n.SYNOPSYS\nGreet someone\n.AUTHOR\nThe team\n#>", "Greet someone")]
    [InlineData("# .Synopsis Greet someone\n# .Parameter Name\n# Who", "Greet someone")]
    [InlineData("<#\n.SYNOPSIS\ngreet.ps1\n.DESCRIPTION\nGreets someone. Politely.\n#>", "Greets someone.")]
    [InlineData("$a = 1\n<#\n.SYNOPSIS\nWrite a line\n#>\nfunction Write-Line { }", null)]
    [InlineData("function Write-Line {\n<#\n.SYNOPSIS\nWrite a line\n#>\n}\nWrite-Line", null)]
    public void A_help_block_counts_unless_it_is_a_helper_s(string text, string? summary) =>
        Assert.Equal(summary, SummaryOf("greet.ps1", text));

    [Theory]
    [InlineData("Backup MySQL")]
    [InlineData("backup all databases")]
    public void A_summary_may_start_with_the_script_s_name_as_its_verb(string summary) =>
        Assert.Equal(summary, SummaryOf("backup.sh", $"#!/bin/sh\n# {summary}\ndump"));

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
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void A_comment_reads_the_same_however_it_was_saved(string encodingName, string lineEnd)
    {
        using var scripts = new DescribedFolder();
        var encoding = Encoding.GetEncoding(encodingName);
        var text = "# Book a café\n#\n# More.\nprint(1)\n".ReplaceLineEndings(lineEnd);
        scripts.Sandbox.Write("tools/book.py", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

        var page = scripts.Page("book");

        Assert.Equal(("Book a café", "More."), (page.Summary, page.Description));
    }

    [Fact]
    public void A_changed_comment_shows_in_the_next_menu()
    {
        using var scripts = new DescribedFolder().Add("tidy", "#!/bin/sh\n# Remove old logs\n");
        Assert.Matches("tidy +Remove old logs", scripts.Say(""));

        scripts.Add("tidy", "#!/bin/sh\n# Remove all the logs\n");

        Assert.Matches("tidy +Remove all the logs", scripts.Say(""));
    }

    [Fact]
    public void No_header_makes_a_dialect_fail()
    {
        var pieces = (
            "\n|\n|\n# |\n#| |  |\t|tidy|Remove logs|.|:| - |\"\"\"|/*|*/|<#|#>|--[[|]]|\n=head1 NAME\n|\n#/ |\n#: |é|"
            + "Usage:|Description|Copyright|\n.SYNOPSIS|\n.PARAMETER|<a.desc>|@brief|\n# @describe|\n# @cmd|\n# @arg a|"
            + "\n# @option --|\n# @flag -|\na() {|\nusage() {|\n#MISE |a=|\n#USAGE flag \"-|\n#USAGE arg \"<|\"|{|}|"
            + "\necho \"|\ndef tidy(|\nprint(|description=|<<A|\nA|This script|It| is| to| by|,|'|\n@click.command|"
            + "[|]|(|\n# @raycast.title a|\n# @raycast.argument1 |=|*|-|::|Note|2019|http://a| default=|a|\n# @alias a"
        ).Split('|');
        var files = Gen.OneOfConst("tidy.sh", "tidy.ps1", "tidy.cmd");
        var texts = Gen.OneOfConst(pieces).Array[0, 16].Select(string.Concat);
        Seeded.Check(Gen.Select(files, texts), 10000, sample =>
        {
            var script = new ScriptSource(sample.Item1, sample.Item2);
            var command = new Command("tidy") { Program = new ExternalProgram(script.Path) };
            foreach (var dialect in HeaderDialects.Default)
            {
                Assert.DoesNotContain('\n', dialect.Describe(script, command)?.Summary ?? "");
            }
        });
    }

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
