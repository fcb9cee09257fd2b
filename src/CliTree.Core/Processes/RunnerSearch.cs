using CliTree.Execution;

namespace CliTree.Processes;

/// <summary>Finds the runner of a task, at each run.</summary>
internal static class RunnerSearch
{
    /// <summary>The program under the name that it has on this machine.</summary>
    /// <exception cref="CliTreeException">It is not installed.</exception>
    public static ExternalProgram Locate(ExternalProgram program, RunnerCall runner, Surroundings surroundings)
    {
        if (runner.PreferredName is { } preferred && ProgramSearch.Find(preferred, surroundings) is not null)
        {
            return program with { Path = preferred };
        }

        if (ProgramSearch.Find(program.Path, surroundings) is not null)
        {
            return program;
        }

        var message = $"This task is run by '{program.Path}', which was not found on PATH. Install {runner.Source}.";
        throw new CliTreeException("ProgramNotFound", message) { ExitCode = 127 };
    }
}
