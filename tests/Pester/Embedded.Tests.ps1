BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    function Use-Command { Register-CliTree acme -Command $args }
}

AfterAll { Unregister-CliTree * }

Describe 'An action with a param block' {
    BeforeAll {
        Use-Command (New-CliTreeCommand greet {
                <#
                .SYNOPSIS
                Say hello
                #>
                [CmdletBinding(SupportsShouldProcess)]
                param([Parameter(Mandatory)] [string] $Name, [ValidateRange(1, 3)] [int] $Times = 1, [ValidateSet('en',
                    'fr')] $Language, [ValidateScript({ $_ -ne 'bad' })] $Mood, [switch] $ShoutIt)
                if ($PSCmdlet.ShouldProcess($Name)) { "$Name $Times $Language $ShoutIt $($PSBoundParameters.Count)" }
            }) (New-CliTreeCommand add { param($A, $B) $A + $B }) (New-CliTreeCommand same { param($Thing,
                [hashtable] $Table, [int[]] $Many) $Thing, $Table, $Many }) (
            New-CliTreeCommand double { param([Parameter(Mandatory,
                ValueFromPipeline)] [int] $Number) process { $Number * 2 } })
    }

    It 'takes <Words>' -ForEach @(
        @{ Words = 'Ada'; Result = 'Ada 1  False 1' }
        @{ Words = '--name=Ada --times 2 --shout-it'; Result = 'Ada 2  True 3' }
        @{ Words = '-Times:3 -Lang FR Ada -ShoutIt:$false'; Result = 'Ada 3 fr False 4' }
        @{ Words = "007 2"; Result = '007 2  False 2' }
        @{ Words = 'Ada -WhatIf'; Result = $null }
    ) { & ([scriptblock]::Create("acme greet $Words")) | Should -BeExactly $Result }

    It 'never runs with <Words>' -ForEach @(
        @{ Words = ''; Says = 'Missing --name*' }
        @{ Words = 'Ada --times 9'; Says = "*'9' for --times*from 1 to 3*" }
        @{ Words = 'Ada --times many'; Says = "*'many' for --times*whole number*" }
        @{ Words = 'Ada --language fn'; Says = "*one of en, fr. Did you mean 'en'*" }
        @{ Words = 'Ada --tmes 2'; Says = "*--tmes. Did you mean '--times'*" }
        @{ Words = 'Ada --mood bad'; Says = '*Mood*bad*' }
    ) {
        $failure = @(& ([scriptblock]::Create("acme greet $Words 2>&1")))
        $LASTEXITCODE | Should -Be 80
        $failure.FullyQualifiedErrorId | Should -BeLike 'UsageError,*'
        "$failure" | Should -BeLike "$Says*Usage: acme greet*"
    }

    It 'gets live objects, and numbers as numbers' {
        $thing, $table = [Text.StringBuilder]::new(), @{ a = 1 }
        $got = acme same $thing -Table:$table --many 1, 2 --many 3
        [object]::ReferenceEquals($got[0], $thing), [object]::ReferenceEquals($got[1], $table) | Should -Be $true, $true
        $got[2] | Should -Be 1, 2, 3
        acme add 1 -3 | Should -Be -2
    }

    It 'streams piped input' {
        1..3 | acme double | Should -Be 2, 4, 6
        acme double 4 | Should -Be 8
    }

    It 'gives help and Tab' {
        (Get-CliTreeHelp acme greet).Summary | Should -Be 'Say hello'
        Get-Tab 'acme greet --l' | Should -Be '--language'
        Get-Tab 'acme greet x --language ' | Should -Be en, fr
    }
}

Describe 'An action with declared options' {
    It 'gets them as parameters and in $CliTree' {
        Use-Command (New-CliTreeCommand run -Option '-n, --dry-run', '-t, --tag <string>...',
            '--wait <duration>  [default: 1m30s]' -Argument '<target>', '[<rest:int>...]' {
                param($DryRun, $Tag, $Wait, $Target)
                "$DryRun|$Tag|$($Wait.TotalSeconds)|$Target|$($CliTree.Arguments)|$($CliTree.NamedArguments.rest)|$($CliTree.Passthrough)|$($CliTree.Options['dry-run'])|$($CliTree.Command)"
            })
        acme run web -nt a 1 --tag=b 2 -- --watch x | Should -Be 'True|a b|90|web|web 1 2|1 2|--watch x|True|run'
        $resolved = Resolve-CliTreeCommand acme 'run', 'web', '-n', '--', '-x'
        $resolved.Command.Name, $resolved.Options['dry-run'], $resolved.Options.wait, $resolved.Arguments[0],
            $resolved.Passthrough[0] | Should -Be run, $true, ([timespan]'0:1:30'), web, '-x'
    }

    It 'has checks, completers and types of the author''s own' {
        Use-Command (New-CliTreeCommand set { "$($CliTree.Options.user) $($CliTree.Options.release.Minor)" } -Option @(
                @{ Notation = '--user <name>'; Check = { if ($_ -eq 'root') { throw 'not root' }; $_.ToUpper() }; Complete = { param($Word, $Given) "ada$($Given.release)", 'bob' } }
                @{ Notation = '--release <version>'; Type = [version] }))
        acme set --user ada --release 1.10 | Should -BeExactly 'ADA 10'
        "$(Get-Failure { acme set --user root })" | Should -BeLike "*'root' for --user: not root*"
        "$(Get-Failure { acme set --release one })" | Should -BeLike '*expected a Version*'
        Get-Tab 'acme set --release 2.0 --user a' | Should -Be 'ada2.0'
    }

    It 'counts and matches undeclared words' {
        Use-Command (New-CliTreeCommand pair { $args -join '+' } -MinArguments 2 -MaxArguments 2 -ArgumentPattern '^[a-z]+$') (New-CliTreeCommand none { 'ran' }) (New-CliTreeCommand any { $args -join ' ' } -AllowUnknown)
        acme pair a b | Should -Be 'a+b'
        "$(Get-Failure { acme pair a })", "$(Get-Failure { acme pair a B })",
            "$(Get-Failure { acme none a })" -join '' | Should -BeLike '*exactly 2*matches*Unexpected argument*'
        acme any -x a --y=1 | Should -Be '-x a --y=1'
    }

    It 'takes arguments, or else piped input' {
        Use-Command (New-CliTreeCommand sum { param($Numbers) ($Numbers |
            Measure-Object -Sum).Sum } -Argument '<numbers:int>...  [input]')
        (acme sum 1 2), (3, 4 | acme sum), (3, 4 | acme sum 5) | Should -Be 3, 7, 5
    }
}

Describe 'An action ends' {
    BeforeAll {
        Use-Command (New-CliTreeCommand leave { 'before'; exit 7 }) (New-CliTreeCommand mark { $CliTree.ExitCode = 5 }) (New-CliTreeCommand fine { 'fine' }) (
            New-CliTreeCommand misuse { throw [CliTree.UsageException]'Say which.' }) (New-CliTreeCommand crash { throw 'boom' })
    }

    It 'with its exit code, and the shell stays' {
        "$(acme leave || "code $LASTEXITCODE")", "$(acme mark || "code $LASTEXITCODE")",
            "$(acme fine && "code $LASTEXITCODE")" | Should -Be 'before code 7', 'code 5', 'fine code 0'
        Invoke-CliTreeCommand acme leave | Should -Be before
    }

    It 'by asking for its usage' {
        $Error.Clear()
        "$(Get-Failure { acme misuse })" | Should -BeLike "Say which.`nUsage: acme misuse*"
        $LASTEXITCODE, $Error.Count | Should -Be 80, 1
    }

    It 'with its own error' { { acme crash } | Should -Throw boom }
}

Describe 'Hooks' {
    BeforeEach { $log = [Collections.Generic.List[string]]::new() }

    It 'run from the root down, and after hooks back up, also on failure' {
        $leaf = New-CliTreeCommand leaf { $log.Add("leaf $($CliTree.State.db)"); throw 'boom' } -Before { $log.Add('before leaf') } -After { $log.Add("after leaf $($CliTree.Failure.Message)") }
        Register-CliTree acme -Root (New-CliTreeCommand root -Command $leaf -Initialize { $log.Add('init'); $CliTree.State.db = 'open' } -Before { $log.Add('before') } -After { $log.Add("after $($CliTree.ExitCode)") })
        { acme leaf } | Should -Throw boom
        $log | Should -Be init, before, 'before leaf', 'leaf open', 'after leaf boom', 'after 1'
    }

    It 'surround a discovered program, which still streams and keeps its exit code' -Tag Posix {
        Register-CliTree acme (New-Folder @{ c = "#!/bin/sh`ncat; exit 3" }) -OnIdentified { $log.Add($args[0].Command.FullName) } -Root (New-CliTreeCommand acme -After { sh -c 'exit 0'; "after $($CliTree.ExitCode)" } -Command (New-CliTreeCommand x { 1 }))
        'in' | acme c | Should -Be in, 'after 3'
        $LASTEXITCODE, "$log" | Should -Be 3, c
    }

    It 'wrap the run' -Tag Posix {
        $null = New-Tree @{ c = "#!/bin/sh`ncat; exit 3"; 'p.ps1' = 'throw "boom"' } @{ Around = { param($Run,
            $Next) 'start'; & $Next | ForEach-Object { "<$_>" }; $log.Add("$($Run.Command) $($Run.ExitCode)") } }
        'in' | acme c | Should -Be start, '<in>'
        $LASTEXITCODE | Should -Be 3
        { acme p } | Should -Throw boom
        $log | Should -Be 'c 3', 'p 1'
    }

    It 'install a command that was not found, and have it run' -Tag Posix {
        $tools = New-Tree @{ a = $Echo } @{ OnNotFound = { param($Name,
            $Group) if ($Name -eq 'late') { Copy-Item "$($Group.Source)/a" "$($Group.Source)/$Name" } } }
        acme late 1 | Should -Be '[1]'
        (Get-Failure { acme never }).FullyQualifiedErrorId | Should -BeLike 'UnknownCommand,*'
    }

    It 'hear of problems that a menu works around' -Tag Posix {
        $tools = New-Tree @{ a = "#!/bin/sh`nexit 9`n# ANSWERS: --summary" } @{ OnError = { $log.Add($args[0].Id) } }
        ln -s nowhere $tools/dangling
        $null = acme
        $log | Sort-Object | Should -Be BrokenLink, ProbeFailed
    }
}

Describe 'A tree of embedded commands' {
    It 'has aliases, hidden and deprecated commands, headings, a default, shortcuts and a version' {
        Register-CliTree acme -Root (New-CliTreeCommand acme -Default status -Shortcut @{ hi = 'say hello' } -Version 2.1 -Legal 'MIT licence' -Command @(
                New-CliTreeCommand status { 'all well' } -Alias st, '-s' -Tag Daily
                New-CliTreeCommand say { "$args" } -Hidden
                New-CliTreeCommand old { 'still works' } -Deprecated 'Use status.'))
        (acme), (acme st), (acme -s), (acme hi there) | Should -Be 'all well', 'all well', 'all well', 'hello there'
        "$(acme old 3>&1)" | Should -Be "'acme old' is deprecated. Use status. still works"
        (acme --help) -join "`n" | Should -Match '(?s)old +\(deprecated\).*DAILY\s+status, st +\(default\)'
        (acme --help) -match '^  say|-s\b' | Should -BeNullOrEmpty
        acme version | Should -Be 'acme 2.1', 'MIT licence'
    }

    It 'can stand before or after discovered commands' -Tag Posix {
        $null = New-Tree @{ a = "#!/bin/sh`necho file"; b = "#!/bin/sh`necho file" } @{ Command = New-CliTreeCommand a { 'embedded' }; FallbackCommand = (New-CliTreeCommand b { 'embedded' }), (New-CliTreeCommand c { 'embedded' }) }
        (acme a), (acme b), (acme c) | Should -Be embedded, file, embedded
    }

    It 'has menus of a given depth, with headings and a renderer of the author''s' -Tag Posix {
        $files = @{ 'db/x' = $Echo; 'y.ps1' = '1' }
        $null = New-Tree $files @{ MenuDepth = 2; MenuHeading = { if ($_.Kind -eq 'PowerShell') { 'In-process' } } }
        (acme) -join "`n" | Should -Match '(?s)  db x.*IN-PROCESS\s+y'
        $null = New-Tree $files @{ MenuRenderer = { $_.Sections[0].Items.Name -join '/' } }
        acme | Should -Be 'db/y'
    }

    It 'lends a subtree to another name, with fixed leading words' -Tag Posix {
        $tools = New-Tree @{ 'db/x' = $Echo }
        Register-CliTree dbx -Root (Get-CliTreeCommand acme 'db x') -ArgumentList '--fixed'
        Get-CliTreeCommand acme db | Register-CliTree db
        Set-File $tools/db/late "#!/bin/sh`necho `$CLITREE_NAME `$CLITREE_COMMAND"
        (dbx help) + (db late) | Should -Be '[--fixed]', '[help]', 'db late'
    }

    It 'mounts functions, cmdlets and a module''s exports' -Tag Posix {
        $module = New-Module Widgets { function Get-BigWidget([ValidateSet('S', 'L')] $Size,
            [switch] $DryRun) { "widget $Size $DryRun" }; function Hide-Me { } Export-ModuleMember Get-BigWidget }
        function Get-Local($Word) { "local $Word" }
        Use-Command (New-CliTreeCommand widgets -Module $module) (New-CliTreeCommand local -Function Get-Local) (New-CliTreeCommand join -Function Join-Path)
        (acme widgets get-big-widget L --dry-run), (acme widgets Get-BigWidget), (acme local x),
            (acme join a --child-path b) | Should -Be 'widget L True', 'widget  False', 'local x', 'a/b'
        (Get-Tab 'acme widgets g'), (Get-Tab 'acme widgets get-big-widget -Size '), (Get-Tab 'acme join -Ch') |
            ForEach-Object { "$_" } | Should -Be 'get-big-widget Get-BigWidget', 'L S', '-ChildPath'
    }

    It 'refuses <Says> when it is declared' -ForEach @(
        @{ Line = { New-CliTreeCommand a { } -Option '-f, --force',
            '-f, --file <path>' }; Says = '-f is declared twice' }
        @{ Line = { New-CliTreeCommand a { } -Argument '[<x>]', '<y>' }; Says = 'follows the optional' }
        @{ Line = { New-CliTreeCommand a -Shortcut @{ x = 'y'; y = 'x' } }; Says = 'cycle' }
        @{ Line = { New-CliTreeCommand a }; Says = 'nothing to run' }
        @{ Line = { New-CliTreeCommand a { } -Option @{ Notation = '-x'; Chekc = { } } }; Says = 'Chekc' }
    ) {
        $Line | Should -Throw "*$Says*" -ErrorId 'FaultyDeclaration,*'
    }
}

Describe 'A script that declares options' -Tag Posix {
    BeforeAll {
        $null = New-Tree @{
            'clitree.yaml' = "options: ['-v, --verbose  [count]']"
            'ship'         = "#!/bin/sh`n# OPTION: -e, --env <dev|prod>  [default: dev] [env: SHIP_ENV]`n# OPTION: -t, --tag <string>...`n# OPTION: --dry-run`n# ARGUMENT: [<files>...]`nenv | grep -A1 '^CLITREE_[OA]' | grep '^CLITREE_[OA]\|^.`$' | LC_ALL=C sort; echo `"`$*`""
            'plain'        = "#!/bin/sh`necho `"`$CLITREE_OPT_VERBOSE|`$CLITREE_OPT_ENV|`$*`""
            'faulty'       = "#!/bin/sh`n`n# OPTION: --n <n:itn>"
        }
    }

    It 'gets its words unchanged, and the values in variables' {
        acme -v ship -t a -vt b x | Should -Be 'CLITREE_ARG_FILES=x', 'CLITREE_OPT_DRY_RUN=false',
            'CLITREE_OPT_ENV=dev', 'CLITREE_OPT_TAG=a', 'CLITREE_OPT_VERBOSE=2', b, '-t a -vt b x'
    }

    It 'is validated first, variables included' {
        $env:SHIP_ENV = 'test'
        try { $failure = acme ship 2>&1 } finally { $env:SHIP_ENV = $null }
        "$failure" | Should -BeLike "Invalid value 'test' for --env (from SHIP_ENV)*"
    }

    It 'unlike one that declares none, which inherits no stale value either' {
        $env:CLITREE_OPT_ENV = 'outer'
        try { acme -vv plain -v --env | Should -Be '2||-v --env' } finally { $env:CLITREE_OPT_ENV = $null }
    }

    It 'names the line of a faulty declaration' { "$(Get-Failure { acme faulty })" |
        Should -BeLike "*faulty:3:*no type 'itn'*'int'*" }
}
