using CliTree.Completion;

namespace CliTree.Discovery;

/// <summary>The start of a script, as dialects see it.</summary>
/// <param name="path">Its full path.</param>
/// <param name="text">Its text.</param>
public sealed class ScriptSource(string path, string text)
{
    /// <summary>Its full path.</summary>
    public string Path => path;

    /// <summary>Its text as far as <see cref="Limits.HeaderBytes"/>, however it is encoded.</summary>
    public string Text => text;

    internal string FileName => field ??= System.IO.Path.GetFileName(path);

    internal string Stem => field ??= FoundFile.StemOf(FileName);

    internal string NameLetters => field ??= OwnName.Letters(Stem);

    internal string Extension => FileName[Stem.Length..].ToLowerInvariant();

    internal bool IsBatch => HasExtension(".bat") || HasExtension(".cmd");

    internal bool IsPowerShell => HasExtension(".ps1");

    internal ScriptLanguage Language =>
        IsBatch ? ScriptLanguage.Batch : ScriptLanguages.Of(Shebang.Parse(text), Extension);

    /// <summary>Its comments, strings and code.</summary>
    internal Script Script => field ??= new Script(text, Language);

    /// <summary>Only the comments and the docstring ahead of its code, which cost far less.</summary>
    internal Script Header => field ??= new Script(text, Language, headerOnly: true);

    /// <summary>The completion protocol that its header declares.</summary>
    internal CompletionProtocol? Protocol { get; set; }

    /// <summary>Whether it has a key that no prose would have by chance, such as <c>HELP:</c>.</summary>
    internal bool IsForCliTree { get; set; }

    /// <summary>
    /// Whether it has a key other than <c>Usage:</c> and <c>Example:</c>, which other dialects read too.
    /// </summary>
    internal bool HasOwnKeys { get; set; }

    /// <summary>Whether only its summary will be read, so that a dialect may leave out the help.</summary>
    internal bool IsForMenu { get; set; }

    /// <summary>Reads more of a file that goes on past <see cref="Text"/>.</summary>
    internal Func<ScriptSource?>? ReadFurther { get; init; }

    /// <summary>The script as far as it may be read. POD and a parser often stand at the end of a long one.</summary>
    internal ScriptSource Whole => field ??= ReadFurther?.Invoke() ?? this;

    /// <summary>The comments ahead of its code, which several dialects read.</summary>
    internal HeaderProse Prose => field ??= new HeaderProse(this, LeadingComments.Of(this));

    /// <summary>Its lines, without their line ends.</summary>
    public IEnumerable<string> Lines()
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    internal bool Has(string part) => text.Contains(part, StringComparison.Ordinal);

    internal bool HasExtension(string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
