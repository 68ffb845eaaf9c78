import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as g,b as $,e as N}from"./chunk-6A2TDYVN.js";import{a as f}from"./chunk-LIQVLJLB.js";import{d as u,e as h,g as d}from"./chunk-BNPSSZLK.js";var b="Run `linter-miner check --prune-baseline`.";async function v({tree:s,rules:r,isIgnored:i,emptyRuleFiles:o}){let e=await s.paths(),c=({documents:t})=>t.some(l=>{let p=g(l);return e.some(n=>N(n).
includes(l.dialect.name)&&p(n)&&!$(n)&&!i(n))}),a=o.map(t=>({code:"rule-covers-nothing",path:t,message:"This file holds no rule. Restore it or delete it."})),m=r.filter(t=>!c(t)).map(({id:t,path:l,documents:[
{files:p,ignores:n,dialect:y}]})=>({code:"rule-covers-nothing",path:l??h(t),message:p||n?`${t} covers no file. Its globs must match whole paths from the root, such as 'src/**', with no './'.`:`${t} co\
vers no file: none is in ${y.name}.`}));return[...a,...m]}async function I({tree:s,installed:r}){let i=new Set([...r].map(d)),o=e=>e.startsWith(`${u}/`)&&e.endsWith(".json");return(await s.paths()).filter(
e=>o(e)&&!i.has(e))}var x=s=>({code:"stale-baseline",path:s,message:`Its rule is gone. ${b}`});function E(s,{gone:r,renames:i}){let o=[...[...r].map(([a,m])=>`${f(m,"finding")} gone from ${a}`),...[...i].
map(([a,m])=>`${m} renamed to ${a}`)];if(o.length===0)return[];let e=o.length>3?` and ${o.length-3} more`:"",c=`The baseline is stale: ${o.slice(0,3).join(", ")}${e}. ${b}`;return[{code:"stale-baselin\
e",path:d(s),message:c}]}export{v as a,I as b,x as c,E as d};
