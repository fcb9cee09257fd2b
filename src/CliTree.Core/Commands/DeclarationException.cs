namespace CliTree;

/// <summary>The author declared a command, an option or an argument wrongly.</summary>
/// <param name="message">What is wrong, and where.</param>
public sealed class DeclarationException(string message) : CliTreeException("FaultyDeclaration", message);
