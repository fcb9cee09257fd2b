namespace CliTree.Discovery;

/// <summary>The recipes of a justfile, run by just. A module is a group.</summary>
internal sealed class JustRunner : ITaskRunner
{
    private static readonly RunnerCall Call = new("just, from https://just.systems");

    public string Name => "just";

    public int? RankOf(string fileName) => TaskRunners.RankAmong(fileName, "justfile", ".justfile");

    public bool Suits(string fileName) => Path.GetExtension(fileName).ToUpperInvariant() is ".JUST" or ".JUSTFILE";

    // just goes to the file's folder by itself, and a recipe may ask where it was called from.
    public IEnumerable<Command> Read(TaskFile file) => new Module(file.Path, Prefix: "").CommandsOf(file);

    /// <summary>A recipe or a module; or, with no command, an alias of the recipe that is its target.</summary>
    private sealed record Item(string Name, Command? Command, string? Target = null);

    /// <param name="Top">The justfile that just is given.</param>
    /// <param name="Prefix">The names of the modules that lead here, as in <c>db::</c>.</param>
    private sealed record Module(string Top, string Prefix)
    {
        public List<Command> CommandsOf(TaskFile file)
        {
            var items = ItemsOf(file).DistinctBy(item => item.Name).ToList();
            var aliases = items.ToLookup(item => item.Target, item => item.Name);
            var commands = items.Select(item => item.Command).OfType<Command>().Where(command => !command.Hidden);
            var listed = commands.Select(command => command with { Aliases = [.. aliases[command.Name]] }).ToList();

            // A public alias of a private recipe, or of one in a module, has no listed command to belong to.
            var names = listed.Select(command => command.Name).ToHashSet();
            var apart = items.Where(item => item.Target is { } target && !names.Contains(target));
            return [.. listed, .. apart.Select(alias => Recipe(alias.Name, $"Alias of {alias.Target}", file))];
        }

        // Strongest first: the later of a file's own items, and then those that it imports.
        private List<Item> ItemsOf(TaskFile file)
        {
            var own = new List<Item>();
            var imported = new List<Item>();
            var above = new JustAttributes();
            foreach (var line in new JustLexer(file).Lines())
            {
                switch (line.Tokens)
                {
                    case [{ Kind: JustKind.Comment, Text: var comment }]:
                        above = new JustAttributes { Comment = comment is ['#', '!', ..] ? null : comment[1..] };
                        continue;
                    case [{ Kind: JustKind.Brackets, Text: "[" } brackets]:
                        above.Add(brackets);
                        continue;
                    case [{ Text: "import" }, .., { Kind: JustKind.Text or JustKind.Code }] when IsStatement(line):
                        imported.AddRange(above.SuitsThisSystem ? Imported(file, line) : []);
                        break;
                    case [_, ..] when above.SuitsThisSystem && ItemOf(file, line, above) is { } item:
                        own.Add(item);
                        break;
                }

                above = new JustAttributes();
            }

            own.Reverse();
            return [.. own, .. imported];
        }

        private Item? ItemOf(TaskFile file, JustLine line, JustAttributes above)
        {
            var tokens = line.Tokens;
            if (!IsStatement(line))
            {
                return Placed(RecipeOf(file, line, above), above);
            }

            switch (tokens)
            {
                case [{ Text: "alias" }, var name, { Text: ":=" }, _, ..] when !IsPrivate(name.Text, above):
                    return new Item(name.Text, null, string.Concat(tokens.Skip(3).Select(token => token.Text)));
                case [{ Text: "mod" }, ..] when !tokens.Exists(token => token.Is(":=")):
                    return GroupOf(file, line, above) is { } group ? Placed(group, above) : null;
                case [{ Text: "set" or "unexport" }, ..]:
                    return null;
                default:
                    return tokens.Exists(token => token.Is(":=")) ? null : throw NotUnderstood(file, line);
            }
        }

        private Command RecipeOf(TaskFile file, JustLine line, JustAttributes above)
        {
            var header = line.Tokens.SkipWhile(token => token.Is("@")).TakeWhile(token => !token.Is(":")).ToList();
            if (header is not [{ Kind: JustKind.Name } name, ..])
            {
                throw NotUnderstood(file, line);
            }

            try
            {
                return JustParameters.AddTo(Recipe(name.Text, above.Summary, file), header.Skip(1), above);
            }
            catch (DeclarationException fault)
            {
                throw file.Fault(line.Number, fault.Message);
            }
        }

        private Command Recipe(string name, string? summary, TaskFile file)
        {
            var program = new ExternalProgram("just", "--justfile", Top, Prefix + name) { Runner = Call };
            return TaskRunners.Task(name, summary, file.Path, program);
        }

        private List<Item> Imported(TaskFile file, JustLine line) =>
            FirstFile(file, line, line.Tokens[^1], path => [path]) is { } found
                ? file.Reading.Read(found, ItemsOf)
                : [];

        private Command? GroupOf(TaskFile file, JustLine line, JustAttributes above)
        {
            var name = line.Tokens.Skip(1).FirstOrDefault(token => token.Kind == JustKind.Name)
                ?? throw NotUnderstood(file, line);
            IEnumerable<string> Places(string path) =>
                [
                    line.Tokens[^1] == name ? path + ".just" : path,
                    Path.Join(path, "mod.just"),
                    .. file.Reading.FilesLike(path, "justfile"),
                    .. file.Reading.FilesLike(path, ".justfile"),
                ];
            if (FirstFile(file, line, line.Tokens[^1], Places) is not { } found)
            {
                return null;
            }

            var commands = file.Reading.Read(found, (this with { Prefix = $"{Prefix}{name.Text}::" }).CommandsOf);
            return new Command(name.Text, above.Summary?.Trim())
            {
                Source = found,
                Sources = [new CommandList(commands)],
            };
        }

        private static string? FirstFile(
            TaskFile file,
            JustLine line,
            JustToken given,
            Func<string, IEnumerable<string>> places
        )
        {
            if (
                given.Kind == JustKind.Code
                || given.Text.StartsWith('~')
                || file.Reading.IsFencedOff(file.Beside(given.Text))
            )
            {
                file.CannotFollow(line.Number, given.Text);
                return null;
            }

            var found = places(file.Beside(given.Text)).FirstOrDefault(file.Reading.HasFile);
            if (found is null && !line.Tokens[1].Is("?"))
            {
                file.Lacks(line.Number, given.Text);
            }

            return found;
        }

        private static Item Placed(Command command, JustAttributes above) =>
            new(
                command.Name,
                command with
                {
                    Hidden = IsPrivate(command.Name, above),
                    Tags = [.. above.Values("group")],
                }
            );

        // just's keywords may be the names of recipes too, and only a recipe has a colon.
        private static bool IsStatement(JustLine line) => !line.Tokens.Exists(token => token.Is(":"));

        private static bool IsPrivate(string name, JustAttributes above) => name is ['_', ..] || above.Has("private");

        private static CliTreeException NotUnderstood(TaskFile file, JustLine line) =>
            file.Fault(line.Number, "this line is no recipe, assignment or setting.");
    }
}
