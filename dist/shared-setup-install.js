import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as E,g as _,h as v,j as R,k as O,l as N,m as I}from"./shared-setup-cron.js";import{b as j}from"./shared-files-yaml.js";import{f as k}from"./shared-files-tree.js";import{a as m}from"./shared-failure.js";
import{e as S}from"./shared-runtime.js";var c=S(j(),1);function A(e,t,s){let r=(0,c.parseDocument)(e).get("on");if(!(0,c.isMap)(r)||r.flow)throw new m(`The "on" of ${t} is not a block with one trigger a line. Edit its schedule by hand.`);let a=h=>r.items.
find(({key:i})=>(0,c.isScalar)(i)&&i.value===h),n=a("schedule"),b=T((n??r.items[0])?.key)[0],p=e.lastIndexOf(`
`,b)+1,y=n?K(e,T(n.value)[1]-1):p,d=s.flatMap(({cron:h,timezone:i})=>[`  - cron: ${JSON.stringify(h)}`,...i===void 0?[]:[`    timezone: ${JSON.stringify(i)}`]]),l=d.length>0?["schedule:",...d]:[];d.length===
0&&!a("workflow_dispatch")&&l.push("workflow_dispatch:");let o=e.slice(p,b),u=e.includes(`\r
`)?`\r
`:`
`;return e.slice(0,p)+l.map(h=>o+h+u).join("")+e.slice(y)}function T(e){return(0,c.isNode)(e)&&e.range||[0,0,0]}function K(e,t){return e.indexOf(`
`,t)+1||e.length}var x=`# Runs the rules' fixtures, and fails a pull request that brings a new finding.
name: linter-miner check

# A required check must report on every pull request: add no \`paths\`, \`if\` or \`concurrency\` here.
on:
  pull_request:
    types: [opened, edited, reopened, synchronize, labeled, unlabeled, ready_for_review]
  merge_group:

permissions: {}

jobs:
  check:
    name: linter-miner check
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: linter-miner
        uses: OWNER/REPO/check@REF
`;var L=`# Answers /linter-miner comments on the bot's proposals.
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
          path: \${{ runner.temp }}/linter-miner
          key: linter-miner-mine-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: linter-miner-mine-
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          token: \${{ secrets.LINTER_MINER_TOKEN || github.token }}
          cache-dir: \${{ runner.temp }}/linter-miner
          # Optional: only \`revise\` needs a model.
          model: \${{ vars.LINTER_MINER_MODEL }}
          base-url: \${{ vars.LINTER_MINER_BASE_URL }}
        env:
          LINTER_MINER_API_KEY: \${{ secrets.LINTER_MINER_API_KEY }}
`;var P=`# Fails a pull request that needs an ADR until its description links one.
name: linter-miner gate

# A required check must report on every pull request: add no \`paths\`, \`if\` or \`concurrency\` here.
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
`;var M=`# Mines the history for a recurring mistake, and proposes a rule against it.
name: linter-miner mine

on:
  # In UTC, unless you add a \`timezone\`. GitHub switches this off in a public repository after 60 days without activity.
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
  mine:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write
      pull-requests: write
      # To create its labels, the bot needs \`write\` here. Or create them once by hand.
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
          path: \${{ runner.temp }}/linter-miner
          key: linter-miner-mine-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: linter-miner-mine-
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          # With the default token, the checks on the bot's pull request wait for a person's approval.
          token: \${{ secrets.LINTER_MINER_TOKEN || github.token }}
          dry-run: \${{ inputs.dry-run }}
          focus: \${{ inputs.focus }}
          from-commit: \${{ inputs.from-commit }}
          ask: \${{ inputs.ask }}
          cache-dir: \${{ runner.temp }}/linter-miner
          # Optional. Without a model, nothing leaves GitHub.
          model: \${{ vars.LINTER_MINER_MODEL }}
          base-url: \${{ vars.LINTER_MINER_BASE_URL }}
        env:
          LINTER_MINER_API_KEY: \${{ secrets.LINTER_MINER_API_KEY }}
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: \${{ runner.temp }}/linter-miner
          key: \${{ steps.cache.outputs.cache-primary-key }}
`;var F=`# Your coding assistant looks for rules in a job that cannot write. A job with no model proves them, and proposes.
# The rules travel as an artifact, which needs github.com.
name: linter-miner mine

on:
  # In UTC, unless you add a \`timezone\`. GitHub switches this off in a public repository after 60 days without activity.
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
    if: \${{ !inputs.focus && !inputs.from-commit }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The assistant reads what strangers wrote. Give this job nothing that can write, and no \`id-token\`.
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
          path: \${{ runner.temp }}/linter-miner
          key: linter-miner-assistant-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: linter-miner-assistant-
      - id: server
        uses: OWNER/REPO@REF
        with:
          assistant: true
          dry-run: \${{ inputs.dry-run }}
          candidates: \${{ runner.temp }}/linter-miner/candidates
          cache-dir: \${{ runner.temp }}/linter-miner
      # For another assistant, replace this step alone.
      - if: steps.server.outputs.mcp-config
        uses: anthropics/claude-code-action@24dcd50c0568f0fc9e9211213a4fd2d9eb15c4e0 # v1.0.200
        timeout-minutes: 45
        with:
          # Either of the two.
          anthropic_api_key: \${{ secrets.ANTHROPIC_API_KEY }}
          claude_code_oauth_token: \${{ secrets.CLAUDE_CODE_OAUTH_TOKEN }}
          # Without this, the action asks its GitHub App for a token that can write.
          github_token: \${{ github.token }}
          prompt: |
            Find lint rules for the bugs that this repository keeps fixing, with the tools of the MCP server linter-miner.
            Call next_task and do as it says. Stop after ten tasks, after three accepted rules, or when no task is left.
            A rule that prove_rule accepts is kept for you, so write no file and open no pull request.
          # Of its own tools it keeps only the one that loads ours. The repository's hooks and servers are not loaded.
          claude_args: |
            --mcp-config "\${{ steps.server.outputs.mcp-config }}"
            --strict-mcp-config
            --setting-sources user
            --tools ToolSearch
            --allowedTools mcp__linter-miner
            --max-turns 200
        env:
          # The server reads reviews and issues with it.
          GITHUB_TOKEN: \${{ github.token }}
      - if: always()
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: linter-miner-candidates
          path: \${{ runner.temp }}/linter-miner/candidates
          if-no-files-found: ignore
          overwrite: true
          retention-days: 1
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: \${{ runner.temp }}/linter-miner
          key: \${{ steps.cache.outputs.cache-primary-key }}

  mine:
    needs: assistant
    # What the assistant found before it failed still counts.
    if: \${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write
      pull-requests: write
      # To create its labels, the bot needs \`write\` here. Or create them once by hand.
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
          path: \${{ runner.temp }}/linter-miner
          key: linter-miner-mine-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: linter-miner-mine-
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        # Without candidates, the next step still mines the history.
        continue-on-error: true
        with:
          pattern: linter-miner-candidates
          merge-multiple: true
          path: \${{ runner.temp }}/linter-miner-candidates
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          # With the default token, the checks on the bot's pull request wait for a person's approval.
          token: \${{ secrets.LINTER_MINER_TOKEN || github.token }}
          dry-run: \${{ inputs.dry-run }}
          focus: \${{ inputs.focus }}
          from-commit: \${{ inputs.from-commit }}
          candidates: \${{ runner.temp }}/linter-miner-candidates
          cache-dir: \${{ runner.temp }}/linter-miner
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: \${{ runner.temp }}/linter-miner
          key: \${{ steps.cache.outputs.cache-primary-key }}
`;var W=`# Mines a history that is too big for one runner: several read a share each, and the last job proposes.
# The shares travel as artifacts, which need github.com.
name: linter-miner mine

on:
  # In UTC, unless you add a \`timezone\`. GitHub switches this off in a public repository after 60 days without activity.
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
          path: \${{ runner.temp }}/linter-miner
          key: linter-miner-shard-\${{ matrix.shard }}-of-\${{ strategy.job-total }}-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: linter-miner-shard-\${{ matrix.shard }}-of-\${{ strategy.job-total }}-
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          shard: \${{ matrix.shard }}/\${{ strategy.job-total }}
          time-budget: 6000
          cache-dir: \${{ runner.temp }}/linter-miner
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: \${{ runner.temp }}/linter-miner
          key: \${{ steps.cache.outputs.cache-primary-key }}
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: linter-miner-shard-\${{ matrix.shard }}
          path: \${{ runner.temp }}/linter-miner
          if-no-files-found: ignore
          overwrite: true
          retention-days: 1

  mine:
    needs: read
    # What a failed shard left unread is read here.
    if: \${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write
      pull-requests: write
      # To create its labels, the bot needs \`write\` here. Or create them once by hand.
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
          path: \${{ runner.temp }}/linter-miner
          key: linter-miner-mine-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: linter-miner-mine-
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        # Enterprise Server refuses artifacts. The next step then reads the history itself.
        continue-on-error: true
        with:
          pattern: linter-miner-shard-*
          merge-multiple: true
          path: \${{ runner.temp }}/linter-miner
      - id: linter-miner
        uses: OWNER/REPO@REF
        with:
          # With the default token, the checks on the bot's pull request wait for a person's approval.
          token: \${{ secrets.LINTER_MINER_TOKEN || github.token }}
          dry-run: \${{ inputs.dry-run }}
          focus: \${{ inputs.focus }}
          from-commit: \${{ inputs.from-commit }}
          ask: \${{ inputs.ask }}
          cache-dir: \${{ runner.temp }}/linter-miner
          # Optional. Without a model, nothing leaves GitHub.
          model: \${{ vars.LINTER_MINER_MODEL }}
          base-url: \${{ vars.LINTER_MINER_BASE_URL }}
        env:
          LINTER_MINER_API_KEY: \${{ secrets.LINTER_MINER_API_KEY }}
      - if: always() && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: \${{ runner.temp }}/linter-miner
          key: \${{ steps.cache.outputs.cache-primary-key }}
`;var f={mine:M,sharded:W,assisted:F,gate:P,check:x,commands:L};var z=/^([A-Za-z0-9][\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/,q=/(?<=^ +shard: \[)[\d, ]+(?=\])/m;async function be(e,t){let[,s,r]=z.exec(t.action)??[];if(!s||!r)throw new m(`"${t.action}" names no action. Giv\
e --action as OWNER/REPO@REF, best with a commit's SHA as REF.`);let{jobs:a}=await R(e),n=a.find(({role:o})=>o==="mine"),b=n?N(n):[{cron:E(t.seed)}],p=t.cron===void 0?b:[I(n,t.cron)],y=t.shards??q.exec(
n?.text??"")?.[0].split(",").length??1,d=t.assistant?t.assistant!=="none":n!==void 0&&O(n).length>0;if(d&&y>1)throw new m("The workflow can have shards or an assistant, but not both. Give --shards 1 o\
r --assistant none.");let l=[];for(let o of v){let u=`${_}/linter-miner-${o}.yml`,i=(o==="mine"?A(d?f.assisted:B(y),u,p):f[o]).replace(/OWNER\/REPO(\/\w+)?@REF/g,`${s}$1@${r}`),w=a.find($=>$.role===o&&
$.path!==u),g=(await k(e,u))?.replaceAll(`\r
`,`
`);g===void 0?l.push({path:w?.path??u,content:i,change:w?"kept":"created"}):l.push({path:u,content:i,change:g===i?"unchanged":t.force?"replaced":"kept"})}return l}function B(e){return e===1?f.mine:f.sharded.
replace(q,Array.from({length:e},(t,s)=>s+1).join(", "))}function ye(e){let{version:t,repository:s=""}=e,r=typeof s=="string"?s:s.url,a=/(?:^|^github:|github\.com[:/])([\w-]+\/[\w.-]+?)(?:\.git)?$/.exec(
r)?.[1];return a&&`${a}@v${t.split(".")[0]}`}export{A as a,be as b,ye as c};
