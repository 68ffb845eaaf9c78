import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as N,c as A}from"./chunk-M5ANLMKM.js";import{b as E}from"./chunk-BUR6SDWC.js";import{b as w,c as x,d as O}from"./chunk-7S4N3RCB.js";import{j as D,m as I}from"./chunk-VQQHZUPJ.js";
import"./chunk-2F357PHM.js";import{d as G}from"./chunk-CYG6BFW3.js";import{g as k}from"./chunk-WZCZR6BQ.js";import"./chunk-7GP5ZO6R.js";import"./chunk-HR2XHB6M.js";import"./chunk-NY7TCOUA.js";
import"./chunk-THIR43OH.js";import{b}from"./chunk-74SFKOFD.js";import"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";
import"./chunk-T5Y5PWDG.js";import"./chunk-CSXB6SQ4.js";import"./chunk-JLO7DIP7.js";import"./chunk-SFNFQ4YD.js";import"./chunk-KVKFENGR.js";import{h as P}from"./chunk-7GOOGLEQ.js";
import"./chunk-B6YAMD4M.js";import{e as $,h as j,i as S}from"./chunk-ZI6I2AUY.js";import"./chunk-OL7GDLXT.js";import{a as l}from"./chunk-PDD6PNZJ.js";import"./chunk-7XMW3RXF.js";
import"./chunk-3AHILK67.js";import{b as R}from"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";
import{a as L}from"./chunk-UQYSLFGV.js";import"./chunk-YSX7CYEA.js";import{a as C}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";import{
a as v,b as y,c as u}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";import{existsSync as Y,readFileSync as _}from"node:fs";import{resolve as g}from"node:path";async function co(t,o,e){let s=await C(o.repo),p=r=>Y(r)?g(r):g(s.root,r),i=$(J(p(t),t),t);P(i);let M=o.tests===void 0?void 0:j(J(p(o.tests),o.tests),o.tests),n=await G(s,{cache:b(s.gitDir,o,e),log:e}),
T=p(t).startsWith(g(s.root,R)),U=(await D(n)).filter(({id:r})=>!T||r!==i.id),{proof:c}=await I(k(i,M??await S(n.current)),n,U);n.memo.save();let{accepted:a,reasons:F,remarks:h,fixes:V}=c,m=E("auto");if(o.
json){let r=V.map(({commit:f,path:d,line:W})=>({commit:f,path:d,line:W}));x({accepted:a,reasons:F,remarks:h,evidence:r,...N(c)})}else{let r=a?m.green("holds"):m.red("is refused"),f=[...F,...h].map(d=>`\
- ${l(d)}`);w([`${m.bold(l(i.id))} ${r}.`,...f,"",...A(c,m,3)].join(`
`))}O(a)}function J(t,o){try{return L(_(t))}catch(e){let s=u(e)==="ENOENT"?"there is no such file":u(e)==="EISDIR"?"it is a folder":y(e);throw new v(`Cannot read ${o}: ${s}. Give the path of a YAML fi\
le.`)}}export{co as runProve};
