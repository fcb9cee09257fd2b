using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>A sentence or a line of a comment, and what its grammar shows.</summary>
internal sealed class Sentence
{
    private const int LongestName = 7;
    private const int LongestCommand = 5;

    private static readonly char[] Blanks = [' ', '\t'];

    public Sentence(string text)
    {
        Text = text;
        Words = text.Split(Blanks, StringSplitOptions.RemoveEmptyEntries);
        StartsWithVerb = HasVerbAt(LeadsWithAdverb ? 1 : 0);
    }

    public string Text { get; }

    public string[] Words { get; }

    /// <summary>Whether it starts like "Remove", "Quietly shows" or "Nukes a".</summary>
    public bool StartsWithVerb { get; }

    public bool StartsWithCapital => IsCapitalised(Text);

    /// <summary>Whether it starts like "Lists the". A comment on one step says "List the".</summary>
    public bool IsThirdPerson => StartsWithVerb && Words[LeadsWithAdverb ? 1 : 0] is [.., not 's', 's'];

    /// <summary>Whether it starts like "It shows", "This block will show" or "Menu item that shows".</summary>
    public bool SaysWhatItDoes
    {
        get
        {
            var startsWithScript =
                Words is ["This" or "THIS", ..] or ["this", "script", ..] || SelfReference.StartsWithTheScript(this);
            for (var at = 1; at < Math.Min(Words.Length - 1, LongestName) && !StartsWithVerb; at++)
            {
                var before = Words[at - 1];
                var hasSubject = startsWithScript || before is "It" or "that" or "which" || (before, at) is ("it", 1);
                var isMeantTo = Words.AsSpan(at) is ["is", var intent, "to", not "be", ..] && Intents.Holds(intent);
                var acts = Verbs.IsFinite(Words[at]) || isMeantTo || (before is "will" && Verbs.Include(Words[at]));
                if (hasSubject && acts)
                {
                    return true;
                }

                if (at > 1 && before != "and" && Connectives.Holds(before))
                {
                    return false;
                }
            }

            return false;
        }
    }

    /// <summary>Whether it starts as a summary does, or is in an alphabet that the lists do not know.</summary>
    public bool HasFormOfSummary =>
        StartsWithVerb
        || Openers.Start(Text)
        || IsForDoing
        || (KindAt() >= 0 && Words[0] != "the")
        || SaysWhatItDoes
        || CountLetters(from: '\u0370') > 3;

    /// <inheritdoc cref="SelfReference.Opens"/>
    public bool SpeaksOfItself => SelfReference.Opens(this);

    /// <summary>What follows a lead such as "For each server,", if that says what is done.</summary>
    public Sentence? MainClause
    {
        get
        {
            for (var at = 1; at < Words.Length - 2 && Leads.Holds(Words[0]); at++)
            {
                var rest = Words[at].EndsWith(',') ? new Sentence(From(at + 1)) : null;
                if (rest is { StartsWithVerb: true } or { SaysWhatItDoes: true } or { SpeaksOfItself: true })
                {
                    return rest;
                }
            }

            return null;
        }
    }

    /// <summary>Whether it says what something is for, as in "from cron to remove old logs".</summary>
    public bool GivesPurpose
    {
        get
        {
            for (var at = 1; at < Words.Length - 2; at++)
            {
                var next = Words[at + 1];
                var mayBeVerb =
                    (char.IsLower(next[0]) || at < 5) && !Connectives.Holds(next) && !Determiners.Holds(next);
                var isInfinitive = Words[at] == "to" && mayBeVerb && next is not ("use" or "run" or "work" or "have");
                if (isInfinitive || (Words[at] == "for" && next is [.., 'i', 'n', 'g']))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>Whether it leaves the rest to a list, as "Script that" and "Build and install" do.</summary>
    public bool Announces
    {
        get
        {
            var endsInVerb = Words is [.., "to" or "and" or "will", var last] && Verbs.Include(last);
            var endsOpen = Words is [.., "that" or "will" or "does" or "to" or "and"];
            var endsInSubject = Words is [.., "This" or "this", "script"];
            return (endsInVerb || endsOpen || endsInSubject || Words.Contains("following")) && HasFormOfSummary;
        }
    }

    /// <summary>Whether it is only a heading, such as "Disk Cleanup Script", which a fuller line may follow.</summary>
    public bool IsTitle =>
        Words.Length is > 0 and <= 6
        && !Text.EndsWith('.')
        && (Kinds.Holds(Words[^1]) || !Array.Exists(Words, IsInLowerCase));

    /// <summary>Whether it is at least two words of any language, and no code.</summary>
    public bool IsWords
    {
        get
        {
            var text = Text.AsSpan(Text.StartsWith("(re)", StringComparison.OrdinalIgnoreCase) ? 4 : 0);
            if (text.IsEmpty || !(char.IsLetterOrDigit(text[0]) || text[0] is '`' or '"' or '\'' or > '~'))
            {
                return false;
            }

            // Text in a Russian or Chinese code page, read as Windows-1252, is mostly accents.
            var accented = CountLetters(from: '\u00C0') - CountLetters(from: '\u0100');
            if (accented * 2 > CountLetters(from: 'A'))
            {
                return false;
            }

            var needsNoSpaces = CountLetters(from: '\u2E80') >= 3;
            return needsNoSpaces || (PlainWordCount >= 2 && !IsCode);
        }
    }

    /// <summary>Whether it is a statement or a command line that was commented out.</summary>
    public bool IsCode
    {
        get
        {
            var assignsOrCalls =
                Words[0].AsSpan(1).ContainsAny('=', '(')
                || Words is [_, "=" or "+=" or "=>" or "(", ..] or ["function", _, ['(', ..], ..];
            var setsValue = Words is [[>= 'a' and <= 'z', ..], [>= 'A', ..] setting, ..] && setting.Contains('=');
            var hasLongFlag = char.IsLower(Text[0]) && Array.Exists(Words, IsLongFlag);
            var isLargelyWords = PlainWordCount >= LongestCommand && PlainWordCount >= Words.Length - 1;
            var hasFlag = Words is [_, ['-', not '-', ..], ..] || (hasLongFlag && !isLargelyWords);
            var hasSyntax = Array.Exists(Words, IsSyntax);
            var isCommandLine = ((hasFlag && !IsThirdPerson) || hasSyntax) && !(StartsWithVerb && StartsWithCapital);
            var isStatement = Text[^1] is ';' or '{' or '(' || (char.IsLower(Text[0]) && Code.Start(Text));
            return assignsOrCalls || setsValue || isCommandLine || (isStatement && !SpeaksPlainly);
        }
    }

    /// <summary>Whether it is not largely names, numbers and marks, as a line of data is.</summary>
    public bool IsMostlyWords => Words.Count(IsOnlyLetters) * 2 > Words.Length;

    public int PlainWordCount
    {
        get
        {
            var count = 0;
            foreach (var word in Words)
            {
                count += word.Length > 1 && char.IsLetter(word[0]) && !word.Contains('=') ? 1 : 0;
            }

            return count;
        }
    }

    /// <summary>Whether it starts like "For removing".</summary>
    public bool IsForDoing => Words is ["For" or "for", [_, _, .., 'i', 'n', 'g'], _, ..] && !Text.Contains(',');

    private bool LeadsWithAdverb => Words is [[_, _, _, .., 'l', 'y'] first, _, _, ..] && !Verbs.Include(first);

    private bool SpeaksPlainly =>
        !Text.AsSpan().ContainsAny('$', '"') && Array.Exists(Words, word => Connectives.Holds(word));

    public static bool IsCapitalised(string text) => text.Length > 1 && char.IsUpper(text[0]) && char.IsLower(text[1]);

    public static bool IsLink(string word) =>
        word.Contains("://", StringComparison.Ordinal)
        || word.StartsWith("www.", StringComparison.Ordinal)
        || word.Contains("[at]", StringComparison.Ordinal)
        || (word.IndexOf('@') > 0 && word.LastIndexOf('.') > word.IndexOf('@'));

    /// <summary>The text from one of its words on.</summary>
    public string From(int word) => string.Join(' ', Words, word, Words.Length - word);

    /// <summary>Which of its first words is one such as "script"; negative when none is.</summary>
    public int KindAt()
    {
        var kind = -1;
        for (var at = 0; at < Math.Min(Words.Length, LongestName); at++)
        {
            if (Kinds.Holds(Words[at].AsSpan().TrimEnd(',')))
            {
                kind = at;
            }
            else if (kind >= 0)
            {
                break;
            }
        }

        return kind;
    }

    private static bool IsSyntax(string word) =>
        word is "#" or "{" or "|" or "%*" or "*/" or ['$', '_', ..] or ['"', '$', ..] or ['*', '/', ..];

    private static bool IsLongFlag(string word) => word is ['-', '-', >= 'a', ..] or ['[', '-', ..];

    private static bool IsOnlyLetters(string word) =>
        word.Trim('.', ',', ':', '(', ')').All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '/' or '\'');

    private static bool IsInLowerCase(string word) => word.Any(char.IsLetter) && !word.Any(char.IsUpper);

    private bool HasVerbAt(int at)
    {
        if (Words.Length < at + 2 || FollowsNoun(at + 1))
        {
            return false;
        }

        var word = Words[at].AsSpan().TrimEnd(',');
        var takesObject = word.Length > 2 && StartsWithCapital && Determiners.Holds(Words[at + 1]);
        return Verbs.Include(word) || (takesObject && !Connectives.Holds(word) && word is not [.., 'e', 'd']);
    }

    // "Name of the server", "Logs are kept"
    private bool FollowsNoun(int at) => Words[at] is "of" or "do" || IsByline(at) || Auxiliaries.Holds(Words[at]);

    // "Patch by Kim", but not "Kill by name".
    private bool IsByline(int at) => Words.AsSpan(at) is ["by"] or ["by", "the" or [< 'a', ..], ..];

    private int CountLetters(char from)
    {
        var count = 0;
        foreach (var letter in Text)
        {
            count += letter >= from && char.IsLetter(letter) ? 1 : 0;
        }

        return count;
    }
}
