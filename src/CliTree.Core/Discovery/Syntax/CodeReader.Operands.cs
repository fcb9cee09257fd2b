using System.Text;

namespace CliTree.Discovery;

// Names, literals and closures, with the calls and indexes that follow them.
internal sealed partial class CodeReader
{
    // A longer one is no name that anybody looks for, and would be copied at each dot.
    private const int LongestName = 200;

    private bool IsAtLambda => IsRuby && Next.Code == "->";

    private bool IsGlued => Next.Start == tokens[at - 1].End;

    private bool IsAtMember =>
        Ahead(1).Value is Name
        && Next.Code switch
        {
            "." or "?." or "&." => language is not (ScriptLanguage.Perl or ScriptLanguage.Php),
            "->" => language is ScriptLanguage.Perl or ScriptLanguage.Php,
            ":" => language == ScriptLanguage.Lua,
            "::" => IsGlued,
            _ => false,
        };

    /// <summary>A bare name, as the call that it is when it stands for a statement or a decorator.</summary>
    private static Part AsCall(Part part)
    {
        if (part is not Name name || name.Text.All(char.IsAsciiDigit) || (name.HasSigil && !name.Text.Contains('.')))
        {
            return part;
        }

        var dot = name.Text.LastIndexOf('.');
        var receiver = dot < 0 ? null : new Name(name.Text[..dot]) { Start = name.Start, End = name.Start + dot };
        return new Call(name.Text[(dot + 1)..])
        {
            Receiver = receiver,
            Start = name.Start,
            End = name.End,
        };
    }

    private void ReadOperand(List<Part> row, string? stop)
    {
        SkipQualifiers();
        if (IsRuby && KindOfBlock() is not null)
        {
            ReadCompound(row);
            return;
        }

        var operand = Closure(stop) ?? (Next.Value is null ? Bracketed() : Value());
        var isOpen = true;
        while (operand is not Block && Suffixed(operand, stop, ref isOpen) is { } longer)
        {
            operand = longer;
        }

        row.Add(operand);
    }

    private Part Value()
    {
        var value = tokens[at++].Value!;
        if (value is not Literal { IsQuoted: true, IsDocument: false } literal)
        {
            return value;
        }

        // Strings that are joined at once are one string.
        var joiner = language switch
        {
            ScriptLanguage.Perl or ScriptLanguage.Php => ".",
            ScriptLanguage.Lua => "..",
            _ => "+",
        };
        StringBuilder? text = null;
        while (true)
        {
            var skipped = Next.Code == joiner ? 1 : 0;
            var canJoin = skipped == 1 || ((IsPython || IsRuby) && !IsAtLineEnd);
            if (!canJoin || Ahead(skipped).Value is not Literal { IsQuoted: true, IsDocument: false } further)
            {
                literal.Text = text?.ToString() ?? literal.Text;
                return Placed(literal, literal.Start);
            }

            (text ??= new StringBuilder(literal.Text)).Append(further.Text);
            literal.IsFixed &= further.IsFixed;
            at += skipped + 1;
        }
    }

    private Part? Closure(string? stop)
    {
        var start = Next.Start;
        if (KindOfBlock() is BlockKind.Function or BlockKind.Class && !IsPython)
        {
            var function = new List<Part>();
            ReadCompound(function);
            return function[0];
        }

        var closure = new Block(BlockKind.Closure, "");
        if (IsAtLambda && Take("->"))
        {
            ReadParameters(closure);
            return Next.Code is "{" or "do" ? RubyBlock(closure) : Placed(closure, start);
        }

        if (IsPython && Take("lambda"))
        {
            Inside(isInBrackets, () => closure.Head = Items(stop: ":"));
            Expect(":");
        }
        else if (IsJavaScript && Next.Value is Name only && Ahead(1).Code == "=>")
        {
            closure.Parameters.Add(new FormalParameter(only.Text, null, null));
            at += 2;
        }
        else if (IsJavaScript && Next.Code == "(" && CodeAfter(Next) == "=>")
        {
            ReadParameters(closure);
            Expect("=>");
        }
        else if (IsJavaScript && Next.IsBareWord && Ahead(1).Code == "(" && CodeAfter(Ahead(1)) == "{" && stop != "{")
        {
            // A method of a class or an object.
            (closure.Kind, closure.Name) = (BlockKind.Function, tokens[at++].Code);
            ReadParameters(closure);
        }
        else
        {
            return null;
        }

        if (IsJavaScript && Next.Code == "{")
        {
            ReadBraces(closure);
        }
        else if (Expression(stop) is { } result)
        {
            closure.Statements.Add(result);
        }

        return Placed(closure, start);
    }

    private string? CodeAfter(ScriptToken bracket) =>
        bracket is { Closer: { } closer } ? Ahead(closer + 1 - at).Code : null;

    private Block RubyBlock(Block block)
    {
        var opener = tokens[at++];
        ReadParameters(block);
        ReadStatements(block.Statements);
        if (opener.Code == "do")
        {
            ReadClauses(block, block.Statements);
        }
        else
        {
            Expect("}");
        }

        return Placed(block, opener.Start);
    }

    /// <summary>The operand with what follows it; null when nothing of it does.</summary>
    /// <param name="operand">What was read so far.</param>
    /// <param name="stop">What ends the expression.</param>
    /// <param name="isOpen">Whether it ends in a name, which arguments may follow.</param>
    private Part? Suffixed(Part operand, string? stop, ref bool isOpen)
    {
        // Python's "from .tools" names a module beside this one.
        if (IsAtMember && !(IsPython && (IsAtLineEnd || operand is Name { Text: "from" })))
        {
            at += 2;
            isOpen = true;
            var member = ((Name)tokens[at - 1].Value!).Text;
            return operand is Name { Text.Length: < LongestName } owner
                ? Longer(owner, $".{member}")
                : Placed(new Call(member) { Receiver = operand }, tokens[at - 1].Start);
        }

        if (IsAtLineEnd || Next.Code == stop)
        {
            return null;
        }

        var called = isOpen ? AsCall(operand) as Call : null;
        isOpen = false;
        if (IsRuby && Next.Code is "do" or "{" && (called ?? operand) is Call { Body: null } owning)
        {
            owning.Body = RubyBlock(new Block(BlockKind.Closure, Next.Code));
            return Placed(owning, owning.Start);
        }

        if (called is not null && TakesBareArguments(called))
        {
            ReadBareArguments(called, stop);
            return Placed(called, called.Start);
        }

        var isArrow = IsPerl && Ahead(1).Code is "(" or "[" or "{" && Take("->");
        if (Next.Code == "(" && (isArrow || called is not null || IsGlued))
        {
            var call = called ?? new Call("") { Receiver = operand, Start = Next.Start };
            call.Arguments.AddRange(Bracketed().Items);
            return Placed(call, call.Start);
        }

        var isIndex = Next.Code == "[" || (IsPerl && Next.Code == "{");
        return isIndex && IsGlued ? Indexed(operand) : null;
    }

    private Name Longer(Name name, string suffix) =>
        Placed(new Name(name.Text + suffix) { HasSigil = name.HasSigil }, name.Start);

    private Part Indexed(Part operand)
    {
        var first = at;
        var index = Bracketed();
        var isFixed = at - first <= 6 && tokens[(first + 1)..at].TrueForAll(IsFixedIndex);
        return operand is Name { Text.Length: < LongestName } name && isFixed
            ? Longer(name, cursor.Slice(index.Start, index.End))
            : Placed(new Group('\0', [operand, index]), operand.Start);
    }

    private bool IsFixedIndex(ScriptToken token) =>
        token.Closes
        || token.Code is ":" or "-" or [>= '0' and <= '9', ..]
        || token.Value?.Fixed is not null
        || (IsPerl && token.IsBareWord);

    private bool TakesBareArguments(Call call)
    {
        if (IsAtBlockEnd || IsAtModifier || IsAtOperatorWord)
        {
            return false;
        }

        var isKeyword =
            call.Receiver is null
            && call.Name is "return" or "raise" or "throw" or "import" or "from" or "echo" or "assert" or "use";
        if (isKeyword)
        {
            return Next.Value is not null || Next.Code is "(" or "[" or "{" or "!" or "-" or "*" or ".";
        }

        if (IsRuby || (IsPerl && call.Receiver is not Name { Text: [>= 'a' and <= 'z', ..] }))
        {
            var startsValue = Next.Code is "[" or "->" or "\\" && !IsGlued;
            return (Next.Value is not null && Next.Code is not ("do" or "then")) || startsValue || Next.Code == "{";
        }

        // Python 2's print, PHP's require, and Lua's call with one string or table.
        var isLua = language == ScriptLanguage.Lua;
        return Next.Value is Literal || (call.Name == "print" && Next.Value is Name) || (isLua && Next.Code == "{");
    }

    private void ReadBareArguments(Call call, string? stop)
    {
        if (IsPerl && Next.Code == "{" && call.Name != "return")
        {
            var block = new Block(BlockKind.Closure, "{") { Start = Next.Start };
            ReadBraces(block);
            call.Body = Placed(block, block.Start);
            if (call.Name is not ("map" or "grep" or "sort" or "first" or "any" or "print"))
            {
                return;
            }
        }

        if (IsPerl && call.Name is "print" or "printf" or "say" && Next.Value is Name && Ahead(1).Value is Literal)
        {
            call.Receiver = tokens[at++].Value;
        }

        // A block that follows belongs to this call, and not to its last argument.
        call.Arguments.AddRange(Items(IsRuby ? stop ?? "do" : stop));
    }
}
