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
        index = new FolderIndex(path, parent is null ? options.Prefix : "", Recognize);
    }

    public string Path { get; }

    public TreeOptions Options { get; }

    public FolderSource? Parent { get; }

    /// <summary>How many folders lie between it and the tree's path.</summary>
    public int Level { get; }

    public static Command Broken(string name, Problem fault) =>
        new(name)
        {
            Kind = CommandKind.Broken,
            Hidden = true,
            Source = fault.Source,
            Fault = fault,
        };

    public IEnumerable<Command> Named(string name) => index.Named(name);

    public IEnumerable<Command> Starting(string prefix) => index.Starting(prefix);

    /// <summary>The group as its manifest and its marker file describe it now.</summary>
    public Command Outline()
    {
        lock (index)
        {
            var fault = index.Relist();
            var manifestPath = index.PathOf("clitree.yaml") ?? index.PathOf("clitree.yml");
            var markerPath = Options.GroupMarker is { } marker ? index.PathOf(marker) : null;
            markerPath ??= index.PathOf(ExoskeletonMarker);
            var now = new Description(StampOf(manifestPath), StampOf(markerPath), fault);
            if (outline is null || now != describedBy)
            {
                var markerFile = now.Marker is { Length: > 0 } stamp
                    ? new FoundFile(markerPath!, name, stamp, this)
                    : null;
                outline = Describe(manifestPath, markerFile, fault);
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
            ?.Mentioned.Where(entry => !Named(entry.Name).Any())
            .Select(entry => new Problem(
                Severity.Warning,
                "ManifestFault",
                manifest.Path,
                $"{manifest.Path}:{entry.Line}: there is no command '{entry.Name}' in this folder. "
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

        if (previous is { Amends: true } || manifest is { Amends: true })
        {
            index.ForgetCommands();
        }

        return group;
    }

    private static FileStamp? StampOf(string? path) => path is null ? null : FileStamp.Of(path);

    private Command? Recognize(string path, string fileName, FileStamp? stamp)
    {
        if (stamp is null)
        {
            return BrokenLink(path, fileName);
        }

        var file = new FoundFile(path, fileName, stamp.Value, this);
        try
        {
            if (AskContracts(file) is not { } command)
            {
                return null;
            }

            command = command.Source is null ? command with { Source = path } : command;
            return manifest?.Amend(command) ?? command;
        }
        catch (UnauthorizedAccessException) when (file.IsExecutable)
        {
            // A binary needs no read permission to run.
            return new Command(file.Name)
            {
                Kind = CommandKind.Executable,
                Source = path,
                Program = new ExternalProgram(path),
            };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var id = failure is IOException or UnauthorizedAccessException ? "FileUnreadable" : "ContractFailed";
            return Broken(file.Stem, Problem.CannotRun(id, path, $"could not be read as a command: {failure.Message}"));
        }
    }

    private Command? AskContracts(FoundFile file)
    {
        foreach (var contract in Options.Contracts)
        {
            if (contract.Recognize(file) is { } command)
            {
                return command.Equals(Contracts.Ignore) ? null : command;
            }
        }

        return null;
    }

    private static Command? BrokenLink(string path, string fileName)
    {
        if (new FileInfo(path).LinkTarget is not { } target)
        {
            return null;
        }

        var cause = $"is a broken link: '{target}' {WhyBroken(path)}. Repair or remove the link.";
        return Broken(FoundFile.StemOf(fileName), Problem.CannotRun("BrokenLink", path, cause));
    }

    private static string WhyBroken(string link)
    {
        try
        {
            _ = RealPaths.Of(link);
            return "does not exist";
        }
        catch (IOException)
        {
            return "leads back to it in a circular chain of links";
        }
    }

    /// <summary>All that the group's outline was read from.</summary>
    private readonly record struct Description(FileStamp? Manifest, FileStamp? Marker, Problem? Fault)
    {
        public bool IsSettled => Manifest?.IsSettled != false && Marker?.IsSettled != false;
    }
}
