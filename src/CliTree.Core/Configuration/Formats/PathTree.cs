using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Gathers values that a file names by whole paths, in any order, into nested nodes.</summary>
internal sealed class PathTree(DocumentFaults faults)
{
    private readonly Branch root = new(line: 1, parent: null, step: null);
    private int count = 1;

    public Branch Root => root;

    /// <summary>The branch one step below, made if it is missing. A list grows only at its end.</summary>
    public Branch Below(Branch parent, KeyStep step, int line)
    {
        var ofOtherKind = step.Name is null ? parent.Named.Count : parent.Items.Count;
        if (parent.Value is not null || ofOtherKind > 0)
        {
            throw faults.Syntax(line, $"line {parent.Line} gave a part of this key another kind of value");
        }

        var known = step.Name is null
            ? parent.Items.ElementAtOrDefault(step.Index ?? -1)
            : parent.Named.GetValueOrDefault(step.Name);
        if (known is not null)
        {
            return known;
        }

        faults.CheckNesting(parent.Depth, line);
        faults.CheckNodes(++count, line);
        var child = new Branch(line, parent, step.Name is null ? new KeyStep(null, parent.Items.Count) : step);
        if (step.Name is not null)
        {
            parent.Named.Add(step.Name, child);
        }
        else if (step.IsEach || step.Index == parent.Items.Count)
        {
            parent.Items.Add(child);
        }
        else
        {
            throw faults.Syntax(line, $"item [{parent.Items.Count}] must come before item [{step.Index}]");
        }

        return child;
    }

    public void Give(Branch branch, string key, DataNode value, int line)
    {
        if (branch is not { Value: null, Named.Count: 0, Items.Count: 0 })
        {
            throw faults.Duplicate(new DataScalar(key, key) { Line = line }, branch.Line);
        }

        branch.Value = value with { Line = line };
    }

    public DataMap ToMap() => (DataMap)ToNode(root);

    // A Dictionary from which nothing is removed keeps its order.
    private static DataNode ToNode(Branch branch)
    {
        if (branch.Value is { } value)
        {
            return value;
        }

        if (branch.Items.Count > 0)
        {
            return new DataList([.. branch.Items.Select(ToNode)]) { Line = branch.Line };
        }

        var entries = branch.Named.Select(pair => new DataEntry(
            new DataScalar(pair.Key, pair.Key) { Line = pair.Value.Line },
            ToNode(pair.Value)
        ));
        return new DataMap([.. entries]) { Line = branch.Line };
    }

    internal sealed class Branch(int line, Branch? parent, KeyStep? step)
    {
        public int Line => line;

        public int Depth { get; } = parent is null ? 1 : parent.Depth + 1;

        public KeyPath Key => parent?.Key.Then(step!) ?? KeyPath.Root;

        public DataNode? Value { get; set; }

        public Dictionary<string, Branch> Named { get; } = [];

        public List<Branch> Items { get; } = [];
    }
}
