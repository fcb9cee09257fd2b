using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>One rule of a Makefile.</summary>
/// <param name="Targets">The names ahead of the colon.</param>
/// <param name="Needs">The names after it.</param>
/// <param name="Path">The file that it stands in.</param>
internal sealed record MakeRule(string[] Targets, string[] Needs, string Path)
{
    /// <summary>What follows <c>##</c> on its line.</summary>
    public string? Help { get; init; }

    /// <summary>The lines of comment straight above it, with their marks.</summary>
    public List<string> Comments { get; init; } = [];

    /// <summary>The last <c>##@</c> line above it.</summary>
    public string? Heading { get; init; }

    /// <summary>Whether the line only gives its targets a variable.</summary>
    public bool SetsVariable { get; init; }

    public List<string> Recipe { get; } = [];
}

/// <summary>
/// Finds the rules of one Makefile, and of those that it includes. It reads every branch of a conditional.
/// </summary>
/// <param name="file">The Makefile.</param>
/// <param name="top">The one that make is given, whose folder all paths start from.</param>
/// <param name="variables">Shared by all the files.</param>
internal sealed partial class MakeRules(TaskFile file, TaskFile top, MakeVariables variables)
{
    private readonly List<MakeRule> rules = [];
    private List<string> comments = [];
    private MakeRule? current;
    private string? heading;
    private char recipeMark = '\t';
    private int conditionals;
    private int number;

    public List<MakeRule> Read()
    {
        using var lines = Lines().GetEnumerator();
        while (lines.MoveNext())
        {
            var line = lines.Current;
            if (line.StartsWith(recipeMark) && current is not null)
            {
                current.Recipe.Add(line);
                comments = [];
            }
            else if (line.TrimStart().StartsWith('#'))
            {
                Comment(line.Trim());
            }
            else if (Define().IsMatch(line))
            {
                SkipDefinition(lines);
            }
            else
            {
                Statement(line);
            }
        }

        return rules;
    }

    private IEnumerable<string> Lines()
    {
        var lines = file.Text.Split('\n');
        for (var first = 0; first < lines.Length; first++)
        {
            number = first + 1;
            var last = first;
            while (last + 1 < lines.Length && (lines[last].Length - lines[last].TrimEnd('\\').Length) % 2 == 1)
            {
                lines[last] = lines[last++][..^1];
            }

            yield return string.Join(' ', lines[first..(last + 1)]);
            first = last;
        }
    }

    private void Comment(string line)
    {
        if (line.StartsWith("##@", StringComparison.Ordinal))
        {
            heading = line[3..].Trim() is { Length: > 0 } text ? text : null;
            comments = [];
        }
        else
        {
            comments.Add(line);
        }
    }

    private void SkipDefinition(IEnumerator<string> lines)
    {
        var start = number;
        var depth = 1;
        while (depth > 0)
        {
            if (!lines.MoveNext())
            {
                throw file.Fault(start, "this 'define' has no 'endef'.");
            }

            depth += lines.Current is not ['\t', ..] && Define().IsMatch(lines.Current) ? 1 : 0;
            depth -= FirstWord(lines.Current) == "endef" ? 1 : 0;
        }

        (current, comments) = (null, []);
    }

    private void Statement(string line)
    {
        var hash = MakeVariables.IndexOfAny(line, "#");
        var code = (hash < 0 ? line : line[..hash]).Trim();
        var word = FirstWord(code);
        var mark = MakeVariables.IndexOfAny(code, ":=");
        var above = comments;
        comments = [];
        if (word is "ifeq" or "ifneq" or "ifdef" or "ifndef" or "else" or "endif" or "")
        {
            conditionals += word.StartsWith("if", StringComparison.Ordinal) ? 1 : 0;
            conditionals -= word == "endif" ? 1 : 0;
            return;
        }

        current = null;
        if (mark >= 0 && code.AsSpan(mark).TrimStart(':').StartsWith("="))
        {
            Assign(code, code.IndexOf('=', mark));
        }
        else if (mark >= 0 && word is not ("vpath" or "export"))
        {
            Rule(code, mark, remark: hash < 0 ? "" : line[hash..], above);
        }
        else if (word is "include" or "-include" or "sinclude")
        {
            Include(code[word.Length..].Trim());
        }
        else if (conditionals == 0 && !MayBeDirective(word, code))
        {
            throw file.Fault(number, "this line is no rule or assignment. A recipe's lines start with a tab.");
        }
    }

    // A function may expand to anything, and BSD's and Microsoft's directives start with a dot or a bang.
    private static bool MayBeDirective(string word, string code) =>
        word is "export" or "unexport" or "vpath" or "undefine" or "override" or "load" or "-load"
        || code[0] is '$' or '.' or '!';

    private void Assign(string code, int equals)
    {
        var name = code[..equals].TrimEnd(':', '+', '?', '!');
        var value = code[(equals + 1)..].Trim();
        var sign = code[name.Length..equals];
        name = name.Trim().Split(' ', '\t')[^1];
        variables.Assign(name, sign, value, isCertain: conditionals == 0);
        if (name == ".RECIPEPREFIX")
        {
            recipeMark = value is [var first and not '$', ..] ? first : '\t';
        }
    }

    private void Rule(string code, int colon, string remark, List<string> above)
    {
        var rest = code[colon..].TrimStart(':');
        var end = MakeVariables.IndexOfAny(rest, ";=");
        var help = remark.IndexOf("##", StringComparison.Ordinal);
        current = new MakeRule(
            variables.Words(code[..colon].TrimEnd('&')),
            variables.Words(end < 0 ? rest : rest[..end]),
            file.Path
        )
        {
            Help = help < 0 ? null : remark[help..].Trim('#', ' ', '\t'),
            Comments = above,
            Heading = heading,
            SetsVariable = end >= 0 && rest[end] == '=',
        };
        current.Recipe.AddRange(end >= 0 && rest[end] == ';' ? [rest[end..]] : []);
        rules.Add(current);

        // .PHONY often stands between a comment and the rule that it is about.
        if (current.Targets is [".PHONY"])
        {
            comments = above;
        }
    }

    // A missing file is no mistake: make may have a rule to write it.
    private void Include(string given)
    {
        foreach (var word in variables.Words(Wildcard().Replace(given, "${files}")))
        {
            if (word.Contains(MakeVariables.Unknown))
            {
                file.CannotFollow(number, given);
                continue;
            }

            var path = top.Beside(word);
            var paths = word.AsSpan().ContainsAny('*', '?')
                ? file.Reading.FilesLike(Path.GetDirectoryName(path) ?? path, Path.GetFileName(path))
                : [path];
            foreach (var found in paths.Where(file.Reading.HasFile))
            {
                rules.AddRange(file.Reading.Read(found, included => new MakeRules(included, top, variables).Read()));
            }
        }
    }

    private static string FirstWord(string line)
    {
        var text = line.AsSpan().TrimStart();
        var end = text[Math.Min(1, text.Length)..].IndexOfAny(" \t(#");
        return (end < 0 ? text : text[..(end + 1)]).ToString();
    }

    [GeneratedRegex(@"^\s*((override|export|private)\s+)*define\s+[^\s:=+?]")]
    private static partial Regex Define();

    [GeneratedRegex(@"\$\(wildcard\s+(?<files>([^()]|\(\w+\))*)\)")]
    private static partial Regex Wildcard();
}
