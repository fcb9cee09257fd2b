namespace CliTree.Tests.Discovery;

/// <summary>Comments that may be about the script, or only about one of its steps or functions.</summary>
public sealed class WhoseCommentTests
{
    private const string Steps = "\n\nfound=$(look)\n\n# Now act on it\n\nact \"$found\"";

    private const string Sweep = "function Clear-Folder {\n<#\n.SYNOPSIS\nSweep up\n#>\n$a = '}'\n$a\n$a\n}\n";

    private const string Measure = "function Get-Size {\n<#\n.SYNOPSIS\nAdd up sizes\n#>\n1\n}\n";

    [Theory]
    [InlineData("# Determine OS version")]
    [InlineData("# Identify who is logged in.")]
    [InlineData("# Check for a proxy\n# Save the old one")]
    public void A_comment_on_the_first_step_is_no_summary(string comment) =>
        Assert.Null(SummaryOf("tidy.sh", $"#!/bin/sh\n\n{comment}{Steps}"));

    [Theory]
    [InlineData("tidy.sh", "\n", "Empty the scratch folder.", Steps)]
    [InlineData("os-version.sh", "\n", "Determine OS version", Steps)]
    [InlineData("tidy.sh", "", "Get the forecast", Steps)]
    [InlineData("tidy.sh", "\n", "Get the forecast", "\n\ncity=Oslo\n# Ask\nask $city")]
    public void A_line_that_describes_the_script_stays(string file, string gap, string summary, string code) =>
        Assert.Equal(summary, SummaryOf(file, $"#!/bin/sh\n{gap}# {summary}{code}"));

    [Theory]
    [InlineData(Sweep + "Clear-Folder")]
    [InlineData("param($Path)\n" + Sweep)]
    [InlineData(Measure + Sweep + "clear-folder -Path .")]
    [InlineData(Measure + Sweep + "Get-Size\nif ($a) {\n  Clear-Folder @PSBoundParameters\n}")]
    public void The_main_function_s_help_describes_the_script(string text) =>
        Assert.Equal("Sweep up", SummaryOf("tidy.ps1", text));

    [Theory]
    [InlineData("# Remove old logs.\n\n" + Sweep + "Clear-Folder", "Remove old logs.")]
    [InlineData("# Purpose: Remove old logs.\n" + Sweep + "Clear-Folder @args", "Remove old logs.")]
    [InlineData(Measure + Sweep + "Get-Size\nClear-Folder", null)]
    [InlineData(Measure + "$size = Get-Size\nStop-It\nMove-It\nStart-It", null)]
    [InlineData(Sweep + "function Main { Clear-Folder }\nMain", null)]
    public void A_helper_s_help_does_not(string text, string? summary) =>
        Assert.Equal(summary, SummaryOf("tidy.ps1", text));

    [Theory]
    [InlineData("tidy.sh", "#!/bin/sh\n# Solaris additions by the night shift\n\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n# Later parts copyright 2011 the night shift\n\nrm a")]
    [InlineData("tidy.sh", "#!/bin/sh\n# this is installed through the makefile\n\nrm a")]
    [InlineData("tidy.py", "import os\n\n'''\nAsks how many to keep.\n'''\ndef ask():\n    pass")]
    public void A_credit_or_a_function_s_comment_is_no_summary(string file, string text) =>
        Assert.Null(SummaryOf(file, text));

    [Theory]
    [InlineData("clear\n\n# Remove old logs.\n\nrm a")]
    [InlineData("ls\nusage() {\n  echo \\\n\"Usage: tidy [-n]\nRemove old logs.\n\"\n}")]
    [InlineData("case $1 in\n  -h|--help)\n    cat <<EOF\nUsage: tidy [-n]\nRemove old logs.\nEOF\n;;\nesac")]
    public void A_description_is_found_below_code(string text) =>
        Assert.Equal("Remove old logs.", SummaryOf("tidy.sh", $"#!/bin/sh\n{text}"));

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
