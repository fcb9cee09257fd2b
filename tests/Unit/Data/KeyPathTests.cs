using CliTree.Data;
using CliTree.Tests.Configuration;
using CsCheck;

namespace CliTree.Tests.Data;

public class KeyPathTests
{
    [Theory]
    [InlineData(".", """[{"a":[{"n":1},{"n":2}],"x.y":3}]""")]
    [InlineData("a[0].n", "[1]")]
    [InlineData(".a[-1].n", "[2]")]
    [InlineData(".a.[].n", "[1,2]")]
    [InlineData(".\"x.y\"", "[3]")]
    [InlineData(".[\"x.y\"]", "[3]")]
    [InlineData("a[2].n", "[]")]
    [InlineData("a.n", "[]")]
    public void A_path_selects_its_values(string path, string json) =>
        Assert.Equal(
            json,
            PlainData.TextOf(
                KeyPath.Parse(path).Select(DocumentEditorTests.Value("""{"a":[{"n":1},{"n":2}],"x.y":3}""")).ToArray()
            )
        );

    [Theory]
    [InlineData(".a | length", "' ' is unexpected at character 3")]
    [InlineData("a..b", "'.' is unexpected at character 3")]
    [InlineData("a[x]", "'x' is unexpected at character 3")]
    [InlineData("a[0", "it ends too early")]
    [InlineData("a.", "it ends too early")]
    [InlineData(".\"a", "it ends too early")]
    public void Anything_richer_is_refused_with_its_place(string path, string cause) =>
        Assert.Contains(cause, Assert.Throws<CliTreeException>(() => KeyPath.Parse(path)).Message);

    [Fact]
    public void Any_names_are_spelled_so_that_they_parse_back() =>
        Seeded.Check(EditorPropertyTests.AnyText.Array[1, 3], names =>
            Assert.Equal(names, KeyPath.Parse(KeyPath.Of(names).ToString()).Steps.Select(step => step.Name))
        );

    [Fact]
    public void Any_text_is_refused_or_parses_to_a_path_that_keeps_its_meaning() =>
        Seeded.Check(
            Gen.OneOfConst(".", "a", "[", "]", "\"", "\\", "0", "-", "u", " ").Array[0, 8].Select(string.Concat),
            text =>
                Assert.Equal(
                    KeyPath.TryParse(text)?.Steps,
                    KeyPath.TryParse(text) is { } path ? KeyPath.Parse(path.ToString()).Steps : null
                )
        );
}
