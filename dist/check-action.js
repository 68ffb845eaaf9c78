import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as V,b as W}from"./shared-check-formats-tests.js";import{a as S,b as j}from"./shared-check-summary.js";import{a as v,b as x,c as P,d as F}from"./shared-check-formats-excerpt.js";import{a as ce}from"./shared-picocolors-picocolors.js";
import{a as Q}from"./shared-action-workspace.js";import{b as X,c as z,d as N}from"./shared-git-remote.js";import{a as L}from"./shared-check-test.js";import"./shared-scan-fixtures.js";import{a as J,
c as K}from"./shared-action-runner.js";import"./shared-tunnel-index.js";import{g as T,j as H}from"./shared-github-text.js";import{d as G}from"./shared-cli-terminal.js";import"./shared-package.js";
import{a as R,d as _}from"./shared-check-report.js";import{b as E}from"./shared-check-baseline-notes.js";import"./shared-check-standing.js";import"./shared-check-adrs.js";import"./shared-check-analyses.js";
import"./shared-check-notes.js";import{c as M}from"./shared-check-base.js";import{a as g,c as U}from"./shared-git-ancestry.js";import{c as q}from"./shared-git-diff.js";import"./shared-baseline-baseline.js";
import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{c as b}from"./shared-check-project.js";import"./shared-engine-files.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";
import"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-scan-finding.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";
import"./shared-facts-imports.js";import"./shared-types-store.js";import"./shared-files-memo.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-rule-documents.js";import{a as I}from"./shared-rule-paths.js";
import{a as B,e as w}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-rule-analysis.js";import"./shared-files-folders.js";
import"./shared-lang-node.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-scan-places.js";
import"./shared-files-yaml.js";import{G as h}from"./shared-zod-index.js";import"./shared-lang-clauses.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-scan-replacement.js";
import"./shared-rule-rule.js";import"./shared-words.js";import"./shared-files-lines.js";import"./shared-files-tree.js";import"./shared-lang-c-language.js";import"./shared-group.js";
import"./shared-once.js";import{c as D,d as y}from"./shared-git-repository.js";import"./shared-git-environment.js";import{c as O}from"./shared-files-inside.js";import{a as u,b as C}from"./shared-failure.js";
import{e as ie}from"./shared-runtime.js";var te=ie(ce(),1);var fe=[50,1e3,2**31-1];async function Y(e,t,a){let n=await me(e,t,a);for(let s of e.partial?n:[]){await k(e,a,[...await w(e,s,"trees")]);let m=new Set([...await w(e,s),...await w(e,"HEAD")]),o=(await q(
e,s,"HEAD")).flatMap(({before:r="",after:f=""})=>[r,f]);await k(e,a,o.filter(r=>m.has(r)))}return n}async function Z(e,t,a){if(!e.partial)return;let n=await w(e,"HEAD"),{blobs:s}=await B(e,"HEAD"),m=[
...s].filter(([o,r])=>`/${o}`.includes(`/${t}/`)&&n.has(r)).map(([,o])=>o);await k(e,a,m)}async function k(e,t,a){let n=a.length>0&&await z(e,t,a);if(n)throw new u(`The files that this partial clone l\
acks cannot be fetched (${n}). Give the job \`contents: read\`, or check out without \`filter\` and \`sparse-checkout\`.`)}async function me(e,t,a){let n=async(i,...l)=>{let d=await X(e,a,l,e.shallow?
[`--depth=${i}`]:[]);if(d!==void 0)throw new u(`The base ${l[0]} cannot be fetched (${d}). Give the job \`contents: read\`, or check out with \`fetch-depth: 0\`.`)},[s,m]=await U(e,"HEAD"),o=t.head?m===
t.head&&s:t.base;if(o)return await D(e,o)||await n(1,o),[o];let r=await y(e,"HEAD"),f=await g(e,t.base,r);for(let i of fe){if(f.length>0)break;await n(i,t.base,...e.shallow?[r]:[]),f=await g(e,t.base,
r)}if(f.length>0)return f;throw new u(`The checkout shares no history with the base ${t.base}. Check out the pull request.`)}var le=5e4,ae=h.string().regex(/^[0-9a-f]{40,64}$/),ee=h.object({sha:ae}),he=h.union([h.object({pull_request:h.object({base:ee,head:ee})}).transform(({pull_request:{base:e,head:t}})=>({base:e.sha,head:t.
sha})),h.object({merge_group:h.object({base_sha:ae})}).transform(({merge_group:e})=>({base:e.base_sha}))]);function pe(){let{name:e,payload:t}=J();if(e!=="pull_request"&&e!=="merge_group")return;let{data:a}=he.
safeParse(t);if(a)return a;throw new u(`The ${e} event names no base commit. Push again to start a new run.`)}await K(async e=>{let t=await Q(e),a={serverUrl:process.env.GITHUB_SERVER_URL??"https://gi\
thub.com",token:e.token};await Z(t,I,a);let n=await b(t),s=await L(n.tree),m=n.rules.length>0?pe():void 0,o=m&&await Y(t,m,a),r=t.partial?await b(t):n,f=await M(r,{bases:o}),i=await E(r,f);if(!o&&t.shallow&&
i.rules.some(c=>c.new>0&&c.fixed>0)){let c=await N(t,a).catch(p=>e.log.warn(C(p)));c&&(i=await E({...r,repository:c},f))}let l={colours:te.default.createColors(!1),printable:G,context:0,all:!1},d=V(s,
l);e.log.info(`${d}

${F.render(i,l)}`);let ne=[...s.strays,...s.rules.flatMap(({failures:c})=>c).map(({path:c,id:p,list:se,number:oe,reason:re})=>({path:c,message:`${se} fixture ${oe} of ${p}: ${re}`}))].map(({path:c,message:p})=>v(
"error",{file:c},p,l));process.stdout.write(`${[...ne,x.render(i,l)].join(`
`)}
`),e.summary(...s.pass?[]:["## linter-miner test failed",T(H(d,le))],...S(i,j(process.env)));let $=e.input("sarif-file"),A=R(i);$&&O(t.root,[{path:$,content:P.render(A,l)}]),e.output("new",A.findings.
length),e.output("fixed",i.rules.reduce((c,{fixed:p})=>c+p,0)),s.pass||e.fail(`Fixtures: ${W(s)}`),i.pass||e.fail(_(i))});
