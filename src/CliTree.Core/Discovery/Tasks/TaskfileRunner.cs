using CliTree.Data;
using CliTree.Parsing;

namespace CliTree.Discovery;

/// <summary>The tasks of a <c>Taskfile.yml</c>, run by Task.</summary>
internal sealed class TaskfileRunner : ITaskRunner
{
    private const string Source = "Task, from https://taskfile.dev";

    // Each level of includes multiplies them.
    private const int MostAliases = 64;

    public string Name => "task";

    public int? RankOf(string fileName) =>
        TaskRunners.RankAmong(fileName, "Taskfile.yml", "Taskfile.yaml", "Taskfile.dist.yml", "Taskfile.dist.yaml");

    public bool Suits(string fileName) => Path.GetExtension(fileName).ToUpperInvariant() is ".YML" or ".YAML";

    public IEnumerable<Command> Read(TaskFile file)
    {
        var entries = EntriesOf(file).DistinctBy(entry => entry.Name).ToList();
        var anyTakesWords = entries.Exists(entry => entry.NamesWords);
        foreach (var entry in entries.Where(entry => !entry.IsInternal && !entry.Name.Contains('*')))
        {
            var takesWords = entry.NamesWords || (anyTakesWords && CallsOthers(entry.Body));
            var required = RequiredBy(entry.Body);
            var program = new ExternalProgram("task", "--taskfile", file.Path, entry.Name)
            {
                // Some systems call it go-task, because their `task` is Taskwarrior.
                Runner = new RunnerCall(Source)
                {
                    PreferredName = "go-task",
                    Arrange = words => Arranged(words, required, takesWords),
                },
            };
            var about = $"{Text(entry.Body, "desc")}\n\n{Text(entry.Body, "summary")}";
            yield return TaskRunners.Task(entry.Name, about, entry.Path, program) with
            {
                Aliases = [.. entry.Aliases.Where(TaskRunners.IsUsable).Distinct()],
                Arguments = required.Count > 0 && takesWords ? [.. required, Argument.AnyWords()] : required,
            };
        }
    }

    // Task takes NAME=value for a variable, and any other word for one more task, unless it follows --.
    private static List<Word> Arranged(IReadOnlyList<Word> words, List<Argument> required, bool takesWords)
    {
        var own = words.TakeWhile(word => word.Text != "--").ToList();
        var unnamed = new Queue<Argument>(required.Where(variable => !own.Exists(word => Sets(word) == variable.Name)));
        var arranged = new List<Word>();
        foreach (var word in own)
        {
            if (!word.IsDashed && Sets(word) is null && unnamed.TryDequeue(out var variable))
            {
                arranged.Add($"{variable.Name}={word.Text}");
            }
            else if (Sets(word) is not null || !takesWords || own.Count < words.Count)
            {
                arranged.Add(word);
            }
            else
            {
                return [.. arranged, "--", .. words.Skip(arranged.Count)];
            }
        }

        return [.. arranged, .. words.Skip(own.Count)];
    }

    private static string? Sets(Word word) =>
        word.Text.Split('=', 2) is [{ Length: > 0 } name, _] && IsVariableName(name) ? name : null;

    private static bool IsVariableName(string name) =>
        name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');

    private static List<Argument> RequiredBy(DataNode? task)
    {
        var required = new List<Argument>();
        foreach (var variable in Items(At(At(task, "requires"), "vars")))
        {
            var name = (variable as DataScalar)?.Text ?? Text(variable, "name") ?? "";
            var isOwn = At(At(task, "vars"), name) is not null;
            if (name.Length == 0 || !IsVariableName(name) || isOwn || required.Exists(known => known.Name == name))
            {
                continue;
            }

            var choices = Texts(At(variable, "enum"));
            var type = choices.Count > 0 ? DataTypes.Choice(choices) : null;
            var declared = new Declaration(name) { Required = true, Type = type };
            required.Add(new Argument(declared, null) { EnvironmentVariables = [name] });
        }

        return required;
    }

    private List<Entry> EntriesOf(TaskFile file)
    {
        var documents = YamlText.Parse(file.Text, file.Path, file.Reading.Limits);
        var top = documents.Count > 0 ? documents[0] : null;
        var isInAll = NamesWords(At(top, "vars")) || NamesWords(At(top, "env"));
        var entries = new List<Entry>();
        foreach (var (name, body, _) in MapOf(file, At(MapOf(file, top, "a Taskfile"), "tasks"), "'tasks'").Entries)
        {
            entries.Add(
                new Entry(name.Text, body, file.Path, Texts(At(body, "aliases")))
                {
                    IsInternal = IsOn(body, "internal"),
                    NamesWords = isInAll || NamesWords(body),
                }
            );
        }

        foreach (var include in MapOf(file, At(top, "includes"), "'includes'").Entries)
        {
            var excluded = Texts(At(include.Value, "excludes"));
            var included = Included(file, include.Value).FindAll(entry => !excluded.Contains(entry.Name));
            var isNameFree = !entries.Exists(entry => entry.Name == include.Key.Text);
            entries.AddRange(included.Select(entry => Placed(entry, include, isNameFree)));
        }

        return entries;
    }

    private List<Entry> Included(TaskFile file, DataNode include)
    {
        var given = (include as DataScalar)?.Text ?? Text(include, "taskfile") ?? "";
        if (given.AsSpan().ContainsAny("{$~@") || given.Contains("://", StringComparison.Ordinal))
        {
            file.CannotFollow(include.Line, given);
            return [];
        }

        var path = file.Beside(given);
        var inFolder = file.Reading.FilesLike(path, "Taskfile.*");
        path = inFolder.MinBy(found => RankOf(Path.GetFileName(found)) ?? int.MaxValue) ?? path;
        if (file.Reading.HasFile(path) || file.Reading.IsFencedOff(path))
        {
            return file.Reading.Read(path, EntriesOf);
        }

        if (!IsOn(include, "optional"))
        {
            file.Lacks(include.Line, given);
        }

        return [];
    }

    // The name of an include, and each of its aliases, goes ahead of a task's. Alone, it runs the default task.
    private static Entry Placed(Entry entry, DataEntry include, bool isNameFree)
    {
        entry = entry with { IsInternal = entry.IsInternal || IsOn(include.Value, "internal") };
        if (IsOn(include.Value, "flatten"))
        {
            return entry;
        }

        List<string> spaces = [include.Key.Text, .. Texts(At(include.Value, "aliases"))];
        var names = spaces.SelectMany(space => entry.Aliases.Prepend(entry.Name).Select(name => $"{space}:{name}"));
        return entry with
        {
            Name = names.First(),
            Aliases = [.. names.Skip(1).Take(MostAliases), .. entry.Name == "default" && isNameFree ? spaces : []],
        };
    }

    private static bool NamesWords(DataNode? node) =>
        node?.Descendants().OfType<DataScalar>().Any(value => value.Text.Contains("CLI_ARGS", StringComparison.Ordinal))
        == true;

    private static bool CallsOthers(DataNode task) =>
        At(task, "deps") is not null || task.Descendants().Any(node => At(node, "task") is not null);

    private static DataMap MapOf(TaskFile file, DataNode? node, string title) =>
        node switch
        {
            DataMap map => map,
            null or DataScalar { Value: null } => new DataMap([]),
            _ => throw file.Fault(node.Line, $"{title} must be a map of keys and values."),
        };

    private static DataNode? At(DataNode? map, string key) => (map as DataMap)?.Find(key)?.Value;

    private static string? Text(DataNode? map, string key) =>
        At(map, key) is DataScalar { Value: not null } scalar ? scalar.Text : null;

    // Task's YAML library still reads the old spellings of true.
    private static bool IsOn(DataNode? map, string key) =>
        Text(map, key)?.ToUpperInvariant() is "TRUE" or "YES" or "ON" or "Y";

    private static IReadOnlyList<DataNode> Items(DataNode? list) => (list as DataList)?.Items ?? [];

    private static List<string> Texts(DataNode? list) =>
        [.. Items(list).OfType<DataScalar>().Select(item => item.Text)];

    private sealed record Entry(string Name, DataNode Body, string Path, List<string> Aliases)
    {
        public bool IsInternal { get; init; }

        /// <summary>Whether it, or a variable of its file, uses the words after <c>--</c>.</summary>
        public bool NamesWords { get; init; }
    }
}
