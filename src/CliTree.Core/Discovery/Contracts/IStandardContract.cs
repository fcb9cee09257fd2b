namespace CliTree.Discovery;

/// <summary>
/// A contract that names a text file's command by the file's stem, and gives it an alias only where the file's start
/// has the word "alias".
/// </summary>
internal interface IStandardContract : ICommandContract;
