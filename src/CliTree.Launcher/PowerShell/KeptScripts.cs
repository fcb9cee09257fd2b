using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree.Launcher.PowerShell;

/// <summary>A command that only pwsh can run.</summary>
internal sealed class PwshTarget : HostTarget;

/// <summary>
/// Stands in for PowerShell's contract, with what that one concluded about each <c>.ps1</c> file. When a file has
/// changed, one pwsh describes every such file of the tree.
/// </summary>
/// <param name="pwsh">Describes the files, and takes over a call that needs more than their descriptions.</param>
/// <param name="cacheFolder">Where the descriptions are kept; null for nowhere.</param>
internal sealed class KeptScripts(Pwsh pwsh, string? cacheFolder) : ICommandContract
{
    private static readonly PwshTarget Target = new();

    private readonly Dictionary<string, ArraySegment<byte>> described = [];

    public string Name => "powershell";

    /// <summary>The tree that it serves.</summary>
    public CommandTree? Tree { get; set; }

    /// <summary>Whether the line is about to run a script, which pwsh would then read anyway.</summary>
    public Func<FoundFile, bool> IsAboutToRun { get; init; } = _ => false;

    public Command? Recognize(FoundFile file)
    {
        if (!IsScript(file))
        {
            return null;
        }

        if (!pwsh.IsInstalled)
        {
            return FromComments(file);
        }

        lock (described)
        {
            if (Kept(file) is null)
            {
                Refresh(file);
            }

            return Read(Kept(file)!.Value);
        }
    }

    private static bool IsScript(FoundFile file) => file.Extension == ".ps1" && !file.IsFolder;

    private static string TopOf(FolderSource folder) => folder.Parent is { } parent ? TopOf(parent) : folder.Path;

    // Without PowerShell it is still listed, and says what it needs when it is run.
    private static Command FromComments(FoundFile file)
    {
        if (file.Stem.EndsWith(".Tests", StringComparison.OrdinalIgnoreCase))
        {
            return Contracts.Ignore;
        }

        var script = new Command(file.Stem)
        {
            Kind = CommandKind.PowerShell,
            Source = file.Path,
            HostTarget = Target,
            ParsesItself = true,
        };
        return CommentHeader.Read(file).Describe(script);
    }

    private Command? Read(ArraySegment<byte> description)
    {
        try
        {
            return ScriptDescription.Read(description, Target, new CompleterFields(_ => throw pwsh.TakeOver()));
        }
        catch (Exception failure) when (failure is InvalidDataException or DeclarationException)
        {
            throw pwsh.TakeOver();
        }
    }

    private ArraySegment<byte>? Kept(FoundFile file)
    {
        if (described.TryGetValue(file.Path, out var known))
        {
            return known;
        }

        if (CacheOf(file)?.Read() is not { } archive)
        {
            return null;
        }

        return described[file.Path] = archive.Bytes(default);
    }

    private CacheFile? CacheOf(FoundFile file)
    {
        var limits = Tree!.Options.Limits;
        var version = $"{file.Stamp} {limits.HeaderBytes} {limits.FileBytes} {pwsh.Build}";
        return cacheFolder is null ? null : new CacheFile(cacheFolder, $"script {file.Name} {file.Path}", version);
    }

    private void Refresh(FoundFile first)
    {
        // A file that cannot be read fails here, as it would in PowerShell's contract.
        _ = first.Text;
        if (IsAboutToRun(first))
        {
            throw pwsh.TakeOver();
        }

        var all = AllScripts(TopOf(first.Folder)).Prepend(first);
        var stale = all.DistinctBy(file => file.Path).Where(IsStaleAndReadable).ToList();
        var settled = stale.FindAll(file => file.Stamp.IsSettled);
        var question = new ScriptQuestion(
            [.. stale.Select(file => new ScriptQuestion.File(file.Path, file.Name))],
            Tree!.Options.Limits
        );

        // Whatever kept pwsh from answering, the whole call will show.
        var answers = pwsh.Ask(question) ?? throw pwsh.TakeOver();
        foreach (var (file, answer) in stale.Zip(answers))
        {
            described[file.Path] = answer;
        }

        foreach (var file in settled)
        {
            CacheOf(file)?.Write(archive => archive.Bytes(described[file.Path]));
        }
    }

    private bool IsStaleAndReadable(FoundFile file)
    {
        try
        {
            return Kept(file) is null && file.Text is not null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    // A second tree over the same folders finds them by the same rules, and reads no other file.
    // The extra folder is not one of the tree's yet while an update compares it.
    private List<FoundFile> AllScripts(string extraFolder)
    {
        var finder = new ScriptFinder();
        var options = Tree!.Options with
        {
            Paths = [.. Tree.Options.Paths, extraFolder],
            Contracts = [finder, .. Tree.Options.Contracts],
            FolderCache = null,
        };
        var inquiry = new Inquiry(new CommandTree(Tree.Name, options), pwsh.Surroundings, Detail.Glance);
        _ = TreeWalk.Below(inquiry.Root(), includeHidden: true).Count();
        return finder.Found;
    }

    private sealed class ScriptFinder : ICommandContract
    {
        public string Name => "finder";

        public List<FoundFile> Found { get; } = [];

        public Command? Recognize(FoundFile file)
        {
            if (IsScript(file))
            {
                Found.Add(file);
            }

            return file.IsFolder ? null : Contracts.Ignore;
        }
    }
}
