using CliTree.Export;
using CliTree.Loader;
using CliTree.PowerShell.Engine;
using CliTree.Processes;
using CliTree.Text;

namespace CliTree.PowerShell.Export;

/// <summary>
/// The launchers of a tree. Each carries the tree's definition after its last command, so it can be moved or linked to.
/// </summary>
internal static class LauncherFiles
{
    /// <summary>The module's <c>clitree</c> for this system, which it may lack.</summary>
    public static string Native => Path.Join(NativeSystem.FolderIn(ModuleFiles.Folder), NativeProgram.FileName);

    private static string Script => Path.Join(ModuleFiles.Folder, "Launch.ps1");

    private static string[] Pwsh => PwshLine.OfThisProcess();

    /// <summary>The scripts that start pwsh: one for sh, and one for cmd.</summary>
    public static GeneratedFile[] For(string tree, string definition, string folder)
    {
        string Ending(string lineEnd) => string.Join(lineEnd, "", NativeLauncherText.Divider + tree, definition, "");

        var posix = Posix(tree).ReplaceLineEndings("\n") + Ending("\n");
        var batch = BatchLauncher.Text(tree, Pwsh, Script) + Ending("\r\n");
        return [new(Path.Join(folder, tree), posix, IsExecutable: true), new(Path.Join(folder, tree + ".cmd"), batch)];
    }

    /// <summary>The same files, with the one for this system run by the native program.</summary>
    public static GeneratedFile[] For(string tree, string definition, string folder, NativeProgram program)
    {
        var text = new NativeLauncherText(tree, definition) { Pwsh = Pwsh, Module = ModuleFiles.Folder };
        var native = text.FileFor(program, folder);
        return Array.ConvertAll(For(tree, definition, folder), script => script.Path == native.Path ? native : script);
    }

    /// <summary>Whether a command is a launcher, or a link to one, which a tree may shadow freely.</summary>
    public static bool IsLauncher(CommandInfo command) =>
        command is ApplicationInfo program && GeneratedFile.Holds(program.Path, NativeLauncherText.Divider);

    private static string Posix(string tree) =>
        $$"""
            #!/bin/sh
            # Runs {{tree}} from any shell. {{TreeExport.Mark}}.

            # pwsh would read some arguments as its own, so they travel in the environment.
            export CLITREE_LAUNCH_FILE="$0" CLITREE_LAUNCH_COUNT=0 CLITREE_LAUNCH_UNSET=
            for CLITREE_LAUNCH_WORD do
                CLITREE_LAUNCH_COUNT=$((CLITREE_LAUNCH_COUNT + 1))
                export "CLITREE_LAUNCH_$CLITREE_LAUNCH_COUNT=$CLITREE_LAUNCH_WORD"
            done

            # .NET hides whether the caller ignores these signals. No trap can catch one that it does.
            CLITREE_LAUNCH_PIPE=PIPE CLITREE_LAUNCH_TERM=TERM
            trap CLITREE_LAUNCH_PIPE= PIPE; trap CLITREE_LAUNCH_TERM= TERM
            kill -s PIPE $$; kill -s TERM $$; trap - PIPE TERM
            export {{CallerSignals.Variable}}="$CLITREE_LAUNCH_PIPE $CLITREE_LAUNCH_TERM"

            # A program takes over pwsh's process, which would leave the sockets for debuggers behind.
            if [ -z "${DOTNET_EnableDiagnostics+set}" ]; then
                export DOTNET_EnableDiagnostics=0
                CLITREE_LAUNCH_UNSET=DOTNET_EnableDiagnostics
            fi
            if [ -z "${POWERSHELL_DIAGNOSTICS_OPTOUT+set}" ]; then
                export POWERSHELL_DIAGNOSTICS_OPTOUT=1
                CLITREE_LAUNCH_UNSET="$CLITREE_LAUNCH_UNSET POWERSHELL_DIAGNOSTICS_OPTOUT"
            fi

            # An upgrade may move pwsh or the module; each is then found by its name.
            set -- {{string.Join(' ', Pwsh.Select(PosixQuoting.Quote))}}
            [ -e "${{Pwsh.Length}}" ] || set -- pwsh
            CLITREE_LAUNCH_SCRIPT={{PosixQuoting.Quote(Script)}}
            [ -e "$CLITREE_LAUNCH_SCRIPT" ] && exec "$@" -NoProfile -File "$CLITREE_LAUNCH_SCRIPT"
            exec "$@" -NoProfile -Command '
                & (Join-Path (Import-Module CliTree -PassThru -ErrorAction Stop).ModuleBase Launch.ps1)
                exit $LASTEXITCODE'

            """;
}
