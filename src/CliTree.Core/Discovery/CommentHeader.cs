using CliTree.Completion;
using CliTree.Data;
using CliTree.Execution;
using CliTree.Help;
using CliTree.Text;

namespace CliTree.Discovery;

/// <summary>What a script's comments declare, in exoskeleton's style or in sub's and rbenv's.</summary>
internal sealed class CommentHeader
{
    private readonly List<string> usage = [],
        help = [],
        prose = [],
        aliases = [],
        tags = [],
        examples = [],
        configKeys = [];
    private readonly List<Option> options = [];
    private readonly List<Argument> arguments = [];
    private readonly List<(string Title, List<string> Lines)> sections = [];
    private readonly List<HelpLink> links = [];
    private string? summary,
        deprecated,
        prolog,
        epilog;
    private OutputRule? output;
    private bool hidden,
        jsonInput;
    private Problem? fault;

    /// <summary>The completion protocol that it declares with <c>COMPLETE:</c>.</summary>
    public CompletionProtocol? Protocol { get; private set; }

    public static CommentHeader Read(string text, string path)
    {
        var header = new CommentHeader();
        foreach (var block in CommentBlocks.Of(text, ProgramSearch.IsBatchFile(path)))
        {
            header.ReadBlock(block, path);
        }

        return header;
    }

    /// <summary>The command with what the comments say.</summary>
    public Command Describe(Command command)
    {
        command = command with
        {
            Summary = summary,
            Description = string.Join('\n', help.Count > 0 ? help : prose).Trim('\n') is { Length: > 0 } description
                ? description
                : null,
            Usage = usage.ToArray(),
            Aliases = aliases.ToArray(),
            Tags = tags.ToArray(),
            Examples = examples.ToArray(),
            UsesConfig = configKeys,
            Sections =
                sections.Count == 0
                    ? []
                    : sections.ConvertAll(section => new HelpSection(
                        section.Title,
                        string.Join('\n', section.Lines).Trim('\n')
                    )),
            Links = links.Count == 0 ? [] : links,
            Prolog = prolog,
            Epilog = epilog,
            Hidden = hidden,
            Deprecated = deprecated,
            Output = output,
            JsonInput = jsonInput,
            Fault = fault,
        };

        // A script that declares only options says nothing about its other words, so they pass.
        return options.Count + arguments.Count == 0
            ? command
            : command with
            {
                Options = options,
                Arguments = arguments.Count > 0 ? arguments : [Argument.AnyWords()],
            };
    }

    private static string[] Split(string list) => list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsForTools(string text) =>
        text.StartsWith("shellcheck ", StringComparison.Ordinal)
        || text.StartsWith("-*-", StringComparison.Ordinal)
        || text.StartsWith("vim:", StringComparison.Ordinal)
        || text.StartsWith("requires ", StringComparison.OrdinalIgnoreCase)
            && text.Contains(" -", StringComparison.Ordinal)
        || BareLinesProtocol.IsMarker(text);

    private void ReadBlock(List<CommentLine> block, string path)
    {
        var (open, loose, declares) = ((string?)null, new List<string>(), false);
        foreach (var line in block)
        {
            try
            {
                // Inside HELP or a SECTION, "Usage:" and "Example:" are part of the text.
                if (
                    line.Key is not null
                    && (open is not ("HELP" or "SECTION") || line.IsEmphatic || line.Key == "SUMMARY")
                    && Apply(line)
                )
                {
                    (open, declares) = (line.Key, true);
                }
                else if (open == "USAGE" && line.Text.Length > 0 && char.IsWhiteSpace(line.Text[0]))
                {
                    usage.Add(line.Text.Trim());
                }
                else if (!IsForTools(line.Text))
                {
                    open = open is "HELP" or "SECTION" ? open : null;
                    (
                        open is null ? loose
                        : open == "HELP" ? help
                        : sections[^1].Lines
                    ).Add(line.Text);
                }
            }
            catch (CliTreeException mistake)
            {
                fault ??= new Problem(
                    Severity.Error,
                    "FaultyDeclaration",
                    path,
                    $"{path}:{line.Number}: {mistake.Message}"
                );
            }
        }

        prose.AddRange(declares ? loose : []);
    }

    // False for a line that is prose after all, such as "Output: a list of names".
    private bool Apply(CommentLine line)
    {
        var value = line.Value;
        switch (line.Key)
        {
            case "SUMMARY":
                summary ??= value.Length > 0 ? value : null;
                return true;
            case "USAGE" or "HELP" or "EXAMPLE":
                (
                    line.Key == "USAGE" ? usage
                    : line.Key == "HELP" ? help
                    : examples
                ).AddRange(value.Length > 0 ? [value] : []);
                return line.Key != "EXAMPLE" || value.Length > 0;
            case "SECTION" when line.IsEmphatic && value.Length > 0:
                sections.Add((value, []));
                return true;
            case "LINK" when line.IsEmphatic && value.Length > 0:
                links.Add(HelpLink.Parse(value));
                return true;
            case "PROLOG" when line.IsEmphatic:
                prolog = prolog is null ? value : $"{prolog}\n{value}";
                return true;
            case "EPILOG" when line.IsEmphatic:
                epilog = epilog is null ? value : $"{epilog}\n{value}";
                return true;
            case "ALIASES":
                aliases.AddRange(Split(value));
                return true;
            case "TAGS":
                tags.AddRange(value.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
                return true;
            case "CONFIG" when line.IsEmphatic:
                configKeys.AddRange(SettingRules.CheckedKeys(Split(value)));
                return true;
            case "DEPRECATED":
                deprecated = value;
                return true;
            case "HIDDEN" when value.ToUpperInvariant() is "" or "TRUE" or "YES" or "FALSE" or "NO":
                hidden = value.ToUpperInvariant() is "" or "TRUE" or "YES";
                return true;
            case "OPTION" when line.IsEmphatic || value.StartsWith('-'):
                options.Add(DeclarationRules.Checked([.. options, new Option(value)])[^1]);
                return true;
            case "ARGUMENT"
                when line.IsEmphatic || value.StartsWith('<') || value.StartsWith("[<", StringComparison.Ordinal):
                arguments.Add(DeclarationRules.Checked([.. arguments, new Argument(value)])[^1]);
                return true;
            case "INPUT" when value.Equals("json", StringComparison.OrdinalIgnoreCase):
                return jsonInput = true;
            case "COMPLETE" when CompletionProtocol.Named(value) is { } protocol:
                Protocol = protocol;
                return true;
            default:
                return ApplyOutput(line);
        }
    }

    private bool ApplyOutput(CommentLine line)
    {
        switch (line.Key)
        {
            case "OUTPUT" when OutputRule.FormatNamed(line.Value) is { } format:
                output = (output ?? new OutputRule(format)) with { Format = format };
                return true;
            case "OUTPUT"
                when line.IsEmphatic && Spelling.Hint(line.Value, OutputRule.FormatNames) is { Length: > 0 } hint:
                throw new DeclarationException($"There is no output format '{line.Value}'.{hint}");
            case "SELECT" when output is not null || (line.IsEmphatic && line.Value.StartsWith('.')):
                _ = KeyPath.Parse(line.Value);
                output = (output ?? new OutputRule(OutputFormat.Text)) with { Select = line.Value };
                return true;
            case "COLUMNS" when output is not null || line.IsEmphatic:
                output = (output ?? new OutputRule(OutputFormat.Text)) with { Columns = Split(line.Value) };
                return true;
            default:
                return false;
        }
    }
}
