using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Tests.Commands;

/// <summary>A new property of CommandText fails these until it is merged and kept.</summary>
public class CommandTextTests
{
    public static TheoryData<string> Properties =>
        [.. typeof(CommandText).GetProperties().Where(part => part.CanWrite).Select(part => part.Name)];

    [Theory]
    [MemberData(nameof(Properties))]
    public void A_part_is_filled_from_the_weaker_text_and_kept_in_the_cache(string name)
    {
        var (text, part) = (new CommandText(), typeof(CommandText).GetProperty(name)!);
        object[] samples =
        [
            "a",
            new List<string> { "a" },
            new[] { new HelpSection("a", "b") },
            new[] { new HelpLink("a", "b") },
        ];
        var sample = Array.Find(samples, part.PropertyType.IsInstanceOfType);
        part.SetValue(text, sample);

        var bytes = Archive.Write(archive => CommandText.Pass(archive, CommandText.None.Over(text)));

        Assert.NotNull(sample);
        Assert.Equal(sample, part.GetValue(CommandText.Pass(Archive.Reading(bytes), CommandText.None)));
    }
}
