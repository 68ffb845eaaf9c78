import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as C,d as $,e as g}from"./chunk-6T7GTSHW.js";import{b as l}from"./chunk-BUR6SDWC.js";import{b as d,c}from"./chunk-7S4N3RCB.js";import{a as O,b as R,c as k}from"./chunk-TYKZA6TT.js";
import"./chunk-Z2ZSZY4D.js";import"./chunk-ND6E76IV.js";import"./chunk-247XIHHL.js";import"./chunk-5IURWVAM.js";import"./chunk-YTGVMLES.js";import"./chunk-7CMB4V6X.js";
import"./chunk-C3NLJ72L.js";import{a as F}from"./chunk-YPUSMARO.js";import"./chunk-FOPYBSLH.js";import"./chunk-7GP5ZO6R.js";import"./chunk-THIR43OH.js";import{b as y}from"./chunk-74SFKOFD.js";
import"./chunk-4NBPINPS.js";import"./chunk-LR4ZZEU6.js";import"./chunk-CRCYS6NY.js";import"./chunk-JSOTUID4.js";import"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";
import"./chunk-43NTYDUL.js";import"./chunk-GHJPF5OK.js";import"./chunk-Z6HQF6MG.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";import"./chunk-PUUBOJSY.js";
import"./chunk-T5Y5PWDG.js";import"./chunk-CSXB6SQ4.js";import"./chunk-6A2TDYVN.js";import"./chunk-SFNFQ4YD.js";import"./chunk-KVKFENGR.js";import"./chunk-WCY7422A.js";
import"./chunk-6OPFC3PF.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import{a as h}from"./chunk-PDD6PNZJ.js";
import"./chunk-7XMW3RXF.js";import"./chunk-LCXT7JWB.js";import"./chunk-Y6O525WF.js";import"./chunk-UBEEUVLS.js";import"./chunk-26CO3CFS.js";import"./chunk-QCFO57RC.js";
import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import{a as x}from"./chunk-GHLA6GZU.js";import{e as w}from"./chunk-KGH6HLXD.js";
import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import{c as M}from"./chunk-YSX7CYEA.js";import{a as b,c as P}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";
import{a as j}from"./chunk-UMQYFPNI.js";import"./chunk-D2E3ZHZQ.js";import{a as u}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";var E=30;async function K(e,r){let n=await b(e.repo),m=await P(n,"HEAD"),a=await L(e,n,r);if(e.shard!==void 0){let{read:o,unread:i}=await k(n,F(e.shard),a);return e.json&&c({head:m,...i>0&&{partial:!0},
proposals:[],rejected:[]}),r.info(`Shard ${e.shard}: ${x(o,"commit")} in the cache${i>0?`, and ${i} left for the next run`:""}.`)}if(e.openPr)return T(n,a);e.write&&M(n);let t=await O(n,a);for(let o of t.
notes??[])r.info(o);if(t.partial&&r.warn("The time budget ran out, so this result is partial. The next run goes on from here."),e.explain!==void 0)return A(t,e.explain,e.json);let s=e.write&&!t.partial?
t.proposals.flatMap(o=>Object.values(o.files)):[];if(j(n.root,s),e.json){let o=t.rejected.map(({id:i,reason:p})=>({id:i,reason:p}));c({head:m,...t.partial&&{partial:!0},proposals:t.proposals.map(i=>C(
i,m)),rejected:o})}else d($(t,s.map(({path:o})=>o),l("auto")))}async function L(e,r,n){let{focus:m,fromCommit:a,timeBudget:t,explain:s,ask:o,model:i,baseUrl:p}=e;if(i===void 0&&(o??p)!==void 0)throw new u(
`${o===void 0?"--base-url":"--ask"} needs a model. Add --model PROVIDER/NAME.`);let f={log:n,cache:y(r.gitDir,e,n),max:e.max??(e.write?1:s===void 0?10:E),sources:e.source,model:i===void 0?void 0:{name:i,
baseUrl:p},focus:m,fromCommit:a,timeBudget:t,explain:s,ask:o};if(!e.github&&!e.openPr)return f;let[{connect:v},{localConnection:D}]=await Promise.all([import("./client-3KRGD6R6.js"),import("./remote-B5M3QQ7L.js")]);
return{...f,github:v(await D(process.env,r),n)}}async function T(e,r){let[{openPullRequest:n},{noteLine:m},{runUpkeep:a}]=await Promise.all([import("./open-YV6QICJG.js"),import("./step-GXRRXFOI.js"),
import("./run-UFNQWTFJ.js")]),{log:t,cache:s}=r,{notes:o}=await n(e,R(e,r),t,i=>a(i,e,{log:t,cache:s,dryRun:!1}));d(h(o.map(m).join(`
`)))}function A({proposals:e,rejected:r},n,m=!1){let a=e.findIndex(o=>o.id===n)+1,[t,s]=[e[a-1],r.find(o=>o.id===n)];if(!t&&!s){let o=[...e,...r].map(p=>p.id),i=o.length>0?w(n,o):"";throw new u(`No ca\
ndidate has the id "${n}". ${i.startsWith("Did")?i:'"mine --json" lists the ids.'}`)}m?c({id:n,rank:a||null,reason:s?.reason??null,facts:(t??s)?.facts??[]}):d(g(a,t,s,l("auto")))}export{K as runMine};
