# Mines a history that is too big for one runner: several read a share each, and the last job proposes.
# The shares travel as artifacts, which need github.com.
name: linter-miner mine

on:
  # In UTC, unless you add a `timezone`. GitHub switches this off in a public repository after 60 days without activity.
  schedule:
    - cron: "23 4 * * *"
  workflow_dispatch:
    inputs:
      dry-run:
        description: Only show what would be proposed
        type: boolean
        default: false
      focus:
        description: A file or folder to focus on
        type: string
      from-commit:
        description: A commit whose fix should become a rule
        type: string
      ask:
        description: A mistake in plain words (needs a model)
        type: string

permissions: {}

concurrency:
  group: linter-miner-mine
  cancel-in-progress: false

jobs:
  read:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: cache
        uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: linter-miner-shard-${{ matrix.shard }}-of-${{ strategy.job-total }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: linter-miner-shard-${{ matrix.shard }}-of-${{ strategy.job-total }}-
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          time-budget: 6000
          cache-dir: ${{ runner.temp }}/linter-miner
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: linter-miner-shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/linter-miner
          if-no-files-found: ignore
          overwrite: true
          retention-days: 1

  mine:
    needs: read
    # What a failed shard left unread is read here.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write
      pull-requests: write
      # To create its labels, the bot needs `write` here. Or create them once by hand.
      issues: read
      discussions: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: cache
        uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: linter-miner-mine-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: linter-miner-mine-
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        # Enterprise Server refuses artifacts. The next step then reads the history itself.
        continue-on-error: true
        with:
          pattern: linter-miner-shard-*
          merge-multiple: true
          path: ${{ runner.temp }}/linter-miner
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          # With the default token, the checks on the bot's pull request wait for a person's approval.
          token: ${{ secrets.LINTER_MINER_TOKEN || github.token }}
          dry-run: ${{ inputs.dry-run }}
          focus: ${{ inputs.focus }}
          from-commit: ${{ inputs.from-commit }}
          ask: ${{ inputs.ask }}
          cache-dir: ${{ runner.temp }}/linter-miner
          # Optional. Without a model, nothing leaves GitHub.
          model: ${{ vars.LINTER_MINER_MODEL }}
          base-url: ${{ vars.LINTER_MINER_BASE_URL }}
        env:
          LINTER_MINER_API_KEY: ${{ secrets.LINTER_MINER_API_KEY }}
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: ${{ steps.cache.outputs.cache-primary-key }}
