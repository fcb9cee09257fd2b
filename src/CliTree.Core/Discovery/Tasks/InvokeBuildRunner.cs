using System.Text.RegularExpressions;
using CliTree.Parsing;

namespace CliTree.Discovery;

/// <summary>
/// The tasks of a <c>*.build.ps1</c>, run by Invoke-Build in a pwsh of its own. PowerShell's parser is not used to read
/// them, because the native launcher has none.
/// </summary>
internal sealed partial class InvokeBuildRunner : ITaskRunner
{
    private const string CheckModule =
        "if (-not (Get-Command Invoke-Build -ErrorAction Ignore)) { [Console]::Error.WriteLine("
        + "'This task needs Invoke-Build, which was not found. Run: Install-Module InvokeBuild'); exit 127 };";

    public string Name => "invoke-build";

    public int? RankOf(string fileName) =>
        fileName.EndsWith(".build.ps1", StringComparison.OrdinalIgnoreCase) ? 0 : null;

    public bool Suits(string fileName) => fileName.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<Command> Read(TaskFile file)
    {
        var options = OptionsOf(file);
        var tasks = TasksOf(file).AsEnumerable().Reverse().DistinctBy(task => task.Name.ToUpperInvariant());

        // The task called "." is only the default.
        foreach (var task in tasks.Where(task => task.Name is not ("." or ['_', ..])))
        {
            var call = $"{CheckModule} Invoke-Build -Task {Quote(task.Name)} -File {Quote(file.Path)}";
            var program = new ExternalProgram("pwsh", "-NoProfile", "-Command")
            {
                Runner = new RunnerCall("PowerShell 7, from https://aka.ms/powershell")
                {
                    Arrange = words => [string.Join(' ', words.Select(AsCode).Prepend(call))],
                },
            };
            yield return TaskRunners.Task(task.Name, task.Summary, task.Source!, program) with
            {
                Options = options,
            };
        }
    }

    // Only a parameter's name stays bare, so no word can become code.
    private static string AsCode(Word word)
    {
        if (Flag().Match(word.Text) is not { Success: true } flag)
        {
            return Quote(word.Text);
        }

        var value = flag.Groups["value"];
        if (!value.Success)
        {
            return word.Text;
        }

        var code = bool.TryParse(value.Value.TrimStart('$'), out var isOn) ? $"${isOn}" : Quote(value.Value);
        return $"{flag.Groups["name"]}:{code}";
    }

    // PowerShell takes the typographic quotes for plain ones.
    private static string Quote(string text) =>
        $"'{string.Concat(text.Select(letter => new string(letter, letter is '\'' or (>= '‘' and <= '‛') ? 2 : 1)))}'";

    private static List<Command> TasksOf(TaskFile file)
    {
        var code = CodeOf(file);
        var tasks = new List<Command>();
        foreach (Match statement in Statement().Matches(code))
        {
            var word = WordAt(file, statement.Groups["word"]);
            if (statement.Groups["task"].Success)
            {
                var synopsis = SynopsisAbove(file.Text, code, statement.Index);
                tasks.AddRange(word.Contains('$') ? [] : [new Command(word, synopsis) { Source = file.Path }]);
                continue;
            }

            var path = OwnFolder().Replace(word, ".").Replace('\\', '/');
            if (!path.Contains('$') && file.Reading.HasFile(file.Beside(path)))
            {
                tasks.AddRange(file.Reading.Read(file.Beside(path), TasksOf));
            }
        }

        return tasks;
    }

    /// <summary>The text with its comments blanked and its strings filled, so that all that is left is code.</summary>
    private static string CodeOf(TaskFile file) =>
        NoCode()
            .Replace(file.Text.Replace('\u00A0', ' '), part =>
            {
                if (part.Groups["open"].Success)
                {
                    throw file.Fault(file.LineAt(part.Index), $"this {part.Value} is never closed.");
                }

                var isComment = part.Value[0] is '#' or '<';
                return string.Concat(
                    part.Value.Select(letter =>
                        !isComment ? '_'
                        : letter == '\n' ? letter
                        : ' '
                    )
                );
            });

    private static string WordAt(TaskFile file, Capture word) =>
        file.Text.Substring(word.Index, word.Length).Trim('\'', '"');

    private static string? SynopsisAbove(string text, string code, int statement)
    {
        var comments = text[code.AsSpan(0, statement).TrimEnd().Length..statement];
        return Synopsis().Matches(comments).LastOrDefault()?.Groups["text"].Value;
    }

    // The script's parameters serve all of its tasks.
    private static List<Option> OptionsOf(TaskFile file)
    {
        var options = new List<Option>();
        var code = CodeOf(file);
        var start = 0;
        var block = ParamBlock().Match(code);
        foreach (Capture variable in block.Groups["name"].Captures)
        {
            start = Math.Max(start, block.Groups["list"].Index);
            var attributes = code[start..variable.Index];
            var set = ValidateSet().Match(attributes).Groups["value"].Captures;
            List<string> choices = [.. set.Select(value => file.Text.Substring(start + value.Index, value.Length))];
            var declared = new Declaration(variable.Value)
            {
                Spellings = ["-" + variable.Value],
                Placeholder = attributes.Contains("[switch]", StringComparison.OrdinalIgnoreCase) ? null : "value",
                Type = choices.Count > 0 ? DataTypes.Choice(choices.ConvertAll(text => text.Trim('\'', '"'))) : null,
            };
            options.Add(new Option(declared, null));
            start = variable.Index;
        }

        return [.. options.DistinctBy(option => option.Name)];
    }

    [GeneratedRegex(
        """
            `. | <\#.*?\#> | (?<![^\s;(){}])\#[^\n]* | @'[ \t]*\n(.*?\n)??'@ | @"[ \t]*\n(.*?\n)??"@
            | (?<open> <\# | @['"](?=[ \t]*\n) ) | '[^']*' | "(?>[^"`$]+|`.|\$\([^()\n]*\)|\$)*" | (?<open>['"])
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NoCode();

    [GeneratedRegex(
        @"(^|(?<=;))[ \t]*((?<task>task|Add-BuildTask)[ \t]+(-Name[ \t:]+)?|\.[ \t]+)(?<word>[^-\s(){};@][^\s(){};]*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Statement();

    // A parameter is a variable that comes first in the list, or after a comma, behind any attributes.
    [GeneratedRegex(
        """
            \A (?> \s+ | using\s[^\n]* | \[[^\n]*\] )* param \s* \( (?<list>)
            (?> (?> \s+ | (?<depth>\[) | (?<-depth>\]) | (?(depth)[^\[\]]|(?!)) )* \$(?<name>\w+)
                (?> [^(){},] | (?<depth>[({]) | (?<-depth>[)}]) | (?(depth),|(?!)) )* ,? )*
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ParamBlock();

    [GeneratedRegex(
        @"ValidateSet\((\s*(?<value>_+|\d+)\s*,?)+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ValidateSet();

    [GeneratedRegex(
        @"^[ \t]*(\#*[ \t]*Synopsis[ \t]*:|\.Synopsis\s*^)(?<text>.*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline
    )]
    private static partial Regex Synopsis();

    [GeneratedRegex(@"^\$(PSScriptRoot|BuildRoot)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OwnFolder();

    [GeneratedRegex(@"\A(?<name>-[A-Za-z][A-Za-z0-9_]*)(:(?<value>.*))?\z", RegexOptions.Singleline)]
    private static partial Regex Flag();
}
