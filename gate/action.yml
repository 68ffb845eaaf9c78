name: linter-miner gate
description: Fails a pull request that needs an architecture decision record until its description links a valid one.
branding:
  icon: book-open
  color: gray-dark
inputs:
  token:
    description: >-
      Needs "contents: read" and "pull-requests: read". With "pull-requests: write" the gate also comments,
      and with "contents: write" it can commit a draft.
    default: ${{ github.token }}
  model:
    description: >-
      As PROVIDER/NAME, a model that says where the diff departs from the linked ADR. That is advice, and never
      the verdict. Its key comes from the variable LINTER_MINER_API_KEY.
    default: ""
  base-url:
    description: The address of the model's server, where it is not the provider's own.
    default: ""
outputs:
  required:
    description: Whether the pull request needs an ADR, true or false.
  pass:
    description: Whether the gate passes, true or false.
  adrs:
    description: The paths of the linked ADRs, as a JSON array.
runs:
  using: node24
  main: ../dist/gate.js
