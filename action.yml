name: linter-miner
description: Mines the history for a recurring mistake, proves a lint rule against it, and proposes it with an ADR.
branding:
  icon: search
  color: orange
inputs:
  token:
    description: >-
      Needs "contents: write" and "pull-requests: write". With "issues: read" and "discussions: read" it also
      learns from those. It may be empty in a dry run.
    default: ${{ github.token }}
  dry-run:
    description: Changes nothing, and writes the proposals to the job summary.
    default: "false"
  focus:
    description: A file or folder to focus on.
    default: ""
  from-commit:
    description: A commit whose fix should become a rule.
    default: ""
  pick:
    description: The id of the one proposal to open, even if it is not recommended.
    default: ""
  cache-dir:
    description: Where the cache lives. By default it is inside the git directory.
    default: ""
  shard:
    description: As I/N, reads one share of the history into cache-dir and stops.
    default: ""
  time-budget:
    description: How many seconds to mine for. A run that is cut short opens nothing, and the next goes on from the cache.
    default: "1500"
  model:
    description: >-
      As PROVIDER/NAME, a model for the agent, the second opinion and "/linter-miner revise". Its key comes from the variable
      LINTER_MINER_API_KEY.
    default: ""
  base-url:
    description: The address of the model's server, where it is not the provider's own.
    default: ""
  ask:
    description: A mistake in plain words, for the model to write a rule against.
    default: ""
  candidates:
    description: A folder of rules to prove as well, each as ID.yml with its ID-test.yml. One that does not exist holds none.
    default: ""
  assistant:
    description: >-
      Proposes nothing, and readies the MCP server for a coding assistant in a later step. The server keeps accepted
      rules in the folder "candidates", from which all but the latest 20 are first deleted. A token that reads is enough.
    default: "false"
outputs:
  pull-request-number:
    description: The number of the proposal of a new rule that this run opened, if any.
  pull-request-url:
    description: Its address.
  partial:
    description: Whether the time budget cut the run short, true or false.
  mcp-config:
    description: >-
      With "assistant", the path of a JSON file that says how to start the MCP server. It is empty if there is no room
      for a proposal, or if the time ran out.
runs:
  using: node24
  main: dist/mine.js
