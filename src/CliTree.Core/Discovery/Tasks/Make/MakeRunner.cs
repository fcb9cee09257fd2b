using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>The targets of a Makefile that are things to do, rather than files to build.</summary>
internal sealed partial class MakeRunner : ITaskRunner
{
    private static readonly RunnerCall Call = new("GNU Make, with your system's package manager");

    public string Name => "make";

    public int? RankOf(string fileName) => TaskRunners.RankAmong(fileName, "GNUmakefile", "Makefile");

    public bool Suits(string fileName) =>
        Path.GetExtension(fileName).ToUpperInvariant() is ".MK" or ".MAK" or ".MAKE"
        || fileName.Contains("makefile", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<Command> Read(TaskFile file)
    {
        var variables = new MakeVariables();
        variables.Assign("CURDIR", "", ".");
        var rules = new MakeRules(file, file, variables).Read();
        var byTarget = rules
            .SelectMany(rule => rule.Targets, (rule, target) => KeyValuePair.Create(target, rule))
            .ToLookup(pair => pair.Key, pair => pair.Value);
        var phony = byTarget[".PHONY"].SelectMany(rule => rule.Needs).ToHashSet();
        foreach (var target in byTarget.Where(target => IsPublic(target.Key)))
        {
            var name = target.Key;
            var help = target.FirstOrDefault(rule => rule.Help is { Length: > 0 });
            if (
                target.All(rule => rule.SetsVariable) || (help is null && !phony.Contains(name) && IsFile(target, file))
            )
            {
                continue;
            }

            var main = help ?? target.FirstOrDefault(rule => rule.Recipe.Count > 0) ?? target.First();
            var summary = help?.Help
                ?? target.Prepend(main).Select(rule => CommentOn(name, rule)).FirstOrDefault(text => text is not null);
            var program = new ExternalProgram("make", "-f", Path.GetFileName(file.Path), name)
            {
                WorkingDirectory = file.Folder,
                Runner = Call,
            };
            yield return TaskRunners.Task(name, summary, main.Path, program) with
            {
                Tags = main.Heading is null ? [] : [main.Heading],
            };
        }
    }

    // FORCE is the customary target that only makes others run.
    private static bool IsPublic(string name) =>
        name[0] is not ('.' or '_') && name != "FORCE" && !name.AsSpan().ContainsAny("%*\\(\0");

    // Many Makefiles never say .PHONY, so the lack of it proves nothing.
    private static bool IsFile(IGrouping<string, MakeRule> target, TaskFile file)
    {
        var name = target.Key;
        var hasRecipe = target.Any(rule => rule.Recipe.Count > 0);
        var needs = target.SelectMany(rule => rule.Needs).ToList();
        return name.AsSpan().ContainsAny('.', '/')
            || (!hasRecipe && needs.Count == 0)
            || needs.Exists(need => need.EndsWith(".o", StringComparison.Ordinal))
            || target.SelectMany(rule => rule.Recipe).Any(line => Writes(line, name))
            || file.Reading.HasFile(file.Beside(name));
    }

    private static bool Writes(string recipeLine, string name) =>
        Output()
            .Matches(recipeLine)
            .Select(output => output.Groups["file"].Value)
            .Any(file => file == name || file == $"./{name}" || file.Split('/')[^1] == "$@");

    // The first sentence or line of the comment above the rule, less any "name:" that it starts with.
    private static string? CommentOn(string name, MakeRule rule)
    {
        var marked = rule.Comments.FindAll(line => line is ['#', '#' or ':', ' ', ..]);
        var text = (marked.Count > 0 ? marked : rule.Comments)
            .Select(line => line.Trim('#', ':', ' ', '\t'))
            .SkipWhile(line => !line.Any(char.IsLetter))
            .TakeWhile(line => line.Any(char.IsLetter));
        var comment = Text.Sentences.First(string.Join(' ', text));
        if (
            comment.StartsWith(name, StringComparison.Ordinal)
            && comment[name.Length..].TrimStart() is [':' or '-', ' ', .. var rest]
        )
        {
            return rest;
        }

        return comment.Length == 0 || comment.Equals(name, StringComparison.OrdinalIgnoreCase) ? null : comment;
    }

    [GeneratedRegex("""(\s-o|>|\btouch|\bmkdir( -p)?)\s*["']?(?<file>[^\s"';]+)""")]
    private static partial Regex Output();
}
