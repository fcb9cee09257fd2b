using CliTree.Parsing;

namespace CliTree.Discovery;

/// <summary>A recipe's parameters, for its usage line and Tab. It is just that checks their values.</summary>
internal static class JustParameters
{
    /// <param name="recipe">The recipe.</param>
    /// <param name="tokens">What stands between its name and its colon.</param>
    /// <param name="above">Its attributes.</param>
    /// <exception cref="DeclarationException">just would refuse them too.</exception>
    public static Command AddTo(Command recipe, IEnumerable<JustToken> tokens, JustAttributes above)
    {
        var rest = new Queue<JustToken>(tokens.Where(token => !token.Is("$")));
        var all = new List<Parameter>();
        while (rest.Count > 0)
        {
            all.Add(Next(rest, above));
        }

        return recipe with
        {
            Options = [.. all.OfType<Option>()],
            Arguments = [.. all.OfType<Argument>()],
            IgnoresWords = all.Count == 0,
        };
    }

    private static Parameter Next(Queue<JustToken> rest, JustAttributes above)
    {
        var takesAny = Take(rest, "*");
        var isRepeated = takesAny || Take(rest, "+");
        if (!rest.TryDequeue(out var name) || name.Kind != JustKind.Name)
        {
            throw new DeclarationException("a parameter needs a name.");
        }

        var hasDefault = Take(rest, "=");
        var value = hasDefault && rest.TryDequeue(out var given) ? given : null;
        if (value?.Kind == JustKind.Name)
        {
            // The default may be a function's call.
            _ = Take(rest, "(");
        }

        var keys = above.Of(name.Text);
        var choices = ChoicesOf(keys.GetValueOrDefault("pattern"));
        var declared = new Declaration(name.Text)
        {
            Summary = keys.GetValueOrDefault("help"),
            Required = !hasDefault && !takesAny,
            Repeated = isRepeated,
            Type = choices.Length > 0 ? DataTypes.Choice(choices) : null,
        };
        if (value is { Kind: JustKind.Text, Text.Length: > 0 } && (choices.Length == 0 || choices.Contains(value.Text)))
        {
            declared = declared with { Tags = new() { ["default"] = value.Text } };
        }

        return keys.ContainsKey("long") || keys.ContainsKey("short")
            ? AsOption(declared, keys)
            : new Argument(declared, null);
    }

    private static Option AsOption(Declaration declared, Dictionary<string, string?> keys)
    {
        string[] kinds = ["long", "short"];
        var names = kinds
            .Where(keys.ContainsKey)
            .Select(kind => keys[kind] ?? (kind == "long" ? declared.Name : declared.Name[..1]))
            .ToList();
        var isSwitch = keys.ContainsKey("value") || keys.ContainsKey("flag");
        var flag = declared with
        {
            Name = names[0],
            Aliases = [.. names.Skip(1).Where(name => name != names[0])],
            Placeholder = isSwitch ? null : declared.Name,
            Tags = isSwitch ? null : declared.Tags,
        };
        return new Option(flag, null);
    }

    // A pattern such as dev|prod is a list of choices.
    private static string[] ChoicesOf(string? pattern)
    {
        var words = pattern?.Trim('^', '$').Trim('(', ')').Split('|') ?? [];
        static bool IsPlain(string word) =>
            word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_');
        return words.All(IsPlain) ? words : [];
    }

    private static bool Take(Queue<JustToken> rest, string symbol) =>
        rest.TryPeek(out var next) && next.Is(symbol) && rest.TryDequeue(out _);
}
