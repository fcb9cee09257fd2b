using CliTree.Discovery;
using CliTree.Storage;
using CliTree.Text;

namespace CliTree;

/// <summary>
/// What the contracts concluded about each file of one folder: the words that select its command and, where a menu
/// needs nothing more, the command's data. Whatever else is wanted of a command comes from its file.
/// </summary>
internal sealed class KeptOutlines
{
    private readonly CacheFile file;
    private readonly TreeOptions options;
    private readonly string prefix;
    private readonly Surroundings surroundings;
    private readonly Dictionary<long, Entry> entries = [];
    private CommandTree? folderTree;
    private bool hasChanged;

    public KeptOutlines(CacheFile file, CachedFolder folder, Surroundings surroundings)
    {
        this.file = file;
        options = folder.Options;
        prefix = folder.Prefix;
        this.surroundings = surroundings;
        var kept = file.Read()?.List<Entry>([], Pass) ?? [];
        entries.EnsureCapacity(kept.Count);
        foreach (var entry in kept)
        {
            entries[entry.Key] = entry;
        }
    }

    /// <summary>
    /// The name and aliases of a file's command, less any that the file's own name starts with. Null when the file is
    /// new or has changed.
    /// </summary>
    public IReadOnlyList<string>? OtherWordsOf(string path) =>
        FileStamp.Of(path) is { } stamp ? Find(path, stamp)?.OtherWords : null;

    public Command? Recall(string path, FileStamp stamp, Func<Command?> recognize)
    {
        if (Find(path, stamp) is not { } entry)
        {
            var command = recognize();
            Keep(path, stamp, command);
            return command;
        }

        if (!entry.IsCommand)
        {
            return null;
        }

        return entry.Data.Count == 0 ? recognize() : StandIn(path, entry, recognize);
    }

    /// <summary>A search asks about every file, so an entry that nobody asked for is of a file that is gone.</summary>
    public void Save()
    {
        if (hasChanged)
        {
            var present = entries.Values.Where(entry => entry.IsPresent).ToList();
            file.Write(archive => archive.List(present, Pass));
            hasChanged = false;
        }
    }

    private static Entry Pass(Archive archive, Entry? entry) =>
        new(
            archive.Number(entry?.Key ?? 0),
            archive.Flag(entry?.IsCommand ?? false),
            archive.Texts(entry?.OtherWords ?? []),
            archive.Bytes(entry?.Data ?? default)
        );

    // Of two files with one name, the interpreter decides which is listed.
    private static Shebang Pass(Archive archive, Shebang? shebang) =>
        new([.. archive.Texts(shebang?.Words ?? [])]) { IsImplied = archive.Flag(shebang?.IsImplied ?? false) };

    // Names and stamps would be most of the index, and a call's time goes with the memory that it touches.
    private static long KeyOf(string path, FileStamp stamp) =>
        (long)
            StableHash
                .Of(path)
                .And(stamp.RealPath)
                .And(stamp.Length)
                .And(stamp.Ticks)
                .And(stamp.ChangeTicks)
                .And(stamp.Inode)
                .And((long)stamp.Mode)
                .Value;

    private static Command StandIn(string path, Entry entry, Func<Command?> recognize)
    {
        var archive = Archive.Reading(entry.Data);
        var data = CommandFields.Pass(archive, null, CompleterFields.Silent);
        var program = new ExternalProgram(path) { Shebang = archive.Optional<Shebang>(null, Pass) };
        var line = archive.Optional<MenuLine>(null, MenuLine.Pass);
        return data with { Source = path, Program = program, Describe = Describe };

        Command Describe(Command known, Detail detail, Inquiry inquiry)
        {
            if (detail is Detail.Glance or Detail.Summary)
            {
                return line?.AddTo(known) ?? known;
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
            return whole.Describe?.Invoke(whole, detail, inquiry) ?? whole;
        }
    }

    private Entry? Find(string path, FileStamp stamp)
    {
        var entry = entries.GetValueOrDefault(KeyOf(path, stamp));
        entry?.IsPresent = true;
        return entry;
    }

    private void Keep(string path, FileStamp stamp, Command? command)
    {
        // A file that could not be read may be readable next time, with the same stamp.
        if (!stamp.IsSettled || command is { Kind: CommandKind.Broken })
        {
            return;
        }

        string[] words = command is null ? [] : [command.Name, .. command.Aliases];
        var name = Path.GetFileName(path)[prefix.Length..];
        var others = Array.FindAll(words, word => !name.StartsWith(word, StringComparison.Ordinal));
        var data = command is null ? [] : DataOf(command, path);
        var key = KeyOf(path, stamp);
        entries[key] = new Entry(key, command is not null, others, data) { IsPresent = true };
        hasChanged = true;
    }

    private byte[] DataOf(Command command, string path)
    {
        var isPlain = command is { Program: not null, Fault: null } && command.Source == path;
        if (!isPlain || !CommandFields.AreEnoughFor(command))
        {
            return [];
        }

        // A menu line that comes from a probe has a cache of its own, with its own rules.
        folderTree ??= new CommandTree("index", options, new Command("index") { Action = _ => { } });
        var glance = new Inquiry(folderTree, surroundings, Detail.Glance);
        var shown = command.Describe?.Invoke(command, Detail.Glance, glance) ?? command;
        if (glance.DependsOnProbe || shown is not { Fault: null, HasChildren: false })
        {
            return [];
        }

        return Archive.Write(archive =>
        {
            CommandFields.Pass(archive, command with { Source = null }, CompleterFields.Silent);
            archive.Optional(command.Program!.Shebang, Pass);
            archive.Optional(ReferenceEquals(shown, command) ? null : MenuLine.Of(shown), MenuLine.Pass);
        });
    }

    /// <summary>One version of one file. With no data, the file must be read for its command.</summary>
    private sealed record Entry(long Key, bool IsCommand, IReadOnlyList<string> OtherWords, ArraySegment<byte> Data)
    {
        public bool IsPresent { get; set; }
    }
}
