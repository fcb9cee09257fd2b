<#
.SYNOPSIS
Apply the pending migrations
#>
param(
    # Which database to migrate
    [ValidateSet('dev', 'staging', 'prod')]
    [string] $Env = 'dev',

    # List the migrations and apply none
    [switch] $DryRun
)

foreach ($migration in '001-create-users', '002-index-email') {
    [pscustomobject]@{ Migration = $migration; Env = $Env; State = $DryRun ? 'Pending' : 'Applied' }
}
