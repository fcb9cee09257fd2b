namespace CliTree.Tests.Discovery;

/// <summary>Whether a sentence with no full stop goes on in the next line.</summary>
public sealed class LineWrapTests
{
    private const string Full = "Sweep up the leaves, the dust and the litter in every single open";

    [Theory]
    [InlineData("Sweep the yard (once a", "day) with care")]
    [InlineData("Sweep the yard and then", "lock the gate")]
    [InlineData(Full, "yard: front, back and both sides")]
    [InlineData(
        "Sweep up the leaves, the dust and the litter of the",
        "yard and take it all away to the nearest big",
        "store for good."
    )]
    public void A_wrapped_sentence_is_whole(params string[] lines) =>
        Assert.Equal(string.Join(' ', lines), SummaryOf(lines));

    [Theory]
    [InlineData("by kim on 2019-03-04")]
    [InlineData("tested using two brooms")]
    [InlineData("kim[at]example.org")]
    [InlineData("$yard = 'front'")]
    [InlineData("home: https://example.org")]
    public void A_credit_or_code_below_it_is_no_part_of_it(string next) => Assert.Equal(Full, SummaryOf(Full, next));

    private static string? SummaryOf(params string[] lines) =>
        DescribedFolder.PageOf("tidy.sh", $"#!/bin/sh\n# {string.Join("\n# ", lines)}\n\nrm a").Summary;
}
