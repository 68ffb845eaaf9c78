import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as p,j as a}from"./chunk-WCY7422A.js";import{createHash as $}from"node:crypto";var c="linter-miner/",E=`${c}upkeep`,d="Linter-Miner-Proved-At",f="Linter-Miner-Answers",m="Linter-Miner-Wrote";function g(n){return $("sha256").update(JSON.stringify(n)).digest("hex").slice(0,16)}function R({
id:n,candidate:r}){let t=r.rule.documents.map(({rule:i,constraints:o,utils:s})=>[i,o,s]);return`${c}${n}-${g(t).slice(0,8)}`}function w(n){return new RegExp(`^${c}([^/]+)-[0-9a-f]{8}$`).exec(n)?.[1]}function b(n,r,t,i,o){
let s=[`${d}: ${t}`,...i.map(h)];return o!==void 0&&s.push(`${f}: ${o}`),[a(p(n).trim(),200),a(p(r).trim(),1e3),s.join(`
`)].join(`

`)}function h({path:n,content:r}){return`${m}: ${g(r)} ${n}`}function F(n){let r=(e="")=>new RegExp(`^${d}: (\\w+)$`,"m").exec(e)?.[1],t=n.filter(e=>r(e)),i=r(t.at(-1));if(!i)return;let[o="",s=""]=t[0]?.
split(`

`)??[],u=t.flatMap(e=>e.split(`
`)).filter(e=>e.startsWith(m));return{title:o,problem:s,provedAt:i,isAlone:t.length===n.length,wrote:e=>u.includes(h(e)),answered:e=>t.some(l=>l.split(`
`).includes(`${f}: ${e}`)),named:e=>u.some(l=>l.endsWith(` ${e}`))}}export{c as a,E as b,g as c,R as d,w as e,b as f,F as g};
