using System.Runtime.Versioning;
using CliTree.Discovery;

namespace CliTree.Tests.Discovery;

public sealed class InterpreterTests : IDisposable
{
    private readonly ScriptFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
    public void A_script_with_no_shebang_runs_by_its_extension()
    {
        var tree = folder.Plain("report.sh", "echo report \"$@\"").Executable("marked.SH", "echo marked").Tree();

        Assert.Equal("report a -b", folder.Say(tree, "report a -b"));
        Assert.Equal("marked", folder.Say(tree, "marked"));
    }

    [Theory]
    [InlineData("mkdir out\r", "CRLF")]
    [InlineData("\uFEFFmkdir out", "byte-order mark")]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
    public void A_shell_script_that_would_be_misread_is_refused(string text, string cause)
    {
        var tree = folder.Plain("x.sh", text).Tree();

        Assert.Contains(cause, tree.Refuse("x", 126, folder.Surroundings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_manifest_adds_changes_and_removes_interpreters_here_and_below()
    {
        folder
            .Plain("db/note.txt", "noted")
            .Plain("db/a.sh", "echo ran")
            .Plain("db/b.py", "print(1)")
            .Scripts("db/c.sh");
        var tree = folder.Tree();
        Assert.Equal("db, db a, db b, db c", folder.Names(tree));

        folder.Plain("clitree.yaml", "interpreters: { .txt: cat, SH: [head, -n, 1], .py: false }");

        Assert.Equal("db, db a, db c, db note", folder.Names(tree));
        Assert.Equal("noted", folder.Say(tree, "db note"));
        Assert.Equal("echo ran", folder.Say(tree, "db a"));
        Assert.Equal("db/c.sh", folder.Say(tree, "db c"));
        Assert.Empty(folder.Problems(tree, "LeftOut"));
    }

    [Theory]
    [InlineData("{ .ps1: pwsh }", "takes no interpreter")]
    [InlineData("{ a/b: sh }", "must be an extension")]
    [InlineData("{ .py: [] }", "needs a program")]
    [InlineData("[python]", "must be a map")]
    public void A_faulty_interpreter_is_named_with_its_line(string value, string cause)
    {
        var tree = folder.Plain("clitree.yaml", $"version: 1\ninterpreters: {value}").Tree();

        Assert.Matches($"clitree.yaml:2: .*{cause}", Assert.Single(folder.Problems(tree, "ManifestFault")).Message);
    }

    [Fact]
    public void A_missing_interpreter_is_named_with_the_cure()
    {
        var tree = folder.Plain("clitree.yaml", "interpreters: { .zz: no-such-zz }").Plain("x.zz", "x").Tree();

        Assert.Matches("no-such-zz.*interpreters", tree.Refuse("x", 127, folder.Surroundings));
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("LICENSE")]
    [InlineData("rows.CSV")]
    [InlineData("Tools.psm1")]
    public void Executable_data_is_no_command(string name)
    {
        var tree = folder.Executable(name, "Words").Tree();

        Assert.Equal("", folder.Names(tree));
        Assert.Empty(tree.Test(folder.Surroundings));
    }

    [Theory]
    [InlineData("__init__.py", "print(1)", "a module")]
    [InlineData("jest.config.js", "console.log(1)", "settings")]
    [InlineData("test_db.py", "print(1)", "a test")]
    [InlineData("db.spec.js", "it()", "a test")]
    [InlineData("tests/smoke.sh", "true", "a test")]
    [InlineData("node_modules/x/index.js", "run()", "a module")]
    [InlineData("common.sh", "RED=1\nsay() { echo \"$1\"; }", "only defines")]
    [InlineData(
        "util.py",
        "\"\"\"Tools.\nrun()\n\"\"\"\nimport os\nLOG = logger()\n@cache\ndef run():\n    go()",
        "only defines"
    )]
    [InlineData("util.js", "const fs = require('fs')\nfunction a() { b() }\nmodule.exports = { a }", "only defines")]
    [InlineData("util.rb", "require 'json'\nmodule Util\n  def a\n    b if c\n  end\nend", "only defines")]
    [InlineData("util.lua", "local M = {}\nfunction M.a(x)\n  if x then b() end\nend\nreturn M", "only defines")]
    [InlineData("util.pl", "package Util;\nsub a { b(); }\n1;", "only defines")]
    [InlineData("deploy.ts", "run()", "no interpreter is known")]
    [InlineData("deploy", "set -e\nmake", "no #! line")]
    [InlineData("late", "\n#!/bin/sh\nmake", "very start")]
    public void What_looks_like_a_script_and_is_left_out_is_named(string name, string text, string reason)
    {
        var tree = folder.Plain(name, text).Tree();

        Assert.Equal("", folder.Names(tree));
        var problem = Assert.Single(tree.Test(folder.Surroundings));
        Assert.Equal(Path.GetFullPath(name, folder.Root), problem.Source);
        Assert.Contains(reason, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void A_batch_file_is_named_as_left_out() =>
        What_looks_like_a_script_and_is_left_out_is_named("setup.cmd", "@echo off", "only on Windows");

    [Theory]
    [InlineData("x.sh", "main() { make; }\nmain")]
    [InlineData("x.sh", "MODE=fast\n. ./run.sh")]
    [InlineData("x.py", "def main():\n    go()\nif __name__ == '__main__':\n    main()")]
    [InlineData("x.py", "def main():\n    go()\nstatus = main()")]
    [InlineData("x.py", "import subprocess\nresult = subprocess.run('make')")]
    [InlineData("x.js", "function main() {}\nmodule.exports = main\nif (require.main === module) main()")]
    [InlineData("x.rb", "def main\nend\nmain if $0 == __FILE__")]
    public void A_file_that_does_something_is_a_command(string name, string text) =>
        Assert.Equal("x", folder.Names(folder.Plain(name, text).Tree()));

    [Fact]
    public void A_shebang_makes_any_file_a_command_and_a_manifest_can_quiet_the_finding()
    {
        var tree = folder
            .Scripts("test_db.py")
            .Plain("_shared.py", "")
            .Plain("clitree.yaml", "hidden: [_shared]")
            .Tree();

        Assert.Equal("test_db", folder.Names(tree));
        Assert.Equal("MissingSummary", Assert.Single(tree.Test(folder.Surroundings)).Id);
    }

    [Theory]
    [InlineData("x.bash", "x.sh")]
    [InlineData("x.sh", "X.zsh")]
    [InlineData("x/inner.sh", "x.sh")]
    [InlineData("x/deep/inner.sh", "x.sh")]
    public void An_unmarked_script_never_displaces_a_file(string unmarked, string marked)
    {
        var tree = folder.Plain(unmarked, "echo unmarked").Scripts(marked).Tree();

        Assert.Equal(marked, folder.Say(tree, "x"));
        Assert.Equal(Path.GetFileNameWithoutExtension(marked), folder.Names(tree));
    }

    [Fact]
    public void An_unmarked_script_never_displaces_a_later_path_an_alias_a_shortcut_or_a_built_in()
    {
        using var later = new ScriptFolder().Scripts("second", "group/inner");
        later.Executable("aliased", "#!/bin/sh\n# ALIASES: ship\necho aliased");
        folder.Plain("clitree.yaml", "shortcuts: { short: second }");
        foreach (var name in new[] { "second", "group", "ship", "short", "which", "spare", "version/bump" })
        {
            folder.Plain(name + ".sh", "echo unmarked");
        }

        var tree = folder.Tree(new TreeOptions { Paths = [later.Root], FallbackCommands = [Lines.Leaf("spare")] });

        Assert.Equal("second", folder.Say(tree, "second"));
        Assert.Equal("group/inner", folder.Say(tree, "group inner"));
        Assert.Equal("aliased", folder.Say(tree, "ship"));
        Assert.Equal("second", folder.Say(tree, "short"));
        Assert.Equal("spare:", folder.Say(tree, "spare"));
        Assert.EndsWith("second", folder.Say(tree, "which second"), StringComparison.Ordinal);
        Assert.StartsWith("acme", folder.Say(tree, "version"), StringComparison.Ordinal);
        Assert.Equal("unmarked", folder.Say(tree, "which.sh"));
        Assert.Equal("aliased, group, group inner, second, short, spare", folder.Names(tree));
    }

    [Fact]
    public void An_unmarked_script_goes_to_a_later_contract_that_wants_it()
    {
        var options = new TreeOptions { Contracts = [.. Contracts.Default, new OwnContract()] };

        Assert.Equal("x:", folder.Say(folder.Plain("x.sh", "echo unmarked").Tree(options), "x"));
    }

    [Theory]
    [InlineData("x.lua", "#!/usr/bin/env no-such-lua", true)]
    [InlineData("x.bash", "#!/bin/sh", false)]
    [InlineData("x.cmd", "@echo off", true)]
    public void Of_two_files_with_one_name_the_one_that_can_run_wins(string name, string text, bool isExecutable)
    {
        var tree = (isExecutable ? folder.Executable(name, text) : folder.Plain(name, text)).Scripts("x.sh").Tree();

        Assert.Equal("x.sh", folder.Say(tree, "x"));
        Assert.EndsWith(
            "x.sh",
            tree.Root(folder.Surroundings).Children("x")[0].Command.Source,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(true, "b.bat b.cmd b.exe b.ps1 b.sh", "b.ps1 b.exe b.bat b.cmd b.sh")]
    [InlineData(true, "b.bash b.cmd", "b.cmd b.bash")]
    [InlineData(false, "b.bash b.cmd b.ps1 b.sh", "b.bash b.ps1 b.sh b.cmd")]
    public void Each_system_has_its_order(bool isWindows, string files, string order)
    {
        static Command Of(string file) =>
            new("b")
            {
                Source = file,
                Kind = file == "b.ps1" ? CommandKind.PowerShell : CommandKind.Script,
                Program = file == "b.ps1" ? null : new ExternalProgram(file),
            };
        var inquiry = new Inquiry(folder.Tree(), folder.Surroundings, Detail.Run);

        var ordered = new Namesakes(inquiry, isWindows).InOrder(files.Split(' ').Select(Of));

        Assert.Equal(order, string.Join(' ', ordered.Select(command => command.Source)));
    }

    [Fact]
    public void One_file_for_each_system_is_no_shadowing()
    {
        folder.Scripts("a.sh", "b.sh", "c.bash", "c.sh").Executable("a.cmd", "@echo off").Plain("b.cmd", "@echo off");

        var problems = folder.Tree().Test(folder.Surroundings).Where(problem => problem.Id != "MissingSummary");

        Assert.EndsWith("c.sh", Assert.Single(problems).Source, StringComparison.Ordinal);
    }

    private sealed class OwnContract : ICommandContract
    {
        public string Name => "own";

        public Command? Recognize(FoundFile file) => Lines.Leaf(file.Stem);
    }
}
