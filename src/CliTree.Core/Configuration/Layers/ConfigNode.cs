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

    /// <summary>The root, from supplies that are in order, weakest first.</summary>
    public ConfigNode(List<Supply> supplies)
        : this(null, KeyPath.Root, supplies) { }

    private ConfigNode(ConfigNode? parent, KeyPath key, List<Supply> supplies)
    {
        this.parent = parent;
        Key = key;
        isInList = parent is not null && (parent.isInList || key.Steps[^1].Name is null);
        IsItem = parent?.Declaration is { Repeated: true } && key.Steps[^1].Name is null;
        Declaration = DeclarationAmong(supplies);
        IsSecret = parent?.IsSecret == true || Declaration is Setting { Secret: true };
        IsUserOnly = parent?.IsUserOnly == true || Declaration is Setting { UserOnly: true };
        if (IsUserOnly)
        {
            supplies = supplies.FindAll(supply => supply.Layer is not (ConfigLayer.Project or ConfigLayer.Environment));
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

    public bool IsSecret { get; }

    public bool IsUserOnly { get; }

    public bool DeclaresSecret => supplies.Exists(supply => supply.Declares is Setting { Secret: true });

    public bool IsSection { get; }

    /// <summary>Whether a setting's type rules out keys below it.</summary>
    public bool IsTyped => Declaration is Setting { FreeForm: false };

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
        Winner?.Node is null or DataScalar { Value: null } || Declaration is not null
            ? null
            : supplies.Find(supply =>
                supply.Declares is Setting
                && !IsHere(supply)
                && !(supply.Key.Steps[Depth].IsEach && Winner.Node is DataList)
            );

    /// <summary>Whether a declaration, or else its value, says that it is a list.</summary>
    public bool IsList =>
        Declaration is { } declared and not Setting { FreeForm: true }
            ? declared.Repeated
            : Winner?.Node is DataList || supplies.Exists(supply => !IsHere(supply) && supply.Key.Steps[Depth].IsEach);

    public IEnumerable<string> Names => supplies.SelectMany(supply => supply.NamesBelow(Depth)).Distinct();

    private int Depth => Key.Steps.Length;

    /// <summary>The key one step down, whether or not it has a value.</summary>
    public ConfigNode Child(KeyStep step)
    {
        var below = new List<Supply>();
        for (var i = 0; i < supplies.Count; i++)
        {
            PassDown(i, step, below);
        }

        return new ConfigNode(this, Key.Then(step), below);
    }

    /// <summary>Every key one step down that any layer names or declares.</summary>
    public IEnumerable<ConfigNode> Children()
    {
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

        return byName.Select(pair => new ConfigNode(this, Key.Then(new KeyStep(pair.Key)), pair.Value));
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

    /// <summary>The keys at and below this one that have a value of their own: a scalar, a list or <c>{}</c>.</summary>
    public IEnumerable<ConfigNode> Leaves() =>
        Descendants()
            .Where(node =>
                node.Winner is not null
                || (node is { Depth: > 0, EmptyMap: not null } && !node.Children().Any(child => child.Exists))
            );

    public IEnumerable<ConfigNode> Ancestors() => parent is null ? [] : parent.Ancestors().Append(parent);

    /// <summary>The same key with one more supply, the strongest.</summary>
    public ConfigNode With(Supply supply) => new(parent, Key, [.. supplies, supply]);

    private bool IsHere(Supply supply) => supply.Key.Steps.Length <= Depth;

    private bool HasValue(Supply supply) =>
        supply.Node is not null && (isInList || supply.Node is not DataScalar { IsBlank: true });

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
