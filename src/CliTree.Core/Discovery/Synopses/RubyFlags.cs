namespace CliTree.Discovery;

/// <summary>Reads one declaration of OptionParser or Optimist.</summary>
internal static class RubyFlags
{
    public static IEnumerable<SynopsisEntry> OptionParser(Call call, ScriptValues values)
    {
        var texts = call
            .Positional.OfType<Literal>()
            .Where(text => !text.IsPattern)
            .ToLookup(text => text.Text is ['-', not ' ', ..]);
        var forms = texts[true].SelectMany(values.Strings).SelectMany(Forms).ToList();
        if (forms.Count == 0)
        {
            yield break;
        }

        var choices = call
            .Positional.Where(part => part is not Literal)
            .Select(values.List)
            .FirstOrDefault(list => list.Count > 1);
        var flag = forms.Aggregate((first, next) => first.FilledFrom(next));
        yield return flag with
        {
            Spellings = [.. forms.SelectMany(form => form.Spellings)],
            Choices = choices ?? flag.Choices,
            Summary = FlagRow.Sentence(string.Join(' ', texts[false].Select(text => text.Text))),
        };
    }

    public static IEnumerable<SynopsisEntry> Optimist(Call call, ScriptValues values)
    {
        if (call.Arguments is not [{ Fixed: { } name }, ..] || call.Receiver is Call)
        {
            yield break;
        }

        // With no type, the default tells whether it takes a value.
        var isSwitch = call.Named("type") is { } type
            ? type.Fixed is "flag" or "bool" or "boolean"
            : call.Named("default") is null or Name { Text: "true" or "false" or "nil" };
        var word = call.Named("long")?.Fixed?.TrimStart('-') ?? name.Replace('_', '-');
        var letters = values
            .List(call.Named("short"))
            .Select(text => text.TrimStart('-'))
            .Where(text => text.Length == 1);
        string[] negated = ScriptValues.IsTrue(call.Named("default")) ? ["--no-" + word] : [];
        yield return new SynopsisEntry([.. letters.Select(Option.Dashed), "--" + word, .. negated])
        {
            Value = isSwitch ? null : SynopsisEntry.AnyValue,
            Choices = values.List(call.Named("permitted")),
            Summary = values.Sentence(call.Positional.ElementAtOrDefault(1)),
        };
    }

    // In "-nNAME" only the first letter is the flag, and any word after a flag is its value.
    private static IEnumerable<SynopsisEntry> Forms(string text)
    {
        var end =
            text[1] != '-' ? 2
            : text.AsSpan().IndexOfAny(" =") is > 0 and var gap ? gap
            : text.Length;
        var name = text[..end].TrimEnd('[', ',');
        return FlagRow.Read(name) is null ? [] : [FlagRow.Entry(name, text[name.Length..].Trim(','))];
    }
}
