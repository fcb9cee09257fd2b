using System.Text.Json;

namespace CliTree.Discovery;

/// <summary>The scripts of a <c>package.json</c>, run by npm, pnpm, Yarn or Bun.</summary>
internal sealed class PackageRunner : ITaskRunner
{
    private const string FileName = "package.json";

    private static readonly Manager Npm = new("npm", "Node.js, from https://nodejs.org", ["package-lock.json"]);

    private static readonly Manager[] Managers =
    [
        new("pnpm", "pnpm, from https://pnpm.io", ["pnpm-lock.yaml", "pnpm-workspace.yaml"]),
        new("yarn", "Yarn, from https://yarnpkg.com", ["yarn.lock"]),
        new("bun", "Bun, from https://bun.sh", ["bun.lock", "bun.lockb"]),
        Npm,
    ];

    public string Name => "npm";

    public int? RankOf(string fileName) => TaskRunners.RankAmong(fileName, FileName);

    public bool Suits(string fileName) => false;

    public IEnumerable<Command> Read(TaskFile file)
    {
        var package = Parse(file);
        var manager = ManagerOf(file, package);
        var runner = new RunnerCall(manager.Source) { Arrange = words => Arranged(words, manager) };

        // JSON has no comments, so people write them as scripts, and often under one name. The last of a name wins.
        var described = Texts(At(package, "scripts-info") ?? At(package, "scriptsDescriptions"));
        foreach (var (name, script) in Texts(At(package, "scripts")))
        {
            if (name is ['/' or '#' or '_', ..])
            {
                continue;
            }

            var program = new ExternalProgram(manager.Name, "run", name)
            {
                WorkingDirectory = file.Folder,
                Runner = runner,
            };
            yield return TaskRunners.Task(name, described.GetValueOrDefault(name, script), file.Path, program);
        }
    }

    // npm keeps the flags ahead of -- for itself. The others pass all words on, and some of them a -- too.
    private static IReadOnlyList<Word> Arranged(IReadOnlyList<Word> words, Manager manager)
    {
        var own = words is [{ Text: "--" }, ..] ? words.Skip(1).ToList() : words;
        return manager == Npm && own.Count > 0 ? ["--", .. own] : own;
    }

    // A package of a workspace has its lock file, and often the manager's name, further up.
    private static Manager ManagerOf(TaskFile file, JsonElement package)
    {
        var reading = file.Reading;
        for (var folder = file.Folder; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.Join(folder, FileName);
            var named = NamedIn(package);
            if (folder != file.Folder && reading.HasFile(path))
            {
                named = reading.Read(path, above => new[] { NamedIn(Parse(above)) }).FirstOrDefault();
            }

            bool HasLock(Manager manager) => manager.Locks.Any(name => reading.HasFile(Path.Join(folder, name)));
            if ((named ?? Array.Find(Managers, HasLock)) is { } found)
            {
                return found;
            }

            if (Path.Exists(Path.Join(folder, ".git")))
            {
                break;
            }
        }

        return Npm;
    }

    private static Manager? NamedIn(JsonElement package)
    {
        var named = At(package, "packageManager") ?? At(At(At(package, "devEngines"), "packageManager"), "name");
        return Array.Find(Managers, manager => manager.Name == named?.GetRawText().Trim('"').Split('@')[0]);
    }

    private static JsonElement Parse(TaskFile file)
    {
        try
        {
            using var document = JsonDocument.Parse(file.Text, new() { MaxDepth = file.Reading.Limits.Nesting });
            return document.RootElement.Clone();
        }
        catch (JsonException failure)
        {
            var line = (int?)failure.LineNumber + 1 ?? 1;
            throw file.Fault(line, $"this is not valid JSON, at column {failure.BytePositionInLine + 1}.");
        }
    }

    private static JsonElement? At(JsonElement? map, string key) =>
        map is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(key, out var value) ? value : null;

    private static Dictionary<string, string> Texts(JsonElement? map)
    {
        var texts = new Dictionary<string, string>();
        if (map is not { ValueKind: JsonValueKind.Object } found)
        {
            return texts;
        }

        foreach (var entry in found.EnumerateObject().Where(entry => entry.Value.ValueKind == JsonValueKind.String))
        {
            try
            {
                texts[entry.Name] = entry.Value.GetString()!;
            }
            catch (InvalidOperationException)
            {
                // It escapes half of a character, which no command line can hold.
            }
        }

        return texts;
    }

    private sealed record Manager(string Name, string Source, string[] Locks);
}
