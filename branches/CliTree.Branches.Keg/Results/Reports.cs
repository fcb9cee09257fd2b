namespace CliTree.Branches.Keg;

/// <summary>A tag, and the notes that have it.</summary>
[TableColumn(nameof(Name))]
[TableColumn(nameof(Count))]
public sealed record TagUse(string Name, int Count, long[] Ids)
{
    /// <summary>The tag.</summary>
    public override string ToString() => Name;
}

/// <summary>A keg that has an alias.</summary>
[TableColumn(nameof(Name))]
[TableColumn(nameof(IsCurrent))]
[TableColumn(nameof(Path))]
public sealed record KnownKeg(string Name, string Path, bool IsCurrent);

/// <summary>The keg that commands work on, and what chose it.</summary>
[TableColumn(nameof(Name))]
[TableColumn(nameof(ChosenBy))]
[TableColumn(nameof(Path))]
public sealed record CurrentKeg(string Name, string Path, string ChosenBy)
{
    /// <summary>The alias, or the folder's name.</summary>
    public override string ToString() => Name;
}

/// <summary>What a keg file says, made safe for a terminal.</summary>
public sealed record KegInfo(
    string? Title,
    string? Url,
    string? Creator,
    string? State,
    DateTime? Updated,
    string? Version,
    KegDialect Dialect,
    int Notes,
    string Path,
    string? Summary
);

/// <summary>Figures of a note. Times are local, and null where the keg does not record them.</summary>
public sealed record NoteFigures(
    long Id,
    string Title,
    string Lead,
    DateTime Updated,
    DateTime? Created,
    DateTime? Accessed,
    long AccessCount,
    int Words,
    int Bytes,
    string Hash,
    long[] Links,
    string Path
);

/// <summary>Figures of a whole keg. An orphan is a note that links to none, and that none links to.</summary>
public sealed record KegFigures(
    int Notes,
    long Words,
    int Tags,
    int Links,
    int DanglingLinks,
    int Orphans,
    int Untagged
);
