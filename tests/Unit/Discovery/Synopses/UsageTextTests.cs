using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class UsageTextTests
{
    private const string Cases = "usage.txt";

    public static TheoryData<string> Titles => [.. SynopsisCases.In(Cases).Select(one => one.Title)];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_layout_is_read(string title)
    {
        var (text, expected) = SynopsisCases.Named(Cases, title);
        Assert.Equal(expected, SynopsisText.Of(UsageText.Read(text)));
        Assert.Equal(expected, SynopsisText.Of(UsageText.Read(text.ReplaceLineEndings("\r\n"))));
    }

    [Theory]
    [InlineData("Usage: pack [OPTION]...\nPack files into one. More text.\n\n  -a  All", "Pack files into one.")]
    [InlineData("pack 1.2.3\nPacks files\ninto one\n\nUSAGE:\n    pack [FLAGS]", "Packs files into one")]
    [InlineData("Description:\n  Packs files\n\nUsage:\n  pack [options]", "Packs files")]
    [InlineData("unknown option -- -\nusage: pack [-a]", null)]
    [InlineData("Usage: pack\n  -a  All\n\nReport bugs to the list.", null)]
    public void The_summary_is_the_first_prose(string text, string? summary) =>
        Assert.Equal(summary, UsageText.Read(text).Summary);

    [Fact]
    public void Colours_and_overstrikes_are_passed_over() =>
        Assert.Equal("-a, --all: All", SynopsisText.Of(UsageText.Read("  \e[1m-a\e[0m, --a\bal\bll\bl  All")));

    [Fact]
    public void Any_text_gives_only_words_that_it_holds()
    {
        var pieces = SynopsisCases.In(Cases).SelectMany(one => one.Input.Split(' ')).Distinct();
        var piece = Gen.OneOf(Gen.OneOfConst([.. pieces]), Gen.OneOfConst("\n", "\n  ", "  ", "\t", "[", "-", "|"));
        Seeded.Check(piece.Array[0, 40], words =>
        {
            var text = string.Join(' ', words);
            Assert.All(UsageText.Read(text).Subcommands, command => Assert.Contains(command.Names[0], text));
            var docopt = new Synopsis();
            UsageText.ReadDocopt(text, docopt);
            Assert.All(docopt.Flags, flag => Assert.Matches(@"^[-/]\S+$", flag.Spellings[0]));
        });
    }
}
