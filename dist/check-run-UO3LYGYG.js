import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as R}from"./chunk-P7D5ADNT.js";import{b as F}from"./chunk-BUR6SDWC.js";import{b as w,d as b}from"./chunk-7S4N3RCB.js";import{a as T,b as j}from"./chunk-QCDMJRDA.js";import{
a as B}from"./chunk-IDDGRGTR.js";import{d as C}from"./chunk-T5NPSAWI.js";import"./chunk-WFBMTDK6.js";import"./chunk-T5Y5PWDG.js";import{b as k,c as f,d as g}from"./chunk-R3P54PKP.js";
import"./chunk-ZRJYXDQJ.js";import"./chunk-4MEOAZZM.js";import{b as c}from"./chunk-NNUTIO6S.js";import"./chunk-6A2TDYVN.js";import"./chunk-SFNFQ4YD.js";import"./chunk-LIQVLJLB.js";
import"./chunk-KVKFENGR.js";import"./chunk-WCY7422A.js";import"./chunk-6OPFC3PF.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";
import"./chunk-OL7GDLXT.js";import{a as y}from"./chunk-PDD6PNZJ.js";import"./chunk-7XMW3RXF.js";import"./chunk-QCFO57RC.js";import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";
import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";
import"./chunk-YSX7CYEA.js";import{b as x}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import"./chunk-D2E3ZHZQ.js";import{a as l,b as h}from"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";import{appendFileSync as L}from"node:fs";async function K(o,t,a,e,m){let p=e.updateBaseline?"update":e.pruneBaseline?"prune":void 0;if(o.bare&&(p||e.fix))throw new l(`${o.root} has no work tree. Run this in a checkout.`);let d={paths:a.map(i=>g(
o.root,i,[e.repo,"."])),base:await M(o,e.changed??e.base),changedOnly:e.changed!==void 0},r=await c(o,t),n=await f(r,d);if(e.fix){let{applyFixes:i,showFixes:O}=await import("./check-write-2WSGUPZT.js");
if(e.dryRun)return O(r,n,m);let P=await i(r,n,m),{notes:S,...I}=await f(r,d);n={...I,notes:[...S,...P]}}if(p){let{writeBaselines:i}=await import("./check-write-2WSGUPZT.js");await i(r,n,p,m),r=await c(
o),n={...n,base:void 0}}let s=await B(r,n),u=R.find(({name:i})=>i===e.format)??C;w(u.render(s,{colours:F(e.color),printable:y,context:e.context,all:e.all??!1})),u.name==="github"&&U(s,m),b(s.pass)}async function M(o,t){
if(!(t===void 0||t==="HEAD"&&!await x(o,t)))return k(o,t)}function U(o,t){let a=process.env.GITHUB_STEP_SUMMARY;try{a&&L(a,`${T(o,j(process.env)).join(`

`)}

`)}catch(e){t.warn(`The job summary cannot be written: ${h(e)}`)}}export{K as runCheck};
