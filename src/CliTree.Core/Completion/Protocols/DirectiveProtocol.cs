using System.Globalization;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>Cobra's protocol, which exoskeleton shares: a candidate a line, then <c>:DIRECTIVE</c>.</summary>
internal sealed class DirectiveProtocol(Func<IReadOnlyList<string>, IReadOnlyList<string>, string[]> arguments)
    : CompletionProtocol
{
    private const string ActiveHelp = "_activeHelp_ ";

    [Flags]
    private enum Directive
    {
        Error = 1,
        NoSpace = 2,
        NoFiles = 4,
        FilterExtensions = 8,
        FoldersOnly = 16,
        KeepOrder = 32,
    }

    /// <summary>The reply that a program speaking this protocol gives for some completions.</summary>
    public static IEnumerable<string> Write(Completions completions)
    {
        var paths = completions.Candidates.Count > 0 ? PathKind.None : completions.Paths;
        var directive = paths switch
        {
            PathKind.None => Directive.NoFiles,
            PathKind.Folders => Directive.FoldersOnly,
            _ when completions.Extensions.Count > 0 => Directive.FilterExtensions,
            _ => default,
        };
        directive |= completions.NoSpace ? Directive.NoSpace : 0;
        directive |= completions.KeepOrder ? Directive.KeepOrder : 0;
        var lines = paths switch
        {
            PathKind.Folders => completions.PathsIn is { } folder ? [folder] : [],
            PathKind.Any => completions.Extensions,
            _ => CandidateLines(completions),
        };
        return lines.Append(":" + ((int)directive).ToString(CultureInfo.InvariantCulture));
    }

    public override Completions Read(string[] lines)
    {
        // A script that prints no directive has still named its candidates.
        var code = 0;
        var hasDirective =
            lines is [.., [':', .. var digits]]
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out code);
        var directive = hasDirective ? (Directive)code : Directive.NoFiles;
        var words = lines
            .SkipLast(hasDirective ? 1 : 0)
            .Where(line => !line.StartsWith(ActiveHelp, StringComparison.Ordinal))
            .Select(ReadCandidate)
            .ToList();
        if (directive.HasFlag(Directive.Error))
        {
            return Completions.None;
        }

        if (directive.HasFlag(Directive.FilterExtensions))
        {
            return Completions.Files with { Extensions = [.. words.Select(word => word.Text.TrimStart('*', '.'))] };
        }

        if (directive.HasFlag(Directive.FoldersOnly))
        {
            return new Completions([]) { Paths = PathKind.Folders, PathsIn = words.FirstOrDefault()?.Text };
        }

        return new Completions(words)
        {
            Paths = directive.HasFlag(Directive.NoFiles) ? PathKind.None : PathKind.Any,
            NoSpace = directive.HasFlag(Directive.NoSpace),
            KeepOrder = directive.HasFlag(Directive.KeepOrder),
        };
    }

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    ) => (arguments(program.Arguments, words), []);

    // The protocol leaves a flag's name out of its values, and cannot carry a word with a control character.
    private static IEnumerable<string> CandidateLines(Completions completions)
    {
        var prefix = completions.Prefix is ['-', .., '='] ? "" : completions.Prefix;
        foreach (var candidate in completions.Candidates)
        {
            if (TerminalText.Line(candidate.Text) == candidate.Text)
            {
                var description = candidate.Description is { } text ? "\t" + TerminalText.Line(text) : "";
                yield return prefix + candidate.Text + description;
            }
        }
    }
}
