import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as M,b as O}from"./chunk-ZN5CTUEH.js";import{a as G}from"./chunk-23W7J2MF.js";import{a as I,b as D}from"./chunk-QCDMJRDA.js";import{a as q}from"./chunk-IDDGRGTR.js";import{
a as T,b as E,c as P,d as A}from"./chunk-T5NPSAWI.js";import"./chunk-WFBMTDK6.js";import{a as Y}from"./chunk-T5Y5PWDG.js";import{b as S}from"./chunk-OT7UXG2S.js";import"./chunk-CSXB6SQ4.js";
import{a as w,c as B}from"./chunk-R3P54PKP.js";import"./chunk-ZRJYXDQJ.js";import"./chunk-4MEOAZZM.js";import{b as F}from"./chunk-NNUTIO6S.js";import"./chunk-6A2TDYVN.js";
import"./chunk-SFNFQ4YD.js";import{c as x}from"./chunk-LIQVLJLB.js";import"./chunk-KVKFENGR.js";import{a as X,b as j}from"./chunk-VIBRVOVG.js";import{g as H,j as U}from"./chunk-WCY7422A.js";
import"./chunk-6OPFC3PF.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import"./chunk-M5F5VMEQ.js";
import{a as k}from"./chunk-PDD6PNZJ.js";import"./chunk-7XMW3RXF.js";import"./chunk-QCFO57RC.js";import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";
import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import{G as c}from"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-YSX7CYEA.js";
import{a as R,b as _,c as C}from"./chunk-6GJBOZP5.js";import{c as $,d as y}from"./chunk-EWMOBCUM.js";import{a as v}from"./chunk-UMQYFPNI.js";import"./chunk-D2E3ZHZQ.js";import{
a as f}from"./chunk-KMUJEVWN.js";import{d as W}from"./chunk-EYP7OQVY.js";var V=W(Y(),1);var Z=[50,1e3,2**31-1];async function z(e,t,s){let n=async(r,...a)=>{let g=["fetch","--quiet","--no-tags","--no-recurse-submodules",...e.shallow?[`--depth=${r}`]:[],"origin",...a],{ok:d,stderr:h}=await $(
e.root,g,{env:S(s)});if(!d)throw new f(`The base ${a[0]} cannot be fetched (${h.split(`
`)[0]}). Give the job \`contents: read\`, or check out with \`fetch-depth: 0\`.`)},i=t.head?await ee(e,t.head):t.base;if(i)return await _(e,i)||await n(1,i),i;let p=await C(e,"HEAD"),m=await w(e,t.base);
for(let r of Z){if(m)break;await n(r,t.base,...e.shallow?[p]:[]),m=await w(e,t.base)}if(m)return m;throw new f(`The checkout shares no history with the base ${t.base}. Check out the pull request.`)}async function ee(e,t){
let[s=""]=(await y(e.root,["cat-file","commit","HEAD"])).split(`

`),[n,i]=[...s.matchAll(/^parent (\w+)$/gm)].map(([,p])=>p);return i===t?n:void 0}var te=5e4,J=c.string().regex(/^[0-9a-f]{40,64}$/),L=c.object({sha:J}),oe=c.union([c.object({pull_request:c.object({base:L,head:L})}).transform(({pull_request:{base:e,head:t}})=>({base:e.sha,head:t.sha})),
c.object({merge_group:c.object({base_sha:J})}).transform(({merge_group:e})=>({base:e.base_sha}))]);function re(){let{name:e,payload:t}=X();if(e!=="pull_request"&&e!=="merge_group")return;let{data:s}=oe.
safeParse(t);if(s)return s;throw new f(`The ${e} event names no base commit. Push again to start a new run.`)}await j(async e=>{let t=await R(e.workspace).catch(o=>{throw!(o instanceof f)||!/not a (git repository|folder)/.
test(o.message)?o:new f("The workspace holds no repository. Run actions/checkout before this step.")}),s=await F(t),n=await G(s.tree),i=s.rules.length>0?re():void 0,p={serverUrl:process.env.GITHUB_SERVER_URL??
"https://github.com",token:e.token},m=i&&await z(t,i,p),r=await q(s,await B(s,{base:m})),a={colours:V.default.createColors(!1),printable:k,context:0,all:!1},l=M(n,a);e.log.info(`${l}

${A.render(r,a)}`);let d=[...n.strays,...n.rules.flatMap(({failures:o})=>o).map(({path:o,id:u,list:K,number:N,reason:Q})=>({path:o,message:`${K} fixture ${N} of ${u}: ${Q}`}))].map(({path:o,message:u})=>T(
"error",{file:o},u,a));process.stdout.write(`${[...d,E.render(r,a)].join(`
`)}
`),e.summary(...n.pass?[]:["## linter-miner test failed",H(U(l,te))],...I(r,D(process.env)));let h=e.input("sarif-file"),b={...r,findings:r.findings.filter(({state:o})=>o==="new")};h&&v(t.root,[{path:h,
content:P.render(b,a)}]),e.output("new",b.findings.length),e.output("fixed",r.rules.reduce((o,{fixed:u})=>o+u,0)),n.pass||e.fail(`Fixtures: ${O(n)}`),r.pass||e.fail(x(r))});
