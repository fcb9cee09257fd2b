namespace CliTree.Discovery;

/// <summary>What a label at the start of a comment line introduces.</summary>
internal enum LabelKind
{
    /// <summary>A line that says what the script does.</summary>
    Summary,

    /// <summary>A longer text that does.</summary>
    Description,

    Usage,

    /// <summary>One fact, such as the author. A description may still follow.</summary>
    Fact,

    /// <summary>A part about something else, such as options, which may run over many paragraphs.</summary>
    Section,
}

/// <summary>A label, and what follows it on its line.</summary>
internal sealed record Label(LabelKind Kind, string Name, string Value);

/// <summary>
/// Reads <c>Label: value</c>, <c>@label value</c>, <c>tool:label=value</c> and <c>&lt;tool.label&gt;</c>.
/// </summary>
internal static class Labels
{
    private const int LongestLabel = 32;

    private static readonly Phrases Summaries = new(
        """
        summary|brief|purpose|synopsis|abstract|short description|objective|goal|aim|tagline|rationale|short-description
        one-line description|zweck|objetivo|objectif|назначение|功能|用途|概要|use case|脚本功能|脚本用途|作用|目的|objet|scopo|doel
        propósito|finalidade
        """
    );

    private static readonly Phrases Descriptions = new(
        """
        description|desc|descr|discription|about|overview|fileoverview|file overview|what it does|what this does|what
        script description|program description|function|functionality|introduction|beschreibung|descripción|descrição
        descripcion|descricao|descrizione|beschrijving|opis|описание|描述|说明|説明|简介|功能说明|功能描述|脚本描述|script information
        what this script does|what does it do|what does this script do
        """
    );

    private static readonly Phrases TitleNames = new(
        "title|name|software name|program|script|comment|comments|info|task|details"
    );

    private static readonly Phrases Qualifiers = new("main|primary|general|brief|basic|overall|task|file|job");

    private static readonly Phrases Usages = new("usage|usages|syntax|use|usage is|how to use|call|invocation");

    private static readonly Phrases Facts = new(
        """
        author|authors|author(s)|auther|by|written by|created|created by|created on|creation date|date|updated|modified
        last modified|last updated|last update|last change|last edit|modified by|version|ver|revision|rev|release|name
        title|script|script name|scriptname|file|filename|file name|program|module|project|package|email|e-mail|mail
        contact|url|website|web|homepage|home|blog|twitter|github|repo|repository|source|original source|original|origin
        from|via|link|maintainer|owner|company|organization|organisation|credit|credits|contributors|shell|language
        platform|os|status|category|keywords|tags|since|see|see also|ref|reference|references|docs|documentation|todo
        fixme|note|nb|warning|important|dependency|dependencies|depends|requires|require|required|tested|tested on
        compatibility|modifications|example|aliases|hidden|deprecated|complete|args|input|output|returns|coder|developer
        programmer|id|type|group|comment|comments|provides|autor|auteur|autore|автор|作者|fecha|datum|дата|日期|版本|versión
        версия|info|task|details|date created|date modified|given|cron|crontab|cron entry|sources|demo|depend
        software name
        """
    );

    private static readonly Phrases Sections = new(
        """
        options|option|flags|arguments|argument|parameters|params|examples|example usage|notes|requirements
        prerequisites|configuration|config|settings|installation|install|setup|environment|environment variables
        variables|changelog|change log|changes|history|revision history|version history|bugs|known issues|limitations
        caveats|features|inputs|outputs|exit codes|exit status|commands|instructions|steps|configuration variables
        magic markers|applicable systems|todos|to do|to-do|subcommands|sub-commands|actions|modes|operations|targets
        switches|where
        """
    );

    /// <summary>The label that starts a trimmed line; null when none that is known does.</summary>
    public static Label? Split(string text)
    {
        if (text is ['<', ..])
        {
            return SplitElement(text);
        }

        if (text is ['@' or '\\', ..])
        {
            return SplitTag(text[1..]);
        }

        // PowerShell's keywords have their own dialect, which has found no summary under them.
        if (text is ['.', _, _, _, _, ..] && !text.AsSpan(1, 4).ContainsAnyExceptInRange('A', 'Z'))
        {
            return new Label(LabelKind.Section, text, "");
        }

        // reStructuredText writes ":description: text", ProTeX "!DESCRIPTION: text", and some ".Usage: text".
        var isMarked = text is [':', >= 'A', ..] || (text is ['.' or '!', >= 'A', ..] && text.Contains(':'));
        return SplitAssignment(text) ?? SplitPlain(isMarked ? text[1..] : text) ?? SplitAdorned(text);
    }

    /// <summary>Whether its value will do as a summary where nothing says more.</summary>
    public static bool MayDescribe(Label label) =>
        TitleNames.Holds(label.Name.AsSpan().TrimStart('@')) && label.Name is not ("@name" or "@script");

    public static bool IsKnown(string name) => KindOf(name) is not null;

    private static LabelKind? KindOf(ReadOnlySpan<char> name) =>
        name switch
        {
            _ when name.Length > LongestLabel => null,
            _ when Summaries.Holds(name) => LabelKind.Summary,
            _ when Descriptions.Holds(name) => LabelKind.Description,
            _ when Usages.Holds(name) => LabelKind.Usage,
            _ when Facts.Holds(name) => LabelKind.Fact,
            _ when IsSection(name) => LabelKind.Section,
            _ => null,
        };

    // Also "Available commands" and "Features TODO".
    private static bool IsSection(ReadOnlySpan<char> name)
    {
        var last = name[(name.IndexOf(' ') + 1)..];
        var isQualified = last.Length < name.Length && !Verbs.Include(name[..^(last.Length + 1)]);
        return Sections.Holds(name) || (isQualified && (Sections.Holds(last) || last is "TODO" or "todo"));
    }

    // "Purpose : x", "Purpose - x", "Purpose.....: x", "PURPOSE   x", and a heading that has the line to itself.
    private static Label? SplitPlain(string text)
    {
        var end = 0;
        while (end < text.Length && IsInName(text, end))
        {
            end++;
        }

        // "Script purpose" is a purpose.
        var name = text.AsSpan(0, end).TrimEnd();
        var owner = name.IndexOf(' ');
        var isQualified = owner > 0 && IsQualifier(name[..owner]) && KindOf(name) is null;
        name = isQualified ? name[(owner + 1)..] : name;
        var rest = text.AsSpan(end).TrimStart(" \t.*");
        var hasMark = rest is [':' or '：' or '=' or '|' or '>' or '?', ..] or ['-' or '–', ' ' or '-' or '>', ..];
        var isHeading = rest.IsEmpty || text.AsSpan(end) is ['\t', ..] or [' ', ' ', ..];
        if (KindOf(name) is not { } kind || !(hasMark || isHeading))
        {
            return null;
        }

        // "Firewall setup" is a title, unless a colon ends its line.
        if (kind == LabelKind.Section && !Sections.Holds(name) && rest is not [':'])
        {
            return null;
        }

        var value = hasMark ? rest.TrimStart(":：=|>?") : rest;
        value = value is ['-' or '–', ' ' or '-' or '>', ..] or ['-'] ? value.TrimStart("-–>") : value;
        return new Label(kind, name.ToString().ToLowerInvariant(), value.Trim().ToString());
    }

    // "- Purpose: x" and "**Purpose:** x". In lower case, it is an entry of a list of fields or options.
    private static Label? SplitAdorned(string text)
    {
        if (text.Length == 0 || char.IsLetter(text[0]) || !text.Contains(':'))
        {
            return null;
        }

        var bare = Ornaments.WithoutBullet(text.Replace("**", "", StringComparison.Ordinal));
        return Sentence.IsCapitalised(bare) && SplitPlain(bare) is { Value.Length: > 0 } label ? label : null;
    }

    private static bool IsQualifier(ReadOnlySpan<char> word) => English.Kinds.Holds(word) || Qualifiers.Holds(word);

    private static bool IsInName(string text, int at) =>
        char.IsLetter(text[at])
        || text[at] is '(' or ')'
        || (text[at] is ' ' or '-' && at > 0 && at + 1 < text.Length && char.IsLetter(text[at + 1]));

    // mytool:summary=Remove old logs
    private static Label? SplitAssignment(string text)
    {
        var equals = text.IndexOf('=');
        if (equals < 0 || text.AsSpan(0, equals).ContainsAny(' ', '/') || !text.AsSpan(0, equals).ContainsAny(':', '.'))
        {
            return null;
        }

        var value = text[(equals + 1)..].Trim();
        return OfTool(text[..equals], value is ['"', .. var inner, '"'] ? inner : value);
    }

    // <xbar.desc>Shows the time</xbar.desc>
    private static Label? SplitElement(string text)
    {
        var close = text.IndexOf('>');
        if (close < 0 || text.AsSpan(0, close).ContainsAny(' ', '@', '/'))
        {
            return null;
        }

        // Alone, "<remote>" stands for an argument.
        var end = text.IndexOf("</", close, StringComparison.Ordinal);
        if (end < 0 && !text.AsSpan(0, close).Contains('.') && text[1..close] != "summary")
        {
            return null;
        }

        return OfTool(text[1..close], text[(close + 1)..(end < 0 ? text.Length : end)].Trim());
    }

    // @brief Shows the time. JSDoc's @file may hold a description, where Doxygen's holds a name.
    private static Label? SplitTag(string text)
    {
        var end = text.AsSpan().IndexOfAny(' ', '\t');
        var name = (end < 0 ? text : text[..end]).TrimEnd(':');
        var value = end < 0 ? "" : text[end..].TrimStart(' ', '\t', ':');
        return name == "file" && value.Contains(' ')
            ? new Label(LabelKind.Description, name, value)
            : OfTool(name, value);
    }

    private static Label OfTool(string qualifiedName, string value)
    {
        var name = qualifiedName[(qualifiedName.AsSpan().LastIndexOfAny(':', '.') + 1)..].ToLowerInvariant();
        var kind = KindOf(name) ?? LabelKind.Fact;
        var isFact = kind == LabelKind.Section || name == "function";
        return new Label(isFact ? LabelKind.Fact : kind, $"@{name}", value);
    }
}
