#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as L}from"./shared-check-formats-formats.js";import{a as _,b as H}from"./shared-cli-colours.js";import{a as T,b as G,c as I,d as p,e as a,f as g,h as y,i as R,j as J,k as l,l as u}from"./shared-cli-command.js";
import"./shared-check-formats-excerpt.js";import"./shared-picocolors-picocolors.js";import"./shared-github-text.js";import{d as b,e as V}from"./shared-cli-terminal.js";import{a as k}from"./shared-package.js";
import"./shared-check-report.js";import"./shared-scan-replacement.js";import{a as B}from"./shared-rule-rule.js";import{a as M}from"./shared-words.js";import"./shared-files-lines.js";import{
d as q}from"./shared-files-tree.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import{a as h,b as E,c as N}from"./shared-failure.js";
import"./shared-runtime.js";import{existsSync as he}from"node:fs";var U=["updateBaseline","pruneBaseline"];function K(e,t){let o=e.commands.find(i=>i.name()==="check")?.options??[],n=i=>/^-./.test(i)&&i!=="--"&&he(i)&&!o.some(({long:s})=>s===i);return t.map(i=>t[2]===
"check"&&n(i)?`./${i}`:i)}var W=(e,t)=>{a(e,"check [path...]","enforce the rules: fail on a new finding of severity error").option("--changed <base>","only the files changed since the merge base with \
<base>, which decides what is new").addOption(new p("--base <base>","all files, and the merge base with <base> decides what is new").conflicts("changed")).addOption(new p("--staged","read the index, a\
s it would be committed; alone, like --changed HEAD").conflicts(U)).addOption(new p("--stdin-filename <path>","check standard input as if it were this file").conflicts([...U,"staged"])).option("--rule\
 <id>","run only this rule; repeat it for several",l).option("--max-warnings <n>","fail on more new warnings than this",u(0)).addOption(new p("--format <format>","how to print").choices(L.map(({name:o})=>o)).
default("text")).option("--context <lines>","lines of source around each finding",u(0),0).addOption(new p("--color <when>","colour the text").choices(_).default("auto")).option("--all","show baselined\
 and suppressed findings too").addOption(new p("--only-new","leave them out of JSON and SARIF too").conflicts("all")).option("--fix","apply the rules' fixes").option("--unsafe","with --fix: also the f\
ixes that are right only sometimes").option("--dry-run","with --fix: print a diff and write nothing").addOption(new p("--update-baseline","record today's findings as the baseline").conflicts("dryRun")).
addOption(new p("--prune-baseline","drop from the baseline what is gone, and add nothing").conflicts(["dryRun","updateBaseline"])).action(async(o,n)=>{if(n.unsafe&&!n.fix)throw new h("--unsafe widens \
what --fix does. Give both.");if(n.dryRun&&!n.fix)throw new h("--dry-run shows what --fix would do. Give both.");let{openRepository:i}=await import("./lazy-git-repository.js"),{currentTree:s,indexTree:d}=await import("./lazy-git-trees.js"),
r=await i(n.repo),m=await(n.staged?d(r):s(r)),[{runCheck:c}]=await Promise.all([import("./lazy-cli-check-run.js"),m.paths()]);await c(r,m,o,n,t),await J()})};var Y=e=>{a(e,"add <git-url[#ref]>","copy another repository's rules in, or update them").option("--overwrite <id>","take their version of this rule, whatever was done to it here; repeat it for severa\
l",l).action(async(t,o)=>(await import("./lazy-cli-add-run.js")).runAdd(t,o))};var X=e=>{let t=e.command("adr").description("read and update architecture decision records");a(t,"show <file>","print what the gate reads in one ADR").option("--json","print it as JSON").action(async(o,n)=>{
let{openAdr:i}=await import("./lazy-adr-open.js"),s=await i(n.repo,o),{title:d=null,isTemplate:r,status:m=null,sections:c,marks:f}=s;n.json?y({title:d,template:r,status:m,sections:c,marks:f}):g(
b(ue(s)))}),a(t,"supersede <old> <new>","mark an ADR as superseded by another, and change nothing else").action(async(o,n,i)=>{let{markSuperseded:s}=await import("./lazy-adr-mark.js");g(b(`${await s(
i.repo,o,n)} is superseded by ${n}.`))})};function ue({title:e,isTemplate:t,status:o,sections:n,marks:i}){return[["title",e||"none found"],["status",o??"none found"],["template",t?"yes":"no"],...Object.
entries(n).map(([d,r])=>[d,r?"yes":"no real content"]),...i.map(d=>["open",d.replaceAll(`
`," ")])].map(([d,r])=>`${d.padEnd(14)}${r}`).join(`
`)}var Q=(e,t)=>{a(e,"doctor","check the workflows, the config, the rules and, with a token, GitHub's settings").option("--json","print the result as JSON").action(async o=>{let{openRepository:n}=await import("./lazy-git-repository.js"),
{diagnose:i}=await import("./lazy-setup-doctor.js"),s=await i(await n(o.repo),t),d=s.every(({state:r})=>r!=="problem");if(o.json)y({pass:d,diagnoses:s});else for(let{state:r,message:m}of s)g(b(`${r.
padEnd(8)} ${m}`));R(d)})};var z=(e,t)=>{let o=e.command("export").description("run the rules inside another linter");a(o,"golangci","write a Go module for go vet and golangci-lint").requiredOption("--out <dir>","the module's f\
older").action(async({out:n})=>{let{writeGoModule:i}=await import("./lazy-export-golangci.js");i(n),t.info(`Wrote ${n}. Its README.md says how to use it.`)}),a(o,"findings [path...]","print the new fi\
ndings in Go files, as that module reads them").action(async(n,i)=>{let{openRepository:s}=await import("./lazy-git-repository.js"),{openProject:d}=await import("./lazy-check-project.js"),{pathInRepository:r}=await import("./lazy-check-scope.js"),
{goFindings:m}=await import("./lazy-export-findings.js"),{openMemos:c}=await import("./lazy-check-memos.js"),{openCache:f}=await import("./lazy-files-cache.js"),{workTree:w}=await import("./lazy-git-trees.js"),
x=await s(i.repo),[v,O]=[w(x),f(x.gitDir,i,t)],C=O.enabled?c(O,await v.paths()):void 0,F=await d(x,v,[],C),j=n.map(le=>r(x.root,le,[i.repo,"."]));y(await m(F,j)),C?.save()})};import{readFileSync as fe}from"node:fs";var we=2*65536,ge=999999999,Z=e=>{a(e,"gate","judge whether HEAD needs an ADR and links a valid one, with no network").option("--base <rev>","the branch that HEAD is to be merged into").option("--body\
-file <file>","the pull request's description; - reads standard input").option("--label <label>","a label of the pull request; may be repeated",l).addOption(new p("--history <count>","say which of the\
 last merged changes would have needed an ADR").argParser(u(1,ge)).conflicts(["bodyFile","label"])).option("--json","print the verdict as JSON").action(({history:t,...o})=>t?be(o,t):ye(o))};async function ye({
repo:e,base:t,bodyFile:o,label:n=[],json:i}){if(t===void 0||o===void 0)throw new h("Give --base and --body-file to judge HEAD, or --history to look back.");let{openRepository:s}=await import("./lazy-git-repository.js"),
{localPull:d}=await import("./lazy-gate-local.js"),{judge:r}=await import("./lazy-gate-verdict.js"),m={body:xe(o),labels:n},c=await r(await d(await s(e),t,m)),{required:f,pass:w,mode:x,reasons:v,
adrs:O,waiver:C=null,problems:F,notes:j}=c;i?y({required:f,pass:w,mode:x,reasons:v,adrs:O,waiver:C,problems:F,notes:j}):g(b(ve(c))),R(w||x==="advise")}async function be({repo:e,base:t="HEAD",json:o},n){
let{openRepository:i}=await import("./lazy-git-repository.js"),{replayGate:s}=await import("./lazy-gate-history.js"),d=await i(e),r=await s(d,t,n),m=d.shallow&&r.length<n;if(o)return y({changes:r,
partial:m});let c=r.filter(({required:w})=>w),f=[...c.flatMap(({commit:w,subject:x,reasons:v})=>[`${w.slice(0,10)} ${x}`,...A(v)]),`${c.length} of the last ${M(r.length,"merged change")} would have ne\
eded an ADR. Labels are not counted.`,...m?["The clone is shallow: run `git fetch --unshallow` to look further back."]:[]];g(b(f.join(`
`)))}function xe(e){let t;try{t=q(fe(e==="-"?0:e))}catch(o){let n=N(o)==="ENOENT"?"there is no such file":E(o);throw new h(`Cannot read ${e}: ${n}. Give --body-file a file with the pull request's desc\
ription.`)}if(t.length<=we)return t;throw new h(`${e} is far longer than the 65,536 characters that a description can have. Shorten it.`)}function ve({required:e,pass:t,mode:o,reasons:n,adrs:i,waiver:s,
problems:d,notes:r}){return[...e?["An ADR is required, because this change",...A(n)]:["No ADR is required."],...s===void 0?[]:["The description waives it:",...A([s])],...t?["The gate passes.",...A(i)]:
["The gate is closed:"],...A(d.map(({message:m})=>m)),...r.map(({message:m})=>`Note: ${m}`),...!t&&o==="advise"?["The gate only advises here, so this fails nothing."]:[]].join(`
`)}function A(e){return e.map(t=>`  - ${t.replaceAll(`
`," ")}`)}var Re=["action","cron","shards","assistant","gate","force","showSchedule","setSchedule","removeSchedule"],Oe=256;function D(e,t){let o=new p(e,t);return o.conflicts(Re.filter(n=>n!==o.attributeName()))}
var ee=e=>{a(e,"init","install the workflows, or look after their schedule").option("--action <owner/repo@ref>","where the actions are published").option("--cron <expression>","when to mine, in UTC or\
 the installed timezone (default: daily, at a minute of this repository's own)").option("--shards <count>","read a huge history on this many runners",u(1,Oe)).addOption(new p("--assistant <name>","let\
 a coding assistant look for rules before each run").choices(["claude","none"])).addOption(new p("--gate <scope>","write a config in which only changes to rules need an ADR").choices(["rules"])).option(
"--force","replace workflows and settings that are already there").addOption(D("--show-schedule","print the schedule and its next runs")).addOption(D("--set-schedule <expression>","change the schedule\
, and nothing else")).addOption(D("--remove-schedule","mine only when started by hand")).action(async t=>{let{openRepository:o}=await import("./lazy-git-repository.js"),{changeSchedule:n,install:i,showSchedule:s}=await import("./lazy-setup-init.js"),
{publishedAction:d}=await import("./lazy-setup-install.js"),r=await o(t.repo),{cron:m,shards:c,assistant:f,gate:w,force:x=!1,setSchedule:v}=t;if(v!==void 0||t.removeSchedule)await n(r,v);else if(!t.
showSchedule){let O=t.action??d(k),{lines:C,isComplete:F}=await i(r,{action:O,cron:m,shards:c,assistant:f,gate:w,force:x});g(b(C.join(`
`))),R(F);return}g(b((await s(r,new Date)).join(`
`)))})};var te=e=>{a(e,"lsp","show findings and fixes in an editor: a language server on stdio").addOption(new p("--stdio").hideHelp()).addOption(new p("--clientProcessId <id>").hideHelp()).action(async()=>{let{
openWorkspace:t}=await import("./lazy-check-workspace.js"),{serve:o}=await import("./lazy-lsp-server.js");o(t())})};var oe=(e,t)=>{a(e,"mcp","serve the tools for writing and proving rules to a coding assistant, over stdio").option("--candidates <dir>","keep each accepted rule in this folder, for mine --candidates").
option("--github","also give tasks from reviews, issues and discussions, with the token in GITHUB_TOKEN").action(async o=>{let{openCache:n}=await import("./lazy-files-cache.js"),{openRepository:i}=await import("./lazy-git-repository.js"),
{connect:s}=await import("./lazy-github-client.js"),{localConnection:d}=await import("./lazy-github-remote.js"),{serve:r}=await import("./lazy-mcp-server.js"),m=await i(o.repo),c=o.github?s(await d(
process.env,m),t):void 0,f=n(m.gitDir,o,t);await r(m,{cache:f,log:t,github:c,candidates:o.candidates})})};function Ce(e){if(/^\d*\.?\d+$/.test(e)&&Number(e)>0)return Number(e);throw new G("Give a number above 0, such as 600.")}var ne=(e,t)=>{a(e,"mine","find recurring mistakes, and propose a proved rule f\
or each").option("--max <number>","how many proposals (default: 10, or 1 with --write)",u(1,999999)).option("--json","print the result as JSON").option("--write","write the files of the best proposal \
into the work tree").addOption(new p("--open-pr","open a pull request for the best proposal, as the action does").conflicts(["write","json"])).addOption(new p("--explain <id>","show why a candidate ra\
nked or fell").conflicts(["write","openPr"])).addOption(new p("--pick <id>","only this proposal, recommended or not").conflicts(["explain","shard"])).addOption(new p("--dismiss <id>","record that this\
 proposal is never to be made again").conflicts(["write","openPr","explain","pick","shard"])).option("--reason <text>","with --dismiss: why, for the record").option("--focus <path>","only mistakes tha\
t were fixed in this file or folder").option("--from-commit <rev>","only what this commit fixed, even if it was fixed just once").addOption(new p("--source <name...>","ask only these sources").choices(
["history","catalogue","docs","agent"])).option("--github","also read reviews, issues and discussions, with the token in GITHUB_TOKEN").option("--model <provider/name>","add the agent; its key, if any\
, is in LINTER_MINER_API_KEY").option("--base-url <url>","where the model is served").option("--ask <words>","with --model: a mistake to write a rule for").option("--candidates <dir>","also prove each\
 ID.yml in this folder, with its ID-test.yml").option("--time-budget <seconds>","stop with a partial result; the next run goes on from there",Ce).addOption(new p("--shard <i/n>","read one share of the\
 history into the cache, and stop").conflicts(["write","openPr","explain"])).action(async o=>{let{runMine:n}=await import("./lazy-cli-mine-run.js");await n(o,t)})};var Fe=`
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
  graphql-deprecated      [--schema GLOB...]`,ie=(e,t)=>{a(e,"new <id>","write a rule, its fixtures and an ADR draft").option("--lang <language>","the rule's language").option("--bad <code>","code wit\
h the mistake (repeatable)",l).option("--good <code>","the same code, put right (one for each --bad)",l).addOption(new p("--from-commit <revision>","generalise the fix in a commit").conflicts(["bad","\
good"])).option("--pick <number>","with --from-commit: which of the commit's rules (default: the best)",u(1)).addOption(new p("--template <name>","fill in a template").conflicts(["bad","good","fromCom\
mit"])).option("--module <name>","a module that must not be imported (repeatable)",l).option("--from <folder>","a folder whose imports are limited (repeatable)",l).option("--to <folder>","a folder tha\
t it must not import (repeatable)",l).option("--max <number>","the limit",u(1)).option("--kind <kind>","what is named, such as function, type or variable").option("--style <style>","camelCase, PascalC\
ase, MixedCaps, snake_case or UPPER_CASE").addOption(new p("--match <regex>","what a name must match").conflicts("style")).option("--example <name>","a name that matches it").option("--resource <type>",
"a type of Terraform resource").option("--attribute <name>","its attribute, or BLOCK.NAME for one in a nested block").option("--values-from <file>","a list of values, or an API model with an enum").option(
"--enum <name>","which enum of the model (default: the one named like the attribute)").option("--field <name>","the GraphQL field that must be selected").option("--schema <glob>","the GraphQL schema's\
 files (repeatable; default: found by itself)",l).addOption(new p("--severity <level>","how grave a finding is").choices(B).default("error")).option("--message <text>","what a finding says").option("-\
-files <glob>","only these files (repeatable)",l).option("--ignores <glob>","not these files (repeatable)",l).option("--no-baseline","let today's findings count as new").option("--dry-run","print the \
files and write nothing").addHelpText("after",Fe).action(async(o,n)=>{let{runNew:i}=await import("./lazy-cli-new-run.js");await i(o,n,t)})};var re=(e,t)=>{a(e,"prove <rule>","judge a rule's file, or an installed rule, against the repository and its history").option("--fix-commit <revision>","a commit that fixed the mistake, which the rule\
 must catch").option("--tests <file>","its fixtures (default: those with its id in .linter-miner/tests)").option("--json","print the result as JSON").action(async(o,n)=>{let{runProve:i}=await import("./lazy-cli-prove-run.js");
await i(o,n,t)})};import{accessSync as ke,constants as Ee,existsSync as Ae,realpathSync as Ne}from"node:fs";import{dirname as ae,relative as Se,resolve as se}from"node:path";var pe=(e,t)=>{a(e,"report","write one page on the proposals, the rules and their health").option("--out <file>","the HTML file to write").option("--json","print the same data as JSON").option("--max \
<n>","the most proposals; 0 mines nothing",u(0,9999),10).action(async o=>{if(!o.out&&!o.json)throw new h("Give --out FILE.html for the page, or --json for its data.");let n=o.out&&je(o.out),{openRepository:i}=await import("./lazy-git-repository.js"),
{openCache:s}=await import("./lazy-files-cache.js"),{writeFiles:d}=await import("./lazy-files-write.js"),{makeReport:r}=await import("./lazy-report-report.js"),{renderPage:m}=await import("./lazy-report-page.js"),
c=await i(o.repo),f=s(c.gitDir,o,t),w=await r(c,{log:t,cache:f,max:o.max});n&&(d(n.root,[{path:n.path,content:m(w)}]),t.info(`Wrote ${o.out}.`)),o.json&&y(w)})};function je(e){if(!/\.html?$/i.test(e))
throw new h(`--out writes a page, so "${e}" must end in .html. For the data, use --json.`);let t=ae(se(e));for(;!Ae(t);)t=ae(t);try{ke(t,Ee.W_OK)}catch{throw new h(`Cannot write ${e}: ${t} is not writ\
able. Give --out another place.`)}return{root:Ne(t),path:Se(t,se(e))}}var de=(e,t)=>{a(e,"rules","list the installed rules").option("--json","print them as JSON").action(async o=>(await import("./lazy-cli-rules-run.js")).listRules(o)),a(e,"allow <id> <path:line>","nar\
row a rule so that it passes over this false report").action(async(o,n,i)=>(await import("./lazy-cli-rules-run.js")).allow(o,n,i,t)),a(e,"retire <id>","remove a rule with its fixtures and baseline, \
and say why in its ADR").requiredOption("--reason <text>","why the rule is no longer wanted").action(async(o,n)=>(await import("./lazy-cli-rules-run.js")).retire(o,n))};var me=e=>{a(e,"test [id...]","run the rules' fixtures").option("--mutate","also change each rule in small ways, and fail where no fixture notices").option("--json","print the result as JSON").action(
async(t,o)=>{let{openRepository:n}=await import("./lazy-git-repository.js"),{currentTree:i}=await import("./lazy-git-trees.js"),{testRules:s}=await import("./lazy-check-test.js"),{renderTests:d}=await import("./lazy-check-formats-tests.js"),
r=await i(await n(o.repo)),m=await s(r,{ids:t,mutate:o.mutate});o.json?y(m):g(d(m,{colours:H("auto"),printable:b})),R(m.pass)})};var ce=[ne,re,ie,me,W,de,Y,Z,X,pe,ee,Q,oe,te,z];var S=V(process.stderr),P=new I("linter-miner").description(k.description).version(k.version).configureOutput({outputError:e=>S.info(e.trimEnd())}).exitOverride();for(let e of ce)e(P,S);function $(e){
if(process.on("exit",()=>{process.exitCode=2}),e instanceof h)S.info(`error: ${e.message}`);else if(!(e instanceof T)){let t=process.env.LINTER_MINER_DEBUG&&e instanceof Error?e.stack:E(e);S.info(`err\
or: ${t}
This is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`)}}process.stderr.on("error",()=>{});process.stdout.once("error",e=>{process.stdout.on("error",()=>{}),N(e)!=="EPIPE"&&
$(new h(`The output cannot be written: ${E(e)}.`))});process.on("uncaughtException",e=>{$(e),process.exit()});try{await P.parseAsync(K(P,process.argv))}catch(e){e instanceof T&&e.exitCode===0||$(e)}
