namespace CliTree.Configuration;

/// <summary>Where a tree's persistent variables are kept. Keys arrive whole, such as <c>db.migrate.last</c>.</summary>
public interface IVariableStore
{
    /// <summary>Every stored variable, as it is now.</summary>
    IReadOnlyDictionary<string, string> Read();

    /// <summary>Changes one variable in a single step, so that no other writer's change is lost.</summary>
    /// <param name="key">The variable.</param>
    /// <param name="change">Gets the stored value and returns the new one. Null stands for none, both ways.</param>
    void Update(string key, Func<string?, string?> change);
}
