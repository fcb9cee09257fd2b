namespace CliTree;

/// <summary>
/// How an assembly offers a branch to <c>Get-CliTreeBranch -Path</c>: a public class with a constructor that takes
/// nothing.
/// </summary>
public interface ICommandBranch
{
    /// <summary>The branch's top command.</summary>
    Command Create();
}
