@echo off
rem SUMMARY: Deploy a service
rem ALIASES: ship
rem OPTION: -e, --env <dev|staging|prod>  Where to deploy [default: dev] [env: DEPLOY_ENV]
rem OPTION: -n, --replicas <int>  How many copies to run [default: 1] [min: 1] [max: 20]
rem ARGUMENT: <service:api|web|worker>  What to deploy
rem HELP: CliTree checks the line before this script starts, so the script parses nothing.
rem This example only says what it would do.

rem Windows runs this file, and other systems run deploy.sh.
echo Deploying %CLITREE_ARG_SERVICE% to %CLITREE_OPT_ENV%, replicas: %CLITREE_OPT_REPLICAS%
