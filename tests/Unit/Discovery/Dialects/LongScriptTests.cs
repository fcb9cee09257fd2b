namespace CliTree.Tests.Discovery;

/// <summary>Scripts whose description lies far below the top.</summary>
public sealed class LongScriptTests
{
    [Theory]
    [InlineData("tidy.pl", "=head1 NAME\n\ntidy - Remove old logs\n\n=cut")]
    [InlineData("tidy.py", "p = ArgumentParser(description='Remove old logs')")]
    public void Pod_or_a_parser_at_the_end_gives_the_summary(string file, string end)
    {
        var code = string.Concat(Enumerable.Repeat("sweep(1);\n", new Limits().HeaderBytes / 5));

        Assert.Equal("Remove old logs", DescribedFolder.PageOf(file, code + end).Summary);
    }

    [Fact]
    public void The_function_with_the_file_s_name_may_stand_far_down()
    {
        var code = string.Concat(Enumerable.Repeat("sweep()\n", 600)) + "def tidy():\n    '''Remove old logs'''";

        Assert.Equal("Remove old logs", DescribedFolder.PageOf("tidy.py", code).Summary);
    }

    [Fact]
    public void A_very_long_line_does_not_hide_the_help()
    {
        var text = $"usage() {{\n{new string(' ', 50_000)}true\n  echo 'Remove old logs'\n}}";

        Assert.Equal("Remove old logs", DescribedFolder.PageOf("tidy.sh", text).Summary);
    }

    [Fact]
    public void The_limit_still_bounds_what_is_read()
    {
        var options = new TreeOptions { Limits = new Limits { HeaderBytes = 10 } };
        using var scripts = new DescribedFolder(options: options);
        scripts.Add("tidy.py", new string('\n', 160) + "p = ArgumentParser(description='Remove old logs')");

        Assert.Null(scripts.Page("tidy").Summary);
    }
}
