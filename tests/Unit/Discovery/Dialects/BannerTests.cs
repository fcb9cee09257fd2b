namespace CliTree.Tests.Discovery;

/// <summary>Scripts that say what they do only as they start.</summary>
public sealed class BannerTests
{
    [Theory]
    [InlineData("tidy.sh", "days=3\nls\necho 'This script sweeps the yard.'", "This script sweeps the yard.")]
    [InlineData("tidy.ps1", "Write-Host \"The script will sweep the yard\"", "The script will sweep the yard")]
    [InlineData("sweep-yard.cmd", "@echo off\r\necho Sweep the whole yard\r\ndel a", "Sweep the whole yard")]
    [InlineData("sweep-yard.cmd", "@echo off\r\ntitle Sweep the whole yard\r\ndel a", "Sweep the whole yard")]
    [InlineData("sweep-yard.cmd", "@echo off\r\necho Back Yard Sweeper\r\ndel a", "Back Yard Sweeper")]
    [InlineData("tidy.sh", "echo 'This script is for sweeping the yard'", "This script is for sweeping the yard")]
    [InlineData("tidy.sh", "echo 'This will sweep the yard'", "This will sweep the yard")]
    public void A_banner_gives_the_summary(string file, string text, string summary) =>
        Assert.Equal(summary, DescribedFolder.PageOf(file, text).Summary);

    [Theory]
    [InlineData("echo 'Sweeping the whole yard'")]
    [InlineData("echo 'Sweep the whole yard...'")]
    [InlineData("echo 'Choose a yard to sweep'")]
    [InlineData("echo 'Starting Yard Sweeper'")]
    [InlineData("echo 'Installing module for the yard'")]
    [InlineData("echo 'Lock the front gate'")]
    [InlineData("ls\nls\necho 'Sweep the whole yard'")]
    [InlineData("echo 'This script must be run at night'")]
    [InlineData("if late; then\n  echo 'This script sweeps only half the yard'\nfi")]
    public void Progress_a_prompt_or_a_warning_gives_none(string text) =>
        Assert.Null(DescribedFolder.PageOf("sweep-yard.sh", text).Summary);
}
