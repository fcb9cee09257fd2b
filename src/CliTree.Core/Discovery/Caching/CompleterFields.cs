using CliTree.Completion;
using CliTree.Parsing;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>A completer, as a cache keeps it: its answer if that is fixed, and otherwise only that it exists.</summary>
/// <param name="inPlaceOfCode">What is read back for a completer that runs code.</param>
internal sealed class CompleterFields(Func<CompletionRequest, Completions> inPlaceOfCode)
{
    /// <summary>For writing, and for a reader that never asks a completer.</summary>
    public static CompleterFields Silent { get; } = new(_ => Completions.None);

    public Func<CompletionRequest, Completions>? Pass(Archive archive, Func<CompletionRequest, Completions>? completer)
    {
        if (!archive.Flag(completer is not null))
        {
            return null;
        }

        var answer = archive.Optional(completer?.Target as Completions, Answer);
        return answer is null ? inPlaceOfCode : answer.Always;
    }

    private static Completions Answer(Archive archive, Completions? answer)
    {
        answer ??= Completions.None;
        return new Completions(archive.List(answer.Candidates, Candidate))
        {
            Paths = (PathKind)archive.Number((int)answer.Paths),
            Extensions = archive.Texts(answer.Extensions),
            PathsIn = archive.OptionalText(answer.PathsIn),
            NoSpace = archive.Flag(answer.NoSpace),
            KeepOrder = archive.Flag(answer.KeepOrder),
            IsFiltered = archive.Flag(answer.IsFiltered),
            Prefix = archive.Text(answer.Prefix),
        };
    }

    private static Candidate Candidate(Archive archive, Candidate? candidate)
    {
        candidate ??= new Candidate("");
        return new Candidate(
            archive.Text(candidate.Text),
            archive.OptionalText(candidate.Description),
            (CandidateKind)archive.Number((int)candidate.Kind)
        );
    }
}
