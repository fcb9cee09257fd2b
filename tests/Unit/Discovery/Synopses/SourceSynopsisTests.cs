using CliTree.Discovery;
using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class SourceSynopsisTests
{
    private static readonly string[] Files = ["shell.txt", "code.txt"];

    public static TheoryData<string, string> Titles
    {
        get
        {
            var titles = new TheoryData<string, string>();
            Array.ForEach(Files, file => SynopsisCases.In(file).ToList().ForEach(one => titles.Add(file, one.Title)));
            return titles;
        }
    }

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_script_is_read(string file, string title)
    {
        var (text, expected) = SynopsisCases.Named(file, title);
        Assert.Equal(expected, SynopsisText.Of(Read(title, text)));
        Assert.Equal(expected, SynopsisText.Of(Read(title, text.ReplaceLineEndings("\r\n"))));
    }

    [Fact]
    public void A_script_that_is_cut_and_spliced_anywhere_gives_only_words_that_can_be_typed()
    {
        var cases = Gen.OneOfConst([.. Files.SelectMany(SynopsisCases.In)]);
        Seeded.Check(Gen.Select(cases, cases, Gen.Int[0, 999], Gen.Int[0, 999]), 3000, sample =>
        {
            var (first, second, end, start) = sample;
            var text = first.Input[..(end % first.Input.Length)] + second.Input[(start % second.Input.Length)..];
            Assert.All(Words(Read(first.Title, text) ?? new Synopsis()), word => Assert.Matches(@"^\S+$", word));
        });
    }

    [Theory]
    [InlineData("x.sh", "f{0}() {{ f{1} \"$@\"; f{1} \"$@\"; [ \"$1\" = c{0} ] && f0 \"$@\"; }}\n", "f0 \"$@\"")]
    [InlineData("x.sh", "case $1 in --f{0}) x=$2;; esac\n", "")]
    [InlineData("x.py", "p{1} = p{0}\np{1}.add_argument('--f{0}')\n", "")]
    [InlineData("x.py", "p.add_argument('--f')\np = p.add_parser('c{0}')\n", "")]
    [InlineData("x.js", "yargs\n.option('f{0}').option('g')", "")]
    public void Endless_calls_and_chains_come_to_an_end(string name, string line, string last)
    {
        var lines = Enumerable.Range(0, 1200).Select(at => string.Format(null, line, at, at + 1));
        Assert.NotEmpty(Words(Read(name, string.Concat(lines) + last)!));
    }

    private static Synopsis? Read(string title, string text) =>
        SourceSynopsis.Read(new ScriptSource(title.Split(' ')[0], text));

    private static List<string> Words(Synopsis synopsis) =>
        [
            .. synopsis.Flags.SelectMany(flag => flag.Spellings),
            .. synopsis.Names,
            .. synopsis.Subcommands.SelectMany(Words),
        ];
}
