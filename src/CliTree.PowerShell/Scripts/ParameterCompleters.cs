using System.Collections;
using System.Management.Automation.Language;
using CliTree.Completion;
using CliTree.Discovery;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.Text;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// Values for a PowerShell parameter beyond its type's, for the lines that PowerShell is not asked about as a whole:
/// those of other shells, and of script blocks. The only code that runs is a completer which the parameter declares.
/// </summary>
internal static class ParameterCompleters
{
    private static readonly string[] FolderWords = ["dir", "directory", "folder"];
    private static readonly string[] PathWords = ["path", "paths", "file", "files", "filename", "destination"];

    public static Func<CompletionRequest, Completions>? For(ParameterAst parameter)
    {
        var name = parameter.Name.VariablePath.UserPath;
        var suggested = ParamBlock
            .Attributes(parameter, "ArgumentCompletions")
            .SelectMany(ParamBlock.Constants)
            .ToList();
        if (suggested.Count > 0)
        {
            return Completions.Of(suggested.Select(Quoting.Unquote)).Always;
        }

        var source = ParamBlock
            .Attributes(parameter, "ArgumentCompleter")
            .Concat(ParamBlock.Attributes(parameter, "ValidateSet"))
            .SelectMany(attribute => attribute.PositionalArguments)
            .FirstOrDefault();
        return source switch
        {
            ScriptBlockExpressionAst block => request => AskBlock(block.ScriptBlock, name, request),

            // A class that gives the values may be the script's own, which only PowerShell can compile.
            TypeExpressionAst => request => AskPowerShell(name, request),
            null when IsText(parameter.StaticType) => PathsFor(name),
            _ => null,
        };
    }

    private static bool IsText(Type type) =>
        type == typeof(string) || type == typeof(string[]) || type == typeof(object);

    private static Func<CompletionRequest, Completions>? PathsFor(string name)
    {
        var words = Spelling.Kebab(name).Split('-');
        if (FolderWords.Contains(words[^1]))
        {
            return new Completions([]) { Paths = PathKind.Folders }.Always;
        }

        return words.Intersect([.. PathWords, .. FolderWords]).Any() ? Completions.Files.Always : null;
    }

    private static Completions AskBlock(ScriptBlockAst completer, string parameter, CompletionRequest request)
    {
        var node = request.Command;
        if (node.TreeOptions.Probe == ProbeMode.Never && node.Command.Kind == CommandKind.PowerShell)
        {
            return Completions.None;
        }

        var answers = ScriptCompleter.RunSilently(
            completer.GetScriptBlock(),
            node,
            node.Command.Source ?? node.Name,
            parameter,
            request.Word,
            Line(request),
            Bound(request)
        );
        return AsReturned([.. answers.Select(Unquoted)]);
    }

    private static Completions AskPowerShell(string parameter, CompletionRequest request)
    {
        if (TabSubject.Of(request.Command) is not { } subject)
        {
            return Completions.None;
        }

        var typed = request.Word.Length > 0 ? Quoting.Quote(request.Word, mayBeFlag: false) : "";
        var line = $"{subject.Call} -{parameter} {typed}";
        var matches = subject.Complete(line, line.Length)?.CompletionMatches ?? [];
        var values = matches.Where(match =>
            match.ResultType is CompletionResultType.ParameterValue or CompletionResultType.Text
        );
        return AsReturned([.. values]);
    }

    // PowerShell inserts a completer's text as it is, so its author has quoted it and has done the filtering.
    // CliTree's own candidates are filtered for them.
    private static Completions AsReturned(List<object?> answers) =>
        new(answers.ConvertAll(ScriptCompleter.ToCandidate))
        {
            KeepOrder = true,
            IsFiltered = !answers.Exists(answer => LiveValues.Unwrap(answer) is Candidate),
        };

    private static object? Unquoted(PSObject? answer) =>
        LiveValues.Unwrap(answer) is string and ['\'' or '"', .., '\'' or '"'] and var quoted
            ? Quoting.Unquote(quoted)
            : answer;

    private static CommandAst? Line(CompletionRequest request)
    {
        var words = request.Words.Where(word => word.Length > 0).Select(word => Quoting.Quote(word, mayBeFlag: true));
        return CallWords.Parse(string.Join(' ', words.Prepend(request.Command.Name)));
    }

    private static Hashtable Bound(CompletionRequest request)
    {
        var bound = new Hashtable(StringComparer.OrdinalIgnoreCase);
        foreach (var option in request.Command.Command.Options)
        {
            if (option.PowerShellName is { } name && request.Given.TryGetValue(option.Name, out var text))
            {
                bound[name] = option.IsSwitch ? text == "true" : text;
            }
        }

        return bound;
    }
}
