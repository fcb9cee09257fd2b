using CliTree.Data;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>Keeps secrets out of what is shown.</summary>
internal static class Secrets
{
    private static readonly string[] CredentialWords =
    [
        "password",
        "passwd",
        "passphrase",
        "pass",
        "pwd",
        "secret",
        "token",
        "key",
        "apikey",
        "credential",
        "credentials",
        "auth",
    ];

    /// <summary>Whether an option's name suggests a secret, for a view that nobody opens in order to see one.</summary>
    public static bool Suspects(Option option) =>
        !option.IsSwitch && Spelling.Kebab(option.Name).Split('-').Any(CredentialWords.Contains);

    /// <summary>The same for a variable, whose value may also be an address or a list of pairs with a password in it.</summary>
    public static bool Suspects(string variable, string value)
    {
        var hasLogin =
            value.Contains('@') && value.IndexOf(':') is >= 0 and var colon && colon < value.LastIndexOf('@');
        var names = value.Contains('=') ? $"{variable}_{value}" : variable;
        return hasLogin || names.ToLowerInvariant().Split([.. "_-=;&? "]).Any(CredentialWords.Contains);
    }

    /// <summary>
    /// Whether the value of a command's option is secret. It reads declarations, and no configuration file.
    /// </summary>
    public static bool Covers(CommandNode command, Option option)
    {
        if (option.FeedsConfig)
        {
            return DeclaredKeys.KeyOfFlag(command, option) is { } key && IsSecret(command, key);
        }

        return !command.IsBuiltIn && IsSecret(command, KeyPath.Of(command.Path.Append(option.Name)));
    }

    /// <summary>A file's text with its secrets masked, also those in comments and on mistyped lines.</summary>
    public static string MaskedText(string text, DataMap? root, Protections protections)
    {
        var source = new SourceText(text);
        var mask = Quoting.Double(Setting.Mask);
        var secrets = root is null ? [] : protections.SecretsIn(root, KeyPath.Root).ToList();
        var texts = new HashSet<string>(secrets.Select(secret => secret.Text), ReferenceEqualityComparer.Instance);
        var values = root?.Descendants().Where(node => node.End > node.Start).ToList() ?? [];
        var anchored = values
            .OfType<DataScalar>()
            .Where(scalar => scalar.Text.Length > 0 && texts.Contains(scalar.Text));
        var parsed = secrets.Concat(anchored).Where(scalar => scalar.End > scalar.Start);

        // Where a parser found a value, its key has decided.
        var starts = values.Select(node => node.Start).ToHashSet();
        var unparsed = protections
            .SecretNames.SelectMany(name => NamedValues.In(text, name).Concat(NamedValues.WithoutSeparator(text, name)))
            .Where(at => !starts.Contains(at));

        var ranges = parsed
            .Select(scalar => new Splice(scalar.Start, EndOf(scalar, source), mask))
            .Concat(unparsed.Select(at => new Splice(at, source.LineEnd(at), mask)))
            .OrderBy(range => range.Start);
        return source.With(Joined(ranges));
    }

    private static bool IsSecret(CommandNode command, KeyPath key) =>
        new DeclaredKeys(command, key, below: 0).Root().At(key).IsSecret;

    // A comment with no blank after its sign is as likely the rest of a secret that lacks its quotes.
    private static int EndOf(DataScalar secret, SourceText source)
    {
        var lineEnd = source.LineEnd(secret.End);
        var isCutShort = source.Text.AsSpan(secret.End..lineEnd).TrimStart() is ['#' or ';', not ' ', ..];
        return isCutShort ? lineEnd : secret.End;
    }

    private static List<Splice> Joined(IEnumerable<Splice> ordered)
    {
        var joined = new List<Splice>();
        foreach (var range in ordered)
        {
            if (joined is [.., var last] && range.Start < last.End)
            {
                joined[^1] = last with { End = Math.Max(last.End, range.End) };
            }
            else
            {
                joined.Add(range);
            }
        }

        return joined;
    }
}
