using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>The flags that a line can still take, spelled the way the user began.</summary>
internal static class FlagCandidates
{
    /// <summary>Whether a word is dashed, or starts a flag that was declared as <c>/nologo</c> is.</summary>
    public static bool MayStartOne(LineReader line, Command command, string word) =>
        word.StartsWith('-') || (word is ['/' or '+', ..] && For(line, command, word).Count > 0);

    public static List<Candidate> For(LineReader line, Command command, string word)
    {
        var typed = word.TrimStart('-');
        var isLong = word.StartsWith("--", StringComparison.Ordinal);

        // A command that reads its own words would be handed its groups' flags as they are.
        var options = command.IsParsed ? line.Scope.Options : command.Options;

        // PowerShell's common parameters are hidden from help, but Tab offers them last, as for a direct call.
        var shown = options
            .Where(option => !option.Hidden || (option.PowerShellName is not null && typed.Length > 0))
            .OrderBy(option => option.Hidden);
        var candidates = new List<Candidate>();
        foreach (var option in shown.Where(option => CanFollow(line, option)))
        {
            var flags = Spellings(option, typed, isLong)
                .Where(flag => Starts(option, flag, typed) && Means(line, flag, option));
            candidates.AddRange(flags.Select(flag => new Candidate(flag, Tooltip(option, flag), CandidateKind.Flag)));
        }

        return candidates;
    }

    private static bool CanFollow(LineReader line, Option option)
    {
        var mayRepeat = option.Counted || option.Repeated;
        return (mayRepeat || !line.IsNamed(option)) && line.Excluding(option) is null;
    }

    private static List<string> Spellings(Option option, string typed, bool isLong)
    {
        List<string> spellings = option.PowerShellName switch
        {
            null => [.. option.Flags.Where(flag => !isLong || flag.Length > 2).OrderBy(flag => flag.Length == 2)],
            _ when isLong => ["--" + option.Name],
            var name => ["-" + name],
        };
        var canNegate = isLong && option is { IsSwitch: true, Counted: false, Name.Length: > 1, Spellings: [] };
        if (canNegate && (typed.StartsWith("no", StringComparison.Ordinal) || option.Default == "true"))
        {
            spellings.Add("--no-" + option.Name);
        }

        return spellings;
    }

    private static bool Starts(Option option, string flag, string typed)
    {
        var keepsCase = flag.Length == 2 && option.PowerShellName is null;
        var comparison = keepsCase ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return flag.TrimStart('-').StartsWith(typed, comparison);
    }

    // A nearer option may have taken one of its names.
    private static bool Means(LineReader line, string flag, Option option) =>
        line.Scope.Read(new Word(flag)) is [var use] && use.Option == option;

    private static string? Tooltip(Option option, string flag) =>
        option.Summary ?? (option.IsSwitch ? null : $"{flag} <{option.Placeholder ?? option.Type.Name}>");
}
