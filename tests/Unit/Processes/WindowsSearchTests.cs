using CliTree.Processes;

namespace CliTree.Tests.Processes;

/// <summary>The rules for Windows read only files and variables, so a folder stands for the machine.</summary>
public sealed class WindowsSearchTests : IDisposable
{
    // The Store's aliases are files of no length.
    private const string Apps = "Local/Microsoft/WindowsApps";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("python3", "a/python.exe b/py.exe", "a/python.exe")]
    [InlineData("python3", "a/python.exe a/python3.exe", "a/python3.exe")]
    [InlineData("python3", "venv/python.exe b/python3.exe", "venv/python.exe")]
    [InlineData("python3", "shims/python.bat", "shims/python.bat")]
    [InlineData("python3", "Windows/py.exe", "Windows/py.exe -3")]
    [InlineData("python3", "Python27/python.exe Windows/py.exe", "Windows/py.exe -3")]
    [InlineData("python3", "old/python.exe old/python27.dll b/python.exe", "b/python.exe")]
    [InlineData("python3", $"{Apps}/python3.exe {Apps}/python.exe b/python.exe", "b/python.exe")]
    [InlineData("python3", $"{Apps}/python3.exe Windows/py.exe", "Windows/py.exe -3")]
    [InlineData("python3", $"{Apps}/python3.exe {Apps}/py.exe", $"{Apps}/py.exe -3")]
    [InlineData("python3.12", "a/python.exe Windows/py.exe", "Windows/py.exe -3.12")]
    [InlineData("python3.12", "a/python3.12.exe Windows/py.exe", "a/python3.12.exe")]
    [InlineData("python2", "a/python.exe Windows/py.exe", "Windows/py.exe -2")]
    [InlineData("python", "a/python3.exe", "a/python3.exe")]
    [InlineData("python", "Windows/py.exe", "Windows/py.exe")]
    [InlineData("bash", "msys/bash.exe ~Programs/Git/bin/bash.exe", "msys/bash.exe")]
    [InlineData("bash", "Windows/System32/bash.exe ~Programs/Git/bin/bash.exe", "Programs/Git/bin/bash.exe")]
    [InlineData("bash", $"{Apps}/bash.exe ~Local/Programs/Git/bin/bash.exe", "Local/Programs/Git/bin/bash.exe")]
    [InlineData("sh", "G/cmd/git.exe ~G/bin/sh.exe ~G/usr/bin/sh.exe ~Programs/Git/bin/sh.exe", "G/bin/sh.exe")]
    [InlineData("sh", "G/mingw64/bin/git.exe ~G/bin/sh.exe", "G/bin/sh.exe")]
    [InlineData("sh", "~scoop/apps/git/current/bin/sh.exe", "scoop/apps/git/current/bin/sh.exe")]
    [InlineData("npm", "node/npm node/npm.cmd", "node/npm.cmd")]
    [InlineData("winget", $"{Apps}/winget.exe", $"{Apps}/winget.exe")]
    public void A_name_is_found_for_a_script_and_for_exec(string name, string files, string expected)
    {
        var machine = Machine(files);

        Assert.Equal(expected, Line(new ExternalProgram(name), machine));
        Assert.Equal(expected + " -u x", Line(Script($"#!/usr/bin/env -S {name} -u"), machine));
        Assert.Equal(expected + " x", Line(Script($"#!/opt/elsewhere/bin/{name}"), machine));
        Assert.Equal(expected + " x", Line(Implied(name), machine));
    }

    [Fact]
    public void A_Python_from_the_Store_is_told_from_the_alias_that_only_offers_one()
    {
        const string Package = Apps + "/PythonSoftwareFoundation.Python.3.";
        var machine = Machine($"{Apps}/python3.exe ~{Package}9_q/python3.exe ~{Package}12_q/python3.exe b/python.exe");

        Assert.Equal($"{Package}12_q/python3.exe x", Line(Implied("python3"), machine));
    }

    [Theory]
    [InlineData("python3", $"{Apps}/python3.exe {Apps}/python.exe", "Install Python (winget install Python.Python.")]
    [InlineData("python3.9", "a/python.exe", "Install Python 3.9")]
    [InlineData("bash", $"Windows/System32/bash.exe {Apps}/bash.exe", "Install Git for Windows")]
    [InlineData("sh", "G/cmd/git.exe", "Install Git for Windows")]
    [InlineData("node", "a/node", "Install Node.js")]
    public void A_missing_one_says_what_to_install(string name, string files, string advice)
    {
        var machine = Machine(files);
        ExternalProgram[] programs = [new(name), Script("#!/usr/bin/env " + name), Implied(name)];

        foreach (var program in programs)
        {
            var failure = Assert.Throws<CliTreeException>(() => ProgramFile.OnWindows(program, machine));
            Assert.Contains(advice, failure.Message);
            Assert.Equal(127, failure.ExitCode);
        }
    }

    [Fact]
    public void WSL_is_started_when_its_path_is_written_out()
    {
        var machine = Machine("Windows/System32/bash.exe");
        var program = new ExternalProgram(sandbox.PathOf("Windows/System32/bash.exe"));

        Assert.Equal("Windows/System32/bash.exe", Line(program, machine));
    }

    [Fact]
    public void A_manifests_missing_interpreter_is_not_replaced_by_one_of_the_same_name()
    {
        var machine = Machine("a/python.exe");

        Assert.Throws<CliTreeException>(() => Line(Implied(sandbox.PathOf(".venv/bin/python")), machine));
    }

    [Theory]
    [InlineData("tool", "#!/usr/bin/env python3\n")]
    [InlineData("tool.py", "\uFEFF#! /usr/bin/python3\r\n")]
    public void A_script_that_exec_names_is_started_by_its_first_line(string file, string text)
    {
        var program = new ExternalProgram(sandbox.Write(file, text));

        Assert.Equal($"a/python.exe {file}", Line(program, Machine("a/python.exe")));
    }

    [Fact]
    public void The_variables_that_env_sets_are_kept()
    {
        var script = Script("#!/usr/bin/env -S A=1=2 B= python3 C=3");
        var found = ProgramFile.OnWindows(script, Machine("a/python.exe"));

        Assert.Equal([("A", "1=2"), ("B", "")], found.Variables);
        Assert.Equal(["C=3", "x"], found.Leading);
    }

    private static ExternalProgram Script(string line) => new("x") { Shebang = Shebang.Parse(line) };

    private static ExternalProgram Implied(string name) =>
        new("x") { Shebang = new Shebang([name]) { IsImplied = true } };

    // Each file's folder is on PATH, in this order, unless it starts with ~.
    private Surroundings Machine(string files)
    {
        var folders = new List<string>();
        foreach (var file in files.Split(' '))
        {
            var path = sandbox.Write(file.TrimStart('~'), file.Contains(Apps) ? "" : "MZ");
            if (!file.StartsWith('~'))
            {
                folders.Add(Path.GetDirectoryName(path)!);
            }
        }

        return sandbox.Surroundings(
            ("PATH", string.Join(Path.PathSeparator, folders)),
            ("SystemRoot", sandbox.PathOf("Windows")),
            ("ProgramFiles", sandbox.PathOf("Programs")),
            ("LOCALAPPDATA", sandbox.PathOf("Local")),
            ("USERPROFILE", sandbox.Root)
        );
    }

    private string Line(ExternalProgram program, Surroundings machine)
    {
        var found = ProgramFile.OnWindows(program, machine);
        var line = string.Join(' ', found.Leading.Prepend(found.Path)).Replace('\\', '/');
        return line.Replace(sandbox.Root.Replace('\\', '/') + "/", "");
    }
}
