using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree;

/// <summary>
/// What the contracts concluded about each file of one folder: the words that select its command and, where a menu
/// needs nothing more, the command's data. Whatever else is wanted of a command comes from its file.
/// </summary>
internal sealed class KeptOutlines
{
    private readonly CacheFile file;
    private readonly TreeOptions options;
    private readonly Surroundings surroundings;
    private readonly Dictionary<string, Entry> entries = [];
    private ProbeSpy? spy;
    private string? changedFolder;

    public KeptOutlines(CacheFile file, TreeOptions options, Surroundings surroundings)
    {
        this.file = file;
        this.options = options;
        this.surroundings = surroundings;
        var kept = file.Read()?.List<Entry>([], Pass) ?? [];
        entries.EnsureCapacity(kept.Count);
        foreach (var entry in kept)
        {
            entries[entry.Name] = entry;
        }
    }

    /// <summary>The name and aliases of a file's command; null when the file is new or has changed.</summary>
    public IReadOnlyList<string>? WordsOf(string path) =>
        FileStamp.Of(path) is { } stamp ? Find(path, stamp)?.Words : null;

    public Command? Recall(string path, FileStamp stamp, Func<Command?> recognize)
    {
        if (Find(path, stamp) is not { } entry)
        {
            var command = recognize();
            Keep(path, stamp, command);
            return command;
        }

        if (entry.Words.Count == 0)
        {
            return null;
        }

        return entry.Data.Count == 0 ? recognize() : StandIn(path, entry, recognize);
    }

    public void Save()
    {
        if (changedFolder is not null)
        {
            var present = entries.Values.Where(entry => File.Exists(Path.Join(changedFolder, entry.Name))).ToList();
            file.Write(archive => archive.List(present, Pass));
            changedFolder = null;
        }
    }

    private static Entry Pass(Archive archive, Entry? entry) =>
        new(
            archive.Text(entry?.Name ?? ""),
            FileStamp.Pass(archive, entry?.Stamp ?? default),
            archive.Texts(entry?.Words ?? []),
            archive.Bytes(entry?.Data ?? default)
        );

    // Of two files with one name, the interpreter decides which is listed.
    private static Shebang Pass(Archive archive, Shebang? shebang) =>
        new([.. archive.Texts(shebang?.Words ?? [])]) { IsImplied = archive.Flag(shebang?.IsImplied ?? false) };

    private static MenuLine Pass(Archive archive, MenuLine line) =>
        new(archive.OptionalText(line.Summary), archive.Flag(line.Hidden), archive.Texts(line.Caveats));

    // Most files are no links, and their paths would be most of the index.
    private static FileStamp Shortened(FileStamp stamp, string path) =>
        stamp.RealPath == path ? stamp with { RealPath = "" } : stamp;

    private static Command StandIn(string path, Entry entry, Func<Command?> recognize)
    {
        var archive = Archive.Reading(entry.Data);
        var data = CommandFields.Pass(archive, null, CompleterFields.Silent);
        var program = new ExternalProgram(path) { Shebang = archive.Optional<Shebang>(null, Pass) };
        var line = Pass(archive, MenuLine.None);
        return data with { Source = path, Program = program, Describe = Describe };

        Command Describe(Command known, Interest interest, Inquiry inquiry)
        {
            if (interest is Interest.Glance or Interest.Summary)
            {
                return line.AddTo(known);
            }

            if (recognize() is not { } real)
            {
                return known;
            }

            var whole = known with
            {
                Program = known.Program is null ? null : real.Program,
                Fault = known.Fault ?? real.Fault,
                Options = real.Options,
                Arguments = real.Arguments,
                Completer = real.Completer,
                AnswersHelp = real.AnswersHelp,
                AddVariables = real.AddVariables,
                Describe = real.Describe,
            };
            return whole.Describe?.Invoke(whole, interest, inquiry) ?? whole;
        }
    }

    private Entry? Find(string path, FileStamp stamp) =>
        entries.TryGetValue(Path.GetFileName(path), out var entry) && entry.Stamp == Shortened(stamp, path)
            ? entry
            : null;

    private void Keep(string path, FileStamp stamp, Command? command)
    {
        // A file that could not be read may be readable next time, with the same stamp.
        if (!stamp.IsSettled || command is { Kind: CommandKind.Broken })
        {
            return;
        }

        string[] words = command is null ? [] : [command.Name, .. command.Aliases];
        var data = command is null ? [] : DataOf(command, path);
        var name = Path.GetFileName(path);
        entries[name] = new Entry(name, Shortened(stamp, path), words, data);
        changedFolder = Path.GetDirectoryName(path);
    }

    private byte[] DataOf(Command command, string path)
    {
        var isPlain = command is { Program: not null, Fault: null } && command.Source == path;
        if (!isPlain || !CommandFields.AreEnoughFor(command))
        {
            return [];
        }

        // A menu line that comes from a probe has a cache of its own, with its own rules.
        spy ??= new ProbeSpy(options, surroundings);
        if (spy.Unprobed(command) is not { Fault: null, HasChildren: false } shown)
        {
            return [];
        }

        return Archive.Write(archive =>
        {
            CommandFields.Pass(archive, command with { Source = null }, CompleterFields.Silent);
            archive.Optional(command.Program!.Shebang, Pass);
            var isSame = ReferenceEquals(shown, command);
            Pass(archive, isSame ? MenuLine.None : new MenuLine(shown.Summary, shown.Hidden, shown.Caveats));
        });
    }

    /// <summary>What a menu learns of a script beyond its outline, as from a first comment.</summary>
    private readonly record struct MenuLine(string? Summary, bool Hidden, IReadOnlyList<string> Caveats)
    {
        public static MenuLine None => new(null, false, []);

        public Command AddTo(Command known)
        {
            if (Summary is null && !Hidden && Caveats.Count == 0)
            {
                return known;
            }

            return known with
            {
                Summary = known.Summary ?? Summary,
                Hidden = known.Hidden || Hidden,
                Caveats = Caveats,
            };
        }
    }

    /// <summary>No words mean no command, and no data that the file must be read.</summary>
    private sealed record Entry(string Name, FileStamp Stamp, IReadOnlyList<string> Words, ArraySegment<byte> Data);
}
