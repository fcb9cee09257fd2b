using CliTree.Data;
using CliTree.Export;
using CliTree.Formats;
using CliTree.Launcher;
using CliTree.Launcher.Setup;

// Finding a type by its name reads the name of every assembly, and most trees have a manifest.
AppContext.SetData("CliTree.Formats.YamlParser, CliTree.Formats", (Func<IDocumentParser>)(() => new YamlParser()));

using var caller = new Caller(args);
if (args is [NativeLauncherText.Flag, var launcher, ..])
{
    return new LauncherCall(launcher, args[2..], caller).Run();
}

using var host = new NativeLauncherHost(NativeProgram.Name, caller);
return SetupCommands.Tree().Run(args, host);
