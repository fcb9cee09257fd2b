using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>
/// What a script's variables plainly hold: fixed text, its own path, and the words that a probe would give it. A value
/// is a string or an array of them, and null when it is not known.
/// </summary>
internal sealed partial class KnownValues
{
    // A script may double a text again and again.
    private const int LongestText = 32 * 1024;

    private readonly Script script;
    private readonly Dictionary<string, object?> values = [];

    public KnownValues(Script script, string path, string?[] words)
    {
        this.script = script;
        switch (script.Language)
        {
            case ScriptLanguage.Shell or ScriptLanguage.Batch:
                values["0"] = values["BASH_SOURCE"] = path;
                values["@"] = words;
                break;
            case ScriptLanguage.Python:
                (values["__name__"], values["__doc__"]) = ("__main__", script.Docstring?.Fixed);
                values["sys.argv"] = (string?[])[path, .. words];
                break;
            case ScriptLanguage.Ruby or ScriptLanguage.Perl:
                values["0"] = values["__FILE__"] = values["PROGRAM_NAME"] = path;
                values["ARGV"] = words;
                break;
            case ScriptLanguage.JavaScript:
                values["process.argv"] = (string?[])[null, path, .. words];
                break;
            default:
                values["arg"] = values["argv"] = (string?[])[path, .. words];
                break;
        }
    }

    public object? this[string name]
    {
        get => values.GetValueOrDefault(name);
        set => values[name] = value;
    }

    private bool IsShell => script.Language is ScriptLanguage.Shell or ScriptLanguage.Batch;

    /// <summary>Whether it is a variable that the script has set, or an item or the length of one.</summary>
    public bool Has(string name) =>
        values.ContainsKey(name) || values.ContainsKey(Member().Match(name).Groups["list"].Value);

    /// <summary>What a string of a language other than a shell's expands.</summary>
    public IEnumerable<string> ExpandedIn(Literal literal) =>
        literal.IsFixed || IsShell
            ? []
            : Interpolations().Matches(literal.Text).Select(match => match.Groups["code"].Value);

    public object? Of(Part? part) =>
        part switch
        {
            Literal { IsPattern: true } => null,
            Literal { IsFixed: true } literal => literal.Text,
            Literal literal => Expanded(literal),
            Name { HasSigil: false, Text: [>= '0' and <= '9', ..] } number => number.Text,
            Name name => Named(name.Text),
            Group { Bracket: '(', Items: [var only] } when !IsShell => Of(only),
            Group { Bracket: not '\0' } list when !IsShell => list.Items.Select(item => item.Fixed).ToArray(),
            Call { Name: "len" or "count" or "scalar", Arguments: [var list] } => Count(Of(list)),
            Call { Name: "slice", Receiver: Name list, Arguments: [Name from] } => Named($"{list.Text}[{from.Text}:]"),
            Call { Name: "basename", Arguments: [var file] } => Path.GetFileName(Of(file) as string),
            Block { Kind: BlockKind.Subshell, Statements: [Call { Name: "basename" } call] } => Of(call),
            _ => null,
        };

    private static string? Count(object? list) => (list as string?[])?.Length.ToString(CultureInfo.InvariantCulture);

    private object? Named(string name)
    {
        if (IsShell && name is "1" or "#" or "*")
        {
            var words = this["@"] as string?[];
            return name == "#" ? Count(words) : (name == "1" || words is [_] ? words?.FirstOrDefault() : null);
        }

        if (values.TryGetValue(name, out var value) || Member().Match(name) is not { Success: true, Groups: var parts })
        {
            return value;
        }

        var list = this[parts["list"].Value] as string?[];
        var index = parts["index"].Success ? parts["index"].Value[0] - '0' : 0;
        if (parts["length"].Success)
        {
            return Count(list);
        }

        return parts["rest"].Success ? list?.Skip(index).ToArray() : list?.ElementAtOrDefault(index);
    }

    private string? Expanded(Literal literal)
    {
        var holes = IsShell
            ? literal.Inner.Select(inner => (Written: script.Source(inner), Value: ShellValue(inner)))
            : Interpolations()
                .Matches(literal.Text)
                .Select(match => (match.Value, Named(match.Groups["code"].Value.TrimStart('$'))));
        var text = new StringBuilder();
        var done = 0;
        foreach (var (written, value) in holes)
        {
            var at = literal.Text.IndexOf(written, done, StringComparison.Ordinal);
            if (at < 0 || value is not string known || text.Length > LongestText)
            {
                return null;
            }

            text.Append(literal.Text, done, at - done).Append(known);
            done = at + written.Length;
        }

        return done > 0 ? text.Append(literal.Text.AsSpan(done)).ToString() : null;
    }

    private object? ShellValue(Part expansion)
    {
        if (expansion is not Name name)
        {
            return Of(expansion);
        }

        return script.Source(name).Trim('$', '{', '}').Replace(name.Text, "", StringComparison.Ordinal) switch
        {
            "" or "-" or ":-" => Of(name),
            "[0]" when name.Text == "BASH_SOURCE" => Of(name),
            "##*/" => Path.GetFileName(Of(name) as string),
            _ => null,
        };
    }

    private Regex Interpolations() =>
        script.Language is ScriptLanguage.Perl or ScriptLanguage.Php ? SigilOrBraces() : Braces();

    [GeneratedRegex(@"^(?<list>.+?)(\[(?<index>\d)(?<rest>:)?\]|\.first|(?<length>\.length|\.size))$")]
    private static partial Regex Member();

    [GeneratedRegex(@"[#$]?\{(?<code>[^{}]*)\}?")]
    private static partial Regex Braces();

    [GeneratedRegex(@"[$@](?<code>\w+(\[[^\]]*\]|->)?|\{[^{}]*\}?)|\{(?<code>\$[^{}]*)")]
    private static partial Regex SigilOrBraces();
}
