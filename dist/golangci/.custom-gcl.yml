version: v2.15.0
plugins:
  - module: linter-miner.local/golangci
    path: .
