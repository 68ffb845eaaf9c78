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
      - id: linter-miner
        uses: OWNER/REPO/gate@REF
