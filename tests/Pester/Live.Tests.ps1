BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/LiveStandIns.ps1
    $saved = $env:PATH, $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME, $env:CONFIG_DIR
}

AfterAll {
    $env:PATH, $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME, $env:CONFIG_DIR = $saved
    Unregister-CliTree *
}

Describe 'live' {
    BeforeEach {
        # No real twitch can be on this PATH.
        $env:PATH = $bin = New-Folder
        $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME, $env:CONFIG_DIR = (New-Folder), (New-Folder), $null
        Register-CliTree live $Checkout/examples/live
        $null = live create coding.go -Emoji 💻 -DefaultStatus 'Writing Go' -Category 1469308723 `
            -Tags go, programming -Description 'Mic on.'
        $null = live create away --emoji 💤 --default-status 'Back *soon*' --category SAME
    }

    It 'has no faults' { Test-CliTree live | Should -BeNullOrEmpty }

    It 'has the README that CliTree generates' {
        $readme = (Get-Content $Checkout/examples/live/README.md) -join "`n"
        $cure = 'Export-CliTree live Markdown examples/live/README.md writes it'
        $readme | Should -BeExactly (Export-CliTree live Markdown) -Because $cure
        $readme | Should -BeLike '*has not been run against Twitch*'
    }

    It 'keeps modes, and gives their titles' {
        (live list).Name | Should -Be away, coding.go
        (live switch coding.go -Local).IsCurrent | Should -BeTrue
        (live), (live title away) | Should -Be '💻 Writing Go', '💤 Back *soon*'
        (live status Fixing the parser), (live title), (live status -Clear) |
            Should -Be 'Fixing the parser', '💻 Fixing the parser', 'Writing Go'
        $changed = live set -Tags one -Emoji ''
        $changed.Title, $changed.Tags[0], $changed.Category | Should -Be 'Writing Go', one, '1469308723'
        live about | Should -Be '💤 **Back \*soon\***', '**Writing Go**  Mic on.'
    }

    It 'deletes modes, but not under -WhatIf' {
        $null = live switch away -Local
        live list | live delete -WhatIf
        (live list).Count | Should -Be 2
        live list | live delete
        live list | Should -BeNullOrEmpty
        "$(Get-Failure { live })" | Should -BeLike 'No mode is on air*'
    }

    It 'refuses <Words>, and changes nothing' -ForEach @(
        @{ Words = 'create AWAY'; Says = "*'AWAY' exists*" }
        @{ Words = 'switch nap'; Says = '*no mode*away, coding.go*' }
        @{ Words = "set away -Emoji x -DefaultStatus $('x' * 81)"; Says = '*maxstatus, 80*' }
        @{ Words = 'set away -Category chess'; Says = '*no category*' }
        @{ Words = 'create many -Tags (1..11)'; Says = '*at most ten tags*' }
        @{ Words = 'import nowhere'; Says = '*nowhere: there is no such file*' }
    ) {
        $before = live config data
        "$(Get-Failure ([scriptblock]::Create("live $Words")))" | Should -BeLike $Says
        live config data | Should -Be $before
    }

    It 'completes modes, with their titles' {
        $offered = Get-CliTreeCompletion 'live switch co'
        $offered.CompletionText, $offered.ToolTip | Should -Be coding.go, '💻 Writing Go'
    }

    It 'switches without twitch, and says what the remote commands lack' -Tag Posix {
        $said = live switch away 3>&1
        $said[0].Name, "$($said[1])" -join ' ' | Should -BeLike "away Twitch was not told*'twitch' was not found*"
        foreach ($words in 'title', 'title New', 'category', 'channel', 'user someone') {
            "$(Get-Failure ([scriptblock]::Create("live twitch $words")))" | Should -BeLike "*'twitch' was not found*"
        }
        Use-Twitch
        "$(Get-Failure { live twitch channel })" | Should -BeLike '*twitch.id is missing*'
    }

    It 'sends a mode in one patch, with any text as text' -Tag Posix {
        Use-Twitch
        $null = live config set twitch.id 42
        $status = 'A "quote", $(date) `id` \ & more'
        $null = live switch coding.go $status
        $null = live switch away
        live twitch title Just this
        live twitch category 509670
        live twitch category SAME
        live twitch title Unsent -WhatIf
        $calls = Get-Call
        $calls | Should -BeLike 'api|patch|channels|-q|broadcaster_id=42|-b|{*}'
        $bodies = $calls | ForEach-Object { $_.Split('|')[-1] }
        $first = $bodies[0] | ConvertFrom-Json
        $first.title, $first.game_id, "$($first.tags)" | Should -BeExactly "💻 $status", '1469308723', 'go programming'
        ($bodies[1] | ConvertFrom-Json).PSObject.Properties.Name | Should -Be title, tags
        $bodies[1] | Should -Match '"tags":\[\]'
        $bodies[2..9] | Should -BeExactly '{"title":"Just this"}', '{"game_id":"509670"}'
    }

    It 'reads the channel and users' -Tag Posix {
        Use-Twitch '{"data": [{"id": "42", "title": "On air", "game_id": "7", "game_name": "Chess"}]}'
        $null = live config set twitch.id 42
        $null = live config set twitch.name me
        (live twitch title), (live twitch category).Name, (live twitch channel).game_id | Should -Be 'On air', Chess, 7
        (live twitch user).id, (live twitch user other).id | Should -Be 42, 42
        (Get-Call)[2..4] |
            Should -Be 'api|get|channels|-q|broadcaster_id=42', 'api|get|users|-q|login=me',
            'api|get|users|-q|login=other'
    }

    It 'reports <Says>' -Tag Posix -ForEach @(
        @{
            Answer = '{"data": [], "error": "Unauthorized", "status": 401, "message": "Invalid OAuth token"}'
            Code   = 1
            Says   = 'Invalid OAuth token'
        }
        @{ Answer = ''; Code = 3; Says = 'exit code 3' }
        @{ Answer = 'not JSON'; Code = 0; Says = 'not JSON' }
        @{ Answer = '{"data": []}'; Code = 0; Says = 'no users with login=x' }
    ) {
        Use-Twitch $Answer $Code
        "$(Get-Failure { live twitch user x })" | Should -BeLike "*$Says*"
    }

    It 'imports a values file saved as <_>' -ForEach 'utf8NoBOM', 'utf8BOM', 'unicode' {
        $env:CONFIG_DIR = New-Folder
        @(
            'cat.743=Chess', 'current=playing.chess', 'maxstatus=100', 'twitch.id=42'
            'tag.cozy=adc4a830-07f5-457b-95e5-5ab6cc1f9af3', 'mode.away.emoji=x', 'stray line'
            'mode.playing.chess.name=playing.chess', 'mode.playing.chess.emoji=♟️'
            'mode.playing.chess.status.default=Chess', "mode.playing.chess.status=e4=$('x' * 90)"
            'mode.playing.chess.category=743'
            'mode.playing.chess.tags=english adc4a830-07f5-457b-95e5-5ab6cc1f9af3 00000000-07f5-457b-95e5-5ab6cc1f9af3'
            'mode.bad.category=chess'
        ) -join "`r`n" | Set-Content $env:CONFIG_DIR/values -Encoding $_
        $warnings, $mode = (live import 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        "$warnings" | Should -BeLike "*values:7: 'stray line'*'away' exists*tag 00000000*mode bad is left out*"
        $mode.Name, $mode.DefaultStatus, $mode.Category, "$($mode.Tags)", $mode.IsCurrent |
            Should -Be playing.chess, Chess, '743', 'english cozy', $true
        (live title), (live title away), (live config get twitch.id) |
            Should -Be "♟️ e4=$('x' * 90)", '💤 Back *soon*', '42'
        (Get-CliTreeCompletion 'live set -Category ').ToolTip | Should -Be Chess
    }

    It 'works inside another tree, under its own keys' -Tag Posix {
        Use-Twitch
        Copy-Item $Checkout/examples/live "$(New-Tree @{})/stream" -Recurse
        $null = acme stream create chess -Emoji ♟️
        $null = acme config set stream.twitch.id 9
        $null = acme stream switch chess
        (acme stream), (acme var get stream.current) | Should -Be '♟️ chess', chess
        (acme config get stream.modes.chess.emoji), (Get-Tab 'acme stream delete ') | Should -Be ♟️, chess
        Get-Call | Should -BeLike '*broadcaster_id=9*'
    }
}
