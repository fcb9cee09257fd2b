namespace CliTree.Completion;

/// <summary>
/// A program as its own Python code sees it: <c>python3 -m tool db</c> is <c>tool</c>, given <c>db</c>.
/// </summary>
/// <param name="Name">The name of its script or module.</param>
/// <param name="Launch">The fixed arguments that are the interpreter's, up to that name.</param>
/// <param name="Words">The fixed arguments that are its own.</param>
internal sealed record PythonCall(string Name, string[] Launch, string[] Words)
{
    /// <summary>
    /// The arguments of a question. The library answers before it reads them; should it be missing, they have the
    /// program print its help instead of doing its work.
    /// </summary>
    public string[] Arguments => [.. Launch, "--help"];

    public static PythonCall Of(ExternalProgram program)
    {
        string[] all = [.. program.Arguments];
        var runner = Path.GetFileNameWithoutExtension(program.Path).ToLowerInvariant();
        var script = -1;
        if (runner == "py" || runner.StartsWith("python", StringComparison.Ordinal))
        {
            script = Array.FindIndex(all, word => !word.StartsWith('-'));
        }
        else if (runner is "uv" or "pipx" or "poetry" or "pdm" or "pipenv" && all is ["run", ..])
        {
            script = Array.FindIndex(all, 1, word =>
                !word.StartsWith('-') && !word.StartsWith("python", StringComparison.Ordinal)
            );
        }

        var name = Path.GetFileName(script < 0 ? program.Path : all[script]);
        return new PythonCall(name, all[..(script + 1)], all[(script + 1)..]);
    }
}
