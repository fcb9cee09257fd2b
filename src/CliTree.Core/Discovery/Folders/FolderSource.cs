using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>One folder of a tree as a group: its own description, and its files as the contracts see them.</summary>
internal sealed class FolderSource : ICommandSource
{
    private const string ExoskeletonMarker = ".exoskeleton";

    private readonly string name;
    private readonly FolderIndex index;
    private readonly Dictionary<string, FolderSource> subfolders = [];
    private Description? describedBy;
    private Manifest? manifest;
    private Command? outline;

    public FolderSource(string path, string name, TreeOptions options, FolderSource? parent)
    {
        Path = path;
        this.name = name;
        Options = options;
        Parent = parent;
        Level = parent is null ? 0 : parent.Level + 1;
        var prefix = parent is null ? options.Prefix : "";
        var cache = options.FolderCache?.Invoke(new CachedFolder(path, prefix, options, Manifests));
        var mayScan = cache is null && AliasScan.Suits(options);
        index = new FolderIndex(path, prefix, new FileRecognizer(this).Recognize)
        {
            Cache = cache,
            HasOnlyItsStem = (file, stamp) =>
                mayScan && manifest is not { Amends: true } && AliasScan.FindsNone(file, stamp, options.Limits),
        };
    }

    public string Path { get; }

    public TreeOptions Options { get; }

    public FolderSource? Parent { get; }

    /// <summary>How many folders lie between it and the tree's path.</summary>
    public int Level { get; }

    /// <summary>What its manifest said of projects and sources when <see cref="Outline"/> last read it.</summary>
    public ManifestSharing? Sharing { get; private set; }

    private string Separator => manifest?.Separator ?? Parent?.Separator ?? Options.Separator;

    private SeparatedNames? Separated => Separator.Length > 0 ? new SeparatedNames(this, index, Separator) : null;

    public static Command Broken(string name, Problem fault) =>
        new(name)
        {
            Kind = CommandKind.Broken,
            Hidden = true,
            Source = fault.Source,
            Fault = fault,
        };

    public IEnumerable<Command> Named(string name) => Separated?.Named(name) ?? index.Named(name);

    public IEnumerable<Command> Starting(string prefix) => Separated?.Starting(prefix) ?? index.Starting(prefix);

    public IEnumerable<Command> InOrder(IEnumerable<Command> own, Inquiry inquiry)
    {
        // Going through them is what lists the folder.
        var commands = own.ToList();
        return index.HasNamesakes ? new Namesakes(inquiry, OperatingSystem.IsWindows()).InOrder(commands) : commands;
    }

    /// <summary>What runs files with an extension: by the nearest manifest that says, else the standard one.</summary>
    public Shebang? InterpreterFor(string extension) =>
        ManifestFor(extension) is { } nearest ? nearest.Interpreters[extension] : Interpreters.Standard(extension);

    /// <summary>A command of this folder, with what the manifest says of it.</summary>
    public Command Amend(Command command) => manifest?.Amend(command) ?? command;

    /// <summary>The files that no contract made a command of, less those that the manifest says are none.</summary>
    public IEnumerable<FoundFile> Unclaimed()
    {
        foreach (var (path, fileName, stamp) in index.Unclaimed())
        {
            var file = new FoundFile(path, fileName, stamp, this);
            var isTurnedOff = ManifestFor(file.Extension) is not null && file.Interpreter is null;
            if (!file.IsFolder && !isTurnedOff && !Hides(file.Stem) && !Hides(file.Name))
            {
                yield return file;
            }
        }
    }

    /// <summary>The group as its manifest and its marker file describe it now.</summary>
    public Command Outline()
    {
        lock (index)
        {
            var fault = index.Relist();
            var manifestPath = index.PathOf("clitree.yaml") ?? index.PathOf("clitree.yml");
            var markerPath = Options.GroupMarker is { } marker ? index.PathOf(marker) : null;
            markerPath ??= index.PathOf(ExoskeletonMarker);
            var now = new Description(StampOf(manifestPath), StampOf(markerPath), fault, FolderTask());
            if (outline is null || now != describedBy)
            {
                var markerFile = now.Marker is { Length: > 0 } stamp
                    ? new FoundFile(markerPath!, name, stamp, this)
                    : null;

                // A link to a terminal or a pipe has no length either, and reading it would block.
                var isEmpty = now.Manifest is { Length: 0, IsFolder: false };
                outline = Describe(isEmpty ? null : manifestPath, markerFile, fault);
                if (now.Task is { } task && outline.Default is null)
                {
                    outline = outline with { Default = task.Name, Summary = outline.Summary ?? task.Summary };
                }

                Sharing = manifest?.Sharing;
                describedBy = now.IsSettled ? now : null;
            }

            return outline;
        }
    }

    public FolderSource Subfolder(FoundFile folder)
    {
        if (!subfolders.TryGetValue(folder.Path, out var subfolder))
        {
            subfolder = new FolderSource(folder.Path, folder.Name, Options, this);
            subfolders[folder.Path] = subfolder;
        }

        return subfolder;
    }

    /// <summary>The names that the manifest describes but that no file here has.</summary>
    public IEnumerable<Problem> UnusedEntries() =>
        manifest
            ?.Mentioned.Where(entry =>
                !Named(entry.Text).Any() && !index.HasFile(entry.Text) && !IsSeparatedGroup(entry.Text)
            )
            .Select(entry => new Problem(
                Severity.Warning,
                "ManifestFault",
                manifest.Path,
                $"{manifest.Path}:{entry.Line}: there is no command '{entry.Text}' in this folder. "
                    + "To mount a program, give it 'exec'."
            ))
        ?? [];

    public void StopWatching()
    {
        lock (index)
        {
            index.StopWatching();
            foreach (var subfolder in subfolders.Values)
            {
                subfolder.StopWatching();
            }
        }
    }

    private Command? FolderTask() =>
        index.HasFile(MiseTask.FolderTask) && MiseTask.ProjectByFolder(Path) is not null
            ? index.Named(MiseTask.FolderTask).FirstOrDefault()
            : null;

    // The manifests above it name interpreters too.
    private string? Manifests()
    {
        var above = Parent is null ? "" : Parent.Manifests();
        return describedBy is { } own && above is not null ? $"{above}/{own.Manifest}" : null;
    }

    private Command Describe(string? manifestPath, FoundFile? marker, Problem? fault)
    {
        var group = new Command(name)
        {
            Source = Path,
            Sources = [this],
            Fault = fault,
        };
        var previous = manifest;
        manifest = null;
        try
        {
            if (marker is not null)
            {
                group = CommentHeader.Read(marker.Text, marker.Path).Describe(group) with { Arguments = [] };
            }

            manifest = manifestPath is null ? null : Manifest.Load(manifestPath, Options);
            group = manifest?.Describe(group) ?? group;
            if (Parent is not null && manifest?.Sharing is { } sharing)
            {
                group = group with { Fault = sharing.Misplaced };
            }

            if (Parent is not null && group.Mcp.Count > 0)
            {
                var advice = $"{manifestPath}: 'mcp' is passed over here. Put it in the tree's own top manifest.";
                group = group with { Fault = new Problem(Severity.Error, "ManifestFault", manifestPath!, advice) };
            }
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            var source = manifestPath ?? marker!.Path;
            group = group with
            {
                Fault = failure is CliTreeException known
                    ? Problem.Of(known, source)
                    : new Problem(Severity.Error, "FileUnreadable", source, failure.Message),
            };
        }

        if (previous is { Interpreters.Count: > 0 } || manifest is { Interpreters.Count: > 0 })
        {
            ForgetCommandsBelow();
        }
        else if (previous is { Amends: true } || manifest is { Amends: true })
        {
            index.ForgetCommands();
        }

        return group;
    }

    private void ForgetCommandsBelow()
    {
        lock (index)
        {
            index.ForgetCommands();
            foreach (var subfolder in subfolders.Values)
            {
                subfolder.ForgetCommandsBelow();
            }
        }
    }

    private Manifest? ManifestFor(string extension)
    {
        var own = manifest;
        return own is not null && own.Interpreters.ContainsKey(extension) ? own : Parent?.ManifestFor(extension);
    }

    private bool Hides(string commandName) => Amend(new Command(commandName)).Hidden;

    private bool IsSeparatedGroup(string start) =>
        Separator.Length > 0 && index.OfFilesStarting(start + Separator).Count > 0;

    private static FileStamp? StampOf(string? path) => path is null ? null : FileStamp.Of(path);

    /// <summary>All that the group's outline was read from.</summary>
    private readonly record struct Description(FileStamp? Manifest, FileStamp? Marker, Problem? Fault, Command? Task)
    {
        public bool IsSettled => Manifest?.IsSettled != false && Marker?.IsSettled != false;
    }
}
