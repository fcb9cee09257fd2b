using System.Runtime.Versioning;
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
    [UnsupportedOSPlatform("wine", "Wine makes no links")]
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

    [Theory]
    [InlineData("moved away")]
    [InlineData("removed")]
    [InlineData("swapped")]
    [InlineData("its parent moved away")]
    public void Trust_does_not_pass_to_another_folder_at_that_path(string fate)
    {
        var review = NewProject("work/review");
        var stranger = NewProject("stranger");
        Approve(review);
        var approved = DateTime.UtcNow;

        if (fate == "removed")
        {
            // The new folder may get the old one's inode, and birth times go in steps.
            SpinWait.SpinUntil(() => DateTime.UtcNow - approved > TimeSpan.FromMilliseconds(25));
            Directory.Delete(review, recursive: true);
        }
        else
        {
            Directory.Move(fate == "its parent moved away" ? box.PathOf("work") : review, box.PathOf("away"));
        }

        if (fate == "swapped")
        {
            Directory.Move(stranger, review);
        }

        Assert.False(Store().Trusts(NewProject("work/review")));
        Assert.False(Assert.Single(Store().List()).Trusted);
        Approve(review);
        Assert.True(Store().Trusts(review));
    }

    [Fact]
    public void Trust_lasts_while_the_folder_does_whatever_happens_in_it()
    {
        var shop = NewProject("shop");
        Approve(shop);

        Directory.Delete(Path.Join(shop, ".acme"));
        box.Write("shop/.acme/commands/build", "");
        Directory.SetLastWriteTime(shop, DateTime.Now.AddYears(-1));
        Directory.Move(shop, box.PathOf("away"));
        Directory.Move(box.PathOf("away"), shop);

        Assert.True(Store().Trusts(shop));
    }

    [Fact]
    public void Entries_of_0_2_0_stay_valid_and_are_tied_to_their_folders_at_the_first_look()
    {
        var (shop, blog) = (Store().Find(NewProject("shop")), Store().Find(NewProject("blog")));
        string[] released = [$"{shop.Owner}\t{shop.Folder}", $"{blog.Owner}\t{blog.Folder}"];
        box.Write(ListPath, string.Join('\n', released));

        Assert.True(Store().Trusts(shop));

        Directory.Move(blog.Folder, box.PathOf("away"));
        Assert.False(Store().Trusts(NewProject("blog")));

        // These are the lines that a launcher of 0.2.0 reads.
        Assert.Equal(released, File.ReadLines(box.PathOf(ListPath)).Where(line => line.Split('\t').Length == 2));
    }

    [Fact]
    public void An_entry_of_0_2_0_whose_folder_has_gone_trusts_no_newcomer_but_waits_for_a_drive()
    {
        var shop = Store().Find(NewProject("shop"));
        string[] folders = [shop.Folder, box.PathOf("review"), box.PathOf("drive/blog")];
        box.Write(ListPath, string.Join('\n', folders.Select(folder => $"{shop.Owner}\t{folder}")));

        Assert.True(Store().Trusts(shop));

        Assert.False(Store().Trusts(NewProject("review")));
        Assert.True(Store().Trusts(NewProject("drive/blog")));
    }

    [Fact]
    public void A_launcher_of_0_2_0_can_trust_a_new_folder_at_a_known_path()
    {
        var shop = NewProject("shop");
        Approve(shop);
        Directory.Move(shop, box.PathOf("away"));
        NewProject("shop");

        // It removes its own line, keeps the others, and adds its line at the end.
        File.WriteAllLines(box.PathOf(ListPath), [.. File.ReadAllLines(box.PathOf(ListPath)).AsEnumerable().Reverse()]);

        Assert.True(Store().Trusts(shop));
    }

    [Theory]
    [InlineData("shop/src", "link", "shop")]
    [InlineData("shop/src", "blog/link", "shop")]
    [InlineData("data", "blog/link", "blog")]
    [UnsupportedOSPlatform("windows")]
    public void Behind_a_link_PowerShell_and_other_shells_find_the_same_project(
        string target,
        string link,
        string project
    )
    {
        NewProject("shop");
        NewProject("blog");
        var real = Directory.CreateDirectory(box.PathOf(target)).FullName;
        var typed = Directory.CreateSymbolicLink(box.PathOf(link), real).FullName;
        box.Write("shop/.acme/config.yaml", "name: shop");
        box.Write("blog/.acme/config.yaml", "name: blog");
        Surroundings[] shells =
        [
            box.Surroundings(("PWD", box.PathOf("blog"))) with
            {
                CurrentDirectory = typed,
            },
            box.Surroundings(("PWD", typed)) with
            {
                CurrentDirectory = real,
            },
        ];

        foreach (var shell in shells)
        {
            Assert.Equal(box.PathOf(project), Project.Nearest("acme", shell)?.Folder);
            Assert.Equal(
                project,
                new CommandTree("acme", new TreeOptions { Paths = [real] }).Say("config get name", shell)
            );
        }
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
