using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>One folder of a tree as a group: its own description, and its files as the contracts see them.</summary>
internal sealed class FolderSource : ICommandSource
{
    private const string ExoskeletonMarker = ".exoskeleton";

    private readonly string name;
    private readonly FolderIndex index;
    private readonly Dictionary<string, FolderSource> subfolders = [];
    private (FileStamp? Manifest, FileStamp? Marker, Problem? Fault) describedBy;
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
            var markerPath = (Options.GroupMarker is { } marker ? index.PathOf(marker) : null)
                ?? index.PathOf(ExoskeletonMarker);
            var now = (
                manifestPath is null ? null : FileStamp.Of(manifestPath),
                markerPath is null ? null : FileStamp.Of(markerPath),
                fault
            );
            if (outline is null || now != describedBy)
            {
                var settled = now.Item1?.IsSettled != false && now.Item2?.IsSettled != false;
                outline = Describe(
                    manifestPath,
                    now.Item2 is { Length: > 0 } stamp ? new FoundFile(markerPath!, name, stamp, this) : null,
                    fault
                );
                describedBy = settled ? now : (default(FileStamp), null, null);
            }

            return outline;
        }
    }

    public FolderSource Subfolder(FoundFile folder) =>
        subfolders.TryGetValue(folder.Path, out var known)
            ? known
            : subfolders[folder.Path] = new FolderSource(folder.Path, folder.Name, Options, this);

    /// <summary>The names that the manifest describes but that no file here has.</summary>
    public IEnumerable<Problem> UnusedEntries() =>
        manifest
            ?.Mentioned.Where(entry => !Named(entry.Name).Any())
            .Select(entry => new Problem(
                Severity.Warning,
                "ManifestFault",
                manifest.Path,
                $"{manifest.Path}:{entry.Line}: there is no command '{entry.Name}' in this folder. To mount a program, give it 'exec'."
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

    private Command? Recognize(string path, string fileName, FileStamp? stamp)
    {
        if (stamp is null)
        {
            return new FileInfo(path).LinkTarget is { } target
                ? Broken(
                    FoundFile.StemOf(fileName),
                    Problem.CannotRun(
                        "BrokenLink",
                        path,
                        $"is a broken link: '{target}' {WhyBroken(path)}. Repair or remove the link."
                    )
                )
                : null;
        }

        var file = new FoundFile(path, fileName, stamp.Value, this);
        try
        {
            foreach (var contract in Options.Contracts)
            {
                if (contract.Recognize(file) is { } command)
                {
                    command =
                        command.Equals(Contracts.Ignore) ? null
                        : command.Source is null ? command with { Source = path }
                        : command;
                    return command is null ? null : manifest?.Amend(command) ?? command;
                }
            }

            return null;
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
            return Broken(
                file.Stem,
                Problem.CannotRun(
                    failure is IOException or UnauthorizedAccessException ? "FileUnreadable" : "ContractFailed",
                    path,
                    $"could not be read as a command: {failure.Message}"
                )
            );
        }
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
}
