- id: linter-miner
  name: linter-miner check
  description: Fails on a finding of severity error that the baseline does not list.
  entry: linter-miner check --staged
  language: node
  types: [text]
  exclude: (^|/)\.[^/]*/
  require_serial: true
- id: linter-miner-test
  name: linter-miner test
  description: Runs the fixtures when a rule or a fixture changes.
  entry: linter-miner test
  language: node
  files: ^\.linter-miner/(rules|tests)/
  pass_filenames: false
