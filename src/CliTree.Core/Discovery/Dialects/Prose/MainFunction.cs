using System.Text;
using System.Text.RegularExpressions;

namespace CliTree.Discovery;

/// <summary>Finds the function that does a <c>.ps1</c>'s work, where its name is not the file's.</summary>
internal sealed partial class MainFunction
{
    private readonly Dictionary<string, string> bodies = new(StringComparer.OrdinalIgnoreCase);
    private readonly string topLevel;

    private MainFunction(ScriptSource script)
    {
        var code = CommentOrString().Replace(script.Text, "");
        var outside = new StringBuilder();
        var at = 0;
        for (var start = Definition().Match(code); start.Success; start = Definition().Match(code, at))
        {
            outside.Append(code, at, start.Index - at);
            at = EndOfBody(code, start.Index);
            bodies[start.Groups[1].Value] = code[start.Index..at];
        }

        topLevel = outside.Append(code, at, code.Length - at).ToString();
    }

    /// <summary>Which of the functions with help is the main one; null when that is in doubt.</summary>
    public static string? Among(IReadOnlyCollection<string> names, ScriptSource script) =>
        new MainFunction(script).Choose(names);

    /// <summary>The start of a function, with its name as the first group.</summary>
    [GeneratedRegex(
        @"^[ \t]*(?:function|filter)\s+(?:\w+:)?([\w.-]+)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    public static partial Regex Definition();

    private string? Choose(IReadOnlyCollection<string> names)
    {
        var candidates = names.Where(name => bodies.ContainsKey(name) && !Chore().IsMatch(name)).ToList();
        if (candidates.Where(GetsArguments).ToList() is [var handedTo])
        {
            return handedTo;
        }

        var called = candidates.FindAll(name => Calls(topLevel, name).Any());
        var likely = names.Count == 1 ? candidates : called;
        return likely is [var only] && DoesMostWork(only) ? only : null;
    }

    private bool GetsArguments(string name) => Calls(topLevel, name).Any(line => Splat().IsMatch(line));

    // A function that another one calls, or that is shorter than the code around it, is a helper.
    private bool DoesMostWork(string name)
    {
        var others = bodies.Where(body => !body.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
        var rivals = others.Where(other => Calls(topLevel, other.Key).Any()).Sum(other => Size(other.Value));
        return Size(bodies[name]) > Size(topLevel) + rivals && !others.Any(other => Calls(other.Value, name).Any());
    }

    private static IEnumerable<string> Calls(string code, string name) =>
        code.Split('\n')
            .Where(line => line.Split(" \t\r(){};|=".ToCharArray()).Contains(name, StringComparer.OrdinalIgnoreCase));

    private static int Size(string code) => code.Split('\n').Count(line => !string.IsNullOrWhiteSpace(line));

    private static int EndOfBody(string code, int start)
    {
        var depth = 0;
        for (var at = start; at < code.Length; at++)
        {
            if (code[at] == '{')
            {
                depth++;
            }
            else if (code[at] == '}' && --depth == 0)
            {
                return at + 1;
            }
        }

        return code.Length;
    }

    [GeneratedRegex(
        """<#[\s\S]*?#>|#.*|@(?<quote>["'])\r?\n[\s\S]*?\n\k<quote>@|"(`.|[^"`\n])*"|'[^'\n]*'""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"@(PSBoundParameters|args)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Splat();

    // Logging is pasted into many scripts, help and all.
    [GeneratedRegex("^(write|log)|-log(ging|entry|message)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Chore();
}
