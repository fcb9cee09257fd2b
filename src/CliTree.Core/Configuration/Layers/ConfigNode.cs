using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// One key of the merged configuration: maps merge, lists and scalars replace, and a key with nothing after it says
/// nothing.
/// Children are worked out when asked for, so reading one key does not cost more in a larger file.
/// </summary>
internal sealed class ConfigNode
{
    private readonly ConfigNode? parent;
    private readonly List<Supply> supplies;

    // The place of the strongest list or scalar, which hides all before it.
    private readonly int cut = -1;
    private readonly bool isInList;
    private readonly Guard guard;

    /// <summary>The root, from supplies that are in order, weakest first.</summary>
    public ConfigNode(List<Supply> supplies, Protections? protections = null)
        : this(null, KeyPath.Root, supplies, protections ?? new Protections(supplies), []) { }

    private ConfigNode(
        ConfigNode? parent,
        KeyPath key,
        List<Supply> supplies,
        Protections protections,
        List<Refusal> refusedAbove
    )
    {
        this.parent = parent;
        Key = key;
        isInList = parent is not null && (parent.isInList || key.Steps[^1].Name is null);
        IsItem = parent?.Declaration is { Repeated: true } && key.Steps[^1].Name is null;
        Declaration = DeclarationAmong(supplies);
        Protections = protections;
        guard = (parent?.guard ?? Guard.None) | protections.Of(key);
        Refused = refusedAbove;
        if (protections.Keys.Count > 0 && Refusal.Among(supplies, key, guard, protections) is { Count: > 0 } refused)
        {
            Refused = [.. refusedAbove, .. refused];
            supplies = supplies.FindAll(supply => !refused.Exists(refusal => ReferenceEquals(refusal.Supply, supply)));
        }

        this.supplies = supplies;
        for (var i = 0; i < supplies.Count; i++)
        {
            if (!HasValue(supplies[i]) || (IsTyped && !IsHere(supplies[i])))
            {
                continue;
            }

            IsSection = !IsHere(supplies[i]) || (supplies[i].Node is DataMap && !IsTyped);
            if (!IsSection)
            {
                cut = i;
            }
        }
    }

    public KeyPath Key { get; }

    /// <summary>The last step of its key, for one that is no item of a list.</summary>
    public string Name => Key.Steps[^1].Name!;

    public Parameter? Declaration { get; }

    /// <summary>Whether it is one value of a repeated declaration.</summary>
    public bool IsItem { get; }

    public Protections Protections { get; }

    /// <summary>What a layer says of this key, and may not.</summary>
    public List<Refusal> Refused { get; }

    /// <summary>Whether it is declared secret, or holds a value that would give a secret away.</summary>
    public bool IsSecret =>
        guard.HasFlag(Guard.Secret)
        || supplies.Exists(supply =>
            IsHere(supply) && supply.Node is DataScalar scalar && Protections.Betrays(scalar, Key)
        );

    public bool IsUserOnly => guard.HasFlag(Guard.UserOnly);

    /// <summary>The keys one step down that are left out, because their names seem to hold a secret.</summary>
    public IEnumerable<Supply> Garbled =>
        from supply in supplies
        where IsHere(supply)
        from name in supply.NamesBelow(Depth)
        where IsGarbled(name)
        select supply.Below(Depth, new KeyStep(name))!;

    public bool IsSection { get; }

    /// <summary>Whether a setting's type rules out keys below it.</summary>
    public bool IsTyped => Declaration is Setting { FreeForm: false };

    /// <summary>Whether no declared type says how its value is spelled.</summary>
    public bool KeepsText => Declaration is null or Setting { FreeForm: true } or Setting { IsGuessedNumber: true };

    /// <summary>What gives its value, when that is a list or a scalar.</summary>
    public Supply? Winner => IsSection || cut < 0 ? null : supplies[cut];

    /// <summary>The weaker values at this key, strongest first.</summary>
    public IEnumerable<Supply> Overridden =>
        supplies.Take(Winner is null ? 0 : cut).Where(supply => IsHere(supply) && HasValue(supply)).Reverse();

    public bool Exists =>
        Winner is not null || (IsSection && (EmptyMap is not null || Children().Any(child => child.Exists)));

    /// <summary>Where <c>{}</c> is written for it.</summary>
    public Supply? EmptyMap =>
        supplies.Skip(cut + 1).LastOrDefault(supply => IsHere(supply) && supply.Node is DataMap { Entries.Count: 0 });

    /// <summary>A setting further down, for which this key's list or scalar leaves no room.</summary>
    public Supply? Displaced =>
        Winner is null or { IsNull: true } || Declaration is not null
            ? null
            : supplies.Find(supply =>
                supply.Declares is Setting
                && !IsHere(supply)
                && !(supply.Key.Steps[Depth].IsEach && Winner.Node is DataList)
            );

    /// <summary>Whether a declaration, or else its value, says that it is a list.</summary>
    public bool IsList =>
        Declaration is { } declared and not Setting { FreeForm: true }
            ? declared.Repeated && !IsItem
            : Winner?.Node is DataList || supplies.Exists(supply => !IsHere(supply) && supply.Key.Steps[Depth].IsEach);

    public IEnumerable<string> Names => supplies.SelectMany(supply => supply.NamesBelow(Depth)).Distinct();

    private HashSet<string> StrayNames =>
        field ??= [
            .. supplies
                .Where(IsHere)
                .SelectMany(supply => Protections.StrayKeysIn(supply.Node, Key))
                .Select(name => name.Text),
        ];

    private int Depth => Key.Steps.Length;

    /// <summary>The key one step down, whether or not it has a value.</summary>
    public ConfigNode Child(KeyStep step)
    {
        var below = new List<Supply>();
        for (var i = 0; i < supplies.Count; i++)
        {
            PassDown(i, step, below);
        }

        return Below(step, below);
    }

    /// <summary>Every key one step down that any layer names or declares.</summary>
    public IEnumerable<ConfigNode> Children()
    {
        if (IsTyped)
        {
            return [];
        }

        // Settings come first in lists and templates, ahead of the options of commands.
        var byName = supplies
            .Where(supply => supply.Declares is Setting)
            .SelectMany(supply => supply.NamesBelow(Depth))
            .Distinct()
            .ToDictionary(name => name, _ => new List<Supply>());
        for (var i = 0; i < supplies.Count; i++)
        {
            foreach (var name in supplies[i].NamesBelow(Depth))
            {
                byName.TryAdd(name, []);
                PassDown(i, new KeyStep(name), byName[name]);
            }
        }

        return byName.Where(pair => !IsGarbled(pair.Key)).Select(pair => Below(new KeyStep(pair.Key), pair.Value));
    }

    public IEnumerable<ConfigNode> Items() =>
        Enumerable
            .Range(0, (Winner?.Node as DataList)?.Items.Count ?? 0)
            .Select(index => Child(new KeyStep(null, index)));

    public ConfigNode At(KeyPath key) => key.Steps.Aggregate(this, (node, step) => node.Child(step));

    /// <summary>The keys that a path names: one, or with <c>[]</c> any number.</summary>
    public IEnumerable<ConfigNode> Select(KeyPath key)
    {
        IEnumerable<ConfigNode> nodes = [this];
        foreach (var step in key.Steps)
        {
            nodes = nodes.SelectMany(node => node.Select(step));
        }

        return nodes;
    }

    /// <summary>This key and all below it, stopping at lists.</summary>
    public IEnumerable<ConfigNode> Descendants() => Children().SelectMany(child => child.Descendants()).Prepend(this);

    /// <summary>This key and all below it, within lists too.</summary>
    public IEnumerable<ConfigNode> Everything() =>
        Children().Concat(Items()).SelectMany(child => child.Everything()).Prepend(this);

    /// <summary>The keys at and below this one that have a value of their own: a scalar, a list or <c>{}</c>.</summary>
    public IEnumerable<ConfigNode> Leaves() =>
        Descendants()
            .Where(node =>
                node.Winner is not null
                || (node is { Depth: > 0, EmptyMap: not null } && !node.Children().Any(child => child.Exists))
            );

    public IEnumerable<ConfigNode> Ancestors() => parent is null ? [] : parent.Ancestors().Append(parent);

    /// <summary>The same key with one more supply, the strongest.</summary>
    public ConfigNode With(Supply supply) => new(parent, Key, [.. supplies, supply], Protections, Refused);

    private bool IsHere(Supply supply) => supply.Key.Steps.Length <= Depth;

    private bool HasValue(Supply supply) =>
        supply.Node is not null && (isInList || supply.Node is not DataScalar { IsBlank: true, Tag: null });

    private bool IsGarbled(string name) =>
        Protections.HasSecrets && (Protections.HoldsSecretLine(name) || StrayNames.Contains(name));

    private ConfigNode Below(KeyStep step, List<Supply> below)
    {
        var refused =
            Refused.Count == 0 ? Refused : [.. Refused.Select(refusal => refusal.Below(Depth, step)).OfType<Refusal>()];
        return new ConfigNode(this, Key.Then(step), below, Protections, refused);
    }

    // What is hidden loses its value on the way down, but a declaration still applies.
    private void PassDown(int place, KeyStep step, List<Supply> below)
    {
        var isLive = IsSection ? place > cut && step.Name is not null : place == cut;
        if (!isLive && supplies[place].Declares is null)
        {
            return;
        }

        var supply = supplies[place].Below(Depth, step);
        if (supply is not null && isLive)
        {
            below.Add(supply);
        }
        else if (supply is { Declares: not null })
        {
            below.Add(supply with { Node = null });
        }
    }

    private IEnumerable<ConfigNode> Select(KeyStep step)
    {
        if (!step.IsEach)
        {
            return [Child(step)];
        }

        return IsSection ? Children() : Items();
    }

    // A setting's declaration beats that of an option with the same key.
    private Parameter? DeclarationAmong(List<Supply> supplies)
    {
        var found = IsItem ? parent!.Declaration : null;
        foreach (var supply in supplies)
        {
            if (IsHere(supply) && supply.Declares is { } declared && (declared is Setting || found is not Setting))
            {
                found = declared;
            }
        }

        return found;
    }
}
