namespace CliTree.Discovery;

/// <summary>The verbs that say what a script does.</summary>
internal static class Verbs
{
    private const int ShortestVerb = 3;

    private static readonly string[] Prefixes = ["re", "un", "de", "pre", "post", "auto", "bulk", "batch"];

    // Words that are more often nouns in a comment, such as "port" and "source", are left out.
    private static readonly Phrases Known = new(
        """
        abbreviate|accept|accumulate|acquire|activate|adapt|add|adjust|advance|aggregate|alert|align|allocate|allow
        alter|amend|analyse|analyze|animate|annotate|announce|anonymise|anonymize|append|apply|approve|approximate
        archive|arrange|ask|assemble|assert|assign|associate|attach|attempt|audit|authenticate|automate|back up|backport
        backup|bake|ban|beep|benchmark|bind|blacklist|blank|blend|blink|block|blow|blur|boost|boot|bootstrap|bounce
        break|brew|bring|broadcast|browse|build|bump|bundle|burn|buy|cache|calculate|calibrate|call|cancel|capture|carry
        carve|cat|catch|categorise|categorize|cause|celebrate|center|change|check|checkout|cherry-pick|choose|chop|claim
        classify|clean|cleanup|clear|clip|clone|close|coalesce|collapse|collate|collect|color|colorize|colour|combine
        commit|compact|compare|compile|complete|compose|compress|compute|concatenate|condense|conduct|configure|confirm
        connect|consolidate|construct|control|convert|convey|cook|copy|correct|correlate|count|crack|craft|crawl|create
        crop|crunch|curl|cut|cycle|debug|decode|decrease|decrypt|dedupe|define|deflate|defrag|defragment|delay|delegate
        delete|deliver|demonstrate|demote|deploy|derive|descend|describe|designate|destroy|detach|detect|determine
        diagnose|dial|diff|dig|dim|disable|disassemble|discard|disconnect|discover|dismount|dispatch|display|dissect
        distribute|divide|do|downgrade|download|downsample|drain|draw|drop|dump|duplicate|ease|echo|edit|eject|elevate
        email|embed|emit|empty|emulate|enable|encode|encrypt|enforce|enhance|enqueue|enrich|enroll|ensure|enumerate
        erase|escape|establish|estimate|evaluate|evict|examine|exclude|execute|exercise|expand|expire|explain|explode
        explore|export|expose|extend|extract|facilitate|fade|feed|fetch|fill|filter|finalise|finalize|find|finish|fix
        flatten|flip|flush|focus|fold|follow|force|forget|fork|format|forward|free|freeze|fuzz|gather|generalise
        generalize|generate|get|give|grab|grant|graph|greet|grep|group|guard|guess|gzip|handle|harden|harvest|hash|haul
        help|hibernate|hide|highlight|hire|hold|hop|hunt|identify|illustrate|imitate|impersonate|implement|import
        improve|increase|increment|indent|index|infer|inflate|inform|ingest|initialise|initialize|initiate|inject|insert
        inspect|install|instantiate|instruct|integrate|interact|intercept|interleave|interpolate|interpret|interrogate
        intersect|invert|investigate|invite|invoke|isolate|iterate|join|jump|keep|kick|kill|label|launch|learn|leave|let
        liberate|lift|limit|linearise|linearize|link|lint|list|listen|load|localise|localize|locate|lock|log|look|lookup
        loop|lower|maintain|make|manage|manipulate|map|mark|mask|match|materialize|maximise|maximize|measure|mend|merge
        migrate|mimic|minify|minimise|minimize|mirror|mix|mock|modify|modulate|monitor|mop|mount|move|multiply|mute|nag
        nap|navigate|negate|normalise|normalize|notify|nuke|nullify|obfuscate|obtain|offboard|offer|onboard|open|operate
        optimise|optimize|orchestrate|organise|organize|output|overlay|override|overwrite|pack|package|pad|paint|parse
        paste|patch|pause|pay|peek|perform|persist|personalize|pick|pin|ping|pipe|place|plant|play|plot|pluck|poke
        polish|poll|pop|populate|post|predict|prepare|prepend|present|prettify|pretty-print|prevent|print|prioritize
        probe|process|produce|profile|promote|prompt|protect|prove|provide|provision|prune|publish|pull|purge|push|put
        quantify|quarantine|query|queue|quit|quote|raise|randomise|randomize|rank|read|reap|rebase|receive|reconcile
        record|recover|recurse|redact|redirect|redo|reduce|refactor|refine|refresh|register|reject|relay|release
        remediate|remind|rename|render|renew|reorder|repair|repeat|replenish|replicate|reply|report|request|rescue
        resize|respond|restrict|restructure|resume|retire|retrieve|retry|reveal|reverse|revert|revive|revoke|reword
        rinse|rip|roll|rotate|run|sanitise|sanitize|save|say|scaffold|scale|scan|schedule|scramble|scrape|scroll|scrub
        search|seed|seek|select|sell|send|separate|serialise|serialize|serve|set|setup|sew|shake|share|shelve|shift|ship
        shorten|shout|show|shrink|shuffle|shut|shutdown|sign|silence|simplify|simulate|sing|skip|sleep|slice|smooth|snap
        snapshot|sniff|snooze|solve|sort|spawn|speak|speed|spin|splice|split|spoof|spread|squash|stage|stamp|standardise
        standardize|start|stash|steal|stir|stitch|stop|store|straighten|stream|strip|submit|subsample|subscribe
        substitute|subtract|suggest|sum|summarise|summarize|supervise|suppress|survey|suspend|swap|sweep|switch|symlink
        sync|synchronise|synchronize|tabulate|tag|tail|take|tally|teach|tear|tease|tell|terminate|test|throttle|throw
        tickle|tidy|toggle|tokenize|toss|touch|trace|track|train|transcode|transfer|transform|translate|transliterate
        transmit|transpose|trash|traverse|treat|triage|trigger|trim|troubleshoot|truncate|tune|tunnel|turn|tweak|tweet
        umount|undo|unify|unravel|unstick|untar|update|upgrade|upload|use|validate|verify|view|visualise|visualize|wait
        wake|walk|warn|wash|watch|weave|weed|whisper|whitelist|wipe|wrap|write|yank|yield|zip|zoom
        """
    );

    /// <summary>Whether it is one, as "copy", "copies", "re-copy" and "copy/move" are.</summary>
    public static bool Include(ReadOnlySpan<char> word)
    {
        var first = word.IndexOfAny('/', '(') is > 0 and var end ? word[..end] : word;
        if (IsKnown(first))
        {
            return true;
        }

        foreach (var prefix in Prefixes)
        {
            var rest = first.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? first[prefix.Length..] : [];
            if (rest.Length >= ShortestVerb && IsKnown(rest.TrimStart('-')))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it is one such as "copies", which says more than "uses" and "does".</summary>
    public static bool IsFinite(string word) =>
        word is [.., not 's', 's' or 'S'] and not ("uses" or "does") && Include(word);

    private static bool IsKnown(ReadOnlySpan<char> word) =>
        Known.Holds(word)
        || (word is [.., 's' or 'S'] && Known.Holds(word[..^1]))
        || (word is [.., 'e', 's'] && Known.Holds(word[..^2]))
        || (word is [.., 'i', 'e', 's'] && Known.Holds($"{word[..^3]}y"));
}
