import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as V,b as W}from"./shared-check-formats-tests.js";import{a as z,b as N}from"./shared-check-summary.js";import{a as j,b as G,c as L,d as X}from"./shared-check-formats-excerpt.js";import{a as ce}from"./shared-picocolors-picocolors.js";
import{a as Q}from"./shared-action-workspace.js";import{b as P,c as F,d as O}from"./shared-git-remote.js";import{a as H}from"./shared-check-test.js";import"./shared-scan-fixtures.js";import{a as J,
c as K}from"./shared-action-runner.js";import"./shared-tunnel-index.js";import{g as D,j as y}from"./shared-github-text.js";import{d as I}from"./shared-cli-terminal.js";import"./shared-scan-alone.js";
import"./shared-facts-dialect.js";import"./shared-package.js";import{a as M,d as S}from"./shared-check-report.js";import{b as E}from"./shared-check-baseline-notes.js";import"./shared-check-standing.js";
import"./shared-check-adrs.js";import"./shared-check-analyses.js";import"./shared-check-notes.js";import{c as q}from"./shared-check-base.js";import{a as b,c as U}from"./shared-git-ancestry.js";
import{c as B}from"./shared-git-diff.js";import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-lang-c-nodes.js";import{c as g}from"./shared-check-project.js";
import"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";
import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";
import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import{a as x,e as w}from"./shared-git-trees.js";import"./shared-git-blobs.js";
import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";
import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";import{a as T}from"./shared-rule-paths.js";
import"./shared-files-yaml.js";import{G as h}from"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";import"./shared-words.js";import"./shared-lang-node.js";
import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import{c as _,d as v}from"./shared-git-repository.js";
import"./shared-git-environment.js";import{c as R}from"./shared-files-inside.js";import{a as u,b as C}from"./shared-failure.js";import{e as ie}from"./shared-runtime.js";var te=ie(ce(),1);var fe=[50,1e3,2**31-1];async function Y(e,t,a){let n=await me(e,t,a);for(let s of e.partial?n:[]){await k(e,a,[...await w(e,s,"trees")]);let m=new Set([...await w(e,s),...await w(e,"HEAD")]),o=(await B(
e,s,"HEAD")).flatMap(({before:r="",after:f=""})=>[r,f]);await k(e,a,o.filter(r=>m.has(r)))}return n}async function Z(e,t,a){if(!e.partial)return;let n=await w(e,"HEAD"),{blobs:s}=await x(e,"HEAD"),m=[
...s].filter(([o,r])=>`/${o}`.includes(`/${t}/`)&&n.has(r)).map(([,o])=>o);await k(e,a,m)}async function k(e,t,a){let n=a.length>0&&await F(e,t,a);if(n)throw new u(`The files that this partial clone l\
acks cannot be fetched (${n}). Give the job \`contents: read\`, or check out without \`filter\` and \`sparse-checkout\`.`)}async function me(e,t,a){let n=async(i,...l)=>{let d=await P(e,a,l,e.shallow?
[`--depth=${i}`]:[]);if(d!==void 0)throw new u(`The base ${l[0]} cannot be fetched (${d}). Give the job \`contents: read\`, or check out with \`fetch-depth: 0\`.`)},[s,m]=await U(e,"HEAD"),o=t.head?m===
t.head&&s:t.base;if(o)return await _(e,o)||await n(1,o),[o];let r=await v(e,"HEAD"),f=await b(e,t.base,r);for(let i of fe){if(f.length>0)break;await n(i,t.base,...e.shallow?[r]:[]),f=await b(e,t.base,
r)}if(f.length>0)return f;throw new u(`The checkout shares no history with the base ${t.base}. Check out the pull request.`)}var le=5e4,ae=h.string().regex(/^[0-9a-f]{40,64}$/),ee=h.object({sha:ae}),he=h.union([h.object({pull_request:h.object({base:ee,head:ee})}).transform(({pull_request:{base:e,head:t}})=>({base:e.sha,head:t.
sha})),h.object({merge_group:h.object({base_sha:ae})}).transform(({merge_group:e})=>({base:e.base_sha}))]);function pe(){let{name:e,payload:t}=J();if(e!=="pull_request"&&e!=="merge_group")return;let{data:a}=he.
safeParse(t);if(a)return a;throw new u(`The ${e} event names no base commit. Push again to start a new run.`)}await K(async e=>{let t=await Q(e),a={serverUrl:process.env.GITHUB_SERVER_URL??"https://gi\
thub.com",token:e.token};await Z(t,T,a);let n=await g(t),s=await H(n.tree),m=n.rules.length>0?pe():void 0,o=m&&await Y(t,m,a),r=t.partial?await g(t):n,f=await q(r,{bases:o}),i=await E(r,f);if(!o&&t.shallow&&
i.rules.some(c=>c.new>0&&c.fixed>0)){let c=await O(t,a).catch(p=>e.log.warn(C(p)));c&&(i=await E({...r,repository:c},f))}let l={colours:te.default.createColors(!1),printable:I,context:0,all:!1},d=V(s,
l);e.log.info(`${d}

${X.render(i,l)}`);let ne=[...s.strays,...s.rules.flatMap(({failures:c})=>c).map(({path:c,id:p,list:se,number:oe,reason:re})=>({path:c,message:`${se} fixture ${oe} of ${p}: ${re}`}))].map(({path:c,message:p})=>j(
"error",{file:c},p,l));process.stdout.write(`${[...ne,G.render(i,l)].join(`
`)}
`),e.summary(...s.pass?[]:["## linter-miner test failed",D(y(d,le))],...z(i,N(process.env)));let $=e.input("sarif-file"),A=M(i);$&&R(t.root,[{path:$,content:L.render(A,l)}]),e.output("new",A.findings.
length),e.output("fixed",i.rules.reduce((c,{fixed:p})=>c+p,0)),s.pass||e.fail(`Fixtures: ${W(s)}`),i.pass||e.fail(S(i))});
