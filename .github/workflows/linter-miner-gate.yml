# Fails a pull request that needs an ADR until its description links one.
name: linter-miner gate

# A required check must report on every pull request: add no `paths`, `if` or `concurrency` here.
on:
  pull_request:
    types: [opened, edited, reopened, synchronize, labeled, unlabeled, ready_for_review]
  merge_group:

permissions: {}

jobs:
  gate:
    name: linter-miner gate
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    steps:
      # The action comes from the base, so that a pull request cannot rewrite its own gate.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
          persist-credentials: false
      - id: linter-miner
        uses: ./gate
