using System.Management.Automation.Language;
using System.Reflection;

namespace CliTree.PowerShell.Engine;

/// <summary>Where the user's call stands in their file or on their line, which is where its errors point.</summary>
internal sealed class CallSite
{
    // It is newer than the reference assembly.
    private static readonly PropertyInfo? Statement = typeof(InvocationInfo).GetProperty("Statement");

    private readonly InvocationInfo call;

    public CallSite(InvocationInfo call)
    {
        this.call = call;
        var statement = Statement?.GetValue(call) as string ?? "";
        var lastLine = statement[(statement.LastIndexOf('\n') + 1)..];
        var end = Position(statement.AsSpan().Count('\n') + 1, lastLine.Length + 1, lastLine);
        Whole = new Extent(Position(1, 1, ""), end, statement);
    }

    public IScriptExtent Whole { get; }

    /// <param name="inStatement">
    /// A part of the call's statement, parsed alone; null for what was not typed there.
    /// </param>
    /// <param name="text">What the engine is to read as its text.</param>
    public IScriptExtent Of(IScriptExtent? inStatement, string text)
    {
        if (inStatement is null)
        {
            return new Extent(Whole.StartScriptPosition, Whole.EndScriptPosition, text);
        }

        return new Extent(Position(inStatement.StartScriptPosition), Position(inStatement.EndScriptPosition), text);
    }

    private ScriptPosition Position(IScriptPosition inStatement) =>
        Position(inStatement.LineNumber, inStatement.ColumnNumber, inStatement.Line);

    private ScriptPosition Position(int line, int column, string lineText)
    {
        // The hosting API calls from nowhere.
        if (call.OffsetInLine < 1)
        {
            return new ScriptPosition(null, 1, 1, "");
        }

        return line == 1
            ? new ScriptPosition(call.ScriptName, call.ScriptLineNumber, call.OffsetInLine + column - 1, call.Line)
            : new ScriptPosition(call.ScriptName, call.ScriptLineNumber + line - 1, column, lineText);
    }

    // PowerShell's own class cuts its text from the line, which would not do for a flag that was respelled.
    private sealed class Extent(IScriptPosition start, IScriptPosition end, string text) : IScriptExtent
    {
        public string File => start.File;

        public IScriptPosition StartScriptPosition => start;

        public IScriptPosition EndScriptPosition => end;

        public int StartLineNumber => start.LineNumber;

        public int StartColumnNumber => start.ColumnNumber;

        public int EndLineNumber => end.LineNumber;

        public int EndColumnNumber => end.ColumnNumber;

        public int StartOffset => 0;

        public int EndOffset => 0;

        public string Text => text;

        public override string ToString() => text;
    }
}
