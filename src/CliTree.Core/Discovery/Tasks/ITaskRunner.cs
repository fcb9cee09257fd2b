namespace CliTree.Discovery;

/// <summary>
/// A tool that runs a project's tasks. Its file is parsed; neither the tool nor the file is run for that.
/// </summary>
internal interface ITaskRunner
{
    /// <summary>Its heading in menus, and what goes ahead of a task's name in <c>make:test</c>.</summary>
    string Name { get; }

    /// <summary>
    /// Where the tool ranks a file of this name when it searches a folder, lowest first; null for no file of its own.
    /// </summary>
    int? RankOf(string fileName);

    /// <summary>Whether a file that a manifest names is of its kind, although the tool would not find it.</summary>
    bool Suits(string fileName);

    /// <summary>The public tasks of a file and of those that it includes.</summary>
    /// <exception cref="CliTreeException">The file has a mistake.</exception>
    IEnumerable<Command> Read(TaskFile file);
}
