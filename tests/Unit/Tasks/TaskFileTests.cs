using System.Text;
using CliTree.Discovery;
using CliTree.Tests.Sharing;
using CsCheck;

namespace CliTree.Tests.Tasks;

/// <summary>Each runner's reader, through a manifest's <c>tasks:</c>. Pester compares them with the runners.</summary>
public class TaskFileTests : SharingTest
{
    private const string Makefile = """
        ALL := lint
        ALL += vet
        .PHONY: $(ALL) dist

        ##@ Checks
        $(ALL): ## Look for mistakes
        	@echo $@

        ## dist: Pack it up
        .PHONY: dist
        dist: app
        	tar cf dist.tar app

        ##@
        # Remove what was built. All of it.
        clean:
        	rm -f app
        app: main.o
        	cc -o app main.o
        stamp:
        	touch $@
        %.o: %.c
        	cc -c $<
        docs/index.html: README
        _private: ; @true
        release: FLAGS = -O2
        define TEMPLATE
        inside: ; @true
        endef
        URL = http://example.com
        $(shell echo made): ; @true
        """;

    private const string Justfile = """"
        set shell := ["bash", "-c"]
        text := """
        fake: x
        """
        alias d := deploy

        # Ship it
        [group('release')]
        [arg('env', pattern='dev|prod', help='Where to')]
        [arg('force', long, short='f', value='yes')]
        @deploy env force='no' $tag=("v" + `date`) *rest: (check "a:b")
            echo {{env}}

        [private]
        check x:
        _hidden:
        """";

    private const string Taskfile = """
        version: '3'
        tasks:
          deploy:
            desc: Ship {{version}}
            summary: Builds, and then uploads.
            aliases: [d]
            requires: { vars: [{ name: ENV, enum: [dev, prod] }] }
          plain: echo hello
          secret: { internal: true }
          'start:*': echo pattern
        """;

    private const string Package = """
        { "scripts": { "//": "a", "//": "b", "test": "node --test", "lint:fix": "eslint --fix" },
          "scripts-info": { "test": "Run the tests" } }
        """;

    private const string BuildScript = """
        <# .Synopsis
           task NotOne #>
        [CmdletBinding()]
        param(
            [ValidateSet('Debug', "Release")] [string] $Configuration = (property Configuration 'a,b'),
            [Parameter(Mandatory = $false)] [switch] $Quick
        )
        $text = @'
        task InText
        '@
        # Synopsis: Compile it
        task Build { "it's $($a['x'])" }

        <#
        .Synopsis
            Check it
        #>
        Add-BuildTask -Name 'Run Tests' Build, { }
        task . Build
        task "made$n" { }
        """;

    public static TheoryData<string, string, string> Files { get; } =
        new()
        {
            {
                "Makefile",
                Makefile,
                "clean=Remove what was built. dist=Pack it up lint=Look for mistakes vet=Look for mistakes"
            },
            { "justfile", Justfile, "deploy=Ship it" },
            { "Taskfile.yml", Taskfile, "deploy=Ship {{version}} plain=" },
            { "package.json", Package, "lint:fix=eslint --fix test=Run the tests" },
            { "x.build.ps1", BuildScript, "Build=Compile it Run Tests=Check it" },
        };

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_gives_its_public_tasks_however_it_was_saved(string name, string text, string expected)
    {
        Mount(name, text);
        Assert.Equal(expected, Summaries());

        Box.Write(
            name,
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))]
        );
        Assert.Equal(expected, Summaries());
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_damaged_file_gives_tasks_or_a_problem_with_its_place(string name, string text, string _)
    {
        var path = Box.PathOf(name);
        var cut = Gen.Select(
            Gen.Int[0, text.Length],
            Gen.Int[0, 12],
            Gen.String[Gen.Char["\"'`$(){}[]:=#,\\\n\t @*?\0"], 0, 3]
        );
        Seeded.Check(cut, 400, edit =>
        {
            var (at, length, put) = edit;
            var damaged = text[..at] + put + text[Math.Min(at + length, text.Length)..];
            var file = new TaskFile(path, damaged, new TaskReading(new Limits(), fence: null));

            var failure = Record.Exception(() => TaskRunners.For(name)!.Read(file).ToList());

            Assert.True(
                failure is null || failure.Message.StartsWith(path + ":", StringComparison.Ordinal),
                $"{failure}"
            );
        });
    }

    [Fact]
    public void Parameters_aliases_and_groups_reach_help_and_Tab()
    {
        Mount("justfile", Justfile);
        AssertHas("acme p deploy [options] <env> [<tag>] [<rest>...]", Say("p d --help"));
        AssertHas("RELEASE", Say("p"));
        Assert.Equal("dev prod", Tab("p deploy "));
        Assert.Equal("--force", Tab("p deploy --f"));

        Mount("Taskfile.yml", Taskfile);
        Assert.Equal("dev prod", Tab("p d "));
        AssertHas("Ship {{version}}", Say("p deploy --help"));

        Mount("x.build.ps1", BuildScript);
        Assert.Equal("-Configuration -Quick", Tab("p Build -"));
        Assert.Equal("Debug Release", Tab("p Build -Configuration "));

        Mount("Makefile", Makefile);
        AssertHas("CHECKS", Say("p"));
    }

    [Theory]
    [InlineData("Makefile", "a: ; x\ninclude parts/*.mk", "parts/b.mk", "b: ; x", "c:\n    spaces", 2)]
    [InlineData("justfile", "a:\nimport 'b.just'", "b.just", "b:", "c:\nx := 'open", 2)]
    [InlineData(
        "Taskfile.yml",
        "tasks: {a: x}\nincludes: {i: {taskfile: sub, flatten: true}}",
        "sub/Taskfile.yml",
        "tasks: {b: x}",
        "\ntasks: [c]",
        2
    )]
    [InlineData("x.build.ps1", "task a\n. $PSScriptRoot/b.ps1", "b.ps1", "task b", "task c\n\n'open", 3)]
    public void An_included_file_is_fresh_and_its_mistake_costs_only_its_own_tasks(
        string name,
        string text,
        string included,
        string good,
        string bad,
        int line
    )
    {
        Mount(name, text);
        Assert.Equal("a", Tab("p "));

        Box.Write(included, good);
        Assert.Equal("a b", Tab("p "));

        Box.Write(included, bad);
        Assert.Equal("a", Tab("p "));
        AssertHas($"{Box.PathOf(included)}:{line}: ", Messages("p"));
    }

    [Theory]
    [InlineData("Makefile", "a: ; x\ninclude Makefile\nA = $(A)$(A)\n$(A): ; x")]
    [InlineData("justfile", "a:\nimport 'justfile'")]
    [InlineData("Taskfile.yml", "tasks: {a: x}\nincludes: {i: .}")]
    public void A_file_that_includes_itself_is_read_once(string name, string text)
    {
        Mount(name, text);

        Assert.Equal("a", Tab("p "));
    }

    [Fact]
    public void Aliases_of_nested_includes_do_not_multiply_without_end()
    {
        for (var level = 0; level < 30; level++)
        {
            Box.Write($"{level}.yml", $"includes: {{a: {{taskfile: {level + 1}.yml, aliases: [b, c]}}}}");
        }

        Box.Write("30.yml", "tasks: {x: x}");
        Mount("Taskfile.yml", "includes: {top: 0.yml}");

        Assert.Equal(64, Assert.Single(Tree.Root(Here).Find("p")!.Children()).Command.Aliases.Count);
    }

    [Theory]
    [InlineData("", "{}", "npm")]
    [InlineData("pnpm-lock.yaml", "{}", "pnpm")]
    [InlineData("web/bun.lock", "{}", "bun")]
    [InlineData("package-lock.json", """{ "packageManager": "yarn@4.1.0" }""", "yarn")]
    [InlineData("", """{ "packageManager": "./evil@1" }""", "npm")]
    public void A_script_is_run_by_the_manager_of_its_workspace(string lockFile, string top, string manager)
    {
        Box.Write(".git/HEAD", "");
        Box.Write("package.json", top);
        Box.Write(lockFile.Length > 0 ? lockFile : "README", "");
        Mount("web/package.json", Package);

        Assert.Equal(manager, Tree.Root(Here).Find("p")!.Find("test")!.Command.Program!.Path);
    }

    [Fact]
    public void A_missing_runner_says_what_to_install()
    {
        Mount("justfile", Justfile);
        SetVariable("PATH", Box.Root);

        AssertHas("Install just, from https://just.systems", Refuse("p deploy dev", 127));
    }

    [Fact]
    public void The_entry_describes_and_hides_single_tasks()
    {
        Box.Write("Makefile", Makefile);
        Box.Write(
            "tools/clitree.yaml",
            "commands: {p: {tasks: ../Makefile, hidden: [vet, lint], commands: {dist: {summary: Mine}}}}"
        );

        Assert.Equal("clean dist", Tab("p "));
        AssertHas("dist=Mine", Summaries());
    }

    [Theory]
    [InlineData("{tasks: notes.txt}", "clitree.yaml:1: 'tasks' must name a Makefile")]
    [InlineData("{tasks: Makefile, exec: make}", "cannot have both 'exec' and 'tasks'")]
    public void A_faulty_entry_is_a_mistake_of_the_manifest(string entry, string message)
    {
        Box.Write("tools/clitree.yaml", $"commands: {{p: {entry}}}");

        AssertHas(message, Messages(""));
    }

    [Fact]
    public void A_missing_file_is_named_in_the_menu_of_its_group()
    {
        Box.Write("tools/clitree.yaml", "commands: {p: {tasks: justfile}}");

        AssertHas("justfile: there is no such file", Messages("p"));
    }

    private void Mount(string name, string text)
    {
        Box.Write(name, text);
        Box.Write("tools/clitree.yaml", $"release: '9'\ncommands: {{p: {{tasks: ../{name}}}}}");
    }

    private string Summaries() =>
        string.Join(' ', Tree.Root(Here).Find("p")!.Children().Select(task => $"{task.Name}={task.Command.Summary}"));
}
