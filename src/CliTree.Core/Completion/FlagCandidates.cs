using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>The flags that a line can still take, spelled the way the user began.</summary>
internal static class FlagCandidates
{
    public static List<Candidate> For(LineReader line, string word)
    {
        var (typed, isLong) = (word.TrimStart('-'), word.StartsWith("--", StringComparison.Ordinal));
        var candidates = new List<Candidate>();

        // PowerShell's common parameters are hidden from help, but Tab offers them last, as for a direct call.
        foreach (
            var option in line
                .Scope.Options.Where(option =>
                    !option.Hidden || (option.PowerShellName is not null && typed.Length > 0)
                )
                .OrderBy(option => option.Hidden)
        )
        {
            if (
                (line.IsNamed(option) && !option.Counted && (!option.Repeated || option.PowerShellName is not null))
                || line.Excluding(option) is not null
            )
            {
                continue;
            }

            var spellings = option.PowerShellName is { } name
                ? [isLong ? "--" + option.Name : "-" + name]
                : option.Flags.Where(flag => !isLong || flag.Length > 2).OrderBy(flag => flag.Length == 2).ToList();
            if (
                option is { IsSwitch: true, Counted: false, Name.Length: > 1 }
                && isLong
                && (typed.StartsWith("no", StringComparison.Ordinal) || option.Default == "true")
            )
            {
                spellings.Add("--no-" + option.Name);
            }

            // A nearer option may have taken one of its names.
            candidates.AddRange(
                spellings
                    .Where(flag =>
                        flag.TrimStart('-')
                            .StartsWith(
                                typed,
                                flag.Length == 2 && option.PowerShellName is null
                                    ? StringComparison.Ordinal
                                    : StringComparison.OrdinalIgnoreCase
                            )
                    )
                    .Where(flag => line.Scope.Read(new Word(flag)) is [var use] && use.Option == option)
                    .Select(flag => new Candidate(
                        flag,
                        option.Summary
                            ?? (option.IsSwitch ? null : $"{flag} <{option.Placeholder ?? option.Type.Name}>"),
                        CandidateKind.Flag
                    ))
            );
        }

        return candidates;
    }
}
