using System.Management.Automation.Language;
using CliTree.Completion;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.Text;

namespace CliTree.PowerShell.Scripts;

/// <summary>Values for a PowerShell parameter beyond its type's. The only code that runs is a completer which the script declares.</summary>
internal static class ParameterCompleters
{
    private static readonly string[] FolderNames = ["Dir", "Directory", "Folder"];
    private static readonly string[] PathNames = ["Path", "Paths", "File", "Files", "FileName", "Destination"];

    public static Func<CompletionRequest, Completions>? For(ParameterAst parameter)
    {
        var name = parameter.Name.VariablePath.UserPath;
        if (
            ParamBlock.Attributes(parameter, "ArgumentCompletions").SelectMany(ParamBlock.Constants).ToList() is
            { Count: > 0 } suggested
        )
        {
            return Completions.Of(suggested.Select(Quoting.Unquote)).Always;
        }

        var source = ParamBlock
            .Attributes(parameter, "ArgumentCompleter")
            .Concat(ParamBlock.Attributes(parameter, "ValidateSet"))
            .SelectMany(attribute => attribute.PositionalArguments)
            .FirstOrDefault();
        if (source is ScriptBlockExpressionAst block)
        {
            return request =>
                ScriptCompleter.Ask(
                    block.ScriptBlock.GetScriptBlock(),
                    request,
                    request.Command.Command.Source ?? request.Command.Name,
                    name,
                    request.Word,
                    Line(request),
                    Bound(request)
                );
        }

        // A class that gives the values may be the script's own, which only PowerShell can compile.
        if (source is TypeExpressionAst)
        {
            return request => ScriptCompleter.AskEngine(request, name);
        }

        var isText =
            parameter.StaticType == typeof(string)
            || parameter.StaticType == typeof(string[])
            || parameter.StaticType == typeof(object);
        bool IsNamed(string[] endings) =>
            source is null
            && isText
            && endings.Any(ending =>
                Spelling.Kebab(name).Split('-')[^1].Equals(ending, StringComparison.OrdinalIgnoreCase)
                || name.Equals(ending, StringComparison.OrdinalIgnoreCase)
            );
        return IsNamed(FolderNames) ? new Completions([]) { Paths = PathKind.Folders }.Always
            : IsNamed(PathNames) ? Completions.Files.Always
            : null;
    }

    private static CommandAst? Line(CompletionRequest request) =>
        CallWords.Parse(
            string.Join(
                ' ',
                request
                    .Words.Where(word => word.Length > 0)
                    .Select(word => Quoting.Quote(word, mayBeFlag: true))
                    .Prepend(request.Command.Name)
            )
        );

    private static System.Collections.Hashtable Bound(CompletionRequest request) =>
        ResolvedLine.ByName(
            request
                .Command.Command.Options.Where(option =>
                    option.PowerShellName is not null && request.Given.ContainsKey(option.Name)
                )
                .ToDictionary(
                    option => option.PowerShellName!,
                    option =>
                        option.IsSwitch ? (object)(request.Given[option.Name] == "true") : request.Given[option.Name]
                )
        );
}
