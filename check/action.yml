name: linter-miner check
description: Runs the rules' fixtures, and fails on a finding that the base does not have.
branding:
  icon: check-circle
  color: green
inputs:
  token:
    description: "Fetches the base commit. It needs `contents: read`."
    default: ${{ github.token }}
  sarif-file:
    description: A path in the workspace to write the new findings to, as SARIF.
    default: ""
outputs:
  new:
    description: How many findings are new, of any severity.
  fixed:
    description: How many findings of the base, or of the baselines, are gone.
runs:
  using: node24
  main: ../dist/check-action.js
