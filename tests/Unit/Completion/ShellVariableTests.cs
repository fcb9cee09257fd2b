using System.Runtime.Versioning;

namespace CliTree.Tests;

public sealed class ShellVariableTests : IDisposable
{
    private readonly DirectoryInfo notes = Directory.CreateTempSubdirectory("my notes");

    public ShellVariableTests() => File.WriteAllText(Path.Join(notes.FullName, "plan b.md"), "");

    public void Dispose() => notes.Delete(recursive: true);

    [Theory]
    [InlineData("bash", "$NOTES/p", @"$NOTES/plan\ b.md")]
    [InlineData("bash", "\"${NOTES}/p", "${NOTES}/plan b.md")]
    [InlineData("bash", "--from=$NOTES/p", @"$NOTES/plan\ b.md")]
    [InlineData("fish", "$NOTES/p", "$NOTES/plan b.md")]
    [InlineData("zsh", "$NOTES/p", "plan b.md")]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
    public void A_path_completes_behind_a_variable_which_stays_as_typed(string shell, string typed, string inserted) =>
        Assert.Equal([$"closed\t{inserted}\t"], Answer(shell, typed));

    [Theory]
    [InlineData("'$NOTES/p")]
    [InlineData(@"\$NOTES/p")]
    [InlineData("$UNSET/p")]
    [InlineData("$UNSET/../")]
    [InlineData("$(echo $NOTES)/p")]
    public void What_the_shell_would_not_expand_to_that_folder_completes_nothing(string typed) =>
        Assert.Empty(Answer("bash", typed));

    private string[] Answer(string shell, string typed)
    {
        var tree = new CommandTree(
            new Command("solo")
            {
                Options = [new Option("--from <file>")],
                Arguments = [new Argument("[<files:path>...]")],
                Action = _ => { },
            }
        );
        var surroundings = new Surroundings("/", new Dictionary<string, string> { ["NOTES"] = notes.FullName });
        return ShellCompletion.Answer(tree, ["--complete", "--shell=" + shell, "solo " + typed], surroundings)!;
    }
}
