using System.Collections.Concurrent;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// Whether one version of a script plainly handles a probe's flag for itself. To mention the flag is not enough.
/// </summary>
internal sealed class ScriptConsent(FoundFile file)
{
    private readonly string path = file.Path;
    private readonly int maxBytes = file.Folder.Options.Limits.FileBytes;
    private ScriptMentions? mentions = file.IsWhole ? ScriptMentions.In(file.Text) : null;

    public ScriptMentions Mentions => mentions ??= ScriptMentions.In(ReadText());

    private ConcurrentDictionary<string, bool> Verdicts => field ??= new(concurrencyLevel: 1, capacity: 1);

    /// <summary>
    /// Whether a script, run with some fixed words and then the flag, would answer and do nothing else.
    /// </summary>
    public static bool Handles(string text, ScriptLanguage language, IReadOnlyList<string> fixedWords, string flag)
    {
        if (!text.Contains(flag[2..], StringComparison.Ordinal) && !FlagParser.MayBeIn(text))
        {
            return false;
        }

        text = text.ReplaceLineEndings("\n");

        // What is typed follows --complete, and could be anything.
        List<string?> arguments = [.. fixedWords, flag];
        if (flag == ProbeFlags.Complete)
        {
            arguments.AddRange(["--", null]);
        }

        return language switch
        {
            ScriptLanguage.Other or ScriptLanguage.PowerShell => false,
            ScriptLanguage.Shell => new ShellRehearsal(new ShellParser(text).Script(), arguments, flag).IsAnswered(),
            ScriptLanguage.Batch => fixedWords.Count == 0 && BatchRehearsal.Answers(text, flag),
            _ => new CodeRehearsal(CodeParser.Parse(text, language), language, arguments.Count, flag).IsAnswered(),
        };
    }

    public bool Handles(ExternalProgram program, string flag)
    {
        // A library may answer --help for a script that never names it.
        if (flag != ProbeFlags.Help && !Mentions.Has(flag))
        {
            return false;
        }

        var language = ScriptLanguages.Of(program.Shebang, Path.GetExtension(path).ToLowerInvariant());
        var question = string.Join(' ', program.Arguments.Append(flag));
        return Verdicts.GetOrAdd(question, _ => Handles(ReadText(), language, program.Arguments, flag));
    }

    // The text is not kept, as most scripts are never asked.
    private string ReadText()
    {
        try
        {
            return TextFile.DecodeLeniently(TextFile.ReadBytes(path, maxBytes));
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
