#!/bin/sh
# SUMMARY: Deploy a service
# ALIASES: ship
# OPTION: -e, --env <dev|staging|prod>  Where to deploy [default: dev] [env: DEPLOY_ENV]
# OPTION: -n, --replicas <int>  How many copies to run [default: 1] [min: 1] [max: 20]
# ARGUMENT: <service:api|web|worker>  What to deploy
# HELP: CliTree checks the line before this script starts, so the script parses nothing.
# This example only says what it would do.

echo "Deploying $CLITREE_ARG_SERVICE to $CLITREE_OPT_ENV, replicas: $CLITREE_OPT_REPLICAS"
