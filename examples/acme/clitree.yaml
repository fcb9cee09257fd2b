# yaml-language-server: $schema=../../docs/clitree.schema.json
version: 1
summary: Acme's developer tools
commands:
  log:
    summary: Show the last ten commits
    exec: [git, log, --oneline, -n, "10"]
shortcuts:
  up: [deploy, --env, staging]
