using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// The guards on one stack of layers. Every key asks here, however it is spelled and whatever shows it.
/// </summary>
internal sealed class Protections
{
    private readonly List<Supply> supplies;
    private readonly List<ProtectedKey> keys = [];

    /// <param name="supplies">
    /// The stack. Its declarations are read now, and its files only when a value is shown.
    /// </param>
    /// <param name="more">Guards that those declarations do not give.</param>
    public Protections(List<Supply> supplies, IEnumerable<ProtectedKey>? more = null)
    {
        this.supplies = supplies;
        keys.AddRange(more ?? []);
        foreach (var supply in supplies)
        {
            if (supply.Declares is Setting setting && ProtectedKey.Of(setting, supply.Key) is { } key)
            {
                keys.Add(key);
            }
        }

        if (keys.Count > 0)
        {
            keys.AddRange(InheritedOptions());
        }
    }

    public IReadOnlyList<ProtectedKey> Keys => keys;

    public bool HasSecrets => SecretKeys.Count > 0;

    /// <summary>The last name of each secret key.</summary>
    public List<string> SecretNames => field ??= [.. SecretKeys.Select(key => key.Name).OfType<string>().Distinct()];

    private List<ProtectedKey> SecretKeys => field ??= keys.FindAll(key => key.Guard.HasFlag(Guard.Secret));

    // An alias shares the very string of its anchor, so the reference tells a copy from a value that is only equal.
    private HashSet<string> RepeatedSecrets =>
        field ??= new(
            supplies
                .Where(supply => supply.Node is DataMap { HasRepeats: true })
                .SelectMany(supply => SecretsIn(supply.Node!, supply.Key))
                .Select(scalar => scalar.Text)
                .Where(text => text.Length > 0),
            ReferenceEqualityComparer.Instance
        );

    /// <summary>What holds for a key itself, leaving aside the keys above it.</summary>
    public Guard Of(KeyPath key)
    {
        var guard = Guard.None;
        foreach (var known in keys)
        {
            guard |= known.GuardOf(key);
            if (known.Guard.HasFlag(Guard.Secret) && known.HasSlippedTo(key) && !IsDeclared(key))
            {
                guard |= Guard.Secret;
            }

            if (known.Guard.HasFlag(Guard.UserOnly) && known.HasParentLike(key) && !IsDeclared(key))
            {
                guard |= Guard.UserOnly;
            }
        }

        return guard;
    }

    /// <summary>Whether a value at a key that is not secret gives one away all the same.</summary>
    public bool Betrays(DataScalar scalar, KeyPath key) =>
        HasSecrets && (RepeatedSecrets.Contains(scalar.Text) || IsSwallowed(scalar, key));

    /// <summary>Whether a text holds a secret's whole line, as it does when a space or a quote is missing.</summary>
    public bool HoldsSecretLine(string text) => SecretNames.Any(name => NamedValues.In(text, name).Any());

    /// <summary>
    /// The keys without a value in braces that hold a secret. YAML makes one of what follows a comma in a secret that
    /// lacks its quotes.
    /// </summary>
    public IEnumerable<DataScalar> StrayKeysIn(DataNode? node, KeyPath key)
    {
        if (node is not DataMap { Style: DataStyle.Flow } map || !SecretKeys.Exists(secret => secret.LiesBelow(key)))
        {
            return [];
        }

        return map
            .Entries.Where(entry => entry.Value is DataScalar { IsBlank: true })
            .Select(entry => entry.Key)
            .Where(name => !IsDeclared(key.Then(new KeyStep(name.Text))) && !SecretNames.Contains(name.Text));
    }

    /// <summary>The scalars at and below a node of a file that must not be shown.</summary>
    public IEnumerable<DataScalar> SecretsIn(DataNode node, KeyPath key)
    {
        if (Of(key).HasFlag(Guard.Secret))
        {
            // YAML reads {abc} as a key with no value.
            var entries = node.Descendants().OfType<DataMap>().SelectMany(map => map.Entries);
            var loneKeys = entries
                .Where(entry => entry.Value is DataScalar { IsBlank: true })
                .Select(entry => entry.Key);
            return node.Descendants().OfType<DataScalar>().Concat(loneKeys);
        }

        return node switch
        {
            DataMap map => map
                .Entries.SelectMany(entry => SecretsIn(entry.Value, key.Then(new KeyStep(entry.Key.Text))))
                .Concat(StrayKeysIn(map, key)),
            DataList list => list.Items.SelectMany(
                (item, index) => SecretsIn(item, key.Then(new KeyStep(null, index)))
            ),
            DataScalar scalar when IsSwallowed(scalar, key) => [scalar],
            _ => [],
        };
    }

    private bool IsSwallowed(DataScalar scalar, KeyPath key) =>
        scalar.Value is string && (SecretKeys.Exists(secret => secret.LiesBelow(key)) || HoldsSecretLine(scalar.Text));

    private bool IsDeclared(KeyPath key) =>
        supplies.Exists(supply => supply.Declares is not null && supply.Key.StartsWith(key));

    private List<ProtectedKey> InheritedOptions()
    {
        var inherited = new List<ProtectedKey>();
        foreach (var supply in supplies.Where(supply => supply.Declares is Option { Local: false }))
        {
            var guard = keys.Where(key => key.Unread is null)
                .Aggregate(Guard.None, (sum, key) => sum | key.GuardOf(supply.Key));
            if (guard != Guard.None)
            {
                inherited.Add(new ProtectedKey(supply.Key, guard) { IsInherited = true });
            }
        }

        return inherited;
    }
}
