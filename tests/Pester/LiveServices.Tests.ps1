BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/LiveStandIns.ps1
    $saved = $env:PATH, $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME
    $env:XDG_CONFIG_HOME = New-Folder
    $env:XDG_STATE_HOME = New-Folder
    Register-CliTree live $Checkout/examples/live
    $null = live config set twitch.id 42
    $null = live create chess -Emoji X -DefaultStatus '@Playing' -Tags chess, Français
    $null = live switch chess -Local

    $user = '{"data": [{"id": "7", "login": "troll"}]}'
    $sent = '{"data": [{"message_id": "m", "is_sent": true}]}'
    $bans = 'moderation/bans|-q|broadcaster_id=42|-q|moderator_id=42'
}

AfterAll {
    $env:PATH, $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME = $saved
    Unregister-CliTree *
}

Describe 'live' -Tag Posix {
    BeforeEach {
        # No real program can be on this PATH.
        $env:PATH = $bin = New-Folder
    }

    It 'takes status 204 for success, when twitch exits <_> on it' -ForEach 0, 1 {
        Use-Twitch -ExitCode $_
        live twitch title New 2>&1 | Should -BeNullOrEmpty
        live twitch title New
        $?, $LASTEXITCODE | Should -Be $true, 0
    }

    It 'reads an answer that the notice of a new release follows' {
        Use-Twitch "$user`n`n  A new Twitch CLI release is available: 1.1.26 `n"
        (live twitch user troll).id | Should -Be 7
    }

    It 'says which token a refused change needs' {
        Use-Twitch '{"error": "Unauthorized", "status": 401, "message": "Missing scope"}'
        "$(Get-Failure { live twitch title New })" |
            Should -BeLike '*Missing scope*user token with channel:manage:broadcast*twitch token -u -s*'
    }

    It 'sets and clears tags' {
        Use-Twitch -For @{ 'get channels' = '{"data": [{"tags": ["a", "b"]}]}' }
        live twitch tags one
        live twitch tags -Clear
        Get-Call | ForEach-Object { $_.Split('|')[-1] } | Should -BeExactly '{"tags":["one"]}', '{"tags":[]}'
        live twitch tags | Should -Be a, b
    }

    It 'refuses the tag <_> before it is saved or sent' -ForEach 'c++', 'a-b', 'a_b', '#go' {
        Use-Twitch
        $tag = $_
        "$(Get-Failure { live set -Tags ok, $tag })" | Should -BeLike '*only letters and digits*'
        "$(Get-Failure { live twitch tags $tag })" | Should -BeLike '*only letters and digits*'
        (live list chess).Tags | Should -Be chess, Français
        Get-Call | Should -BeNullOrEmpty
    }

    It 'sends a chat message, and reports one that Twitch dropped' {
        Use-Twitch $sent
        live twitch chat Back in five
        Get-Call |
            Should -Be 'api|post|chat/messages|-b|{"broadcaster_id":"42","sender_id":"42","message":"Back in five"}'
        Use-Twitch '{"data": [{"is_sent": false, "drop_reason": {"code": "msg_duplicate", "message": "Said twice"}}]}'
        "$(Get-Failure { live twitch chat })" | Should -BeLike '*dropped the message: Said twice'
    }

    It 'marks the stream' {
        Use-Twitch '{"data": [{"id": "1", "position_seconds": 244, "description": "The bug"}]}'
        "$((live twitch marker The bug).Position)" | Should -Be '00:04:04'
        Get-Call | Should -Be 'api|post|streams/markers|-b|{"user_id":"42","description":"The bug"}'
    }

    It 'bans, times out and unbans by login' -Tag Linux {
        Use-Twitch -For @{ 'get users' = $user; 'post moderation/bans' = '{"data": [{"user_id": "7"}]}' }
        (live twitch ban troll -Reason Spam).Id | Should -Be 7
        $null = live twitch timeout troll
        live twitch unban troll
        (Get-Call) -notlike 'api|get|users|-q|login=troll' | Should -BeExactly @(
            "api|post|$bans|-b|" + '{"data":{"user_id":"7","reason":"Spam"}}'
            "api|post|$bans|-b|" + '{"data":{"user_id":"7","duration":600}}'
            "api|delete|$bans|-q|user_id=7"
        )
    }

    It 'bans nobody for a login that does not exist' {
        Use-Twitch '{"data": []}'
        "$(Get-Failure { live twitch ban nobody })" | Should -BeLike '*no users with login=nobody*'
        Get-Call | Should -Be 'api|get|users|-q|login=nobody'
    }

    It 'lists the top streams of the channel''s category' {
        $streams = '{"data": [{"user_login": "a", "viewer_count": 9, "title": "T"}, {"user_login": "b", "title": ""}]}'
        Use-Twitch $streams -For @{ 'get channels' = '{"data": [{"game_id": "743"}]}' }
        (live twitch top -Count 2).Name | Should -Be a, b
        (Get-Call)[1] | Should -Be 'api|get|streams|-q|game_id=743|-q|first=2'
    }

    It 'sets and clears the GitHub status, with the text as a raw field' {
        Use-Gh
        live github
        live github -Clear
        $set, $cleared = Get-Call
        $set | Should -BeLike 'api|graphql|*changeUserStatus*|--raw-field|message=@Playing|--raw-field|emoji=X'
        $cleared | Should -Not -BeLike '*message=*'
        Use-Gh 'Your token lacks the user scope'
        "$(Get-Failure { live github Hi })" | Should -BeLike '*not changed: Your token lacks the user scope'
    }

    It 'posts, and sees a refusal although twurl exits 0' {
        Use-Twurl
        (live post Live now).Id | Should -Be 77
        Get-Call | Should -Be '-X|POST|-A|Content-Type: application/json|-d|{"text":"Live now"}|/2/tweets'
        Use-Twurl '{"title": "Forbidden", "detail": "Duplicate content", "status": 403}'
        "$(Get-Failure { live post })" | Should -BeLike '*not made: Duplicate content'
    }

    It 'announces a switch wherever it can, and names what failed' {
        Use-Twitch -For @{ 'post chat/messages' = $sent }
        Use-Twurl
        "$(Get-Failure { live switch -Announce github, chat, post })" | Should -BeLike "*'gh' was not found*"
        Get-Call | ForEach-Object { $_.Split('|')[2] } | Should -Be channels, chat/messages, '-A'
    }

    It 'calls no program under -WhatIf' -Tag Linux {
        Use-Twitch
        Use-Gh
        Use-Twurl
        live twitch chat -WhatIf
        live twitch marker -WhatIf
        live twitch ban troll -WhatIf
        live twitch timeout troll -WhatIf
        live twitch unban troll -WhatIf
        live github -WhatIf
        live post -WhatIf
        Get-Call | Should -BeNullOrEmpty
    }
}
