using CliTree.Completion;

namespace CliTree.Discovery;

/// <summary>Lines of a comment that tell a user nothing: licences, lines for tools, rules, the file's name.</summary>
internal static class Boilerplate
{
    private static readonly Phrases ToolLines = new(
        """
        shellcheck|-*-|vim:|vi:|ex:|vim600:|kate:|emacs:|mode:|coding:|coding=|encoding:|encoding=|-w|!/|! /|/bin/
        /usr/bin/|frozen_string_literal|typed:|warn_indent:|rubocop:|standard:|pylint:|flake8:|noqa|type:|mypy:|pyright:
        ruff:|fmt:|isort:|pyre-strict|pyre-unsafe|nosec|pragma|eslint-|eslint |jshint|jslint|global |globals 
        prettier-ignore|tslint:|biome-ignore|deno-lint|istanbul ignore|@ts-|@flow|@format|@lint|@generated|@noflow
        <reference|luacheck:|@diagnostic|no critic|perltidy|cspell:|spell-checker:|codespell:|editorconfig-|shfmt
        bashate:|compdef|autoload|%#|$id|$header|$revision|$date|$author|$source|$log|python_argcomplete_ok|answers:
        region|endregion|requires -|[mise]|[usage]|mise |!nix-shell|! nix-shell|sbatch|pbs -|in[|%%|@module|@meta
        luacheck-flags:|begin init info|end init info|easy-install-entry-script|!encoding|!coding|ident
        """
    );

    private static readonly Phrases LicenceStarts = new(
        """
        copyright|(c)|©|copyleft|spdx-|license:|licence:|license :|licensed|licenced|mit license|the mit license|gpl
        gplv2|gplv3|bsd license|bsd 2|bsd 3|apache license|apache 2|isc license|public domain|@license|@copyright
        redistribution|redistributions|permission is|permission to|disclaimer|legal|license|licence|unlicense|cddl
        released under|this work|distributed under|use of this source|this source code|portions copyright
        unless required|the above copyright
        """
    );

    private static readonly Phrases Notices = new("copyright|(c)|©|spdx-|license:|licence:");

    private static readonly Phrases LicenceParts = new(
        """
        rights reserved|free software|general public|under the terms|licensed under|under the mit|under the apache
        license file|file is part of|public domain|copyright (c)|copyright notice|copyright holder|be liable
        endorse or promote|software is provided|same terms as|own risk|gnu gpl|copyright 19|copyright 20|warranty
        warranties|redistribute|redistributed|redistribution|redistributions|redistributing|mit license|mit licence
        mit licensed|ware license|licenses/|copyright holders|distributed in the hope|copying and distribution
        contained in this notice|as is"|as is'|is licensed|is released under|is distributed under|you may opt
        the license is|with the license|of the license|the license for|the license at|subject to the terms
        public license|public licence|permitted to copy|when distributing
        """
    );

    /// <summary>The lines for tools that even text after <c>HELP:</c> leaves out.</summary>
    public static bool IsDirective(string text) =>
        text.StartsWith("shellcheck ", StringComparison.Ordinal)
        || text.StartsWith("-*-", StringComparison.Ordinal)
        || text.StartsWith("vim:", StringComparison.Ordinal)
        || text.StartsWith("ANSWERS:", StringComparison.Ordinal)
        || text.StartsWith("PYTHON_ARGCOMPLETE_OK", StringComparison.Ordinal)
        || (
            text.StartsWith("requires ", StringComparison.OrdinalIgnoreCase)
            && text.Contains(" -", StringComparison.Ordinal)
        )
        || BareLinesProtocol.IsMarker(text);

    /// <summary>The lines without boilerplate, where at most one blank line stands for what was taken out.</summary>
    public static List<string> Remove(List<string> lines, ScriptSource script)
    {
        var kept = new List<string>();
        var paragraphStart = 0;
        var isInLicence = false;
        for (var at = 0; at < lines.Count; at++)
        {
            // Text pasted from a web page brings no-break spaces.
            var line = WithoutKeywords(WithoutEditorMode(lines[at].Replace('\u00A0', ' ')));
            var text = line.Trim();
            if (Ornaments.IsRule(text))
            {
                isInLicence = false;
            }
            else if (isInLicence && !StartsAfresh(text, lines[at - 1].Trim(), script))
            {
                continue;
            }
            else if (IsLicence(text, isFirstText: kept.Count == 0))
            {
                isInLicence = true;
            }
            else if (text is "$Log$" || text.StartsWith("$Log:", StringComparison.Ordinal))
            {
                // The rest of the comment is a log of changes, written by CVS.
                break;
            }
            else if (
                !IsForTools(text, isIndented: line is [' ', ' ', ..] or ['\t', ..])
                && !IsMotto(text, lines.ElementAtOrDefault(at + 1), script)
                && !(kept.Count == paragraphStart && IsBareName(text, kept, script))
            )
            {
                isInLicence = false;
                kept.Add(line);
                continue;
            }

            if (kept is [.., not ""])
            {
                kept.Add("");
            }

            paragraphStart = kept.Count;
        }

        return kept;
    }

    // "Remove old logs  -*- sh -*-"
    private static string WithoutEditorMode(string line)
    {
        var start = line.EndsWith("-*-", StringComparison.Ordinal)
            ? line.IndexOf(" -*-", StringComparison.Ordinal)
            : -1;
        return start > 0 ? line[..start].TrimEnd() : line;
    }

    // "tidy $Revision: 1.4 $", as CVS and Subversion fill it in.
    private static string WithoutKeywords(string line)
    {
        var start = line.EndsWith(" $", StringComparison.Ordinal) ? line.IndexOf(" $", StringComparison.Ordinal) : -1;
        return start > 0 && ToolLines.Start(line.AsSpan(start + 1)) ? line[..start].TrimEnd() : line;
    }

    private static bool IsMotto(string text, string? below, ScriptSource script) =>
        ProjectLines.Include(text, isAboveCopyright: Notices.Start(below.AsSpan().Trim()), script);

    // Below "Usage:", the name alone is the call.
    private static bool IsBareName(string text, List<string> above, ScriptSource script)
    {
        if (!OwnName.IsAll(text, script))
        {
            return false;
        }

        return above is not [.., var heading, ""] || Labels.Split(heading.Trim()) is not { Name: "usage", Value: "" };
    }

    // Tools write in lower case and in no table. So "Type: a list" and "  region   part of the screen" are prose.
    private static bool IsForTools(string text, bool isIndented)
    {
        var length = ToolLines.LengthAtStart(text);
        var isCapitalised = text.Length > 1 && char.IsUpper(text[0]) && char.IsLower(text[1]);
        if (length == 0)
        {
            var isKeyword = text is ['$', >= 'A' and <= 'Z', .., ' ', '$'];
            return isKeyword || BareLinesProtocol.IsMarker(text) || text.Contains("-*-", StringComparison.Ordinal);
        }

        var isRow = char.IsLetter(text[0]) && (isIndented || text.AsSpan(length) is [' ', ' ', ..] or ['\t', ..]);
        return isRow ? IsDirective(text) : !isCapitalised || text[length - 1] is '-' or '[';
    }

    // "License the product" is what a script does, and "License" alone is a heading.
    private static bool IsLicence(string text, bool isFirstText)
    {
        var length = LicenceStarts.LengthAtStart(text);
        var isLoneWord = text.AsSpan(0, length) is "License" or "Licence" or "license" or "Legal" or "legal";
        var isProse = isLoneWord && isFirstText && text.AsSpan(length) is [' ', >= 'a' and <= 'z', ..];
        if (length > 0 && !isProse)
        {
            return true;
        }

        if (!LicenceParts.OccurIn(text))
        {
            return false;
        }

        // "Check the warranty of a laptop", but not "Use at your own risk".
        return !isFirstText || new Sentence(text) is not { StartsWithVerb: true, Words: [not "Use", ..] };
    }

    // A description often follows a one-line copyright with no gap.
    private static bool StartsAfresh(string text, string above, ScriptSource script)
    {
        if (IsLicence(text, isFirstText: false))
        {
            return false;
        }

        var line = new Sentence(text);
        var startsSentence = line.StartsWithCapital || Notices.Start(above);
        return Labels.Split(text) is not null
            || OwnName.After(text, script) is not null
            || (line.SpeaksOfItself && !Digressions.Include(line, script))
            || (line.StartsWithVerb && startsSentence)
            || (Notices.Start(above) && line.IsWords && OwnName.IsSpeltOutIn(line, script));
    }
}
