using System.Management.Automation.Language;
using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree.PowerShell.Scripts;

/// <summary>What the syntax of one version of a <c>.ps1</c> file says. It is parsed when first asked.</summary>
internal sealed class ParsedScript(string path, string stem, int maxBytes)
{
    /// <summary>What a menu keeps: the parameters of every script would cost many times the memory.</summary>
    public Command Brief => field ??= Read(withParameters: false);

    public Command Full => field ??= Read(withParameters: true);

    // A #! line would hide the help block that follows it.
    private static string WithoutShebang(string text)
    {
        var lineEnd = text.IndexOf('\n');
        return text.StartsWith("#!", StringComparison.Ordinal) && lineEnd > 0 ? text[lineEnd..] : text;
    }

    private Command Read(bool withParameters)
    {
        var unread = new Command(path);
        try
        {
            var text = WithoutShebang(TextFile.DecodeLeniently(TextFile.ReadBytes(path, maxBytes)));
            var syntax = Parser.ParseInput(text, path, out var tokens, out var errors);
            Command Described(Ast subject) => ScriptHelp.Describe(unread, subject, tokens, withParameters);

            // A type that another file defines is unknown only until that one is loaded.
            var mistake = Array.Find(errors, error => error.ErrorId != "TypeNotFound");
            if (mistake is not null || !DefinitionFile.Is(syntax))
            {
                return Described(syntax) with { Fault = errors is [var first, ..] ? SyntaxError(first) : null };
            }

            if (DefinitionFile.MainFunction(syntax, stem) is not { } function)
            {
                return Library(Described(syntax));
            }

            return Described(function) with
            {
                HostTarget = withParameters ? new FunctionFileTarget(path, function) : null,
            };
        }
        catch (CliTreeException failure)
        {
            return unread with { Fault = Problem.Of(failure, path) };
        }
    }

    private Command Library(Command script) =>
        script with
        {
            Hidden = true,
            HostTarget = new ScriptFileTarget(path) { IsLibrary = true },
            Fault = LeftOutFiles.Because(
                path,
                "it is a library, which only defines things, and no function has the file's name. "
                    + "It can be dot-sourced."
            ),
        };

    private Problem SyntaxError(ParseError error) =>
        new(
            Severity.Error,
            "SyntaxError",
            path,
            $"{path}:{error.Extent.StartLineNumber}: syntax error: {error.Message}"
        );
}
