import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as A,c as G}from"./chunk-6T7GTSHW.js";import{b as E}from"./chunk-BUR6SDWC.js";import{b as w,c as x,d as O}from"./chunk-7S4N3RCB.js";import{j as k,m as N}from"./chunk-YTGVMLES.js";
import"./chunk-7CMB4V6X.js";import{d as D}from"./chunk-YPUSMARO.js";import{g as I}from"./chunk-FOPYBSLH.js";import"./chunk-7GP5ZO6R.js";import"./chunk-THIR43OH.js";import{
b}from"./chunk-74SFKOFD.js";import"./chunk-LR4ZZEU6.js";import"./chunk-CRCYS6NY.js";import"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";import"./chunk-DPCGUTNG.js";
import"./chunk-5MPY54DN.js";import"./chunk-T5Y5PWDG.js";import"./chunk-CSXB6SQ4.js";import"./chunk-6A2TDYVN.js";import"./chunk-SFNFQ4YD.js";import"./chunk-KVKFENGR.js";
import{h as P}from"./chunk-7GOOGLEQ.js";import{e as S,h as $,i as j}from"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import{a as u}from"./chunk-PDD6PNZJ.js";
import"./chunk-7XMW3RXF.js";import"./chunk-3AHILK67.js";import{b as R}from"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";
import"./chunk-V4JPHGAM.js";import{a as L}from"./chunk-UQYSLFGV.js";import"./chunk-YSX7CYEA.js";import{a as C}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";
import{a as v,b as y,c as l}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";import{existsSync as Y,readFileSync as _}from"node:fs";import{resolve as h}from"node:path";async function ao(t,o,e){let s=await C(o.repo),p=r=>Y(r)?h(r):h(s.root,r),i=S(J(p(t),t),t);P(i);let M=o.tests===void 0?void 0:$(J(p(o.tests),o.tests),o.tests),n=await D(s,{cache:b(s.gitDir,o,e),log:e}),
T=p(t).startsWith(h(s.root,R)),U=(await k(n)).filter(({id:r})=>!T||r!==i.id),{proof:a}=await N(I(i,M??await j(n.current)),n,U);n.memo.save();let{accepted:c,reasons:F,remarks:g,fixes:V}=a,m=E("auto");if(o.
json){let r=V.map(({commit:f,path:d,line:W})=>({commit:f,path:d,line:W}));x({accepted:c,reasons:F,remarks:g,evidence:r,...A(a)})}else{let r=c?m.green("holds"):m.red("is refused"),f=[...F,...g].map(d=>`\
- ${u(d)}`);w([`${m.bold(u(i.id))} ${r}.`,...f,"",...G(a,m,3)].join(`
`))}O(c)}function J(t,o){try{return L(_(t))}catch(e){let s=l(e)==="ENOENT"?"there is no such file":l(e)==="EISDIR"?"it is a folder":y(e);throw new v(`Cannot read ${o}: ${s}. Give the path of a YAML fi\
le.`)}}export{ao as runProve};
