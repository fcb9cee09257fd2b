namespace CliTree.Discovery;

// What opens and closes a block: a colon, a brace or a keyword.
internal sealed partial class CodeParser
{
    private bool ReadColon(string code, string next)
    {
        var isClause =
            First is "if" or "elif" or "else" or "for" or "while" or "try" or "except" or "finally" or "with";
        var opensBlock = code == ":" && next != "=" && (isClause || First is "def" or "class" or "match" or "case");
        if (opensBlock)
        {
            Open();
        }

        return opensBlock;
    }

    private bool ReadBrace(string code)
    {
        if (code == "}")
        {
            Close();
        }
        else if (code == ":" && First is "case" or "default" && !IsRuby)
        {
            EndStatement();
        }
        else if (code == "{" && OpensBlock())
        {
            Open();
        }
        else
        {
            return false;
        }

        return true;
    }

    // Otherwise the brace starts a value, and stays in its statement.
    private bool OpensBlock()
    {
        if (IsRuby)
        {
            return pending is [.., { Code: ")" } or { Kind: CodeKind.Word }] && !IsRubyHead();
        }

        var isClause =
            First
            is "if"
                or "elsif"
                or "elseif"
                or "unless"
                or "for"
                or "foreach"
                or "while"
                or "until"
                or "switch"
                or "catch";
        var last = pending is [.., var token] ? token.Code : null;
        var followsKeyword =
            last is "sub" or "else" or "try" or "catch" or "finally" or "do" or "eval" or "BEGIN" or "END";
        return pending is []
            || followsKeyword
            || (isClause && pending is [.., { Code: ")" }])
            || (language != ScriptLanguage.Perl && (pending is [.., { Code: "=>" }] || pending.Find("function") >= 0))
            || First is "sub" or "class" or "interface" or "trait";
    }

    private bool ReadKeyword(string code)
    {
        if (pending is [.., { Code: "." }])
        {
            return false;
        }

        switch (code)
        {
            case "then" or "do":
                Open();
                return true;
            case "end":
                Close();
                CloseCase();
                return true;
            case "else"
            or "elsif"
            or "elseif"
            or "when"
            or "rescue"
            or "ensure" when !IsRuby || code != "rescue" || pending.Count == 0:
                EndHeadOrStatement();
                if (open.TryPeek(out var block) && !block.IsCase)
                {
                    open.Pop();
                }

                pending.Add(new CodeToken(CodeKind.Word, code));
                if (code is "else" or "ensure")
                {
                    Open();
                }

                return true;
            default:
                return false;
        }
    }

    private bool IsRubyHead()
    {
        // `x = if …` opens a block too, unlike `x = 1 if …`.
        var equals = pending.Find("=", "||=");
        return First
                is "if"
                    or "elsif"
                    or "unless"
                    or "while"
                    or "until"
                    or "for"
                    or "case"
                    or "when"
                    or "begin"
                    or "rescue"
                    or "def"
                    or "class"
                    or "module"
            || (equals >= 0 && pending.CodeAt(equals + 1) is "if" or "unless" or "case" or "begin");
    }
}
