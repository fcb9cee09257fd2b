using System.Globalization;
using CliTree.Configuration;
using CsCheck;

namespace CliTree.Tests.Configuration;

public class VariableTests : ConfiguredTree
{
    private string VariablesFile => Sandbox.PathOf(".local/state/acme/vars.properties");

    private Variables Variables => new(Tree.Root(Surroundings));

    [Fact]
    public void A_file_that_bonzai_wrote_opens_and_keeps_its_other_bytes()
    {
        Sandbox.Write(
            VariablesFile,
            ".keg.current=zet\r\n\r\n# note\r\n.text=one\\ntwo=2\r\n.share=\\\\server\\docs\\\r\n"
        );
        Assert.Equal(
            ["zet", "one\ntwo=2", @"\\server\docs\"],
            "keg.current .text share".Split(' ').Select(Variables.Get)
        );

        Run("var", "set", "keg.current", @"C:\new");
        Run("var", "unset", "text");
        Run("var", "set", "added", "--", "-x");

        Assert.Equal(
            ".keg.current=C:\\\\new\r\n\r\n# note\r\n.share=\\\\server\\docs\\\r\n.added=-x\r\n",
            File.ReadAllText(VariablesFile)
        );
        Assert.Equal([@"C:\new"], Run("var", "get", "keg.current"));
    }

    [Fact]
    public void Every_string_round_trips() =>
        Seeded.Check(Gen.Select(EditorPropertyTests.AnyText, EditorPropertyTests.AnyText), pair =>
        {
            VariableText Parse(string text) => new(text, "f", new Limits());
            var text = Parse(Parse(Parse("").With("a", pair.Item2)).With("b", pair.Item2)).With("a", pair.Item1);
            Assert.Equal(new Dictionary<string, string> { ["a"] = pair.Item1, ["b"] = pair.Item2 }, Parse(text).Values);
        });

    [Fact]
    public void Text_that_looks_like_another_encoding_round_trips()
    {
        Variables.Set("ab", "\0x\0y\0z\0");
        Assert.Equal("\0x\0y\0z\0", Variables.Get("ab"));
    }

    [Fact]
    public void A_key_belongs_to_the_command_that_declares_it_or_else_to_the_one_that_runs()
    {
        var use = new Command("use")
        {
            Action = context => Array.ForEach(["current", "last", ".top"], key => context.Variables[key] = "x"),
        };
        Tree = new CommandTree(
            new Command("acme")
            {
                Commands = [new Command("notes") { Variables = [new Variable("current")], Commands = [use] }],
            }
        );
        Run("notes", "use");
        Assert.Equal(["notes.current=x", "notes.use.last=x", "top=x"], Run("var", "list"));
    }

    [Fact]
    public void A_variable_falls_back_to_the_configuration_and_then_to_its_default()
    {
        Sandbox.Write("tools/db/clitree.yaml", "variables:\n  region: {default: eu, config: true}");
        (string, VariableOrigin) Region() =>
            Assert.Single(Variables.Entries().Select(entry => (entry.Value, entry.Origin)));

        Assert.Equal(("eu", VariableOrigin.Default), Region());
        User("db: {region: us}");
        Assert.Equal(("us", VariableOrigin.Config), Region());
        Variables.Set("db.region", "ap");
        Assert.Equal(("ap", VariableOrigin.Stored), Region());
        Assert.Equal(
            (true, false, "us"),
            (Variables.Remove("db.region"), Variables.Remove("db.region"), Variables.Get("db.region"))
        );
        Assert.Equal(["db.region"], Tab("var", "get", ""));
    }

    [Fact]
    public void A_variable_that_falls_back_to_a_secret_is_masked()
    {
        Sandbox.Write("tools/clitree.yaml", Settings + "\nvariables: {key: {config: token}}");
        User("token: hunter2");
        Assert.Equal(["key=********"], Run("var", "list"));
        Assert.Equal(
            ["********", "hunter2", "hunter2"],
            [.. Run("var", "get", "key"), .. Run("var", "get", "key", "--reveal"), Variables.Get("key")!]
        );
    }

    [Fact]
    public void A_counter_loses_no_count()
    {
        Parallel.For(0, 40, _ =>
            Variables.Update("n", old =>
                (int.Parse(old ?? "0", CultureInfo.InvariantCulture) + 1).ToString(CultureInfo.InvariantCulture)
            )
        );
        Assert.Equal("40", Variables.Get("n"));
    }

    [Theory]
    [InlineData("a=1\nnonsense\n", ":2: the line is not key=value")]
    [InlineData("a=1\n.a=2\n", ":2: the key 'a' is a duplicate")]
    public void A_broken_file_is_named_and_not_overwritten_but_can_be_edited(string text, string cause)
    {
        Sandbox.Write(VariablesFile, text);
        Assert.StartsWith(VariablesFile + cause, Failure("var", "set", "b", "2"));
        Assert.Equal(
            (text, VariablesFile),
            (File.ReadAllText(VariablesFile), Assert.Single(Tree.Test(Surroundings)).Source)
        );

        Export("EDITOR", "echo a=new>");
        Run("var", "edit");
        Assert.Equal("new", Variables.Get("a"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("a=b")]
    [InlineData("a\nb")]
    [InlineData("#a")]
    [InlineData("a ")]
    public void A_name_that_would_not_read_back_is_refused(string name) =>
        Assert.Equal("InvalidKey", Refusal(() => Variables.Set(name, "x")).Id);

    [Fact]
    public void Another_store_can_take_the_file_s_place()
    {
        var store = new DictionaryStore();
        Tree = new CommandTree(
            new Command("acme")
            {
                Config = new ConfigOptions { VariableStore = store },
                Commands = [new Command("x") { Action = context => context.Variables["k"] = "v" }],
            }
        );
        Run("x");
        Assert.Equal("v", store["x.k"]);
        Assert.Equal(["v"], Run("var", "get", "x.k"));
        Assert.False(File.Exists(VariablesFile));
    }

    private sealed class DictionaryStore : Dictionary<string, string>, IVariableStore
    {
        public IReadOnlyDictionary<string, string> Read() => this;

        public void Update(string key, Func<string?, string?> change) =>
            this[key] = change(TryGetValue(key, out var old) ? old : null)!;
    }
}
