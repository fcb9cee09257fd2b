using CliTree.Storage;

namespace CliTree;

/// <summary>A folder that is to have a cache.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Prefix">What the names of its commands' files start with.</param>
/// <param name="Options">The tree's.</param>
/// <param name="Manifests">
/// Gives a text that changes with any manifest that bears on its files; null while one is too new to tell.
/// </param>
internal sealed record CachedFolder(string Path, string Prefix, TreeOptions Options, Func<string?> Manifests);

/// <summary>
/// Spares a short-lived process the listing and reading of a whole folder. It is told what is about to be asked, and
/// then shows only the files that could bear on that or on an earlier question.
/// </summary>
internal interface IFolderCache
{
    /// <summary>Whether <see cref="Files"/> may now give more than it last did.</summary>
    bool HasWidened { get; }

    /// <summary>Admits the files whose names start with this, after the tree's prefix and in any letter case.</summary>
    void AdmitNames(string start);

    /// <summary>Also admits every file that may have a command or an alias which starts with this.</summary>
    void AdmitCommands(string start);

    /// <summary>The full paths of the admitted files, and of those that describe the folder.</summary>
    string[] Files(FileStamp? folder);

    /// <summary>What <paramref name="recognize"/> gave for this version of the file, or gives now.</summary>
    Command? Recall(string path, FileStamp? stamp, Func<Command?> recognize);
}
