using System.Text;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>
/// Lets a person edit a file by way of a copy, which takes its place only if it is valid and nobody else wrote
/// meanwhile.
/// </summary>
internal static class EditedCopy
{
    /// <summary>
    /// Returns whether the file changed. A copy that holds the person's work is never deleted unsaved.
    /// </summary>
    /// <param name="path">The file, which may be missing or broken.</param>
    /// <param name="seed">What the copy of a missing file starts with.</param>
    /// <param name="validate">Gets the new text and the copy's path, and throws when it is invalid.</param>
    /// <param name="surroundings">Names the editor.</param>
    /// <param name="limits">Bounds the new file; the old one may be past them, since this is how to mend it.</param>
    public static bool Edit(
        string path,
        Func<string> seed,
        Action<string, string> validate,
        Surroundings surroundings,
        Limits limits
    )
    {
        byte[]? Current() => FileStamp.Of(path) is null ? null : TextFile.ReadBytes(path, Array.MaxLength);

        var original = Current();
        var start = original ?? Encoding.UTF8.GetBytes(seed());

        // The extension stays, for the editor's colours and for the format.
        var copy = Path.ChangeExtension(path, $"edit-{Path.GetRandomFileName()[..6]}{Path.GetExtension(path)}");
        AtomicFile.Replace(copy, start);
        var isUntouched = true;
        try
        {
            var exitCode = EditorProgram.Open(copy, surroundings);
            isUntouched = !File.Exists(copy) || TextFile.ReadBytes(copy, Array.MaxLength).AsSpan().SequenceEqual(start);
            if (exitCode != 0)
            {
                throw new CliTreeException(
                    "EditorFailed",
                    $"The editor ended with exit code {exitCode}; VISUAL or EDITOR names it."
                );
            }

            if (!isUntouched)
            {
                var edited = TextFile.ReadBytes(copy, limits.FileBytes);
                validate(TextFile.Decode(edited, copy).Text, copy);
                using var held = FileLock.Acquire(path);
                if (!Current().AsSpan().SequenceEqual(original))
                {
                    throw new CliTreeException("EditConflict", "Someone else changed the file while you were editing.");
                }

                held.Replace(edited);
            }
        }
        catch (CliTreeException failure)
        {
            AtomicFile.Discard(isUntouched ? copy : null);
            var kept = isUntouched ? "" : $"; your version is kept in '{copy}'";
            throw new CliTreeException(failure.Id, $"{failure.Message} '{path}' was not replaced{kept}.", failure);
        }

        AtomicFile.Discard(copy);
        return !isUntouched;
    }
}
