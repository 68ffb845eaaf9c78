# Answers /linter-miner comments on the bot's proposals.
name: linter-miner commands

# This runs on the default branch. A proposal's branch is read as data, and never checked out.
on:
  issue_comment:
    types: [created]

permissions: {}

jobs:
  commands:
    if: github.event.issue.pull_request && contains(github.event.comment.body, '/linter-miner')
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # GitHub drops all but one waiting run, so each run answers every command that has no answer.
    concurrency:
      group: linter-miner-commands
      cancel-in-progress: false
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      # A run for a comment cannot save the cache.
      - uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: linter-miner-mine-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: linter-miner-mine-
      - id: linter-miner
        uses: ./
        with:
          token: ${{ secrets.LINTER_MINER_TOKEN || github.token }}
          cache-dir: ${{ runner.temp }}/linter-miner
          # Optional: only `revise` needs a model.
          model: ${{ vars.LINTER_MINER_MODEL }}
          base-url: ${{ vars.LINTER_MINER_BASE_URL }}
        env:
          LINTER_MINER_API_KEY: ${{ secrets.LINTER_MINER_API_KEY }}
