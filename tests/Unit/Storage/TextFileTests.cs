using System.Text;
using CliTree.Storage;
using CsCheck;

namespace CliTree.Tests.Storage;

public sealed class TextFileTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Unicode_is_read_with_or_without_a_mark_and_written_back_the_same(string name)
    {
        const string Text = "名: café 🌳\r\nb: 2\r\n";
        foreach (var mark in new[] { "", "\uFEFF" })
        {
            var bytes = Encoding.GetEncoding(name).GetBytes(mark + Text);
            var read = TextFile.Read(sandbox.Write("file", bytes), 1000);
            Assert.Equal((Text, "\r\n", Text), (read.Text, read.NewLine, TextFile.DecodeLeniently(bytes)));
            Assert.Equal(bytes, read.Encode(Text));
        }
    }

    [Fact]
    public void A_legacy_code_page_is_named_with_its_line()
    {
        var path = sandbox.Write("file", Encoding.Latin1.GetBytes("a: 1\nb: café\n"));
        Assert.StartsWith(
            path + ":2: byte 0xE9 is not UTF-8. The file seems to use a legacy code page",
            Assert.Throws<CliTreeException>(() => TextFile.Read(path, 100)).Message
        );
    }

    [Fact]
    public void The_size_limit_holds_from_both_sides()
    {
        var path = sandbox.Write("file", "12345");
        Assert.Equal("12345", TextFile.Read(path, 5).Text);
        Assert.Contains("FileBytes (4 bytes)", Assert.Throws<CliTreeException>(() => TextFile.Read(path, 4)).Message);
    }

    [Theory]
    [InlineData(new byte[] { 0x93, 0x61, 0x94, 0x20, 0x80 }, "“a” €")]
    [InlineData(new byte[] { 0x63, 0x61, 0x66, 0xE9 }, "café")]
    [InlineData(new byte[] { 0xC3, 0xA9, 0xC3 }, "é")]
    [InlineData(new byte[] { 0xC3, 0xA9, 0x0A, 0xE9, 0x0A, 0xC3, 0xA8 }, "é\né\nè")]
    [InlineData(new byte[] { 0x61, 0xE2, 0x82 }, "a")]
    [InlineData(new byte[] { 0x61, 0x62, 0x63, 0x00, 0x64, 0x65, 0x00 }, "abc\0de\0")]
    public void Lenient_decoding_tells_a_cut_character_from_a_legacy_one(byte[] bytes, string text) =>
        Assert.Equal(text, TextFile.DecodeLeniently(bytes));

    [Fact]
    public void Any_bytes_are_refused_or_written_back_the_same() =>
        Seeded.Check(Gen.OneOf(Gen.Byte, Gen.OneOfConst<byte>(0, 0, 0x61, 0xFF, 0xFE)).Array[0, 12], bytes =>
        {
            Assert.InRange(TextFile.DecodeLeniently(bytes).Length, 0, bytes.Length);
            try
            {
                var read = TextFile.Decode(bytes, "f");
                Assert.Equal(bytes, read.Encode(read.Text));
            }
            catch (CliTreeException failure)
            {
                Assert.Equal("InvalidEncoding", failure.Id);
            }
        });
}
