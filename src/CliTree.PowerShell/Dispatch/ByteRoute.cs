using System.Management.Automation.Language;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// Where a direct call's output would go as raw bytes: into the file after <c>&gt;</c>, or the next program of the
/// pipeline. It lends that stream to a program's output, and leaves closing it to its owner.
/// </summary>
internal sealed class ByteRoute(Stream destination) : WriteOnlyStream
{
    /// <summary>Null when a direct call's output would be text too, as it is once stderr is merged into it.</summary>
    public static Stream? Of(object? runtime, InvocationInfo call, CommandAst? syntax)
    {
        if (syntax is null || syntax.Redirections.Any(Merges))
        {
            return null;
        }

        if (syntax.Redirections.Any(redirection => redirection.FromStream == RedirectionStream.Output))
        {
            return Lend(ProgramInternals.RedirectedFile(runtime));
        }

        if (call.PipelinePosition == call.PipelineLength)
        {
            return null;
        }

        return Lend(ProgramInternals.NextProgramInput(runtime)) ?? (Stream?)ByteInlet.After(runtime);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        destination.Write(buffer);
        destination.Flush();
    }

    private static bool Merges(RedirectionAst redirection) =>
        redirection.FromStream == RedirectionStream.All
        || redirection is MergingRedirectionAst { FromStream: RedirectionStream.Error };

    private static ByteRoute? Lend(Stream? destination) => destination is null ? null : new ByteRoute(destination);
}
