using System.Text;
using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>What some statements print, when the source gives all of it.</summary>
internal sealed partial class WrittenText
{
    // A script may double a text again and again.
    private const int LongestText = 32 * 1024;
    private const int MostStepsDeep = 4;

    private readonly StringBuilder text = new();
    private readonly Dictionary<string, string?> values = [];
    private readonly Script script;
    private readonly QuietCode quiet;
    private int steps;

    private WrittenText(Script script, QuietCode quiet) => (this.script, this.quiet) = (script, quiet);

    /// <summary>Whether it goes to standard error, or ends in a failure.</summary>
    public bool IsComplaint { get; private set; }

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    public static WrittenText? Of(List<Part> statements, Script script, QuietCode quiet, string path)
    {
        var written = new WrittenText(script, quiet);
        written.values["0"] = written.values["sys.argv[0]"] = path;
        written.values["__doc__"] = script.Docstring?.Fixed;
        return written.Add(statements, depth: 0) && !string.IsNullOrWhiteSpace(written.ToString()) ? written : null;
    }

    public override string ToString() => text.ToString();

    [GeneratedRegex(@"[#$]?\{\$?(?<name>[^{}]*)\}")]
    private static partial Regex Braces();

    [GeneratedRegex(@"[$@](?<name>[\w{]+(\[|->|::)?)")]
    private static partial Regex Sigils();

    private bool Add(List<Part> statements, int depth)
    {
        foreach (var statement in statements)
        {
            if (
                statement is not Call { WritesFile: false } call
                || depth == MostStepsDeep
                || text.Length + ++steps > LongestText
            )
            {
                return false;
            }

            IsComplaint |= call.Redirections.Any(target => target is { Key: ">&", Fixed: "2" });
            if (QuietCode.Exits(call))
            {
                IsComplaint |=
                    call.Arguments is [.., Name { Text: not "0" } or { Fixed: not (null or "0" or "/b" or ":eof") }];
                return true;
            }

            if (quiet.Callee(call) is { } function ? !Add(function.Statements, depth + 1) : !Add(PrintedBy(call)))
            {
                return false;
            }
        }

        return true;
    }

    private bool Add(string? printed)
    {
        text.Append(printed);
        return printed is not null;
    }

    private string? PrintedBy(Call call)
    {
        var words = call.Arguments.ConvertAll(word => word.Key is null ? ValueOf(word, depth: 0) : null);
        var line = string.Join(' ', words);
        var endsLine =
            script.Language is ScriptLanguage.Python or ScriptLanguage.Lua || call.Name is "puts" or "log" or "say";
        return (call.Name, words) switch
        {
            ("cat", []) => ValueOf(call.Input, depth: 0),
            _ when words.Contains(null) || !QuietCode.Prints(call) => null,
            ("printf", [@"%s\n", ..]) => string.Concat(words.Skip(1).Select(word => $"{word}\n")),
            ("printf", [_]) when Escapes.Decode(line) is var plain && !plain.AsSpan().ContainsAny(@"%\") => plain,
            ("printf", _) => null,

            // Shells differ on echo's flags and backslashes.
            ("echo", _) when IsShell => line is ['-', 'e' or 'n', ..] || line.Contains('\\') ? null : $"{line}\n",
            _ => endsLine && call.Name != "write" ? $"{line}\n" : string.Concat(words),
        };
    }

    private string? ValueOf(Part? part, int depth) =>
        part switch
        {
            _ when depth == MostStepsDeep => null,
            Literal { IsFixed: true } literal => literal.Text,
            Literal literal => Expanded(literal, depth),
            Name name => ValueOf(name.Text, depth),
            Block { Statements: [Call { Name: "basename", Arguments: [var file] }] } => Path.GetFileName(
                ValueOf(file, depth)
            ),
            _ => null,
        };

    /// <summary>The text of a variable that the script's main code sets once.</summary>
    private string? ValueOf(string name, int depth)
    {
        if (values.TryAdd(name, null) && script.AssignmentsTo(name).ToList() is [var only] && only.In == script.Top)
        {
            values[name] = ValueOf(only.Value, depth + 1);
        }

        return values[name];
    }

    private string? Expanded(Literal literal, int depth)
    {
        var marks = script.Language is ScriptLanguage.Perl or ScriptLanguage.Php ? Sigils() : Braces();
        var holes = IsShell
            ? literal.Inner.Select(inner => (Written: script.Source(inner), Value: ShellValue(inner, depth)))
            : marks.Matches(literal.Text).Select(match => (match.Value, ValueOf(match.Groups["name"].Value, depth)));
        var expanded = new StringBuilder();
        var done = 0;
        foreach (var (written, value) in holes)
        {
            var at = literal.Text.IndexOf(written, done, StringComparison.Ordinal);
            if (at < 0 || value is null || expanded.Length > LongestText)
            {
                return null;
            }

            expanded.Append(literal.Text, done, at - done).Append(value);
            done = at + written.Length;
        }

        return done > 0 ? expanded.Append(literal.Text.AsSpan(done)).ToString() : null;
    }

    private string? ShellValue(Part expansion, int depth)
    {
        var operation =
            expansion is Name
                ? string.Concat(script.Source(expansion).Trim('$', '{', '}').SkipWhile(TextCursor.IsNameLetter))
                : "";
        return operation switch
        {
            "" => ValueOf(expansion, depth),
            "##*/" => Path.GetFileName(ValueOf(expansion, depth)),
            _ => null,
        };
    }
}
