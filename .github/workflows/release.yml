# Once a release vX.Y.Z is published, points the tag vX at it. Users' workflows name that tag.
name: Release

on:
  release:
    types: [released]

permissions: {}

concurrency:
  group: release
  cancel-in-progress: false

jobs:
  # It runs the dependencies' code, so it gets no token that can write.
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@49933ea5288caeca8642d1e84afbd3f7d6820020 # v4.4.0
        with:
          node-version: 20
      - run: npm ci && .ci/fresh-dist

  tag:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
      - run: .ci/move-major-tag "$TAG"
        env:
          TAG: ${{ github.event.release.tag_name }}
