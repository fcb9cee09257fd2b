namespace CliTree.Help;

/// <summary>A section of a help page that its author adds.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Text">Its body, in Markdown.</param>
public sealed record HelpSection(string Title, string Text);
