using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Dispatch;

/// <summary>Reads the words of another shell that name no known parameter, as <c>pwsh -File</c> does.</summary>
internal sealed class FileArguments(Invocation invocation)
{
    private static readonly string[] CommonAliases = "ea ev wa wv infa iv proga ov ob pv vb db wi cf".Split(' ');

    private readonly Command command = invocation.Command.Command;
    private LineReader? line;

    /// <summary>
    /// <c>--</c> for a command that can take it among its remaining words, where no parameter has this name. Null for
    /// one that would refuse it.
    /// </summary>
    public CallItem? Separator => TakesRest ? new CallItem { Flag = "--", ParameterName = "--" } : null;

    private bool TakesRest => command.AllowUnknown || command.Options.Any(option => option.Position == int.MaxValue);

    private bool IsDynamic => ((PowerShellTarget)command.HostTarget!).HasDynamicParameters();

    /// <summary>Null for a word that is a value as it stands.</summary>
    public CallItem? ItemOf(Word word)
    {
        if (!word.IsDashed)
        {
            return FillsTruth(word) ? CallItem.Of(ParameterSpelling.TruthOf(word.Text)) : null;
        }

        return FlagScope.ReadsAsValue(word) ? null : Parameter(word.Text);
    }

    private CallItem Parameter(string text)
    {
        var isLong = text[1] == '-';
        var end = isLong ? text.AsSpan().IndexOfAny('=', ':') : text.IndexOf(':');
        var name = (end < 0 ? text : text[..end]).Replace("-", "", StringComparison.Ordinal);
        if (name.Length == 0 || !MayBeParameter(name, isLong))
        {
            return new CallItem { Flag = text, ParameterName = text[1..] };
        }

        if (end < 0)
        {
            return new CallItem { Flag = text, ParameterName = name };
        }

        var value = text[(end + 1)..];
        var given = bool.TryParse(value.TrimStart('$'), out var truth) ? truth : (object)value;
        return CallItem.Of(given) with { Flag = text[..(end + 1)], ParameterName = name };
    }

    // Any other word stays whole, where pwsh -File would break it at a colon.
    private bool MayBeParameter(string name, bool isLong)
    {
        var isCommon =
            !isLong && !command.AllowUnknown && CommonAliases.Contains(name, StringComparer.OrdinalIgnoreCase);
        return isCommon || IsDynamic;
    }

    private bool FillsTruth(Word word)
    {
        foreach (var option in command.Options.Where(option => option.Type == DataTypes.Bool && !option.IsSwitch))
        {
            line ??= new LineReader(new Route(invocation.Command) { Words = invocation.Words });
            if (line.Given.TryGetValue(option, out var given) && given.Exists(one => ReferenceEquals(one, word)))
            {
                return true;
            }
        }

        return false;
    }
}
