using System.Numerics;

namespace CliTree.Discovery;

/// <summary>Finds a script's name in its comments, where it may lack its extension or have a folder in front.</summary>
internal static class OwnName
{
    private const int LongestName = 63;
    private const string Digits = "0123456789";

    private static readonly Phrases Extensions = new(
        "sh|bash|zsh|ksh|fish|py|rb|pl|perl|js|mjs|cjs|ts|lua|bat|cmd|ps1|php|awk|tcl|r"
    );

    private static readonly Phrases Runners = new("sh |bash |python |python2 |python3 |ruby |perl |node |sudo ");

    /// <summary>Whether the text is only the name, perhaps in words or with a version: <c>Git Jump v1.2</c>.</summary>
    public static bool IsAll(string text, ScriptSource script)
    {
        // Only in a line of two words may the name be the second.
        if (!MayStart(text, script) && text.Count(' ') != 1)
        {
            return false;
        }

        var words = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).ToList();
        while (words.Count > 1 && IsVersion(words[^1]))
        {
            words.RemoveAt(words.Count - 1);
        }

        if (words is [_, "program" or "script"] or ["Script", _])
        {
            return words.Exists(word => Is(word, script));
        }

        if (words is [var only])
        {
            return Is(only, script) || IsScriptFile(only);
        }

        // "acme tidy" is how it is called as a subcommand.
        if (words is [var program, var command] && Is(command, script) && IsProgramName(program))
        {
            return true;
        }

        // "Empty trash." in empty-trash is a description all the same, where "git files" is how it is called.
        var isCall = words.Count > 1 && char.IsLower(words[0][0]) && !new Sentence(text).StartsWithVerb;
        return isCall && Letters(string.Concat(words)) == script.NameLetters;
    }

    /// <summary>What follows the name in <c>tidy - Remove old logs</c>; null for a line of another form.</summary>
    public static string? After(string text, ScriptSource script)
    {
        var end = text.AsSpan().IndexOfAny(' ', '\t');
        if (end <= 0)
        {
            return null;
        }

        if (AfterComma(text, script) is { } apposition)
        {
            return apposition;
        }

        // A manual page has its section behind the name.
        var name = text[..end] is [_, .., '(', >= '1' and <= '9', ')'] ? text[..(end - 3)] : text[..end];
        var rest = SkipVersion(text[end..]);
        var bare = rest.TrimStart();
        var afterMark = bare.TrimStart('-', '–', '—', ':', '=', '\\', '|', '>');
        var hasMark = name.EndsWith(':') || (afterMark.Length < bare.Length && afterMark is [' ' or '\t', ..]);
        if (hasMark)
        {
            // A script that was renamed keeps its old name in the comment.
            var isOldName = IsSpeltAsName(name) || (char.IsLower(name[0]) && bare is ['-' or '–' or '—', ..]);
            var isName = Is(name, script) || IsScriptFile(name.TrimEnd(':')) || (isOldName && !Labels.IsKnown(name));
            return isName ? afterMark.Trim() : AfterSpacedName(text, script);
        }

        var standsApart = rest is ['\t', ..] or [' ', ' ' or '\t', ..] || Sentence.IsCapitalised(bare);
        var isVerb = standsApart && char.IsUpper(name[0]) && name.All(char.IsLetter);
        var startsText = standsApart && bare.Length > 0 && char.IsLetter(bare[0]);
        if (startsText && !isVerb && (Is(name, script) || IsScriptFile(name)))
        {
            return bare;
        }

        return MayStart(text, script) ? AfterSpacedName(text, script) : null;
    }

    /// <summary>Whether the text shows how to call the script, as <c>./tidy.sh -n 3</c> does.</summary>
    public static bool IsCall(string text, ScriptSource script)
    {
        if (Runners.Start(text) && text.Split(' ') is [_, var file, ..] && IsScriptFile(file))
        {
            return true;
        }

        if (!MayStart(text, script))
        {
            return false;
        }

        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (IsSpacedCall(words, script))
        {
            return true;
        }

        if (words.Length == 0 || !(Is(words[0], script) || IsScriptFile(words[0])))
        {
            return false;
        }

        // "Backup MySQL" describes the script "backup".
        var isVerb = words[0].All(char.IsLetter) && (words[0] != script.Stem || new Sentence(text).StartsWithVerb);
        if (isVerb && words is [_, var second, ..] && char.IsLetter(second[0]))
        {
            return false;
        }

        // "tidy.sh infile outfile"
        var hasGrammar = words[1..].Any(word => English.Connectives.Holds(word) || Verbs.Include(word));
        return words.Length < 3
            || (char.IsLower(words[1][0]) && words[1].Any(char.IsUpper))
            || (words.Length < 6 && IsScriptFile(words[0]) && !hasGrammar)
            || !char.IsLower(words[1][0])
            || !(char.IsLetter(words[2][0]) || words[1].EndsWith('s'));
    }

    /// <summary>Whether the text has a word of the name, as "Remove old logs" has of <c>clean-logs</c>.</summary>
    public static bool EchoesIn(Sentence sentence, ScriptSource script, int shortestStem = 4) =>
        LettersEchoed(sentence, script, shortestStem) > 0;

    /// <summary>Whether it has most of the name, as "Clean up old logs" has of <c>clean-logs</c>.</summary>
    public static bool IsSpeltOutIn(Sentence sentence, ScriptSource script)
    {
        // A step that only finds a value names the script's subject too, so it must have more.
        var percentNeeded = English.Preparing.Start(sentence.Text) ? 60 : 50;
        return LettersEchoed(sentence, script, 3) * 100 > script.NameLetters.Length * percentNeeded;
    }

    /// <summary>Whether it is like <c>tidy-logs</c> or <c>tidyLogs</c>, as a renamed script's old name is.</summary>
    public static bool IsSpeltAsName(string word) =>
        char.IsLower(word[0])
        && word.Any(letter => letter is '-' or '_' || char.IsUpper(letter) || char.IsDigit(letter));

    public static bool Is(string word, ScriptSource script)
    {
        var name = word.Trim('`', '\'', '"', '*', ':', ',');
        name = name[(name.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        var letters = Letters(IsScriptFile(name) ? FoundFile.StemOf(name) : name);
        if (letters.Length == 0)
        {
            return false;
        }

        // A number ahead of the name only puts the files in order.
        var stem = script.NameLetters;
        return letters == stem
            || stem.AsSpan().TrimStart(Digits).SequenceEqual(letters)
            || letters == Letters(script.FileName);
    }

    // Most lines start with a plain word that is no part of the name, and need no closer look.
    private static bool MayStart(string text, ScriptSource script)
    {
        var end = 0;
        while (end < text.Length && char.IsLetter(text[end]))
        {
            end++;
        }

        var isPlainWord = end < text.Length && text[end] == ' ';
        return !isPlainWord
            || script.NameLetters.AsSpan().Contains(text.AsSpan(0, end), StringComparison.OrdinalIgnoreCase);
    }

    // A word counts for as many of its first letters as stand together in the name.
    private static int LettersEchoed(Sentence sentence, ScriptSource script, int shortestStem)
    {
        var name = script.NameLetters.AsSpan();
        Span<char> letters = stackalloc char[LongestName];

        // One bit for each letter of the name.
        var echoed = 0UL;
        var count = 0;
        foreach (var letter in sentence.Text)
        {
            if (!char.IsLetterOrDigit(letter) || count == letters.Length)
            {
                count = 0;
                continue;
            }

            letters[count++] = char.ToLowerInvariant(letter);
            var at = count < shortestStem ? -1 : name.IndexOf(letters[..count]);
            if (at >= 0)
            {
                echoed |= ((1UL << count) - 1) << at;
            }
        }

        return BitOperations.PopCount(echoed);
    }

    // "git move-commits count branch", but not "git attic lists the deleted files"
    private static bool IsSpacedCall(string[] words, ScriptSource script)
    {
        if (words is not ["git", var command, .. var rest] || !Is($"git-{command}", script))
        {
            return false;
        }

        return rest.Length < 4 && !new Sentence(string.Join(' ', rest)).StartsWithVerb && !rest.Contains("-");
    }

    // "tidy, a tool to remove old logs", with or without "This is" ahead.
    private static string? AfterComma(string text, ScriptSource script)
    {
        const string Introduction = "This is ";
        var start = text.StartsWith(Introduction, StringComparison.Ordinal) ? Introduction.Length : 0;
        var end = text.IndexOf(' ', start);
        var isApposition =
            end > start && text.AsSpan(end - 1) is [',', ' ', 'a', ' ', ..] or [',', ' ', 'a', 'n', ' ', ..];
        if (!isApposition)
        {
            return null;
        }

        var name = text[start..(end - 1)].Trim('"');
        return Is(name, script) || IsScriptFile(name) ? text[(end + 1)..] : null;
    }

    // "git attic [-M] [PATH] - list deleted files"
    private static string? AfterSpacedName(string text, ScriptSource script)
    {
        var mark = text.Replace('—', '-').Replace('–', '-').IndexOf(" - ", StringComparison.Ordinal);
        mark = mark < 0 ? text.IndexOf(" -- ", StringComparison.Ordinal) : mark;
        mark = mark < 0 ? text.IndexOf(": ", StringComparison.Ordinal) : mark;
        if (mark <= 0)
        {
            return null;
        }

        var words = text[..mark].Split('[', '<')[0].Split(' ');
        var call = string.Concat(words.TakeWhile((word, at) => at == 0 || word.Any(char.IsLower)));
        return Is(call, script) ? text[(mark + 2)..].TrimStart('-').Trim() : null;
    }

    private static string SkipVersion(string rest)
    {
        var bare = rest.TrimStart();
        if (bare.StartsWith("version ", StringComparison.Ordinal) && bare.Split(' ', 3) is [_, _, var after])
        {
            return $" {after}";
        }

        var end = bare.IndexOf(' ');
        return end > 0 && bare[..end].Contains('.') && IsVersion(bare[..end]) ? bare[end..] : rest;
    }

    private static bool IsProgramName(string word) => word.All(char.IsLower) && !Verbs.Include(word);

    private static bool IsScriptFile(string word) =>
        word.LastIndexOf('.') > 0 && Extensions.Holds(word.AsSpan(word.LastIndexOf('.') + 1));

    private static bool IsVersion(string word)
    {
        var number = word.AsSpan().Trim("(),").TrimStart("vV");
        return number is "ersion" or "-" || (number is [>= '0' and <= '9', ..] && number.IndexOfAny('.', '-', '/') > 0);
    }

    /// <summary>The letters and digits alone, in lower case.</summary>
    public static string Letters(string text)
    {
        Span<char> letters = stackalloc char[LongestName];
        var count = 0;
        foreach (var letter in text)
        {
            if (char.IsLetterOrDigit(letter) && count < letters.Length)
            {
                letters[count++] = char.ToLowerInvariant(letter);
            }
        }

        return new string(letters[..count]);
    }
}
