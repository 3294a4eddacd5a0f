# Builds the portable archives. Each is made on its own platform, for jpackage cannot build for another.
name: Portable archives

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - run: bin/package
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: swarmschool-${{ matrix.os }}
          path: |
            target/swarmschool-*.tar.gz
            target/swarmschool-*.zip
          if-no-files-found: error
