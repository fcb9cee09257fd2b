using System.Globalization;
using CliTree.Processes;
using CliTree.Text;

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

    public static CompletionProtocol Argcomplete { get; } = new ArgcompleteProtocol();

    public static CompletionProtocol Click { get; } = new ClickProtocol();

    public static CompletionProtocol Clap { get; } = new ClapProtocol();

    public static IReadOnlyList<string> Names { get; } =
    ["cobra", "exoskeleton", "sub", "comp-line", "argcomplete", "click", "clap"];

    public static CompletionProtocol? Named(string name) =>
        name.ToLowerInvariant().Replace('_', '-') switch
        {
            "cobra" => Cobra,
            "exoskeleton" => Exoskeleton,
            "sub" or "rbenv" => BareLines,
            "comp-line" or "compline" or "bonzai" or "bash" => CompLine,
            "argcomplete" => Argcomplete,
            "click" => Click,
            "clap" => Clap,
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
        var reply = Reply(
            CommandEnvironment.ApplyTo(helper ?? program, request.Command),
            [.. helper?.Arguments ?? [], .. arguments],
            inquiry,
            [.. variables, ("CLITREE_COMMAND", request.Command.FullName)]
        );
        if (reply is null)
        {
            return Completions.None;
        }

        var completions = Read(reply.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return WithPrefixOnce(completions, KeptOf(request.Words[^1]));
    }

    /// <summary>Reads a reply's lines. It accepts any text.</summary>
    public abstract Completions Read(string[] lines);

    protected abstract (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    );

    /// <summary>Runs the program, and returns its reply; null when it failed.</summary>
    protected virtual string? Reply(
        ExternalProgram program,
        string[] arguments,
        Inquiry inquiry,
        (string, string)[] variables
    )
    {
        var answer = Probe.Run(program, arguments, inquiry, variables);
        return answer.Failure is null ? answer.Output : null;
    }

    /// <summary>The start of the typed word that candidates may leave out, such as <c>--env=</c>.</summary>
    protected virtual string KeptOf(string word) => word.StartsWith('-') ? word[..(word.IndexOf('=') + 1)] : "";

    /// <summary>A line of the form <c>word</c> or <c>word TAB description</c>.</summary>
    protected static Candidate ReadCandidate(string line)
    {
        var parts = line.Split('\t', 2, StringSplitOptions.None);
        var description = parts.Length > 1 ? parts[1].Trim() : "";
        var kind = line.StartsWith('-') ? CandidateKind.Flag : CandidateKind.Value;
        return new Candidate(parts[0], description.Length > 0 ? description : null, kind);
    }

    /// <summary>The words as a POSIX shell's line. The last is the one under the cursor, and may be empty.</summary>
    protected static string LineOf(string[] words)
    {
        var last = words[^1].Length == 0 ? "" : PosixQuoting.Quote(words[^1]);
        return string.Join(' ', words[..^1].Select(PosixQuoting.Quote).Append(last));
    }

    /// <summary>The cursor's place at the end of a line. Bash and Python count characters, not UTF-16 units.</summary>
    protected static string EndOf(string line) => line.EnumerateRunes().Count().ToString(CultureInfo.InvariantCulture);

    // To `--env=st` some programs answer `staging` and others `--env=staging`.
    private static Completions WithPrefixOnce(Completions completions, string prefix)
    {
        if (prefix.Length == 0)
        {
            return completions;
        }

        Candidate Bare(Candidate candidate) =>
            candidate.Text.StartsWith(prefix, StringComparison.Ordinal)
                ? candidate with
                {
                    Text = candidate.Text[prefix.Length..],
                }
                : candidate;
        return completions with { Prefix = prefix, Candidates = [.. completions.Candidates.Select(Bare)] };
    }
}
