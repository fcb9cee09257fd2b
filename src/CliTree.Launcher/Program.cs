using CliTree.Export;
using CliTree.Launcher;
using CliTree.Launcher.Setup;

using var caller = new Caller(args);
if (args is [NativeLauncherText.Flag, var launcher, ..])
{
    return new LauncherCall(launcher, args[2..], caller).Run();
}

using var host = new NativeHost(NativeProgram.Name, caller);
return SetupCommands.Tree().Run(args, host);
