namespace CliTree.Configuration;

/// <summary>Where a value comes from, weakest first.</summary>
public enum ConfigLayer
{
    /// <summary>The declaration of a setting or an option.</summary>
    Default,

    /// <summary>The user's file.</summary>
    User,

    /// <summary>The nearest project's file.</summary>
    Project,

    /// <summary>An environment variable.</summary>
    Environment,

    /// <summary>The command line.</summary>
    Flag,
}

/// <summary>The layers that can be written.</summary>
public enum ConfigScope
{
    /// <summary>The user's file.</summary>
    User = ConfigLayer.User,

    /// <summary>The nearest project's file, or a new one in the working folder.</summary>
    Project = ConfigLayer.Project,
}
