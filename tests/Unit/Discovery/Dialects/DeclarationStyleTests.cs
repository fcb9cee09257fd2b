namespace CliTree.Tests.Discovery;

/// <summary>The ways in which code may hold one and the same description.</summary>
public sealed class DeclarationStyleTests
{
    private const string Summary = "Remove old logs";

    [Theory]
    [InlineData("tidy.lua", "local parser = argparse():description('JOB')")]
    [InlineData("tidy.lua", "local parser = argparse('tidy', 'JOB')")]
    [InlineData("tidy.py", "p = ArgumentParser(prog=base(full(x)), description='JOB')")]
    [InlineData("tidy.py", "p = OwnParser(description=inspect.cleandoc('JOB'))")]
    [InlineData("tidy.py", "if True:\n    DESC = 'JOB'")]
    [InlineData("tidy.rb", "program :description, 'JOB'")]
    [InlineData("tidy.rb", "program_desc 'JOB'")]
    [InlineData("tidy.rb", "Optimist::options do\n  banner 'JOB'\nend")]
    [InlineData("tidy.rb", "Optimist::options do\n  banner <<-END\nJOB\nEND\nend")]
    [InlineData("tidy.rb", "OptionParser.new do |o|\n  o.banner = 'JOB'\nend")]
    [InlineData("tidy.js", "const p = new ArgumentParser({ description: 'JOB' })")]
    [InlineData("tidy.js", "cli.name('tidy').description('JOB')")]
    [InlineData("tidy.pl", "my $p = Getopt::ArgParse->new_parser(description => 'JOB');")]
    [InlineData("tidy.pl", "my $p = Monitoring::Plugin->new(blurb => 'JOB');")]
    [InlineData("tidy.py", "p = ArgumentParser(description='tidy version %s - JOB' % number)")]
    [InlineData("tidy.sh", "SCRIPT_DESC='JOB'")]
    public void A_parser_declares_it(string file, string text) => Assert.Equal(Summary, SummaryOf(file, text));

    [Theory]
    [InlineData("tidy.sh", "usage() { echo 'JOB'; }")]
    [InlineData("tidy.sh", "case $1 in\n  -h|--help) echo 'JOB';;\nesac")]
    [InlineData("tidy.sh", "case $1 in\n  -h|--help|help)\n    echo 'JOB';;\nesac")]
    [InlineData("tidy.sh", "read -r -d '' USAGE << END\n# JOB\n#\n# Usage: tidy.sh\nEND")]
    [InlineData("tidy.sh", "usage() {\n  cat <<END\n$this: JOB\nEND\n}")]
    [InlineData("tidy.sh", "usage() {\n  echo -e '\\033[1mJOB\\033[0m'\n}")]
    [InlineData("tidy.pl", "sub usage {\n  print qq~\nJOB\n~;\n}")]
    [InlineData("tidy.pl", "my $usage = qq{\nJOB\n};")]
    [InlineData("tidy.pl", "open(IN, '<', $log) or die \"JOB\\nUsage: tidy.pl LOG\";")]
    [InlineData("tidy.pl", "if (!$log) {die \"JOB\\nUsage: tidy.pl LOG\";}")]
    [InlineData("tidy.pl", "ls();\ndie\n  \"About: JOB\\n\",\n  \"Usage: tidy.pl\\n\";")]
    [InlineData("tidy.pl", "if ($opt{h}) {\n  print <<END;\nJOB\nEND\n}")]
    [InlineData("tidy.sh", "usage() {\n  echo 'Usage: tidy'\n  if [ x$1 = x-h ]\n  then\n    echo 'JOB'\n  fi\n}")]
    [InlineData("tidy.sh", "case $flag in\n  h)\n    echo \"$0 - JOB\";;\nesac")]
    [InlineData("tidy.sh", "ls\ncat << END\nJOB\n\nSynopsis\n\n  old_tidy <log_folder>\nEND")]
    [InlineData("tidy.php", "function usage() {\n  echo <<<END\n{$progname} - JOB\nEND;\n}")]
    public void Its_help_prints_it(string file, string text) => Assert.Equal(Summary, SummaryOf(file, text));

    [Theory]
    [InlineData("tidy.rb", "o.banner = 'Usage: tidy' +\n  'Flag a forces it to read all.'")]
    [InlineData("tidy.pl", "if (!$log) {die 'No luck! Try --help';}")]
    [InlineData("tidy.sh", "help() { echo \"$0 logFolder dayCount and any flags\"; }")]
    public void A_call_or_a_complaint_is_not_it(string file, string text) => Assert.Null(SummaryOf(file, text));

    [Fact]
    public void A_very_long_line_does_not_hide_the_help()
    {
        var gap = new string(' ', 50_000);

        Assert.Equal(Summary, SummaryOf("tidy.sh", $"usage() {{\n{gap}true\n  echo 'JOB'\n}}"));
    }

    private static string? SummaryOf(string file, string text) =>
        DescribedFolder.PageOf(file, text.Replace("JOB", Summary, StringComparison.Ordinal)).Summary;
}
