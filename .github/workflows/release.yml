# This workflow has never been run. It only calls the scripts, which are tested on Debian 12.
name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  package:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --privileged # bubblewrap runs Emscripten in a root of its own.
    strategy:
      matrix:
        kind: [deb, wheel, windows, web]
    steps:
      - uses: actions/checkout@v4
      - run: |
          scripts/package ${{ matrix.kind }} >made
          mkdir dist
          xargs -d '\n' cp --target-directory dist <made
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.kind }}
          path: dist
