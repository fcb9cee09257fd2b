name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # bash everywhere, so that no outer pwsh lends its modules to the one that runs the build.
    shell: bash

env:
  CLITREE_REQUIRE_NATIVE: "1"

jobs:
  build:
    name: ${{ matrix.task }} on ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-latest, task: lint }
          - { runner: ubuntu-latest, task: test }
          - { runner: ubuntu-latest, task: test -Oldest }
          - { runner: windows-latest, task: test }
          - { runner: macos-latest, task: test }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 ${{ matrix.task }}
        env:
          # With CI set, a test fails when its outside program is missing. Only .ci/run installs them all.
          CI: ""
          # The default on Windows has a short name (RUNNER~1), so one folder would have two spellings.
          TEMP: ${{ runner.temp }}
          TMP: ${{ runner.temp }}
