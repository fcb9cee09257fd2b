using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>
/// argc's tags, such as <c># @describe</c> and <c># @option</c>. The script has argc parse its words, so they serve
/// help and Tab only, and so do the subcommands that <c># @cmd</c> declares.
/// </summary>
internal sealed partial class ArgcDialect : IHeaderDialect
{
    public string Name => "argc";

    public bool AffectsRuns(ScriptSource script) => false;

    public Command? Describe(ScriptSource script, Command command)
    {
        // Other tools' comments have @arg and @option too, for functions.
        if (!script.Has("@describe") && !script.Has("--argc-eval") && !script.Has("# @cmd"))
        {
            return null;
        }

        var scopes = Read(script);
        var isOwn =
            scopes is not [{ Text: [] }]
            || script.Script.Calls.Exists(call => call.Arguments is [{ Fixed: "--argc-eval" }, ..]);
        return isOwn ? scopes[0].Describe(command, scopes) : null;
    }

    private static List<Scope> Read(ScriptSource script)
    {
        List<Scope> scopes = [new Scope { Function = "" }];
        var functions = script.Script.Functions.ToList();
        var lastTextLine = -1;
        foreach (var comment in script.Script.Comments.Where(comment => comment is { Column: 0, Marker: "#" }))
        {
            var line = comment.Text.TrimStart('#');
            if (Tag().Match(line) is { Success: true } tag)
            {
                var name = tag.Groups["name"].Value;
                if (name == "cmd")
                {
                    var function = Script.Between(functions, comment.End, int.MaxValue).FirstOrDefault();
                    scopes.Add(new Scope { Function = function is null ? null : CommandName(function.Name) });
                }

                lastTextLine = name is "describe" or "cmd" ? comment.Line : -1;
                scopes[^1].Add(name, tag.Groups["value"].Value.Trim());
            }
            else if (comment.Line == lastTextLine + 1)
            {
                lastTextLine++;
                scopes[^1].Text.Add(line is [' ', .. var text] ? text : line);
            }
        }

        return scopes;
    }

    // argc drops the underscores that keep a function such as test_ from hiding a program.
    private static string CommandName(string function) =>
        string.Join("::", function.Split("::").Select(part => part.TrimEnd('_')));

    [GeneratedRegex(@"^\s*@(?<name>describe|cmd|alias|arg|option|flag|env|meta)(?<value>\s.*|$)")]
    private static partial Regex Tag();

    // -b --name*,[=a|b] $ENV <FILE> Text
    [GeneratedRegex(
        """
            ^((?<short>[-+]\S)\s+(?=[-+]\S))? (?<dashes>[-+]*) (?<name>\w[\w.:@-]*) (?<modifier>[!*+~]?) [,:@|/]?
            (=(?<default>"[^"]*"|'[^']*'|\S*) | \[(?<choices>[^\]]*)\])?
            (\s+\$(?<variable>\$|\w+))? (\s*<(?<notation>[^>]*)>)* \s*(?<text>.*)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Parameter();

    /// <summary>The script itself, or one function with its tags.</summary>
    private sealed class Scope
    {
        private readonly ForeignParameters parameters = new();
        private readonly List<string> aliases = [];
        private readonly List<string> variables = [];

        /// <summary><c>remote::add</c> is the subcommand <c>add</c> of <c>remote</c>.</summary>
        public string? Function { get; init; }

        public List<string> Text { get; } = [];

        public void Add(string tag, string value)
        {
            switch (tag)
            {
                case "describe" or "cmd":
                    Text.Add(value);
                    break;
                case "alias":
                    aliases.AddRange(value.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries));
                    break;
                case "env":
                    variables.Add($"- {value}");
                    break;
                case "arg" or "option" or "flag":
                    AddParameter(tag, value);
                    break;
            }
        }

        public Command Describe(Command command, List<Scope> all)
        {
            var text = Text.SkipWhile(string.IsNullOrWhiteSpace).ToList();
            var subcommands = all.Where(scope => scope != this && scope.Parent == Function)
                .Select(scope => scope.Describe(scope.Subcommand(command), all));
            return ForeignParameters.WithSubcommands(parameters.Describe(command), subcommands) with
            {
                Summary = text.FirstOrDefault(),
                Description = HeaderProse.TextOrNull(string.Join('\n', text.Skip(1))),
                Sections = variables.Count > 0 ? [new HelpSection("Environment", string.Join('\n', variables))] : [],
            };
        }

        private string? Parent => Function?[..Math.Max(Function.LastIndexOf("::", StringComparison.Ordinal), 0)];

        private static string Unquoted(string text) => text.Trim('"', '\'');

        private Command Subcommand(Command parent)
        {
            var name = Function![Parent!.Length..].TrimStart(':');
            return ForeignParameters.Subcommand(parent, name, aliases);
        }

        private void AddParameter(string tag, string value)
        {
            var parts = Parameter().Match(value).Groups;
            var name = parts["name"].Value;
            var isUsualFlag = parts["dashes"].Value == (name.Length == 1 ? "-" : "--");
            if (name.Length == 0 || (tag != "arg" && !isUsualFlag))
            {
                parameters.Caveats.Add($"Help and Tab leave out '@{tag} {value.Split("  ")[0]}'. argc still reads it.");
                return;
            }

            // A function in backticks gives its values by running the script, which looking must not do.
            var choiceText = parts["choices"].Value;
            var choices =
                choiceText.Length == 0 || choiceText.Contains('`') ? [] : choiceText.TrimStart('=').Split('|');
            var fallback = choiceText.StartsWith('=') ? choices.FirstOrDefault() : parts["default"].Value;
            var notation = parts["notation"].Captures.FirstOrDefault()?.Value.TrimEnd('*', '+', '?');
            var parameter = new ForeignParameter(name)
            {
                Aliases = parts["short"].Value is ['-', .. var letter] ? [letter] : [],
                Placeholder = tag == "flag" ? null : notation ?? name,
                Summary = HeaderProse.TextOrNull(parts["text"].Value),
                Choices = Array.ConvertAll(choices, Unquoted),
                Default = fallback is null or "" or ['`', ..] ? null : Unquoted(fallback),
                Variables = parts["variable"].Value is "" or "$" ? [] : [parts["variable"].Value],
                Required = parts["modifier"].Value is "!" or "+",
                Repeated = parts["modifier"].Value is "*" or "+" or "~",
            };
            if (tag == "arg")
            {
                parameters.AddArgument(parameter);
            }
            else
            {
                parameters.AddOption(parameter);
            }
        }
    }
}
