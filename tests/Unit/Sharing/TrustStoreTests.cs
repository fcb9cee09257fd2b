using System.Text;
using CliTree.Trust;
using CsCheck;

namespace CliTree.Tests.Sharing;

public sealed class TrustStoreTests : IDisposable
{
    private const string ListPath = ".local/state/acme/trusted-projects";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void Trust_is_for_one_folder_and_one_tree_until_it_is_revoked()
    {
        var shop = NewProject("a/shop");
        Directory.CreateDirectory(Path.Join(shop, ".other"));
        Assert.False(Store().Trusts(shop));

        Approve(shop);

        Assert.True(Store().Trusts(shop));
        Assert.False(Store().Trusts(NewProject("b/shop")));
        Assert.False(Store().Trusts(NewProject("a/shop/vendor")));
        Assert.False(new TrustStore("other", box.Surroundings(), new Limits()).Trusts(shop));

        Store().Revoke(Store().Find(shop), Assert.Fail);

        Assert.False(Store().Trusts(shop));
    }

    [Fact]
    public void Trust_goes_with_the_real_folder_and_not_with_a_link()
    {
        var shop = NewProject("shop");
        var link = Directory.CreateSymbolicLink(box.PathOf("link"), shop).FullName;
        Approve(link);
        Assert.True(Store().Trusts(shop));

        Directory.Delete(link);
        Directory.CreateSymbolicLink(link, NewProject("stranger"));

        Assert.False(Store().Trusts(link));
    }

    [Fact]
    public void Another_owner_ends_trust()
    {
        var shop = NewProject("shop");

        Store().Approve(Store().Find(shop) with { Owner = "54321" });

        Assert.False(Store().Trusts(shop));
        Assert.False(Assert.Single(Store().List()).Trusted);
    }

    [Fact]
    public void A_project_that_is_gone_can_still_be_revoked()
    {
        var shop = NewProject("shop");
        Approve(shop);
        Directory.Delete(shop, recursive: true);
        Assert.False(Assert.Single(Store().List()).Trusted);

        Store().Revoke(Store().FindKnown(shop), Assert.Fail);

        Assert.Empty(Store().List());
    }

    [Fact]
    public void The_variable_trusts_what_lies_in_its_folders()
    {
        var store = Store((TrustStore.Variable, $".{Path.PathSeparator}{Path.PathSeparator}{box.PathOf("work")}"));
        Assert.True(store.Trusts(NewProject("work")));
        Assert.True(store.Trusts(NewProject("work/shop")));
        Assert.False(store.Trusts(NewProject("workshop")));

        var warnings = new List<string>();
        store.Revoke(store.Find(box.PathOf("work")), warnings.Add);

        Assert.Contains(TrustStore.Variable, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_relative_home_keeps_no_trust()
    {
        var store = Store(("HOME", "."));

        var failure = Assert.Throws<CliTreeException>(() => store.Approve(store.Find(NewProject("shop"))));

        Assert.Equal("NoHome", failure.Id);
    }

    [Fact]
    public void Any_folder_name_reads_back_as_that_one_project()
    {
        var file = new TrustFile(box.PathOf(ListPath), new Limits());
        var parts = Gen.OneOfConst("a", "\n", "\r", "\t", "%", "%0A", "%41", " ", "é", "/x", "0\t/y", "#");
        Seeded.Check(parts.Array[1, 6], 60, name =>
        {
            var project = new Project(box.Root + string.Concat(name), "0");

            file.Set(project.Folder, project);
            Assert.Equal([project], file.Read());

            file.Set(project.Folder, null);
        });
    }

    [Fact]
    public void A_list_that_was_edited_keeps_its_projects_and_its_other_lines()
    {
        var shop = Store().Find(NewProject("shop"));
        box.Write(ListPath, Encoding.Unicode.GetBytes($"\uFEFF# mine\r\n{shop.Owner}\t{shop.Folder}\r\n"));

        Approve(NewProject("blog"));

        Assert.Equal([true, true], Store().List().Select(entry => entry.Trusted));
        Assert.StartsWith("# mine\r\n", File.ReadAllText(box.PathOf(ListPath)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_list_trusts_nothing_and_is_not_overwritten()
    {
        var shop = NewProject("shop");
        box.Write(ListPath, [0xC3, 0x28]);

        Assert.False(Store().Trusts(shop));
        Assert.Equal("InvalidEncoding", Assert.Throws<CliTreeException>(() => Approve(shop)).Id);
    }

    [Fact]
    public void Approvals_made_at_once_are_all_kept()
    {
        Parallel.For(0, 8, number => Approve(NewProject($"p{number}")));

        Assert.Equal(8, Store().List().Count);
    }

    [Fact]
    public void The_advice_spells_out_a_project_that_is_not_the_nearest()
    {
        var outer = NewProject("it's; a shop");
        var inner = NewProject("it's; a shop/web/app");
        var root = new CommandTree(Lines.Leaf("acme")).Root(box.Surroundings() with { CurrentDirectory = inner });

        Assert.Equal("Approve-CliTreeProject acme", TrustAdvice.LineFor(root, inner));
        Assert.Equal("Approve-CliTreeProject acme ../..", TrustAdvice.LineFor(root, outer));
    }

    private TrustStore Store(params (string, string)[] variables) =>
        new("acme", box.Surroundings(variables), new Limits());

    private void Approve(string folder) => Store().Approve(Store().Find(folder));

    private string NewProject(string relative) =>
        Directory.CreateDirectory(box.PathOf(relative + "/.acme")).Parent!.FullName;
}
