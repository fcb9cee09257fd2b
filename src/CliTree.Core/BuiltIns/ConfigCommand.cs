using CliTree.Completion;
using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.BuiltIns;

/// <summary><c>acme config</c> and its subcommands. Each masks secrets unless it is given <c>--reveal</c>.</summary>
internal static class ConfigCommand
{
    private static readonly Argument<string> Key = new("<key>  Such as db.host or servers[0].name")
    {
        Completer = CompleteKey,
    };
    private static readonly Argument<string> Section = new("[<key>]  Only this key or section")
    {
        Completer = CompleteKey,
    };
    private static readonly Argument<string> Values = new(
        "[<value>...]  Several make a list. One that starts with a dash goes after --"
    )
    {
        Completer = request =>
            ConfigLookup.Values(
                new ConfigLayers(request.Command),
                request.Given.GetValueOrDefault(Key.Name),
                request.Word
            ),
    };

    private static readonly Option<string> Scope = new("--scope <user|project>  Which file [default: user]");
    private static readonly Option<string> Format = new(
        "--format <yaml|json|toml|conf>  How to write it [default: yaml]"
    );
    private static readonly Option<bool> Reveal = new("--reveal  Show secrets");
    private static readonly Option<bool> AsYaml = new("--yaml  Read the value as YAML or JSON");
    private static readonly Option<bool> Force = new("-f, --force  Replace an existing file, and keep a backup");

    public static Command Declare(Command outline) =>
        outline with
        {
            Commands =
            [
                Sub("get", "Give a key's value", Get, [Reveal], Key),
                Sub(
                    "set",
                    "Save a value, changing nothing else in the file",
                    Set,
                    [Scope, AsYaml, Option.WhatIf],
                    Key,
                    Values
                ),
                Sub("unset", "Remove a key from a file", Unset, [Scope, Option.WhatIf], Key),
                Sub("list", "List the values with their layers and origins", List, [Reveal], Section),
                Sub("query", "Print the values at a path as YAML", Query, [Reveal], Key),
                Sub("explain", "Say where a value comes from and what it overrides", Explain, [Reveal], Key),
                Sub("data", "Print a file as it is written", Data, [Scope, Reveal]),
                Sub("file", "Print the path of a file", context => context.Write(Writer(context).Path), [Scope]),
                Sub("edit", "Edit a file with VISUAL or EDITOR", Edit, [Scope, Option.WhatIf]),
                Sub("init", "Write a file with every setting, commented", Init, [Scope, Force, Option.WhatIf]),
                Sub("env", "List the environment variable of each key", Env, [Reveal], Section),
                Sub("export", "Print the merged configuration", Export, [Format, Reveal]),
            ],
        };

    private static Command Sub(
        string name,
        string summary,
        Action<CommandContext> run,
        Option[] options,
        params Argument[] arguments
    ) =>
        new(name, summary)
        {
            Kind = CommandKind.BuiltIn,
            Options = options,
            Arguments = arguments,
            Action = context => run(Sound(context)),
        };

    // Without the manifest there is no telling which keys are secret, or what a value must be.
    private static CommandContext Sound(CommandContext context)
    {
        if (context.Command.Lineage[0].Command is { IsRunnable: false, Fault: { } fault })
        {
            throw fault.ToException();
        }

        return context;
    }

    private static Completions CompleteKey(CompletionRequest request) =>
        new([.. ConfigLookup.Keys(new ConfigLayers(request.Command), request.Word)]);

    private static KeyPath KeyOf(CommandContext context) =>
        KeyPath.Parse(context.Get(Key) ?? context.Get(Section) ?? "");

    private static ConfigScope ScopeOf(CommandContext context) =>
        Enum.Parse<ConfigScope>(context.Get(Scope), ignoreCase: true);

    private static ConfigWriter Writer(CommandContext context) => new(context.Config.Layers, ScopeOf(context));

    private static ConfigReader Reader(CommandContext context) =>
        context.Config.Layers.Reader with
        {
            Masks = !context.Get(Reveal),
            Plain = true,
        };

    private static List<ConfigNode> Found(CommandContext context) =>
        ConfigLookup.Require(context.Config.Layers, KeyOf(context));

    private static void Get(CommandContext context)
    {
        var values = Found(context).ConvertAll(Reader(context).Value);
        foreach (var value in values.SelectMany(value => value as object?[] ?? [value]))
        {
            if (value is string text)
            {
                context.WriteText(text);
            }
            else
            {
                context.Write(value);
            }
        }
    }

    private static void Set(CommandContext context)
    {
        var key = KeyOf(context);
        var writer = Writer(context);
        var words = context.Invocation.WordsAndRest(Values);
        if (words.Count == 0)
        {
            throw new UsageException("Missing <value>.");
        }

        var value = context.Get(AsYaml) ? ReadYaml(words, context) : writer.FromWords(key, words, context.Host.ToPlain);
        writer.Checked(key, value);
        if (context.ShouldProcess(writer.Path, $"set {key}"))
        {
            writer.Set(key, value);
            if (ConfigLookup.Shadow(context.Config.Layers, key, ScopeOf(context)) is { } warning)
            {
                context.Host.Warn(warning);
            }
        }
    }

    private static object? ReadYaml(List<Word> words, CommandContext context)
    {
        var limits = context.Command.TreeOptions.Limits;
        if (words is not [var word] || YamlText.Parse(word.Text, "the value", limits) is not [var document])
        {
            throw new UsageException("With --yaml, give one value that is one document.");
        }

        if (document.Descendants().Any(node => node.Tag is not null))
        {
            throw new UsageException(
                "The value has a YAML tag, which means nothing here. Text that starts with ! or & needs quotes."
            );
        }

        return document.ToWrittenValue();
    }

    private static void Unset(CommandContext context)
    {
        var key = KeyOf(context);
        var writer = Writer(context);
        if (context.ShouldProcess(writer.Path, $"unset {key}") && !writer.Remove(key))
        {
            context.Host.Warn(writer.Lacks(key));
        }
    }

    private static void List(CommandContext context) =>
        context.WriteAll(
            ConfigLookup.Entries(context.Config.Layers, Found(context), Reader(context) with { Plain = false })
        );

    private static void Query(CommandContext context) =>
        Found(context)
            .ConvertAll(Reader(context).Value)
            .ForEach(value => context.WriteLines(value as string ?? YamlSpelling.Document(value)));

    private static void Explain(CommandContext context) =>
        context.WriteAll(new ConfigReports(context.Config.Layers, context.Get(Reveal)).Explain(KeyOf(context)));

    private static void Env(CommandContext context) =>
        context.WriteAll(new ConfigReports(context.Config.Layers, context.Get(Reveal)).Variables(KeyOf(context)));

    private static void Data(CommandContext context) =>
        context.WriteLines(
            new ConfigReports(context.Config.Layers, context.Get(Reveal)).FileText(Writer(context).Path)
        );

    private static void Export(CommandContext context) =>
        context.WriteLines(
            Enum.Parse<ConfigFormat>(context.Get(Format), ignoreCase: true)
                .Write(Found(context) is [var root] ? (DataRecord)Reader(context).Value(root)! : new DataRecord([]))
        );

    private static void Edit(CommandContext context)
    {
        var writer = Writer(context);
        if (context.ShouldProcess(writer.Path, "edit"))
        {
            writer.Edit();
        }
    }

    private static void Init(CommandContext context)
    {
        var writer = Writer(context);
        if (context.ShouldProcess(writer.Path, "init"))
        {
            if (writer.Init(context.Get(Force)) is { } backup)
            {
                context.Host.Inform(ConfigWriter.Kept(backup));
            }

            context.Write(writer.Path);
        }
    }
}
