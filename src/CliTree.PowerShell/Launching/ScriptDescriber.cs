using System.ComponentModel;
using CliTree.Discovery;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Launching;

/// <summary>Describes <c>.ps1</c> files for the native launcher. It is public only so that pwsh can call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ScriptDescriber
{
    /// <summary>Answers the question on standard input, on standard output.</summary>
    public static void Answer()
    {
        if (ScriptQuestion.Read(Console.In.ReadToEnd()) is { } question)
        {
            var tree = new CommandTree("scripts", new TreeOptions(), new Command("scripts") { Action = _ => { } });
            var inquiry = new Inquiry(tree, Surroundings.OfProcess(), Detail.Glance);
            Console.Out.Write(question.Answer(new PowerShellContract(), inquiry));
        }
    }
}
