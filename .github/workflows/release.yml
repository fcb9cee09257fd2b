# Builds a release's files, and keeps them as the run's artifact "release". It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    # bash everywhere, so that no outer pwsh lends its modules to the one that runs the build.
    shell: bash

jobs:
  parts:
    strategy:
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-latest }
          - { system: linux-arm64, runner: ubuntu-latest }
          - { system: win-x64, runner: windows-latest }
          - { system: osx-arm64, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - if: matrix.system == 'linux-arm64'
        run: sudo apt-get update && sudo apt-get install -y gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
      - run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 parts ${{ matrix.system }}
      - uses: actions/upload-artifact@v7
        with:
          name: parts-${{ matrix.system }}
          path: out/parts
          if-no-files-found: error

  release:
    needs: parts
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v8
        with:
          pattern: parts-*
          path: out/parts
          merge-multiple: true
      - run: >-
          dotnet tool exec -y PowerShell@7.6.10 --
          ./build.ps1 release linux-x64,linux-arm64,win-x64,osx-arm64 -Tag "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: out/release
          if-no-files-found: error
