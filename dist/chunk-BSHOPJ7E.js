import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as R,b as _,d as $,e as k,f as v,h as I}from"./chunk-VXYDNPLR.js";import{b as q}from"./chunk-KGH6HLXD.js";import{b as E}from"./chunk-UQYSLFGV.js";import{a as p}from"./chunk-KMUJEVWN.js";
import{d as W}from"./chunk-EYP7OQVY.js";var a=W(q(),1);function O(e,t,n){let r=(0,a.parseDocument)(e).get("on");if(!(0,a.isMap)(r)||r.flow)throw new p(`The "on" of ${t} is not a block with one trigger a line. Edit its schedule by hand.`);let s=l=>r.items.
find(({key:m})=>(0,a.isScalar)(m)&&m.value===l),o=s("schedule"),h=N((o??r.items[0])?.key)[0],d=e.lastIndexOf(`
`,h)+1,b=o?F(e,N(o.value)[1]-1):d,u=n.length>0?["schedule:",...n.map(l=>`  - cron: ${JSON.stringify(l)}`)]:[];n.length===0&&!s("workflow_dispatch")&&u.push("workflow_dispatch:");let i=e.slice(d,h),c=e.
includes(`\r
`)?`\r
`:`
`;return e.slice(0,d)+u.map(l=>i+l+c).join("")+e.slice(b)}function N(e){return(0,a.isNode)(e)&&e.range||[0,0,0]}function F(e,t){return e.indexOf(`
`,t)+1||e.length}var A=`# Runs the rules' fixtures, and fails a pull request that brings a new finding.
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
`;var T=`# Answers /linter-miner comments on the bot's proposals.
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
`;var L=`# Fails a pull request that needs an ADR until its description links one.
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
`;var x=`# Mines the history for a recurring mistake, and proposes a rule against it.
name: linter-miner mine

on:
  # In UTC. GitHub switches this off in a public repository after 60 days without activity.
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
`;var M=`# Mines a history that is too big for one runner: several read a share each, and the last job proposes.
name: linter-miner mine

on:
  # In UTC. GitHub switches this off in a public repository after 60 days without activity.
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
`;var f={mine:x,sharded:M,gate:L,check:A,commands:T};var H=/^([A-Za-z0-9][\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/,P=/(?<=^ +shard: \[)[\d, ]+(?=\])/m;async function le(e,t){let[,n,r]=H.exec(t.action)??[];if(!n||!r)throw new p(`"${t.action}" names no action. Giv\
e --action as OWNER/REPO@REF, best with a commit's SHA as REF.`);let{jobs:s}=await $(e),o=s.find(({role:i})=>i==="mine"),h=o?k(o):[v(t.seed)],d=t.cron===void 0?h:[I(t.cron)],b=t.shards??P.exec(o?.text??
"")?.[0].split(",").length??1,u=[];for(let i of _){let c=`${R}/linter-miner-${i}.yml`,m=(i==="mine"?O(Y(b),c,d):f[i]).replace(/OWNER\/REPO(\/\w+)?@REF/g,`${n}$1@${r}`),y=s.find(w=>w.role===i&&w.path!==
c),g=(await E(e,c))?.replaceAll(`\r
`,`
`);g===void 0?u.push({path:y?.path??c,content:m,change:y?"kept":"created"}):u.push({path:c,content:m,change:g===m?"unchanged":t.force?"replaced":"kept"})}return u}function Y(e){return e===1?f.mine:f.sharded.
replace(P,Array.from({length:e},(t,n)=>n+1).join(", "))}function me(e){let{version:t,repository:n=""}=e,r=typeof n=="string"?n:n.url,s=/(?:^|^github:|github\.com[:/])([\w-]+\/[\w.-]+?)(?:\.git)?$/.exec(
r)?.[1];if(!s)throw new p("It is not known where the actions are published. Give --action OWNER/REPO@REF.");return`${s}@v${t.split(".")[0]}`}export{O as a,le as b,me as c};
