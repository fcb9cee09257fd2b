using System.Text;

namespace CliTree.Tests.Help;

public sealed class HeaderEncodingTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_header_in_a_legacy_code_page_is_named_by_help_and_by_the_check()
    {
        var tree = TreeWith("# SUMMARY: Café", Encoding.Latin1);

        Assert.Matches("menu:2: .*legacy code page", Assert.Single(tree.Run("help menu").Messages));
        Assert.Equal("InvalidEncoding", Assert.Single(tree.Test(box.Surroundings())).Id);
    }

    [Theory]
    [InlineData("# SUMMARY: Café", "utf-8")]
    [InlineData("# SUMMARY: Coffee\necho café", "latin1")]
    public void Help_whose_letters_are_certain_has_no_warning(string body, string encoding) =>
        Assert.Empty(TreeWith(body, Encoding.GetEncoding(encoding)).Run("help menu").Messages);

    private CommandTree TreeWith(string body, Encoding encoding)
    {
        File.WriteAllBytes(box.Script("tools/menu"), encoding.GetBytes($"#!/bin/sh\n{body}\n"));
        return new CommandTree("acme", new TreeOptions { Paths = [box.PathOf("tools")] });
    }
}
