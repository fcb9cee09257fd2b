using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Reads the specifications of the getopt family, in the shell, Python and Perl.</summary>
internal static partial class GetoptFlags
{
    /// <summary>The flags of <c>ab:c::</c>.</summary>
    public static IEnumerable<SynopsisEntry> Letters(string letters) =>
        Letter().Matches(letters).Select(found => Entry("-" + found.Value[0], found.Value[1..]));

    /// <summary>The flags of the program <c>getopt</c>.</summary>
    public static IEnumerable<SynopsisEntry> Shell(Call call, ScriptValues values)
    {
        var words = call
            .Arguments.Select(word => values.Strings(word).FirstOrDefault() ?? (word as Literal)?.Text ?? "")
            .TakeWhile(word => word != "--")
            .SelectMany(word => word.StartsWith("--", StringComparison.Ordinal) ? word.Split('=', 2) : [word])
            .ToList();
        IEnumerable<string> After(Regex flag) =>
            words.Skip(1).Where((word, at) => flag.IsMatch(words[at]) && !word.Contains('$'));

        var plain = words.Where(
            (word, at) => !word.StartsWith('-') && (at == 0 || words[at - 1] is "-q" or "-u" or "-a")
        );
        var letters = After(ShortList()).Concat(plain).FirstOrDefault() ?? "";
        var names = After(LongList())
            .SelectMany(list => list.Split([',', ' ', '\n', '\t', '\\'], StringSplitOptions.RemoveEmptyEntries));
        return Letters(letters.Contains('$') ? "" : letters).Concat(names.Select(Long));
    }

    /// <summary>The flags of zsh's <c>zparseopts v=loud -out:=file</c>.</summary>
    public static IEnumerable<SynopsisEntry> Zsh(Call call) =>
        call
            .Arguments.OfType<Literal>()
            .Where((word, at) => at == 0 || call.Arguments[at - 1].Fixed is not ("-a" or "-A"))
            .Select(word => ZshSpec().Match(word.Text))
            .Where(spec => spec.Success)
            .SelectMany(spec =>
                spec.Groups["name"].Captures.Select(name => Entry("-" + name.Value, spec.Groups["value"].Value))
            );

    public static IEnumerable<SynopsisEntry> Python(Call call, ScriptValues values) =>
        values
            .Strings(call.Named("shortopts") ?? call.Positional.ElementAtOrDefault(1))
            .SelectMany(Letters)
            .Concat(values.List(call.Named("longopts") ?? call.Positional.ElementAtOrDefault(2)).Select(Long));

    /// <summary>OptionParser's <c>ARGV.getopts("ab:", "long", "out:")</c>.</summary>
    public static IEnumerable<SynopsisEntry> RubyShort(Call call, ScriptValues values) =>
        call
            .Arguments.OfType<Literal>()
            .SelectMany((spec, at) => at == 0 ? Letters(spec.Text) : [Long(spec.Text.Split(';')[0])]);

    // To getopt, unlike getopts, each letter takes a value.
    public static IEnumerable<SynopsisEntry> PerlShort(Call call, ScriptValues values) =>
        values
            .Strings(call.Arguments.FirstOrDefault())
            .SelectMany(Letters)
            .Select(flag => call.Name == "getopt" ? flag with { Value = SynopsisEntry.AnyValue } : flag);

    public static IEnumerable<SynopsisEntry> PerlLong(Call call, ScriptValues values)
    {
        var specs = call.Arguments.SelectMany(part => part.Key is null ? values.Items(part) : [part]).ToList();
        if (specs.Count > 0)
        {
            return specs.SelectMany(part => PerlSpec(part.Key ?? part.Fixed, RemarkAfter(part, values.Script)));
        }

        // The list is computed, so it comes from a table. Only a specification has such an ending.
        var texts = values.Script.Strings.Where(text =>
            text.Fixed is [.., '=', 's' or 'i' or 'f'] or [not (>= 'A' and <= 'Z'), .., '!' or '+']
        );
        return texts.SelectMany(text => PerlSpec(text.Text, null));
    }

    /// <summary>The rows of Ruby's <c>GetoptLong.new(["--out", "-o", GetoptLong::REQUIRED_ARGUMENT])</c>.</summary>
    public static IEnumerable<SynopsisEntry> Ruby(Call call, ScriptValues values) =>
        call
            .Arguments.OfType<Group>()
            .Where(row => row.Items is [{ Fixed: ['-', ..] }, .., Name])
            .Select(row => new SynopsisEntry([
                .. row.Items.Select(item => item.Fixed).OfType<string>().Where(text => text.StartsWith('-')),
            ])
            {
                Value = values.Script.Source(row).Contains("REQUIRED", StringComparison.Ordinal)
                    ? SynopsisEntry.AnyValue
                    : null,
            });

    public static IEnumerable<SynopsisEntry> PerlDescriptive(Call call, ScriptValues values) =>
        call
            .Arguments.SelectMany(part => part is Name ? values.Items(part) : [part])
            .OfType<Group>()
            .SelectMany(row => DescribedRow(row, values));

    private static IEnumerable<SynopsisEntry> DescribedRow(Group row, ScriptValues values)
    {
        if (row is not { Bracket: '[', Items: [var first, ..] })
        {
            return [];
        }

        var settings = row.Items.OfType<Group>().LastOrDefault();
        if ((settings?.Key == "one_of" ? settings : settings?.Named("one_of") ?? (first as Group)) is Group members)
        {
            return members.Items.OfType<Group>().SelectMany(member => DescribedRow(member, values));
        }

        var summary = values.Sentence(first.Key is null ? row.Items.ElementAtOrDefault(1) : first);
        return summary is null or "hidden" || settings?.Named("hidden") is not null
            ? []
            : PerlSpec(first.Key ?? first.Fixed, summary);
    }

    private static string? RemarkAfter(Part part, Script script) =>
        Script.Between(script.Comments, part.End, script.Text.Length).FirstOrDefault() is { } comment
        && comment.Line == part.Line
            ? FlagRow.Sentence(comment.Text)
            : null;

    // 'file|f=s', 'verbose!' or 'level:i'.
    private static IEnumerable<SynopsisEntry> PerlSpec(string? text, string? summary)
    {
        if (PerlSpec().Match(text ?? "") is not { Success: true } spec)
        {
            yield break;
        }

        var names = spec.Groups["name"].Captures.Select(name => name.Value).ToList();
        var kind = spec.Groups["kind"].Value;
        var negated = names
            .Where(name => kind == "!" && name is not ([_] or "help" or "version"))
            .Take(1)
            .Select(name => "no-" + name);
        yield return new SynopsisEntry([.. names.Concat(negated).Select(Option.Dashed)])
        {
            Value = kind switch
            {
                ['=' or ':', 'i' or 'f', ..] => "number",
                ['=' or ':', ..] => SynopsisEntry.AnyValue,
                _ => null,
            },
            Place = kind.StartsWith(':') ? ValuePlace.Optional : ValuePlace.Next,
            Summary = summary,
        };
    }

    // "out:", "out::" and "out=" take a value, and Ruby's "out:x" has a default.
    private static SynopsisEntry Long(string spec)
    {
        var name = spec.Split(':', '=')[0];
        return Entry("--" + name, spec[name.Length..]);
    }

    private static SynopsisEntry Entry(string flag, string colons) =>
        new([flag])
        {
            Value = colons.Length > 0 ? SynopsisEntry.AnyValue : null,
            Place = colons == "::" ? ValuePlace.Optional : ValuePlace.Next,
        };

    [GeneratedRegex("[A-Za-z0-9]:{0,2}")]
    private static partial Regex Letter();

    [GeneratedRegex("^(-[aqu]*o|--options?)$")]
    private static partial Regex ShortList();

    [GeneratedRegex("^(-[aqu]*l|--long(o[a-z]*)?)$")]
    private static partial Regex LongList();

    [GeneratedRegex(@"^(?!-[A-Za-z]$)\{?(?:(?<name>-?\w[\w-]*),?\b(?:,(?=-))?)+\}?\+?(?<value>:{0,2})-?(?:=\w+)?$")]
    private static partial Regex ZshSpec();

    [GeneratedRegex(@"^-{0,2}(?<name>\w[\w-]*|\?)(?:\|-{0,2}(?<name>\w[\w-]*|\?)?)*(?<kind>[!+]|[=:][sifo\d+].*)?$")]
    private static partial Regex PerlSpec();
}
