using CliTree.Completion;
using CliTree.Help;

namespace CliTree.Discovery;

/// <summary>CliTree's own keys, such as <c># SUMMARY:</c>, in exoskeleton's style or in sub's and rbenv's.</summary>
internal sealed class KeysDialect : IHeaderDialect
{
    public string Name => "clitree";

    public bool AffectsRuns(ScriptSource script) => true;

    public Command? Describe(ScriptSource script, Command command)
    {
        var found = CommentBlocks.Of(script);
        var blocks = found.Blocks;
        if (found.MisspeltQuestion is { } slip)
        {
            command = command with { Caveats = [.. command.Caveats, $"It runs without asking. {slip.Advice}"] };
        }

        if (blocks.Count == 0)
        {
            return found.MisspeltQuestion is null ? null : command;
        }

        var header = new Header(script, blocks);
        blocks.ForEach(header.ReadBlock);
        return header.Describe(command);
    }

    private sealed class Header(ScriptSource script, List<List<CommentLine>> blocks)
    {
        private readonly UsageLines usage = new();
        private readonly OutputKeys output = new(blocks);
        private readonly List<string> help = [];
        private readonly List<string> prose = [];
        private readonly List<string> aliases = [];
        private readonly List<string> tags = [];
        private readonly List<string> examples = [];
        private readonly List<string> configKeys = [];
        private readonly List<Option> options = [];
        private readonly List<Argument> arguments = [];
        private readonly List<(string Title, List<string> Lines)> sections = [];
        private readonly List<HelpLink> links = [];
        private string? summary;
        private string? deprecated;
        private string? question;
        private string? prolog;
        private string? epilog;
        private bool hidden;
        private bool readOnly;
        private bool jsonInput;
        private Problem? fault;

        /// <summary>
        /// Whether the script shows that it was written for CliTree, so that a doubtful key is meant.
        /// </summary>
        private bool IsAnnotated =>
            script.Has("CLITREE_")
            || blocks.Exists(block =>
                block.Exists(line => line.Key == "SUMMARY" || (line.IsEmphatic && LooksLikeNotation(line)))
            );

        public Command Describe(Command command)
        {
            command = command with
            {
                Summary = summary,
                Description = HeaderProse.TextOrNull(string.Join('\n', help.Count > 0 ? help : Prose())),
                Usage = usage.Lines.ToArray(),
                Aliases = aliases.ToArray(),
                Tags = tags.ToArray(),
                Examples = examples.ToArray(),
                UsesConfig = configKeys,
                Sections = sections.Count == 0 ? [] : Sections(),
                Links = links.Count == 0 ? [] : links,
                Prolog = prolog,
                Epilog = epilog,
                Hidden = hidden,
                Question = question,
                ReadOnly = readOnly,
                Deprecated = deprecated,
                Output = output.Rule,
                JsonInput = jsonInput,
                Fault = fault ?? command.Fault,
            };
            if (options.Count + arguments.Count == 0)
            {
                return command;
            }

            // A script that declares only options says nothing about its other words, so they pass.
            return command with
            {
                Options = options,
                Arguments = arguments.Count > 0 ? arguments : [Argument.AnyWords()],
            };
        }

        public void ReadBlock(List<CommentLine> block)
        {
            string? openKey = null;
            var loose = new List<string>();
            var declares = false;
            foreach (var line in block)
            {
                // Inside HELP or a SECTION, "Usage:" and "Example:" are part of the text.
                var isInText = openKey is "HELP" or "SECTION";
                var mayBeKey = line.Key is not null && (!isInText || line.IsEmphatic || line.Key == "SUMMARY");
                if (mayBeKey && TryApply(line))
                {
                    openKey = line.Key;
                    declares = true;
                    script.HasOwnKeys |= line.Key is not ("USAGE" or "EXAMPLE");
                    script.IsForCliTree |= line is { IsEmphatic: true, Key: "HELP" or "ALIASES" or "COMPLETE" };
                    continue;
                }

                if ((openKey == "USAGE" && usage.TryContinue(line.Text)) || Boilerplate.IsDirective(line.Text))
                {
                    continue;
                }

                openKey = isInText ? openKey : null;
                var target = openKey switch
                {
                    "HELP" => help,
                    "SECTION" => sections[^1].Lines,
                    _ => loose,
                };
                target.Add(line.Text);
            }

            if (declares)
            {
                prose.AddRange(EndsWithRemark(block, loose) ? loose[..^1] : loose);
            }
        }

        private bool EndsWithRemark(List<CommentLine> block, List<string> loose)
        {
            if (loose.Count == 0 || loose[^1] != block[^1].Text)
            {
                return false;
            }

            // A key's line ends a sentence, as an empty one does.
            var lines = block.ConvertAll(line => line.Key is null ? line.Text : "");
            return LeadingComments.EndsWithRemarkOnSetting(lines, script.Lines().ElementAtOrDefault(block[^1].Number));
        }

        private static string[] Split(string list) =>
            list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

        private static bool LooksLikeNotation(CommentLine line) =>
            (line.Key, line.Value) is ("OPTION", ['-', ..]) or ("ARGUMENT", ['<', ..] or ['[', '<', ..]);

        private static void AddUnlessEmpty(List<string> list, string value)
        {
            if (value.Length > 0)
            {
                list.Add(value);
            }
        }

        // A header that is only prose is read again, with more care, when its page is shown.
        private List<string> Prose() =>
            prose.Count == 0 || !script.HasOwnKeys ? prose : Boilerplate.Remove(prose, script);

        private List<HelpSection> Sections() =>
            sections.ConvertAll(section => new HelpSection(section.Title, string.Join('\n', section.Lines).Trim('\n')));

        // False for a line that is prose after all, such as "Output: a list of names".
        private bool TryApply(CommentLine line)
        {
            try
            {
                return ApplyText(line) || ApplyListing(line) || ApplyParameter(line) || output.TryApply(line);
            }
            catch (CliTreeException mistake)
            {
                var isMeant =
                    line.Key == "PATTERN" || (line.IsEmphatic && line.Key == "OUTPUT" && Split(line.Value).Length == 1);
                if (!IsAnnotated && !isMeant)
                {
                    return false;
                }

                var message = $"{script.Path}:{line.Number}: {mistake.Message}";
                fault ??= new Problem(Severity.Error, "FaultyDeclaration", script.Path, message);
                return true;
            }
        }

        private bool ApplyText(CommentLine line)
        {
            var value = line.Value;
            switch (line.Key)
            {
                case "SUMMARY":
                    summary ??= value.Length > 0 ? value : null;
                    return true;
                case "USAGE":
                    usage.Start(value);
                    return true;
                case "HELP":
                    AddUnlessEmpty(help, value);
                    return true;
                case "EXAMPLE" when value.Length > 0:
                    examples.Add(value);
                    return true;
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
                default:
                    return false;
            }
        }

        private bool ApplyListing(CommentLine line)
        {
            const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
            switch (line.Key)
            {
                case "ALIASES":
                    aliases.AddRange(Split(line.Value));
                    return true;
                case "TAGS":
                    tags.AddRange(line.Value.Split(',', Tidy));
                    return true;
                case "CONFIRM" when line.IsEmphatic:
                    question = line.Value.Length > 0 ? line.Value : "Are you sure?";
                    return true;
                case "READONLY" when line.IsEmphatic && line.Value.ToUpperInvariant() is "" or "TRUE" or "YES":
                    readOnly = true;
                    return true;
                case "DEPRECATED":
                    deprecated = line.Value;
                    return true;
                case "HIDDEN" when line.Value.ToUpperInvariant() is "" or "TRUE" or "YES" or "FALSE" or "NO":
                    hidden = line.Value.ToUpperInvariant() is "" or "TRUE" or "YES";
                    return true;
                default:
                    return false;
            }
        }

        private bool ApplyParameter(CommentLine line)
        {
            var mayDeclare = line.IsEmphatic || LooksLikeNotation(line);
            switch (line.Key)
            {
                case "OPTION" when mayDeclare && IsAnnotated:
                    options.Add(DeclarationRules.Checked([.. options, new Option(line.Value)])[^1]);
                    return true;
                case "ARGUMENT" when mayDeclare && IsAnnotated:
                    arguments.Add(DeclarationRules.Checked([.. arguments, new Argument(line.Value)])[^1]);
                    return true;
                case "CONFIG" when line.IsEmphatic:
                    configKeys.AddRange(SettingRules.CheckedKeys(Split(line.Value)));
                    return true;
                case "INPUT" when line.Value.Equals("json", StringComparison.OrdinalIgnoreCase):
                    jsonInput = true;
                    return true;
                case "COMPLETE" when CompletionProtocol.Named(line.Value) is { } protocol:
                    script.Protocol = protocol;
                    return true;
                default:
                    return false;
            }
        }
    }
}
