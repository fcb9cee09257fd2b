using CliTree.Processes;
using CliTree.Storage;
using CliTree.Text;

namespace CliTree.Sharing;

/// <summary>
/// The fetched versions of a tree's sources, in the user's state: a folder for each commit. One appears by a single
/// rename and then changes only by a repair, so a crash or a second fetch cannot harm it, nor can an update a running command.
/// </summary>
internal sealed class Checkouts(Inquiry inquiry)
{
    private const string DraftPrefix = ".draft-";

    private static readonly TimeSpan DraftLife = TimeSpan.FromDays(1);
    private static readonly TimeSpan UnusedLife = TimeSpan.FromDays(30);

    /// <summary>The pins of a whole tree from git.</summary>
    public PinFile TreeRecord => Record(Path.Join(TreeState, PinFile.Name));

    private string TreeState
    {
        get
        {
            var state = StandardFolders.State(inquiry.Surroundings);
            if (state is null || !Path.IsPathFullyQualified(state))
            {
                throw new CliTreeException("NoHome", "There is nowhere to keep sources: set HOME or XDG_STATE_HOME.");
            }

            return Path.Join(state, inquiry.TreeName);
        }
    }

    private string Folder => field ??= Path.Join(TreeState, "sources");

    public string PathOf(string commit) => Path.Join(Folder, commit);

    public bool Has(string commit) => Directory.Exists(PathOf(commit));

    public bool HasWhole(string commit) => Has(commit) && CheckoutFiles.AreAllIn(PathOf(commit));

    /// <summary>The user's own pins for the manifest in a folder.</summary>
    public PinFile RecordFor(string manifestFolder)
    {
        return Record(Path.Join(Folder, $"{StableHash.Of(manifestFolder)}.lock"));
    }

    /// <summary>A new folder to work in, on the same file system as the versions.</summary>
    public string NewDraft()
    {
        var draft = DraftPath();
        StandardFolders.CreatePrivate(draft);
        return draft;
    }

    /// <summary>Moves a version in. If it is here already, returns the files of it that had to be restored.</summary>
    public List<string> Add(string commit, string finished)
    {
        CheckoutFiles.Note(finished);
        try
        {
            Directory.Move(finished, PathOf(commit));
            return [];
        }
        catch (IOException) when (Has(commit))
        {
            return CheckoutFiles.Restore(PathOf(commit), from: finished);
        }
    }

    /// <summary>Starts a version's time anew: a command from it may be running.</summary>
    public void Touch(string commit) => Directory.SetLastWriteTimeUtc(PathOf(commit), Now);

    /// <summary>Removes what killed fetches left, and the versions that were replaced long ago.</summary>
    public void Tidy()
    {
        try
        {
            var records = Directory.GetFiles(Folder, "?*.lock").Where(path => Path.GetFileName(path)[0] != '.');
            var inUse = records.Select(Record).Append(TreeRecord).SelectMany(file => file.Read().Values).ToHashSet();
            foreach (var folder in new DirectoryInfo(Folder).GetDirectories())
            {
                var life = folder.Name.StartsWith(DraftPrefix, StringComparison.Ordinal) ? DraftLife : UnusedLife;
                if (!inUse.Contains(folder.Name) && Now - folder.LastWriteTimeUtc > life)
                {
                    // Renamed first, so that half a version never stands under its commit.
                    var doomed = DraftPath();
                    folder.MoveTo(doomed);
                    Discard(doomed);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or CliTreeException)
        {
            // What is left costs space only, and the next update tries again.
        }
    }

    public void Discard(string draft) => Discard(draft, inquiry.Surroundings);

    public static void Discard(string draft, Surroundings surroundings)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                AllowDeleting(draft);
            }

            Directory.Delete(draft, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            RemoveByProgram(draft, surroundings);
        }
    }

    private DateTime Now => inquiry.Surroundings.Clock.GetUtcNow().UtcDateTime;

    // Git makes its objects read-only, and Windows deletes no such file.
    private static void AllowDeleting(string folder)
    {
        var all = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var file in new DirectoryInfo(folder).EnumerateFiles("*", all))
        {
            file.IsReadOnly = false;
        }
    }

    // .NET cannot name a file whose name is not UTF-8.
    private static void RemoveByProgram(string draft, Surroundings surroundings)
    {
        try
        {
            var start = ProgramStart.Of(new ExternalProgram("rm", "-rf", draft), [], surroundings);
            using var process = start.Start(surroundings, Pipes.Errors);
            process.StandardError.ReadToEnd();
            process.WaitForExit();
        }
        catch (CliTreeException)
        {
            // Tidy tries again later.
        }
    }

    private string DraftPath() => Path.Join(Folder, DraftPrefix + Path.GetRandomFileName());

    private PinFile Record(string path) => new(path, inquiry.Options.Limits);
}
