import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as w,e as g}from"./chunk-UK3UKA6G.js";import{a as u}from"./chunk-7NTVWMTA.js";import{a as b,b as I}from"./chunk-WHN3GXET.js";import{c as y,d,e as k,h as l,i as $,j as f}from"./chunk-K45MBTAX.js";
import"./chunk-TGCZ27DP.js";import"./chunk-75T4BA4E.js";import"./chunk-ZIU6CE2R.js";import{a as p}from"./chunk-XLMO76PP.js";import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";
import"./chunk-PZBXTCYE.js";import{d as c}from"./chunk-4HA7VHC7.js";import"./chunk-ZVSQCOML.js";import"./chunk-5Q2NL7GJ.js";import{a as h}from"./chunk-X2J7SP7I.js";import{
a as s}from"./chunk-WMHYQ4I7.js";import{basename as x}from"node:path";async function q(t,n){let o=await u(t)??x(t.root),e=await I(c(t),{...n,seed:o});p(t.root,e.filter(({change:r})=>r==="created"||r==="replaced"));let{jobs:i}=await d(c(t)),a=e.every(({change:r})=>r!=="k\
ept"),m=n.force?"Edit it by hand.":"--force replaces it, and --set-schedule changes only the schedule.",S=i.filter(y).map(({checkName:r})=>r);return{lines:[...e.map(({change:r,path:O})=>`${r.padEnd(10)}\
 ${O}`),...a?[]:[`A file that was kept differs from what init would write. ${m}`],...n.cron===void 0?[]:f(l(n.cron)),"","Commit and push the workflows. Then switch on two settings of the repository:",
`  1. ${w}`,`  2. ${g(S)}`,'"linter-miner doctor" checks the result.'],isComplete:a}}s(q,"install");async function A(t,n){let o=await R(t),e=k(o).map(l);return e.length===0?[`${o.path} has no schedule\
, and runs only by hand.`]:e.flatMap(i=>{let a=$(i,n,3).map(m=>m.toISOString().slice(0,16).replace("T"," "));return[`${o.path} runs at "${i}". Next, in UTC: ${a.join(", ")}.`,...f(i)]})}s(A,"showSched\
ule");async function D(t,n){let o=n===void 0?[]:[l(n)],{path:e,text:i}=await R(t);p(t.root,[{path:e,content:b(i,e,o)}])}s(D,"changeSchedule");async function R(t){let{jobs:n,unreadable:o}=await d(c(t)),
e=n.find(({role:i})=>i==="mine");if(!e)throw new h(o[0]??'No workflow runs the mine action. Run "linter-miner init" first.');return e}s(R,"miningJob");export{D as changeSchedule,q as install,A as showSchedule};
