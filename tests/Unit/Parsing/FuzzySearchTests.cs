using CliTree.Completion;
using CliTree.Parsing;
using CsCheck;

namespace CliTree.Tests.Parsing;

public class FuzzySearchTests
{
    private static readonly Candidate[] Commands =
    [
        new("build_debian_packages", "Make the .deb files"),
        new("db dump", "Write the Postgres database to a file"),
        new("db migrate", "Apply the migrations"),
        new("deploy", "Build, and then ship"),
        new("docs build"),
        new("rebuild"),
    ];

    private static readonly CommandTree Tree = new(
        new Command("acme")
        {
            Commands =
            [
                Lines.Leaf("build_debian_packages"),
                new Command("db") { Commands = [Lines.Leaf("dump") with { Summary = "Save Postgres" }] },
                new Command("own") { Default = "run", Commands = [Lines.Leaf("run", "--pick")] },
                Lines.Leaf("debian_secret") with
                {
                    Hidden = true,
                },
            ],
        }
    );

    [Theory]
    [InlineData("build", "docs build|build_debian_packages|rebuild|deploy")]
    [InlineData("bdp", "build_debian_packages")]
    [InlineData("MIG db", "db migrate")]
    [InlineData("postgres", "db dump")]
    [InlineData("pstgrs", "db dump")]
    [InlineData("wtf", "")]
    public void The_best_fit_comes_first(string query, string expected) =>
        Assert.Equal(expected, string.Join('|', FuzzySearch.Narrow(Commands, query).Select(found => found.Text)));

    [Fact]
    public void One_more_letter_never_widens_the_list_of_names() =>
        Seeded.Check(Gen.String[Gen.Char["abdegilmpu _"], 1, 5], query =>
            Assert.Empty(FuzzySearch.Narrow(Commands, query).Except(FuzzySearch.Narrow(Commands, query[..^1])))
        );

    [Theory]
    [InlineData("debian", "Did you mean 'acme build_debian_packages'?")]
    [InlineData("dbdmp", "Did you mean 'acme db dump'?")]
    [InlineData("postgres", "Did you mean 'acme db dump'?")]
    [InlineData("zzz", "Run 'acme --help' to see the commands.")]
    public void An_unknown_word_is_matched_in_the_same_way(string word, string advice) =>
        Assert.EndsWith(advice, Tree.Refuse(word, 81), StringComparison.Ordinal);

    [Fact]
    public void The_picker_needs_a_terminal_and_takes_no_flag_from_a_command()
    {
        Assert.Equal("--pick needs a terminal. To list the commands, run: acme db --all", Tree.Refuse("db --pick"));
        Assert.Equal("own run: pick", Tree.Say("own --pick"));
        Assert.StartsWith("Unknown flag --pick", Tree.Refuse("db dump --pick"), StringComparison.Ordinal);
    }
}
