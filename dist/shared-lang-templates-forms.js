import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as d}from"./shared-lang-c-nodes.js";import{f as m}from"./shared-files-tree.js";import{a as c,b as u}from"./shared-failure.js";import{posix as a}from"node:path";var f=(...r)=>({any:r.map(e=>({kind:e}))}),F=(r,...e)=>({...e.length>1?f(...e):{kind:e[0]??"identifier"},inside:{...r,field:"name"}});function $(r){let e=[...new Set(r)];return e.length===1?e.join(""):
`(${e.join("|")})`}var k=(r,e=t=>t)=>Array.from({length:r},(t,n)=>e(`p${n+1}`)).join(", ");function y(r,e,t,n){return r===0?t:`${e} {
${d(y(r-1,e,t,n),n)}
}`}function v({from:r,to:e}){return a.relative(r,e).split("/").filter(t=>t!=="..")}async function A(r,e,t){let n=await m(r,e);try{return n===void 0?void 0:t(n)}catch(o){throw new c(`${e} cannot be rea\
d (${u(o).split(`
`)[0]}). Mend it first.`)}}var x=/^(?:<\?php)?\s*(?:package|namespace)\s+([\w.\\]+)/m;async function M(r,e,t){let n=(await e.paths()).filter(i=>i.startsWith(`${r}/`)&&i.endsWith(`.${t}`)),o=new Set;for(let i of new Map(
n.map(s=>[a.dirname(s),s])).values()){let s=x.exec(await m(e,i)??"")?.[1]?.replaceAll("\\",".")??"",p=a.relative(r,a.dirname(i)).replaceAll("/",".");o.add(s.endsWith(`.${p}`)?s.slice(0,-p.length-1):s)}
let l=[...o].filter(Boolean),g=l.filter(i=>!l.some(s=>i.startsWith(`${s}.`)));return g.length>0?g:[r.replace(/^(.*\/)?(java|src)\//,"").replaceAll("/",".")]}var Q="A relative import is known by the na\
mes on its way down, so a nearer folder of the same name is taken for the banned one.";export{f as a,F as b,$ as c,k as d,y as e,v as f,A as g,M as h,Q as i};
