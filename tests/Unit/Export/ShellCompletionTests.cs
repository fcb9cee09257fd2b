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
