using CliTree.Processes;

namespace CliTree.Completion;

/// <summary>A way to ask a program for its completions. Typed text travels as words, and no shell sees it.</summary>
internal abstract class CompletionProtocol
{
    public static CompletionProtocol Exoskeleton { get; } =
        new DirectiveProtocol((fixedWords, words) => [.. fixedWords, "--complete", "--", .. words]);

    public static CompletionProtocol Cobra { get; } =
        new DirectiveProtocol((fixedWords, words) => ["__complete", .. fixedWords, .. words]);

    public static CompletionProtocol BareLines { get; } = new BareLinesProtocol();

    public static CompletionProtocol CompLine { get; } = new CompLineProtocol();

    public static IReadOnlyList<string> Names { get; } = ["cobra", "exoskeleton", "sub", "comp-line"];

    public static CompletionProtocol? Named(string name) =>
        name.ToLowerInvariant().Replace('_', '-') switch
        {
            "cobra" => Cobra,
            "exoskeleton" => Exoskeleton,
            "sub" or "rbenv" => BareLines,
            "comp-line" or "compline" or "bonzai" or "bash" => CompLine,
            _ => null,
        };

    /// <summary>Asks the program, or the <paramref name="helper"/> that completes for it.</summary>
    public Completions Ask(ExternalProgram program, CompletionRequest request, ExternalProgram? helper = null)
    {
        var inquiry = request.Command.Inquiry;
        if (!Probe.IsAllowed(inquiry))
        {
            return Completions.None;
        }

        var (arguments, variables) = Question(program, request.Words);
        var answer = Probe.Run(
            helper ?? program,
            [.. helper?.Arguments ?? [], .. arguments],
            inquiry,
            [.. variables, ("CLITREE_COMMAND", request.Command.FullName)]
        );
        if (answer.Failure is not null)
        {
            return Completions.None;
        }

        var completions = Read(answer.Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return WithFlagOnce(completions, request.Words[^1]);
    }

    /// <summary>Reads a reply's lines. It accepts any text.</summary>
    public abstract Completions Read(string[] lines);

    protected abstract (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    );

    /// <summary>A line of the form <c>word</c> or <c>word TAB description</c>.</summary>
    protected static Candidate ReadCandidate(string line) =>
        new(
            line.Split('\t')[0],
            line.Split('\t', 2) is [_, var text] && text.Trim() is { Length: > 0 } said ? said : null,
            line.StartsWith('-') ? CandidateKind.Flag : CandidateKind.Value
        );

    // To `--env=st` some programs answer `staging` and others `--env=staging`.
    private static Completions WithFlagOnce(Completions completions, string word)
    {
        if (!word.StartsWith('-') || word.IndexOf('=') is not (> 0 and var equals))
        {
            return completions;
        }

        var flag = word[..(equals + 1)];
        return completions with
        {
            Prefix = flag,
            Candidates =
            [
                .. completions.Candidates.Select(candidate =>
                    candidate.Text.StartsWith(flag, StringComparison.Ordinal)
                        ? candidate with
                        {
                            Text = candidate.Text[flag.Length..],
                        }
                        : candidate
                ),
            ],
        };
    }
}
