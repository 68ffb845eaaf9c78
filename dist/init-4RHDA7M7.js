import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as $,b}from"./chunk-BSHOPJ7E.js";import{d as u,e as w}from"./chunk-4ELZYXM3.js";import{c as g,d as p,e as y,h as c,i as k,j as d}from"./chunk-VXYDNPLR.js";import{a as h}from"./chunk-ZZJ2V6UZ.js";
import"./chunk-4H6LPMEK.js";import"./chunk-PUUBOJSY.js";import"./chunk-M5F5VMEQ.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";
import{c as a}from"./chunk-YSX7CYEA.js";import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import{a as m}from"./chunk-UMQYFPNI.js";import"./chunk-D2E3ZHZQ.js";import{
a as f}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";import{basename as O}from"node:path";async function _(t,n){let o=await h(t)??O(t.root),e=await b(a(t),{...n,seed:o});m(t.root,e.filter(({change:r})=>r==="created"||r==="replaced"));let{jobs:i}=await p(a(t)),s=e.every(({change:r})=>r!=="k\
ept"),l=n.force?"Edit it by hand.":"--force replaces it, and --set-schedule changes only the schedule.",R=i.filter(g).map(({checkName:r})=>r);return{lines:[...e.map(({change:r,path:S})=>`${r.padEnd(10)}\
 ${S}`),...s?[]:[`A file that was kept differs from what init would write. ${l}`],...n.cron===void 0?[]:d(c(n.cron)),"","Commit and push the workflows. Then switch on two settings of the repository:",
`  1. ${u}`,`  2. ${w(R)}`,'"linter-miner doctor" checks the result.'],isComplete:s}}async function q(t,n){let o=await I(t),e=y(o).map(c);return e.length===0?[`${o.path} has no schedule, and runs only\
 by hand.`]:e.flatMap(i=>{let s=k(i,n,3).map(l=>l.toISOString().slice(0,16).replace("T"," "));return[`${o.path} runs at "${i}". Next, in UTC: ${s.join(", ")}.`,...d(i)]})}async function A(t,n){let o=n===
void 0?[]:[c(n)],{path:e,text:i}=await I(t);m(t.root,[{path:e,content:$(i,e,o)}])}async function I(t){let{jobs:n,unreadable:o}=await p(a(t)),e=n.find(({role:i})=>i==="mine");if(!e)throw new f(o[0]??'N\
o workflow runs the mine action. Run "linter-miner init" first.');return e}export{A as changeSchedule,_ as install,q as showSchedule};
