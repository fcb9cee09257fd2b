name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Build and test
        # bash on all three, so that no outer pwsh lends its modules to the one that runs the build.
        shell: bash
        run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 test
        env:
          # With CI set, a test fails when its outside program is missing. Only .ci/run installs them all.
          CI: ""
          # The default on Windows has a short name (RUNNER~1), so one folder would have two spellings.
          TEMP: ${{ runner.temp }}
          TMP: ${{ runner.temp }}
