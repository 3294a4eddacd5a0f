# Tests and packages on each platform, for jpackage cannot build for another. Once a week, runs the slow tests.
name: Packages

on:
  workflow_dispatch:
  push:
    tags: ["v*"]
  schedule:
    - cron: "17 3 * * 1"

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  package:
    if: github.event_name != 'schedule'
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, windows-latest, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      # Ubuntu refuses the user namespaces that Chromium's sandbox is made of. This runner is used only once.
      - name: Let the browser start its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl --ignore --write kernel.apparmor_restrict_unprivileged_userns=0
      # The ARM image has no browser, so only there may tests be skipped.
      - name: Every check and test
        if: runner.os == 'Linux'
        run: bin/test
        env:
          SWARMSCHOOL_SKIP_NOTHING: ${{ runner.arch == 'X64' && '1' || '' }}
      # These runners have no display that a robot may click on. ReleaseTest holds every model's numbers.
      - name: The tests that need no window
        if: runner.os != 'Linux'
        run: mvn -B --no-transfer-progress test '-Dtest=**/*Test,!**/ui/**'
      - run: bin/package ${{ matrix.os != 'ubuntu-24.04' && 'archive' || '' }}
      - uses: actions/upload-artifact@v4
        with:
          name: swarmschool-${{ matrix.os }}
          path: |
            target/swarmschool-*.tar.gz
            target/swarmschool-*.zip
            target/swarmschool-all-platforms.jar
          if-no-files-found: error

  slow:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - name: Let the browsers start their sandboxes
        run: sudo sysctl --ignore --write kernel.apparmor_restrict_unprivileged_userns=0
      # The image has Chrome and Firefox, each with its driver.
      - name: Install WebKit and its driver
        run: sudo apt-get update && sudo apt-get install --yes webkit2gtk-driver
      - name: The tests tagged slow
        run: bin/test -Dgroups=slow -DexcludedGroups=none
        env:
          SWARMSCHOOL_SKIP_NOTHING: "1"
