using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// The native launcher's one question to pwsh: what are these <c>.ps1</c> files? Question and answer are each one line
/// of text with a mark in front, so that nothing else that pwsh prints is taken for them.
/// </summary>
/// <param name="Files">Each file's path, and its name without the tree's prefix.</param>
/// <param name="Limits">Of these, the bounds on reading a file are passed on.</param>
internal sealed record ScriptQuestion(IReadOnlyList<ScriptQuestion.File> Files, Limits Limits)
{
    private static readonly string Mark = $"CliTree.Scripts.{CommandFields.Format}:";

    /// <summary>Null for the question of a launcher that has another format.</summary>
    public static ScriptQuestion? Read(string text) =>
        Find(text) is { } archive ? Pass(archive, new ScriptQuestion([], new Limits())) : null;

    public string Write() => Line(archive => Pass(archive, this));

    /// <summary>One <see cref="ScriptDescription"/> for each file, as the contract sees it.</summary>
    public string Answer(ICommandContract contract, Inquiry inquiry)
    {
        var options = inquiry.Options with { Limits = Limits };
        return Line(archive =>
        {
            foreach (var (path, name) in Files)
            {
                var folder = new FolderSource(Path.GetDirectoryName(path)!, inquiry.TreeName, options, parent: null);
                var found = FileStamp.Of(path) is { } stamp ? new FoundFile(path, name, stamp, folder) : null;
                archive.Bytes(ScriptDescription.Write(found is null ? null : contract.Recognize(found), inquiry));
            }
        });
    }

    /// <summary>The descriptions in what pwsh printed; null when it gave none.</summary>
    public List<ArraySegment<byte>>? ReadAnswer(string text) =>
        Find(text) is { } archive ? [.. Files.Select(_ => archive.Bytes(default))] : null;

    private static ScriptQuestion Pass(Archive archive, ScriptQuestion question) =>
        new(
            archive.List(question.Files, (_, file) =>
                new File(archive.Text(file?.Path ?? ""), archive.Text(file?.Name ?? ""))
            ),
            new Limits
            {
                HeaderBytes = archive.Number(question.Limits.HeaderBytes),
                FileBytes = archive.Number(question.Limits.FileBytes),
            }
        );

    private static string Line(Action<Archive> fields) => $"{Mark}{Convert.ToBase64String(Archive.Write(fields))}.\n";

    // The full stop shows that the line is whole.
    private static Archive? Find(string text)
    {
        var start = text.IndexOf(Mark, StringComparison.Ordinal);
        var end = start < 0 ? -1 : text.IndexOf('.', start + Mark.Length);
        return end < 0 ? null : Archive.Reading(Convert.FromBase64String(text[(start + Mark.Length)..end]));
    }

    internal sealed record File(string Path, string Name);
}
