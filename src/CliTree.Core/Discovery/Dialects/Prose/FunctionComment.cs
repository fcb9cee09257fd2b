namespace CliTree.Discovery;

/// <summary>Finds the docstring or comment of the function that is a script's whole job.</summary>
internal static class FunctionComment
{
    private static readonly Phrases Keywords = new("function|def|sub|async|export|default|local|filter|class");

    /// <summary>Null when no function is, or that function has no comment.</summary>
    public static HeaderProse? Of(ScriptSource script)
    {
        var (functions, lineCount) = TopLevelFunctions(script);
        var main = functions.Find(function => OwnName.Is(function.Name, script))
            ?? Only(functions.FindAll(function => IsCommand(function, script)))
            ?? Only(functions.FindAll(function => functions.Count == 1 && function.Size * 2 > lineCount));
        if (main is null)
        {
            return null;
        }

        var body = main.Start;
        var openBrackets = 0;
        do
        {
            openBrackets += body.Line!.Count('(') - body.Line!.Count(')');
            body.Advance();
        } while (body.Line is { } line && (openBrackets > 0 || line.Trim() is "" or "{"));

        // The first comment in a body is as likely about the first step.
        var isSure = IsCommand(main, script) || OwnName.Is(main.Name, script);
        var standing = isSure ? Standing.Header : Standing.Doubtful;
        var inside = LeadingComments.At(script, body);
        if (inside is not null && BlockSyntax.Opening(body.Line!.Trim(), script) is { IsDocstring: true })
        {
            return HeaderProse.Of(script, inside, standing);
        }

        var comment = main.Above is { } above ? LeadingComments.At(script, above) : inside;
        return comment is null
            ? null
            : HeaderProse.Of(script, comment, main.Above is null ? Standing.Doubtful : standing);
    }

    private static bool IsCommand(Function function, ScriptSource script) =>
        function.IsDecorated || script.Has($"typer.run({function.Name})");

    private static Function? Only(List<Function> functions) => functions.Count == 1 ? functions[0] : null;

    private static (List<Function> Functions, int LineCount) TopLevelFunctions(ScriptSource script)
    {
        var functions = new List<Function>();
        var lineCount = 0;
        var isDecorated = false;
        Function? open = null;
        LineCursor? comment = null;
        for (var cursor = new LineCursor(script.Text); cursor.Line is { } line; cursor.Advance())
        {
            if (LeadingComments.MarkerLength(line, script) > 0 || line is ['/', '*', ..] or [' ', '*', ..])
            {
                comment ??= cursor;
                continue;
            }

            if (line is [not (' ' or '\t' or '{' or '}' or ')'), ..])
            {
                isDecorated |= line[0] == '@' && line.Split('.', '(') is [_, "command" or "group" or "callback", ..];
                open = CodeLines.Defines(line) ? new Function(NameIn(line), cursor, comment, isDecorated) : null;
                if (open is not null)
                {
                    functions.Add(open);
                    isDecorated = false;
                }
            }

            comment = null;
            if (line.Length > 0 && (open is not null || CodeLines.KindOf(line) != CodeStage.Import))
            {
                lineCount++;
                open?.Size += 1;
            }
        }

        return (functions, lineCount);
    }

    private static string NameIn(string definition) =>
        Array.Find(definition.Split(' ', '(', '{', ':'), word => word.Length > 0 && !Keywords.Holds(word)) ?? "";

    /// <param name="Name">Its name.</param>
    /// <param name="Start">Its first line.</param>
    /// <param name="Above">The first line of the comment that touches it from above.</param>
    /// <param name="IsDecorated">Whether a decorator of click or Typer makes it a command.</param>
    private sealed record Function(string Name, LineCursor Start, LineCursor? Above, bool IsDecorated)
    {
        public int Size { get; set; }
    }
}
