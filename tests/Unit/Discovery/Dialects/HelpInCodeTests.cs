namespace CliTree.Tests.Discovery;

/// <summary>Scripts with no header, whose parser, help text or one function says what they do.</summary>
public sealed class HelpInCodeTests
{
    [Theory]
    [InlineData("tidy.py", "p = ArgumentParser(prog=name(),\n  description=('Remove '\n    'old logs'))")]
    [InlineData("tidy.py", "p = ArgumentParser(description=dedent('''\n    Remove old logs\n    '''))")]
    [InlineData("tidy.py", "p = ArgumentParser('Remove old logs')")]
    [InlineData("tidy.py", "import os\n__description__ = 'Remove old logs'")]
    [InlineData("tidy.py", "app = typer.Typer(help=\"Remove old logs\")")]
    [InlineData("tidy.py", "import os\nusage = \"\"\"%prog [options]\n\nRemove old logs\"\"\"")]
    [InlineData("tidy.js", "yargs(words)\n  .command(\n    '$0 [days]',\n    'Remove old logs',\n  )")]
    [InlineData("tidy.sh", "v=1\nHELP=\\\n\"usage: $SCRIPT DAYS\n\nRemove old logs\"")]
    [InlineData("tidy.rb", "v = 1\nHELP = <<EOF\n#{own_name}: Remove old logs\nEOF")]
    [InlineData("tidy.py", "import os\ndef dispHelp():\n    text = '''\nRemove old logs\n'''\ndef run(): pass")]
    [InlineData("tidy.js", "program\n  .name('tidy')\n  .description('Remove old logs')")]
    [InlineData("tidy.js", "const cli = parse(`\n  Remove old logs\n\n  Usage\n    $ tidy <days>\n`)")]
    [InlineData("tidy.pl", "my $usage = \"Usage: $0\\n\";\n$usage .= \"Remove old logs\\n\";")]
    [InlineData("tidy.js", "yargs\n  .usage('Usage: $0 [options]\\n\\nRemove old logs')")]
    [InlineData("tidy.rb", "run do |o|\n  o.banner = 'Usage: tidy [-n]'\n  o.separator 'Remove old logs'\nend")]
    [InlineData("tidy.rb", "run do |o|\n  o.banner = <<~TEXT\n    Remove old logs\n\n    Usage: tidy\n  TEXT\nend")]
    [InlineData("tidy.pl", "sub usage {\n  my $rc = shift;\n  print <<\"END\";\nUsage: $0\n  Remove old logs\nEND\n}")]
    [InlineData("tidy.sh", "if [ $# = 0 ]; then\n  echo \"Usage: $0 DAYS\" >&2\n  echo \"Remove old logs\" >&2\nfi")]
    [InlineData("tidy.sh", "usage() {\n  paint\n  cat <<EOF\n${BOLD}$PROGNAME${RESET} - Remove old logs\nEOF\n}")]
    [InlineData("tidy.cmd", "goto go\r\n:usage\r\necho Remove old logs\r\necho.\r\necho %0 DAYS")]
    [InlineData("tidy.py", "README = '''\nRemove old logs\n'''")]
    [InlineData("tidy.py", "import os\n__help__ = __usage__ + '''\nRemove old logs\n'''")]
    [InlineData("tidy.py", "import os\nHELP = '''\n=== NEEDS ===\nos\n\n=== PURPOSE ===\nRemove old logs\n'''")]
    [InlineData("tidy.pl", "@ARGV or die \"\n.Description:\n  Remove old logs\n\n.Usage: $0 DAYS\n\";")]
    [InlineData("tidy.sh", "if late; then\n  echo -e \"\\nRemove old logs\\n\\nSyntax: $0 DAYS\"\nfi")]
    [InlineData("tidy.sh", "function usage\n{\n  cat <<EOF\n$0 [-n]\n\nRemove old logs\nEOF\n}")]
    [InlineData("tidy.sh", "helpmsg() {\n  printf \"%s\\n\" \"desc: Remove old logs\"\n}")]
    [InlineData("tidy.sh", "ls\nflags::description \"Remove old\\\n logs\"")]
    [InlineData("tidy.sh", "ls\nabout 'Remove old logs'")]
    [InlineData("tidy.sh", "OPTIONS_SPEC=\"\\\ntidy [options]\n\nRemove old logs\n--\nn dry run\"")]
    [InlineData("tidy.py", "parser = shared()\nparser.description = 'Remove old logs'")]
    [InlineData("tidy.pl", "%INFO = (\n  name => 'tidy',\n  description => 'Remove old logs',\n);")]
    [InlineData("tidy.py", "def main():\n    desc = 'Remove old logs'\ndef run(): pass")]
    public void A_parser_or_a_help_text_gives_the_summary(string file, string text) =>
        Assert.Equal("Remove old logs", SummaryOf(file, text));

    [Theory]
    [InlineData("Remove the logs of {branch} that are old")]
    [InlineData("For each server, remove the logs that are old")]
    [InlineData("On a Mac, the logs are removed")]
    public void A_parser_s_description_is_taken_as_it_is(string summary) =>
        Assert.Equal(summary, SummaryOf("tidy.py", $"p = ArgumentParser(description=f'{summary}')"));

    [Theory]
    [InlineData("usage() {\n  echo \"Missing the folder name\"\n  echo \"Usage: $0 FOLDER\"\n}")]
    [InlineData("usage() {\n  cat <<EOF\nUsage: $0 start|stop\n\nstart    Start the server\nEOF\n}")]
    [InlineData("usage() {\n  cat <<EOF\nUsage: $0 [-n]\n\n-n, --dry  Show only\n\nTidy up the rest by hand.\nEOF\n}")]
    [InlineData("if [ $# = 0 ]; then\n  echo \"that is a strange command\"\n  echo \"Usage: $0 DAYS\"\nfi")]
    [InlineData("DESCRIPTION=\"$title $version\"")]
    [InlineData("description=\"All done for today\"")]
    [InlineData("usage() {\n  echo \"Subcommands:\"\n  echo \"  add  Add a folder\"\n}")]
    [InlineData("if late; then\n  echo \"Clean folder not given\"\n  usage\nfi")]
    public void A_complaint_or_a_list_of_arguments_gives_none(string text) => Assert.Null(SummaryOf("tidy.sh", text));

    [Theory]
    [InlineData("tidy.py", "def ask():\n    pass\n\ndef tidy(\n    days,\n):\n    \"\"\"Removes old logs\"\"\"")]
    [InlineData("tidy.py", "def sweep():\n    \"\"\"Removes old logs\"\"\"\n    a()\n    b()\n\nsweep()")]
    [InlineData("tidy.py", "def ask():\n    pass\n\n@click.command()\ndef go():\n    '''Removes old logs'''")]
    [InlineData("tidy.py", "def ask():\n    pass\n\ndef go():\n    '''Removes old logs'''\n\ntyper.run(go)")]
    [InlineData("tidy.ps1", "function Tidy\n{\n    # Removes old logs\n\n    Remove-Item a\n}")]
    [InlineData("tidy.sh", "ls\n# Removes old logs\nsweep() {\n  a\n  b\n}\nsweep")]
    public void The_function_that_is_the_whole_job_describes_the_script(string file, string text) =>
        Assert.Equal("Removes old logs", SummaryOf(file, text));

    [Theory]
    [InlineData("tidy.py", "def ask():\n    '''Asks for a number'''\na = ask()\nb = 2\nsweep(a)\nsweep(b)")]
    [InlineData("tidy.py", "def page():\n    \"\"\"Build the front page\"\"\"\n    a()\n    b()")]
    [InlineData("tidy.ps1", "function Tidy {\n    # Find the folder\n    $folder = 1\n}")]
    public void A_helper_or_a_function_s_first_step_does_not(string file, string text) =>
        Assert.Null(SummaryOf(file, text));

    private static string? SummaryOf(string file, string text) => DescribedFolder.PageOf(file, text).Summary;
}
