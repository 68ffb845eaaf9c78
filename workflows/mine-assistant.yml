# Your coding assistant looks for rules in a job that cannot write. A job with no model proves them, and proposes.
# The rules travel as an artifact, which needs github.com.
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

permissions: {}

concurrency:
  group: linter-miner-mine
  cancel-in-progress: false

jobs:
  assistant:
    if: ${{ !inputs.focus && !inputs.from-commit }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The assistant reads what strangers wrote. Give this job nothing that can write, and no `id-token`.
    permissions:
      contents: read
      pull-requests: read
      issues: read
      discussions: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      # It also holds which tasks are done, and the rules that wait for their turn.
      - id: cache
        uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: linter-miner-assistant-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: linter-miner-assistant-
      - id: server
        uses: OWNER/REPO@REF
        with:
          assistant: true
          dry-run: ${{ inputs.dry-run }}
          candidates: ${{ runner.temp }}/linter-miner/candidates
          cache-dir: ${{ runner.temp }}/linter-miner
      # For another assistant, replace this step alone.
      - if: steps.server.outputs.mcp-config
        uses: anthropics/claude-code-action@24dcd50c0568f0fc9e9211213a4fd2d9eb15c4e0 # v1.0.200
        timeout-minutes: 45
        with:
          # Either of the two.
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
          claude_code_oauth_token: ${{ secrets.CLAUDE_CODE_OAUTH_TOKEN }}
          # Without this, the action asks its GitHub App for a token that can write.
          github_token: ${{ github.token }}
          prompt: |
            Find lint rules for the bugs that this repository keeps fixing, with the tools of the MCP server linter-miner.
            Call next_task and do as it says. Stop after ten tasks, after three accepted rules, or when no task is left.
            A rule that prove_rule accepts is kept for you, so write no file and open no pull request.
          # Of its own tools it keeps only the one that loads ours. The repository's hooks and servers are not loaded.
          claude_args: |
            --mcp-config "${{ steps.server.outputs.mcp-config }}"
            --strict-mcp-config
            --setting-sources user
            --tools ToolSearch
            --allowedTools mcp__linter-miner
            --max-turns 200
        env:
          # The server reads reviews and issues with it.
          GITHUB_TOKEN: ${{ github.token }}
      - if: always()
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: linter-miner-candidates
          path: ${{ runner.temp }}/linter-miner/candidates
          if-no-files-found: ignore
          overwrite: true
          retention-days: 1
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: ${{ steps.cache.outputs.cache-primary-key }}

  mine:
    needs: assistant
    # What the assistant found before it failed still counts.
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
        # Without candidates, the next step still mines the history.
        continue-on-error: true
        with:
          pattern: linter-miner-candidates
          merge-multiple: true
          path: ${{ runner.temp }}/linter-miner-candidates
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          # With the default token, the checks on the bot's pull request wait for a person's approval.
          token: ${{ secrets.LINTER_MINER_TOKEN || github.token }}
          dry-run: ${{ inputs.dry-run }}
          focus: ${{ inputs.focus }}
          from-commit: ${{ inputs.from-commit }}
          candidates: ${{ runner.temp }}/linter-miner-candidates
          cache-dir: ${{ runner.temp }}/linter-miner
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/linter-miner
          key: ${{ steps.cache.outputs.cache-primary-key }}
