using CliTree.Data;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>The keys that make a command skip a question, which only a trusted project can set.</summary>
internal static class QuestionKeys
{
    private static readonly string[] Names = ["force", "yes", "confirm"];
    private static readonly string[] Words = [.. Names, "confirmation", "noconfirm", "assumeyes"];

    /// <summary>Those that are declared, and those that a program could read from its section undeclared.</summary>
    public static IEnumerable<ProtectedKey> Among(List<Supply> declarations, CommandNode running)
    {
        var declared = declarations.Where(supply => SkipsQuestion(supply.Declares)).Select(supply => supply.Key);
        var undeclared = Names.Select(name => KeyPath.Of(running.Path.Append(name)));
        return declared
            .Concat(running.Depth > 0 ? undeclared : [])
            .Select(key => new ProtectedKey(key, Guard.TrustedOnly));
    }

    private static bool SkipsQuestion(Parameter? parameter) =>
        parameter switch
        {
            Option option => option.Aliases.Append(option.Name).Any(HasQuestionWord),
            Setting setting => HasQuestionWord(setting.Key.Steps[^1].Name ?? ""),
            _ => false,
        };

    // Such as assume-yes, NoConfirm or force_delete.
    private static bool HasQuestionWord(string name) => Spelling.Kebab(name).Split('-').Any(Words.Contains);
}
