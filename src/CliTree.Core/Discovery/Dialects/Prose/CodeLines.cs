namespace CliTree.Discovery;

/// <summary>How far into a script a line of code shows it to be.</summary>
internal enum CodeStage
{
    None,

    /// <summary>A line such as <c>set -e</c>, which people put ahead of the header.</summary>
    Setting,

    /// <summary>An import or a list of parameters. A header seldom follows one.</summary>
    Import,

    /// <summary>A constant, or a library that a shell reads in.</summary>
    Assignment,

    Work,
}

/// <summary>Tells the lines of code that may stand around a script's header, in any language.</summary>
internal static class CodeLines
{
    private static readonly Phrases Settings = new(
        """
        set -|set +|shopt |setopt |emulate |echo off|echo on|setlocal|cls
        chcp |title |color |<?php|use strict|use warnings|use utf8|use v5|use 5|'use strict'|"use strict"
        from __future__|set-strictmode|$erroractionpreference|declare(strict|if (@|ifs=$'|option explicit|package main
        """
    );

    private static readonly Phrases Imports = new(
        """
        import |from |require |require(|require_relative |use |using |param(|param (|[cmdletbinding|[outputtype
        [diagnostics|import-module |add-type -a|add-pssnapin
        """
    );

    private static readonly Phrases Definitions = new(
        """
        function|def|class|sub|async|exports|module.exports|local function|filter|export function|export default
        export async|export const|export class
        """
    );

    private static readonly Phrases Preparations = new(
        "source|. |if|case|cd|while getopts|trap|my|our|local|const|let|var"
    );

    /// <param name="text">A trimmed line.</param>
    public static CodeStage KindOf(string text)
    {
        if (text.Length == 0)
        {
            return CodeStage.None;
        }

        // A batch file that is also a subroutine starts with its label.
        if (
            Settings.Start(text.AsSpan().TrimStart("@ "))
            || text is "clear" or "Clear-Host"
            || text.EndsWith("&& set -x", StringComparison.Ordinal)
            || (text is [':', _, ..] && char.IsLetter(text[1]))
        )
        {
            return CodeStage.Setting;
        }

        var requires = text.Contains("= require", StringComparison.Ordinal);
        var isParam = text.Equals("param", StringComparison.OrdinalIgnoreCase);
        var isMetadata = text.StartsWith("__", StringComparison.Ordinal) && text.Contains('=');
        if (requires || isParam || isMetadata || Imports.Start(text))
        {
            return CodeStage.Import;
        }

        var words = text.Split(' ', 3);
        var assigns =
            words[0].IndexOf('=') > 0
            || words
                is [_, "=", _]
                    or ["local" or "const" or "let" or "var" or "my" or "our" or "readonly" or "export", _, ..]
                    or ["source" or "." or "cd", _, ..];
        return assigns && !Defines(text) ? CodeStage.Assignment : CodeStage.Work;
    }

    /// <summary>Whether the line starts a function or a class.</summary>
    public static bool Defines(string text)
    {
        var code = text.AsSpan().Trim();
        return Definitions.Start(code) || (code is [.., '{'] && code[..^1].TrimEnd() is [.., '(', ')']);
    }

    /// <summary>Whether the lines below it are a function's body, or text that only looks like code.</summary>
    public static bool OpensTextOrBody(string text) =>
        Defines(text)
        || text.Contains("<<", StringComparison.Ordinal)
        || text is [.., '@', '"' or '\'']
        || text.Count('"') % 2 == 1;

    public static int BracketsOpenedBy(string line)
    {
        var count = 0;
        foreach (var letter in line)
        {
            count += letter is '(' or '{' ? 1 : 0;
            count -= letter is ')' or '}' ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// Whether the line only gets ready for the work: it defines, assigns, loads or checks something.
    /// </summary>
    public static bool Prepares(string text) =>
        Defines(text) || Preparations.Start(text) || text.Split(' ', 3).Take(2).Any(word => word.Contains('='));
}
