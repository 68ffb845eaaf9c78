import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as z,b as N}from"./shared-check-formats-tests.js";import{a as X}from"./shared-check-test.js";import{a as j,b as G}from"./shared-check-summary.js";import{b as E}from"./shared-check-baseline-notes.js";import{
a as x,b as T,c as F,d as O}from"./shared-check-formats-excerpt.js";import{a as ie}from"./shared-picocolors-picocolors.js";import"./shared-package.js";import{b as _,d as v}from"./shared-check-report.js";import{
a as K}from"./shared-action-workspace.js";import"./shared-scan-fixtures.js";import{a as k,b as W}from"./shared-git-remote.js";import"./shared-check-standing.js";import{b as S}from"./shared-check-base.js";
import"./shared-check-adrs.js";import{a as g,c as q}from"./shared-git-ancestry.js";import{c as I}from"./shared-git-diff.js";import{a as V,c as J}from"./shared-action-runner.js";import{c as b}from"./shared-check-project.js";
import"./shared-check-gaps.js";import"./shared-baseline-baseline.js";import"./shared-engine-files.js";import"./shared-facts-bindings.js";import"./shared-engine-transform.js";import"./shared-rule-glob.js";
import"./shared-lang-go-import-edits.js";import"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-config-adr.js";import"./shared-model-budget.js";
import{a as M}from"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-tunnel-index.js";import{G as h}from"./shared-zod-index.js";import{g as H,j as P}from"./shared-github-text.js";
import{c as L}from"./shared-cli-terminal.js";import"./shared-scan-template.js";import"./shared-rule-rule.js";import"./shared-group.js";import"./shared-files-lines.js";import"./shared-lang-go-language.js";
import"./shared-words.js";import"./shared-files-tree.js";import{a as U,e as w}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-once.js";import{b as y,
c as B}from"./shared-git-repository.js";import"./shared-git-environment.js";import{b as D}from"./shared-files-inside.js";import{a as u,b as R}from"./shared-failure.js";import{d as re}from"./shared-runtime.js";var ee=re(ie(),1);var ce=[50,1e3,2**31-1];async function Q(e,t,a){let n=await fe(e,t,a);for(let o of e.partial?n:[]){await $(e,a,[...await w(e,o,"trees")]);let m=new Set([...await w(e,o),...await w(e,"HEAD")]),s=(await I(
e,o,"HEAD")).flatMap(({before:r="",after:f=""})=>[r,f]);await $(e,a,s.filter(r=>m.has(r)))}return n}async function Y(e,t,a){if(!e.partial)return;let n=await w(e,"HEAD"),{blobs:o}=await U(e,"HEAD"),m=[
...o].filter(([s,r])=>s.startsWith(`${t}/`)&&n.has(r)).map(([,s])=>s);await $(e,a,m)}async function $(e,t,a){let n=a.length>0&&await k(e,t,a,["--filter=blob:none"]);if(n)throw new u(`The files that th\
is partial clone lacks cannot be fetched (${n}). Give the job \`contents: read\`, or check out without \`filter\` and \`sparse-checkout\`.`)}async function fe(e,t,a){let n=async(i,...l)=>{let d=await k(
e,a,l,e.shallow?[`--depth=${i}`]:[]);if(d!==void 0)throw new u(`The base ${l[0]} cannot be fetched (${d}). Give the job \`contents: read\`, or check out with \`fetch-depth: 0\`.`)},[o,m]=await q(e,"HE\
AD"),s=t.head?m===t.head&&o:t.base;if(s)return await y(e,s)||await n(1,s),[s];let r=await B(e,"HEAD"),f=await g(e,t.base,r);for(let i of ce){if(f.length>0)break;await n(i,t.base,...e.shallow?[r]:[]),f=
await g(e,t.base,r)}if(f.length>0)return f;throw new u(`The checkout shares no history with the base ${t.base}. Check out the pull request.`)}var me=5e4,te=h.string().regex(/^[0-9a-f]{40,64}$/),Z=h.object({sha:te}),le=h.union([h.object({pull_request:h.object({base:Z,head:Z})}).transform(({pull_request:{base:e,head:t}})=>({base:e.sha,head:t.
sha})),h.object({merge_group:h.object({base_sha:te})}).transform(({merge_group:e})=>({base:e.base_sha}))]);function he(){let{name:e,payload:t}=V();if(e!=="pull_request"&&e!=="merge_group")return;let{data:a}=le.
safeParse(t);if(a)return a;throw new u(`The ${e} event names no base commit. Push again to start a new run.`)}await J(async e=>{let t=await K(e),a={serverUrl:process.env.GITHUB_SERVER_URL??"https://gi\
thub.com",token:e.token};await Y(t,M,a);let n=await b(t),o=await X(n.tree),m=n.rules.length>0?he():void 0,s=m&&await Q(t,m,a),r=t.partial?await b(t):n,f=await S(r,{bases:s}),i=await E(r,f);if(!s&&t.shallow&&
i.rules.some(c=>c.new>0&&c.fixed>0)){let c=await W(t,a).catch(p=>e.log.warn(R(p)));c&&(i=await E({...r,repository:c},f))}let l={colours:ee.default.createColors(!1),printable:L,context:0,all:!1},d=z(o,
l);e.log.info(`${d}

${O.render(i,l)}`);let ae=[...o.strays,...o.rules.flatMap(({failures:c})=>c).map(({path:c,id:p,list:ne,number:oe,reason:se})=>({path:c,message:`${ne} fixture ${oe} of ${p}: ${se}`}))].map(({path:c,message:p})=>x(
"error",{file:c},p,l));process.stdout.write(`${[...ae,T.render(i,l)].join(`
`)}
`),e.summary(...o.pass?[]:["## linter-miner test failed",H(P(d,me))],...j(i,G(process.env)));let A=e.input("sarif-file"),C=_(i);A&&D(t.root,[{path:A,content:F.render(C,l)}]),e.output("new",C.findings.
length),e.output("fixed",i.rules.reduce((c,{fixed:p})=>c+p,0)),o.pass||e.fail(`Fixtures: ${N(o)}`),i.pass||e.fail(v(i))});
