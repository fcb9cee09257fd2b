using CliTree.Processes;

namespace CliTree.Discovery;

/// <summary>Finds out, without starting it, whether a program could start here.</summary>
internal static class ProgramCheck
{
    public static CliTreeException? WhyUnstartable(ExternalProgram program, Surroundings surroundings)
    {
        try
        {
            ProgramStart.Of(program, [], surroundings, thorough: true);
            return null;
        }
        catch (CliTreeException failure)
        {
            return failure;
        }
    }
}
