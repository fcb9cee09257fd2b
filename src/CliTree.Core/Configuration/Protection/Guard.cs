namespace CliTree.Configuration;

/// <summary>What holds for a protected key, and for all below it.</summary>
[Flags]
internal enum Guard
{
    None = 0,

    /// <summary>It is masked wherever it is shown.</summary>
    Secret = 1,

    /// <summary>Neither a project nor the environment can set it.</summary>
    UserOnly = 2,

    /// <summary>It skips a question, and the project that is being read is not trusted to set it.</summary>
    TrustedOnly = 4,
}
