import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as J}from"./shared-check-formats-formats.js";import{a as q,b as B}from"./shared-cli-colours.js";import{a as T,b as $,c as G,d as p,e as a,f as g,h as y,i as R,j as I,k as l,l as h}from"./shared-cli-command.js";
import"./shared-check-formats-excerpt.js";import"./shared-picocolors-picocolors.js";import"./shared-github-text.js";import{d as b,e as H}from"./shared-cli-terminal.js";import{a as E}from"./shared-package.js";
import"./shared-check-report.js";import{a as L}from"./shared-rule-rule.js";import"./shared-scan-template.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import{d as M}from"./shared-files-tree.js";
import{a as _}from"./shared-words.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import{a as u,b as k,c as N}from"./shared-failure.js";
import"./shared-runtime.js";var V=o=>{a(o,"add <git-url[#ref]>","copy another repository's rules in, or update them").option("--overwrite <id>","take their version of this rule, whatever was done to it here; repeat it for severa\
l",l).action(async(t,e)=>(await import("./lazy-cli-add-run.js")).runAdd(t,e))};var U=o=>{let t=o.command("adr").description("read and update architecture decision records");a(t,"show <file>","print what the gate reads in one ADR").option("--json","print it as JSON").action(async(e,n)=>{
let{openAdr:i}=await import("./lazy-adr-open.js"),s=await i(n.repo,e),{title:d=null,isTemplate:r,status:m=null,sections:c,marks:f}=s;n.json?y({title:d,template:r,status:m,sections:c,marks:f}):g(
b(le(s)))}),a(t,"supersede <old> <new>","mark an ADR as superseded by another, and change nothing else").action(async(e,n,i)=>{let{markSuperseded:s}=await import("./lazy-adr-mark.js");g(b(`${await s(
i.repo,e,n)} is superseded by ${n}.`))})};function le({title:o,isTemplate:t,status:e,sections:n,marks:i}){return[["title",o||"none found"],["status",e??"none found"],["template",t?"yes":"no"],...Object.
entries(n).map(([d,r])=>[d,r?"yes":"no real content"]),...i.map(d=>["open",d.replaceAll(`
`," ")])].map(([d,r])=>`${d.padEnd(14)}${r}`).join(`
`)}import{existsSync as he}from"node:fs";var K=["updateBaseline","pruneBaseline"];function W(o,t){let e=o.commands.find(i=>i.name()==="check")?.options??[],n=i=>/^-./.test(i)&&i!=="--"&&he(i)&&!e.some(({long:s})=>s===i);return t.map(i=>t[2]===
"check"&&n(i)?`./${i}`:i)}var Y=(o,t)=>{a(o,"check [path...]","enforce the rules: fail on a new finding of severity error").option("--changed <base>","only the files changed since the merge base with \
<base>, which decides what is new").addOption(new p("--base <base>","all files, and the merge base with <base> decides what is new").conflicts("changed")).addOption(new p("--staged","read the index, a\
s it would be committed; alone, like --changed HEAD").conflicts(K)).addOption(new p("--stdin-filename <path>","check standard input as if it were this file").conflicts([...K,"staged"])).option("--rule\
 <id>","run only this rule; repeat it for several",l).option("--max-warnings <n>","fail on more new warnings than this",h(0)).addOption(new p("--format <format>","how to print").choices(J.map(({name:e})=>e)).
default("text")).option("--context <lines>","lines of source around each finding",h(0),0).addOption(new p("--color <when>","colour the text").choices(q).default("auto")).option("--all","show baselined\
 and suppressed findings too").addOption(new p("--only-new","leave them out of JSON and SARIF too").conflicts("all")).option("--fix","apply the rules' fixes").option("--unsafe","with --fix: also the f\
ixes that are right only sometimes").option("--dry-run","with --fix: print a diff and write nothing").addOption(new p("--update-baseline","record today's findings as the baseline").conflicts("dryRun")).
addOption(new p("--prune-baseline","drop from the baseline what is gone, and add nothing").conflicts(["dryRun","updateBaseline"])).action(async(e,n)=>{if(n.unsafe&&!n.fix)throw new u("--unsafe widens \
what --fix does. Give both.");if(n.dryRun&&!n.fix)throw new u("--dry-run shows what --fix would do. Give both.");let{openRepository:i}=await import("./lazy-git-repository.js"),{currentTree:s,indexTree:d}=await import("./lazy-git-trees.js"),
r=await i(n.repo),m=await(n.staged?d(r):s(r));m.paths().catch(()=>{});let{runCheck:c}=await import("./lazy-cli-check-run.js");await c(r,m,e,n,t),await I()})};var X=(o,t)=>{a(o,"doctor","check the workflows, the config, the rules and, with a token, GitHub's settings").option("--json","print the result as JSON").action(async e=>{let{openRepository:n}=await import("./lazy-git-repository.js"),
{diagnose:i}=await import("./lazy-setup-doctor.js"),s=await i(await n(e.repo),t),d=s.every(({state:r})=>r!=="problem");if(e.json)y({pass:d,diagnoses:s});else for(let{state:r,message:m}of s)g(b(`${r.
padEnd(8)} ${m}`));R(d)})};var Q=(o,t)=>{let e=o.command("export").description("run the rules inside another linter");a(e,"golangci","write a Go module for go vet and golangci-lint").requiredOption("--out <dir>","the module's f\
older").action(async({out:n})=>{let{writeGoModule:i}=await import("./lazy-export-golangci.js");i(n),t.info(`Wrote ${n}. Its README.md says how to use it.`)}),a(e,"findings [path...]","print the new fi\
ndings in Go files, as that module reads them").action(async(n,i)=>{let{openRepository:s}=await import("./lazy-git-repository.js"),{openProject:d}=await import("./lazy-check-project.js"),{pathInRepository:r}=await import("./lazy-check-scope.js"),
{goFindings:m}=await import("./lazy-export-findings.js"),{openMemos:c}=await import("./lazy-check-memos.js"),{openCache:f}=await import("./lazy-files-cache.js"),{workTree:w}=await import("./lazy-git-trees.js"),
x=await s(i.repo),[v,O]=[w(x),f(x.gitDir,i,t)],C=O.enabled?c(O,await v.paths()):void 0,F=await d(x,v,[],C),j=n.map(ce=>r(x.root,ce,[i.repo,"."]));y(await m(F,j)),C?.save()})};import{readFileSync as ue}from"node:fs";var fe=2*65536,we=999999999,z=o=>{a(o,"gate","judge whether HEAD needs an ADR and links a valid one, with no network").option("--base <rev>","the branch that HEAD is to be merged into").option("--body\
-file <file>","the pull request's description; - reads standard input").option("--label <label>","a label of the pull request; may be repeated",l).addOption(new p("--history <count>","say which of the\
 last merged changes would have needed an ADR").argParser(h(1,we)).conflicts(["bodyFile","label"])).option("--json","print the verdict as JSON").action(({history:t,...e})=>t?ye(e,t):ge(e))};async function ge({
repo:o,base:t,bodyFile:e,label:n=[],json:i}){if(t===void 0||e===void 0)throw new u("Give --base and --body-file to judge HEAD, or --history to look back.");let{openRepository:s}=await import("./lazy-git-repository.js"),
{localPull:d}=await import("./lazy-gate-local.js"),{judge:r}=await import("./lazy-gate-verdict.js"),m={body:be(e),labels:n},c=await r(await d(await s(o),t,m)),{required:f,pass:w,mode:x,reasons:v,
adrs:O,waiver:C=null,problems:F,notes:j}=c;i?y({required:f,pass:w,mode:x,reasons:v,adrs:O,waiver:C,problems:F,notes:j}):g(b(xe(c))),R(w||x==="advise")}async function ye({repo:o,base:t="HEAD",json:e},n){
let{openRepository:i}=await import("./lazy-git-repository.js"),{replayGate:s}=await import("./lazy-gate-history.js"),d=await i(o),r=await s(d,t,n),m=d.shallow&&r.length<n;if(e)return y({changes:r,
partial:m});let c=r.filter(({required:w})=>w),f=[...c.flatMap(({commit:w,subject:x,reasons:v})=>[`${w.slice(0,10)} ${x}`,...A(v)]),`${c.length} of the last ${_(r.length,"merged change")} would have ne\
eded an ADR. Labels are not counted.`,...m?["The clone is shallow: run `git fetch --unshallow` to look further back."]:[]];g(b(f.join(`
`)))}function be(o){let t;try{t=M(ue(o==="-"?0:o))}catch(e){let n=N(e)==="ENOENT"?"there is no such file":k(e);throw new u(`Cannot read ${o}: ${n}. Give --body-file a file with the pull request's desc\
ription.`)}if(t.length<=fe)return t;throw new u(`${o} is far longer than the 65,536 characters that a description can have. Shorten it.`)}function xe({required:o,pass:t,mode:e,reasons:n,adrs:i,waiver:s,
problems:d,notes:r}){return[...o?["An ADR is required, because this change",...A(n)]:["No ADR is required."],...s===void 0?[]:["The description waives it:",...A([s])],...t?["The gate passes.",...A(i)]:
["The gate is closed:"],...A(d.map(({message:m})=>m)),...r.map(({message:m})=>`Note: ${m}`),...!t&&e==="advise"?["The gate only advises here, so this fails nothing."]:[]].join(`
`)}function A(o){return o.map(t=>`  - ${t.replaceAll(`
`," ")}`)}var ve=["action","cron","shards","assistant","gate","force","showSchedule","setSchedule","removeSchedule"],Re=256;function D(o,t){let e=new p(o,t);return e.conflicts(ve.filter(n=>n!==e.attributeName()))}
var Z=o=>{a(o,"init","install the workflows, or look after their schedule").option("--action <owner/repo@ref>","where the actions are published").option("--cron <expression>","when to mine, in UTC or \
the installed timezone (default: daily, at a minute of this repository's own)").option("--shards <count>","read a huge history on this many runners",h(1,Re)).addOption(new p("--assistant <name>","let \
a coding assistant look for rules before each run").choices(["claude","none"])).addOption(new p("--gate <scope>","write a config in which only changes to rules need an ADR").choices(["rules"])).option(
"--force","replace workflows and settings that are already there").addOption(D("--show-schedule","print the schedule and its next runs")).addOption(D("--set-schedule <expression>","change the schedule\
, and nothing else")).addOption(D("--remove-schedule","mine only when started by hand")).action(async t=>{let{openRepository:e}=await import("./lazy-git-repository.js"),{changeSchedule:n,install:i,showSchedule:s}=await import("./lazy-setup-init.js"),
{publishedAction:d}=await import("./lazy-setup-install.js"),r=await e(t.repo),{cron:m,shards:c,assistant:f,gate:w,force:x=!1,setSchedule:v}=t;if(v!==void 0||t.removeSchedule)await n(r,v);else if(!t.
showSchedule){let O=t.action??d(E),{lines:C,isComplete:F}=await i(r,{action:O,cron:m,shards:c,assistant:f,gate:w,force:x});g(b(C.join(`
`))),R(F);return}g(b((await s(r,new Date)).join(`
`)))})};var ee=o=>{a(o,"lsp","show findings and fixes in an editor: a language server on stdio").addOption(new p("--stdio").hideHelp()).addOption(new p("--clientProcessId <id>").hideHelp()).action(async()=>{let{
openWorkspace:t}=await import("./lazy-check-workspace.js"),{serve:e}=await import("./lazy-lsp-server.js");e(t())})};var te=(o,t)=>{a(o,"mcp","serve the tools for writing and proving rules to a coding assistant, over stdio").option("--candidates <dir>","keep each accepted rule in this folder, for mine --candidates").
option("--github","also give tasks from reviews, issues and discussions, with the token in GITHUB_TOKEN").action(async e=>{let{openCache:n}=await import("./lazy-files-cache.js"),{openRepository:i}=await import("./lazy-git-repository.js"),
{connect:s}=await import("./lazy-github-client.js"),{localConnection:d}=await import("./lazy-github-remote.js"),{serve:r}=await import("./lazy-mcp-server.js"),m=await i(e.repo),c=e.github?s(await d(
process.env,m),t):void 0,f=n(m.gitDir,e,t);await r(m,{cache:f,log:t,github:c,candidates:e.candidates})})};function Oe(o){if(/^\d*\.?\d+$/.test(o)&&Number(o)>0)return Number(o);throw new $("Give a number above 0, such as 600.")}var oe=(o,t)=>{a(o,"mine","find recurring mistakes, and propose a proved rule f\
or each").option("--max <number>","how many proposals (default: 10, or 1 with --write)",h(1,999999)).option("--json","print the result as JSON").option("--write","write the files of the best proposal \
into the work tree").addOption(new p("--open-pr","open a pull request for the best proposal, as the action does").conflicts(["write","json"])).addOption(new p("--explain <id>","show why a candidate ra\
nked or fell").conflicts(["write","openPr"])).addOption(new p("--pick <id>","only this proposal, recommended or not").conflicts(["explain","shard"])).addOption(new p("--dismiss <id>","record that this\
 proposal is never to be made again").conflicts(["write","openPr","explain","pick","shard"])).option("--reason <text>","with --dismiss: why, for the record").option("--focus <path>","only mistakes tha\
t were fixed in this file or folder").option("--from-commit <rev>","only what this commit fixed, even if it was fixed just once").addOption(new p("--source <name...>","ask only these sources").choices(
["history","catalogue","docs","agent"])).option("--github","also read reviews, issues and discussions, with the token in GITHUB_TOKEN").option("--model <provider/name>","add the agent; its key, if any\
, is in LINTER_MINER_API_KEY").option("--base-url <url>","where the model is served").option("--ask <words>","with --model: a mistake to write a rule for").option("--candidates <dir>","also prove each\
 ID.yml in this folder, with its ID-test.yml").option("--time-budget <seconds>","stop with a partial result; the next run goes on from there",Oe).addOption(new p("--shard <i/n>","read one share of the\
 history into the cache, and stop").conflicts(["write","openPr","explain"])).action(async e=>{let{runMine:n}=await import("./lazy-cli-mine-run.js");await n(e,t)})};var Ce=`
Templates:
  forbidden-import      --module NAME...
  dependency-direction  --from FOLDER... --to FOLDER...
  max-parameters        [--max 5]
  max-nesting           [--max 4]
  max-function-length   [--max 60]
  max-file-length       [--max 500]
  undocumented-api
  naming                --kind KIND [--style STYLE | --match REGEX [--example NAME]]
  allowed-values        --resource TYPE --attribute NAME --values-from FILE [--enum NAME]

Templates of project rules, which need no --lang:
  readme-required         --files GLOB...
  max-exports             [--max 20]
  near-duplicates
  graphql-required-field  [--field id] [--schema GLOB...]
  graphql-deprecated      [--schema GLOB...]`,ne=(o,t)=>{a(o,"new <id>","write a rule, its fixtures and an ADR draft").option("--lang <language>","the rule's language").option("--bad <code>","code wit\
h the mistake (repeatable)",l).option("--good <code>","the same code, put right (one for each --bad)",l).addOption(new p("--from-commit <revision>","generalise the fix in a commit").conflicts(["bad","\
good"])).option("--pick <number>","with --from-commit: which of the commit's rules (default: the best)",h(1)).addOption(new p("--template <name>","fill in a template").conflicts(["bad","good","fromCom\
mit"])).option("--module <name>","a module that must not be imported (repeatable)",l).option("--from <folder>","a folder whose imports are limited (repeatable)",l).option("--to <folder>","a folder tha\
t it must not import (repeatable)",l).option("--max <number>","the limit",h(1)).option("--kind <kind>","what is named, such as function, type or variable").option("--style <style>","camelCase, PascalC\
ase, MixedCaps, snake_case or UPPER_CASE").addOption(new p("--match <regex>","what a name must match").conflicts("style")).option("--example <name>","a name that matches it").option("--resource <type>",
"a type of Terraform resource").option("--attribute <name>","its attribute, or BLOCK.NAME for one in a nested block").option("--values-from <file>","a list of values, or an API model with an enum").option(
"--enum <name>","which enum of the model (default: the one named like the attribute)").option("--field <name>","the GraphQL field that must be selected").option("--schema <glob>","the GraphQL schema's\
 files (repeatable; default: found by itself)",l).addOption(new p("--severity <level>","how grave a finding is").choices(L).default("error")).option("--message <text>","what a finding says").option("-\
-files <glob>","only these files (repeatable)",l).option("--ignores <glob>","not these files (repeatable)",l).option("--no-baseline","let today's findings count as new").option("--dry-run","print the \
files and write nothing").addHelpText("after",Ce).action(async(e,n)=>{let{runNew:i}=await import("./lazy-cli-new-run.js");await i(e,n,t)})};var S=H(process.stderr);function P(o){if(process.on("exit",()=>{process.exitCode=2}),o instanceof u)S.info(`error: ${o.message}`);else if(!(o instanceof T)){let t=process.env.LINTER_MINER_DEBUG&&o instanceof
Error?o.stack:k(o);S.info(`error: ${t}
This is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`)}}async function ie(o){let t=new G("linter-miner").description(E.description).version(E.version).configureOutput({outputError:e=>S.
info(e.trimEnd())}).exitOverride();for(let e of o)e(t,S);process.stderr.on("error",()=>{}),process.stdout.once("error",e=>{process.stdout.on("error",()=>{}),N(e)!=="EPIPE"&&P(new u(`The output cannot \
be written: ${k(e)}.`))}),process.on("uncaughtException",e=>{P(e),process.exit()});try{await t.parseAsync(W(t,process.argv))}catch(e){e instanceof T&&e.exitCode===0||P(e)}}var re=(o,t)=>{a(o,"prove <rule>","judge a rule's file, or an installed rule, against the repository and its history").option("--fix-commit <revision>","a commit that fixed the mistake, which the rule\
 must catch").option("--tests <file>","its fixtures (default: those with its id in .linter-miner/tests)").option("--json","print the result as JSON").action(async(e,n)=>{let{runProve:i}=await import("./lazy-cli-prove-run.js");
await i(e,n,t)})};import{accessSync as Fe,constants as ke,existsSync as Ee,realpathSync as Ae}from"node:fs";import{dirname as ae,relative as Ne,resolve as se}from"node:path";var pe=(o,t)=>{a(o,"report","write one page on the proposals, the rules and their health").option("--out <file>","the HTML file to write").option("--json","print the same data as JSON").option("--max \
<n>","the most proposals; 0 mines nothing",h(0,9999),10).action(async e=>{if(!e.out&&!e.json)throw new u("Give --out FILE.html for the page, or --json for its data.");let n=e.out&&Se(e.out),{openRepository:i}=await import("./lazy-git-repository.js"),
{openCache:s}=await import("./lazy-files-cache.js"),{writeFiles:d}=await import("./lazy-files-write.js"),{makeReport:r}=await import("./lazy-report-report.js"),{renderPage:m}=await import("./lazy-report-page.js"),
c=await i(e.repo),f=s(c.gitDir,e,t),w=await r(c,{log:t,cache:f,max:e.max});n&&(d(n.root,[{path:n.path,content:m(w)}]),t.info(`Wrote ${e.out}.`)),e.json&&y(w)})};function Se(o){if(!/\.html?$/i.test(o))
throw new u(`--out writes a page, so "${o}" must end in .html. For the data, use --json.`);let t=ae(se(o));for(;!Ee(t);)t=ae(t);try{Fe(t,ke.W_OK)}catch{throw new u(`Cannot write ${o}: ${t} is not writ\
able. Give --out another place.`)}return{root:Ae(t),path:Ne(t,se(o))}}var de=(o,t)=>{a(o,"rules","list the installed rules").option("--json","print them as JSON").action(async e=>(await import("./lazy-cli-rules-run.js")).listRules(e)),a(o,"allow <id> <path:line>","nar\
row a rule so that it passes over this false report").action(async(e,n,i)=>(await import("./lazy-cli-rules-run.js")).allow(e,n,i,t)),a(o,"retire <id>","remove a rule with its fixtures and baseline, \
and say why in its ADR").requiredOption("--reason <text>","why the rule is no longer wanted").action(async(e,n)=>(await import("./lazy-cli-rules-run.js")).retire(e,n))};var me=o=>{a(o,"test [id...]","run the rules' fixtures").option("--mutate","also change each rule in small ways, and fail where no fixture notices").option("--json","print the result as JSON").action(
async(t,e)=>{let{openRepository:n}=await import("./lazy-git-repository.js"),{currentTree:i}=await import("./lazy-git-trees.js"),{testRules:s}=await import("./lazy-check-test.js"),{renderTests:d}=await import("./lazy-check-formats-tests.js"),
r=await i(await n(e.repo)),m=await s(r,{ids:t,mutate:e.mutate});e.json?y(m):g(d(m,{colours:B("auto"),printable:b})),R(m.pass)})};var je=[oe,re,ne,me,Y,de,V,z,U,pe,Z,X,te,ee,Q],to=()=>ie(je);export{to as run};
