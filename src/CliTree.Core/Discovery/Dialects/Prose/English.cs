namespace CliTree.Discovery;

/// <summary>The words by which a comment is judged.</summary>
internal static class English
{
    /// <summary>How a note on where the script came from starts.</summary>
    public static readonly Phrases Credits = new(
        """
        written by|written|created by|made by|contributed by|modified by|author|by|from|via|based on|based off|inspired
        adapted|derived from|stolen|borrowed|copied|forked|ported|original|originally|thanks|credit|credits|see|source
        version|revision|documentation|for more|this file was|posted|latest version|parts of|modified version
        """
    );

    /// <summary>How an aside or an instruction starts.</summary>
    public static readonly Phrases Remarks = new(
        """
        note|xxx|important|please|do not|don't|requires|required|require|requirement|needs|need|depends|assumes|must|you
        your|we|i|my|it|it's|its|there|here|that|if you|remember|works|not|also|but|and|or|so|because|since
        otherwise|to get|before|first|then|now|finally|step|symlink|uncomment|e.g.|eg|ie|example|examples|usage|optional
        default|defaults|where|the following|following|pip|pip3|currently|comments|took|sometimes|install-module
        import-module|hey|lets|let's|needed|does not|perhaps|maybe|expects|these are|todo|warning|be sure|run as
        run with|run without|how to use|to be used|meant for|however|make sure you|make sure your|make sure to|make sure that|make sure the user
        """
    );

    /// <summary>How a comment on a first step starts. A script may have such a step as its whole job.</summary>
    public static readonly Phrases Steps = new(
        """
        import|imports|importing|include|define|defining|declare|bail|main|begin|end|variables|helper functions|colors
        configuration|config|modules|packages|using|assign|path to|user|use|exit|fail|abort|strict|initialize|constants
        settings
        """
    );

    /// <summary>How a step that only finds or keeps a value starts. So do some summaries.</summary>
    public static readonly Phrases Preparing = new(
        "determine|identify|get|save|check|set|find|detect|locate|read|grab|specify|enter"
    );

    /// <summary>Verbs that may describe a script though "it" or "this" follows, as in "Make it easy to".</summary>
    public static readonly Phrases Givings = new("make|feed");

    /// <summary>How a script complains of its arguments before it shows its usage.</summary>
    public static readonly Phrases Complaints = new(
        """
        invalid|missing|error|unknown|unrecognized|unrecognised|wrong|incorrect|illegal|bad|no|too|insufficient|expected
        could not|cannot|provide|supply|specify|enter|pass|give|try|run again|see
        """
    );

    /// <summary>What an editor's snippet leaves for the author to fill in.</summary>
    public static readonly Phrases Templates = new(
        """
        short description|long description|a brief description|brief description of|enter a description|no description
        todo|tbd|n/a|none|insert|describe the|description here|your description|a description of the|synopsis
        a description of this|script description here|a description of this script|this is a temporary script
        a short one-line|this is a sample python script|a detailed description of
        """
    );

    /// <summary>How a summary starts, if not with a verb.</summary>
    public static readonly Phrases Openers = new(
        """
        a|an|simple|quick|small|basic|like|helper|easily|quickly|automatically|interactively|recursively|safely|given
        for each|function|tiny|just|simply|try|tries|useful|this is a|this is an|this will|example of|example script
        sample|demonstration|demonstrates|library|unit tests|designed to|(re)|from a|from an
        """
    );

    /// <summary>How a sentence about one case or condition starts.</summary>
    public static readonly Phrases Conditions = new(
        """
        for|in|on|with|without|when|after|if|as|at|while|once|although|though|except|by default
        """
    );

    public static readonly Phrases Determiners = new(
        """
        a|an|the|all|your|my|any|every|each|some|up|out
        """
    );

    /// <summary>What tells the reader to edit the script or to look elsewhere, anywhere in a sentence.</summary>
    public static readonly Phrases Instructions = new(
        "your environment|help message|here for|found here|the above|on error|more info"
    );

    /// <summary>What shows a sentence that does not start as summaries do to be the author's musing.</summary>
    public static readonly Phrases Musings = new("i |i'm|i've|but it's|we|you need");

    /// <summary>Words that make a sentence talk, where a title would only name a thing.</summary>
    public static readonly Phrases Chatter = new("this|these|it|its|only|but|whether|how|was|used");

    public static readonly Phrases Verbs = new(
        """
        accept|activate|add|adjust|aggregate|alert|align|allow|analyse|analyze|animate|annotate|announce|append|apply
        archive|ask|assemble|assert|assign|attach|audit|authenticate|autogenerate|automate|back up|backport|backup
        benchmark|bind|blank|block|boost|boot|bootstrap|break|bring|broadcast|browse|build|bump|bundle|cache|calculate
        call|cancel|capture|cause|center|change|check|checkout|cherry-pick|choose|classify|clean|cleanup|clear|clone
        close|collapse|collect|color|colorize|colour|combine|commit|compare|compile|complete|compose|compress|compute
        concatenate|configure|confirm|connect|consolidate|construct|control|convert|copy|correct|count|crawl|create|crop
        cut|cycle|deactivate|debug|decode|decompress|decrease|decrypt|deduplicate|delay|delete|demonstrate|demote|deploy
        derive|describe|destroy|detach|detect|determine|diagnose|diff|disable|disconnect|discover|dispatch|display
        distribute|divide|do|download|draw|drop|dump|duplicate|echo|edit|eject|elevate|email|embed|emit|empty|emulate
        enable|encode|encrypt|enforce|enroll|ensure|enumerate|erase|escape|estimate|evaluate|examine|execute|expand
        expire|explain|export|expose|extend|extract|feed|fetch|fill|filter|find|fix|flatten|flip|flush|focus|fold|follow
        force|format|forward|free|freeze|gather|generate|get|give|grab|grant|graph|grep|group|guess|handle|hash|help
        hide|highlight|hop|identify|illustrate|implement|import|increase|increment|index|initialise|initialize|inject
        insert|inspect|install|interpret|invert|invoke|iterate|join|jump|keep|kill|label|launch|let|limit|link|lint|list
        listen|load|locate|lock|log|look|lookup|loop|lower|make|manage|map|mark|mask|match|maximize|measure|merge
        migrate|minify|minimize|mirror|modify|monitor|mount|move|mute|normalize|notify|nuke|obtain|open|optimise
        optimize|organize|output|overwrite|pack|package|parse|paste|patch|pause|perform|pick|ping|pipe|place|play|plot
        poll|populate|post|prefix|prepare|prepend|present|pretty-print|prevent|preview|print|probe|process|produce
        profile|promote|prompt|provide|provision|prune|publish|pull|purge|push|put|query|quit|quote|raise|randomize|rank
        read|rebase|reboot|rebuild|receive|record|recover|recreate|recurse|redirect|reduce|reformat|refresh|regenerate
        register|reindex|reinstall|release|reload|remap|remind|remove|rename|render|reorder|repair|repeat|replace|replay
        replicate|report|request|rerun|reschedule|reset|resize|resolve|restart|restore|restructure|resume|retrieve|retry
        return|reveal|reverse|revert|review|revoke|rewrite|roll|rotate|run|sanitize|save|scale|scan|schedule|scrape
        scroll|search|seed|select|send|serve|set|setup|share|shift|shorten|show|shrink|shuffle|shut|shutdown|sign
        simulate|skip|sleep|snapshot|solve|sort|spawn|speak|speed|split|squash|stage|start|stash|stop|store|stream|strip
        submit|subscribe|substitute|subtract|suggest|sum|summarise|summarize|suspend|swap|switch|sync|synchronise
        synchronize|tag|tail|take|tally|tell|terminate|test|throttle|tidy|toggle|touch|trace|track|train|transcode
        transfer|transform|translate|traverse|trigger|trim|truncate|tune|turn|tweak|unblock|uncompress|undo|unhide|unify
        uninstall|unload|unlock|unmount|unpack|unregister|unset|untar|unzip|update|upgrade|upload|use|validate|verify
        view|visualise|visualize|wait|wake|walk|warn|watch|wipe|wrap|write|zip
        """
    );

    /// <summary>What a script calls itself.</summary>
    public static readonly Phrases Kinds = new(
        """
        script|program|programme|tool|plugin|utility|wrapper|command|module|scriptlet|library|hook|daemon|runbook
        one-liner|skript|скрипт
        """
    );

    /// <summary>What follows "This script" in an aside.</summary>
    public static readonly Phrases Asides = new(
        """
        requires|must|should|assumes|expects|comes|only|may|does not|relies|works|name|grew|means|understands|presumes
        has been|can only|based on|is a modified|needs|depends|exits on|exits if|stops on|stops if|fails|aborts
        """
    );

    /// <summary>What follows "This script" where it says what the script is.</summary>
    public static readonly Phrases Identities = new(
        "is a|is an|is the|is used to|is useful|is capable|is intended for|is for|is just"
    );

    /// <summary>What follows "This script" where it says when or how it runs, which may lead on to what for.</summary>
    public static readonly Phrases Occasions = new(
        "is called|is used|is automatically|was|is meant|is intended|is designed"
    );

    /// <summary>How a sentence on the way to run a script starts, which may lead on to what for.</summary>
    public static readonly Phrases Circumstances = new("run this|uses|use this");

    public static readonly Phrases Demonstratives = new("this|these");

    /// <summary>Words that make a sentence's subject the script.</summary>
    public static readonly Phrases Selves = new("this|these|it|here|purpose|job|code");

    /// <summary>Verbs that show a sentence to have a subject of its own.</summary>
    public static readonly Phrases Auxiliaries = new(
        """
        is|are|was|were|has|have|can|cannot|can't|could|must|should|may|might|will|won't|would|does|doesn't|isn't|don't
        do
        """
    );

    /// <summary>Words after which a verb belongs to a subordinate clause.</summary>
    public static readonly Phrases ClauseStarts = new(
        """
        that|which|who|what|how|why|where|when|whenever|whether|if|until|unless|while|so|because|as|to|and|than|after
        before
        """
    );

    /// <summary>Words that neither end nor start a sentence.</summary>
    public static readonly Phrases Connectives = new(
        """
        a|an|the|of|to|for|in|on|at|by|with|from|into|and|or|but|that|which|as|is|are|be|if|when|using|via|its|your|all
        any|each|than|between|without|over|under|given|specified|current|will|can|not|has|have|their|this|whether
        """
    );

    /// <summary>How a line of code that was commented out starts.</summary>
    public static readonly Phrases Code = new("printf |print(|set -|export |sudo |chmod |if [|def |exec |python ");
}
