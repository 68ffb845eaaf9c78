# Runs the rules' fixtures, and fails a pull request that brings a new finding.
name: linter-miner check

# A required check must report on every pull request: add no `paths`, `if` or `concurrency` here.
on:
  pull_request:
    types: [opened, edited, reopened, synchronize, labeled, unlabeled, ready_for_review]
  merge_group:

permissions: {}

jobs:
  check:
    name: linter-miner check
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: linter-miner
        uses: ./check
