using System.Text;
using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class HeaderTests
{
    [Theory]
    [InlineData("#!/bin/sh\n# SUMMARY: Says hi")]
    [InlineData("#!/usr/bin/env node\n\n//summary:Says hi  ")]
    [InlineData("#!/usr/bin/lua\n-- Summary : Says hi")]
    [InlineData("#!/bin/sh\n# Copyright\n\nset -e\n\n# Summary: Says hi\n\nf() {\n# Summary: a function")]
    public void A_summary_is_found_in_any_comment_style(string text) => Assert.Equal("Says hi", Read(text).Summary);

    [Theory]
    [InlineData(
        "x.cmd",
        "@echo off\r\nrem Summary: Says hi\r\nREM\r\n:: Aliases: hi\r\n\r\n@rem Tags: kind\r\nremove it",
        "Says hi|hi|kind"
    )]
    [InlineData("X.BAT", ":: SUMMARY: Says hi\r\nremark ALIASES: no", "Says hi||")]
    [InlineData("x.sh", ":: SUMMARY: Says hi\nrem SUMMARY: Says hi", "||")]
    public void Only_a_batch_file_has_batch_comments(string path, string text, string read)
    {
        var command = CommentHeader.Read(text, path).Describe(new Command("x"));
        Assert.Equal(read, $"{command.Summary}|{string.Concat(command.Aliases)}|{string.Concat(command.Tags)}");
    }

    [Fact]
    public void In_the_style_of_rbenv_the_rest_of_the_comment_is_the_help()
    {
        var command = Read(
            "#!/bin/sh\n# shellcheck disable=SC1\n# Summary: S\n#\n# Usage: x <a>\n#        x --b\n#\n# First.\n#\n#   Second.\n# Output: a list\n\n# Unrelated\ncode\n# Usage: helper"
        );
        Assert.Equal(["x <a>", "x --b"], command.Usage);
        Assert.Equal("First.\n\n  Second.\nOutput: a list", command.Description);
        Assert.Null(command.Output);
    }

    [Fact]
    public void In_the_style_of_exoskeleton_the_help_runs_to_the_end_of_its_comment()
    {
        var command = Read("#!/bin/sh\n# Not help\n# HELP: One\n# Usage: two\n# ALIASES: a, b c\n# HIDDEN\n");
        Assert.Equal(
            ("One\nUsage: two", "a b c", true),
            (command.Description, string.Join(' ', command.Aliases), command.Hidden)
        );
    }

    [Fact]
    public void Prose_that_starts_like_a_key_does_not_stop_a_script() =>
        Assert.Null(
            Read(
                "#!/bin/sh\n# Option: pick one\n# Argument: the file\n# Output: JSON, usually\n# OUTPUT: the names, one a line\n# Input: none\n# Columns: three"
            ).Fault
        );

    [Theory]
    [InlineData("utf-8", "\r\n", false)]
    [InlineData("utf-8", "\n", true)]
    [InlineData("utf-16", "\r\n", true)]
    [InlineData("utf-16BE", "\n", false)]
    [InlineData("utf-32", "\n", true)]
    [InlineData("latin1", "\r", false)]
    public void A_header_reads_the_same_however_it_was_saved(string encodingName, string lineEnd, bool withMark)
    {
        using var sandbox = new Sandbox();
        var encoding = Encoding.GetEncoding(encodingName);
        sandbox.Write(
            "tools/x",
            [
                .. withMark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes("#!/bin/sh\n# SUMMARY: Café\n# OPTION: -f  Force\n".ReplaceLineEndings(lineEnd)),
            ]
        );
        var command = new CommandTree("a", new TreeOptions { Paths = [sandbox.PathOf("tools")] })
            .Root(sandbox.Surroundings())
            .Find("x")!
            .Command;
        Assert.Equal(("Café", "Force"), (command.Summary, command.Options[0].Summary));
    }

    [Fact]
    public void Any_header_is_read_or_gets_a_fault_with_its_line() =>
        Seeded.Check(
            Gen.OneOfConst(
                    "\n# ",
                    "\n//",
                    "\n",
                    "\r",
                    "SUMMARY:",
                    "OPTION:",
                    "argument:",
                    "HELP:",
                    "usage:",
                    "OUTPUT:",
                    "SELECT:",
                    "HIDDEN",
                    " ",
                    "  ",
                    "-a",
                    "<b>",
                    "...",
                    "[",
                    "]",
                    "json",
                    ".x",
                    "\0",
                    "é"
                )
                .Array[0, 20]
                .Select(string.Concat),
            10000,
            text => Assert.Matches(@"^(x:\d+: .*)?$", Read(text).Fault?.Message ?? "")
        );

    private static Command Read(string text) => CommentHeader.Read(text, "x").Describe(new Command("x"));
}
