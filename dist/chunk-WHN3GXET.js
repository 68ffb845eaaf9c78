import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as _,b as $,d as k,e as v,f as I,h as N}from"./chunk-K45MBTAX.js";import{b as F}from"./chunk-DLHUHZ3T.js";import{b as R}from"./chunk-PZBXTCYE.js";import{a as h}from"./chunk-X2J7SP7I.js";
import{a as s,e as q}from"./chunk-WMHYQ4I7.js";var o=q(F(),1);function A(e,t,n){let r=(0,o.parseDocument)(e).get("on");if(!(0,o.isMap)(r)||r.flow)throw new h(`The "on" of ${t} is not a block with one trigger a line. Edit its schedule by hand.`);let i=s(m=>r.items.
find(({key:d})=>(0,o.isScalar)(d)&&d.value===m),"named"),c=i("schedule"),f=O((c??r.items[0])?.key)[0],p=e.lastIndexOf(`
`,f)+1,y=c?S(e,O(c.value)[1]-1):p,l=n.length>0?["schedule:",...n.map(m=>`  - cron: ${JSON.stringify(m)}`)]:[];n.length===0&&!i("workflow_dispatch")&&l.push("workflow_dispatch:");let a=e.slice(p,f),u=e.
includes(`\r
`)?`\r
`:`
`;return e.slice(0,p)+l.map(m=>a+m+u).join("")+e.slice(y)}s(A,"withSchedule");function O(e){return(0,o.isNode)(e)&&e.range||[0,0,0]}s(O,"rangeOf");function S(e,t){return e.indexOf(`
`,t)+1||e.length}s(S,"endOfLine");var T=`# Runs the rules' fixtures, and fails a pull request that brings a new finding.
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
`;var x=`# Fails a pull request that needs an ADR until its description links one.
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
`;var P=`# Mines a history that is too big for one runner: several read a share each, and the last job proposes.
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
`;var b={mine:M,sharded:P,gate:x,check:T,commands:L};var Y=/^([A-Za-z0-9][\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/,W=/(?<=^ +shard: \[)[\d, ]+(?=\])/m;async function de(e,t){let[,n,r]=Y.exec(t.action)??[];if(!n||!r)throw new h(`"${t.action}" names no action. Giv\
e --action as OWNER/REPO@REF, best with a commit's SHA as REF.`);let{jobs:i}=await k(e),c=i.find(({role:a})=>a==="mine"),f=c?v(c):[I(t.seed)],p=t.cron===void 0?f:[N(t.cron)],y=t.shards??W.exec(c?.text??
"")?.[0].split(",").length??1,l=[];for(let a of $){let u=`${_}/linter-miner-${a}.yml`,d=(a==="mine"?A(C(y),u,p):b[a]).replace(/OWNER\/REPO(\/\w+)?@REF/g,`${n}$1@${r}`),g=i.find(E=>E.role===a&&E.path!==
u),w=(await R(e,u))?.replaceAll(`\r
`,`
`);w===void 0?l.push({path:g?.path??u,content:d,change:g?"kept":"created"}):l.push({path:u,content:d,change:w===d?"unchanged":t.force?"replaced":"kept"})}return l}s(de,"planInstall");function C(e){return e===
1?b.mine:b.sharded.replace(W,Array.from({length:e},(t,n)=>n+1).join(", "))}s(C,"miningTemplate");function pe(e){let{version:t,repository:n=""}=e,r=typeof n=="string"?n:n.url,i=/(?:^|^github:|github\.com[:/])([\w-]+\/[\w.-]+?)(?:\.git)?$/.
exec(r)?.[1];if(!i)throw new h("It is not known where the actions are published. Give --action OWNER/REPO@REF.");return`${i}@v${t.split(".")[0]}`}s(pe,"publishedAction");export{A as a,de as b,pe as c};
