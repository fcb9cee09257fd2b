using CliTree.Completion;
using CsCheck;

namespace CliTree.Tests;

public sealed class ShellCompletionTests
{
    [Fact]
    public void What_is_inserted_for_bash_reads_back_as_the_word() =>
        Seeded.Check(
            Gen.Select(Gen.String[Gen.Char["ab '\"\\$`!*=:é~/#;"], 1, 12], Gen.OneOfConst("", "'", "\"")),
            sample =>
            {
                var (word, quote) = sample;
                Assert.Equal(
                    ["x", word],
                    ShellLine.Read($"x {quote}{ShellLine.Read("x " + quote, "").Escape(word)}{quote}", "").Words
                );
            }
        );

    [Theory]
    [InlineData("x a 2>/dev/null w", "x,a,w")]
    [InlineData("x a >out 2>&1 w", "x,a,w")]
    [InlineData("x a>> 'b c' <in &>all <<<text w", "x,a,w")]
    [InlineData("2>/dev/null A=b/c x 2 >| out w", "x,2,w")]
    [InlineData(@"x '>' \< ""2"">out w", "x,>,<,2,w")]
    [InlineData("x $(cat a >b) <(ls -l) `id -u` w", "x,$(cat a >b),<(ls -l),`id -u`,w")]
    [InlineData("x a > ou", "x,a,>ou")]
    [InlineData("x a 2>>", "x,a,>")]
    public void A_redirection_is_no_argument(string typed, string words)
    {
        var line = ShellLine.Read(typed, "");

        var last = (line.IsRedirection ? ">" : "") + line.Words[^1];
        Assert.Equal(words, string.Join(',', line.Words.SkipLast(1).Append(last)));
    }

    [Fact]
    public void A_program_answers_its_shell_and_does_not_run()
    {
        var tree = new CommandTree(
            new Command("solo") { Options = [new Option("--env <dev|prod>")], Action = context => context.Write("ran") }
        );
        var host = new MemoryHost(
            new Surroundings("/", new Dictionary<string, string> { ["COMP_LINE"] = "solo --env=p" })
        );
        Assert.Equal(0, tree.Run(["solo", "p", "="], host));
        Assert.Equal(["prod"], host.Results);
    }
}
