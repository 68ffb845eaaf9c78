import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-WMHYQ4I7.js";var s=t((n,e)=>`${n} ${e}${n===1?"":"s"}`,"counted"),c=t(({message:n,rule:e})=>n.trim()||`This breaks the rule ${e}.`,"messageOrId");function m({findings:n,rules:e,files:a,base:d}){if(e.length===0)return"\
No rules are installed. `linter-miner mine` looks for some.";let i=t(r=>e.reduce((o,p)=>o+p[r],0),"sum"),l=n.filter(({state:r,severity:o})=>r==="new"&&o==="error").length,g=i("new")===0?"No new findin\
gs":`${s(i("new"),"new finding")} (${s(l,"error")})`,f=d?` since ${d.slice(0,7)}`:"",u=["fixed","baselined","suppressed"].filter(i).map(r=>`, ${i(r)} ${r}`);return`${g}${f}${u.join("")}. Checked ${s(a,
"file")} with ${s(e.length,"rule")}.`}t(m,"headline");export{s as a,c as b,m as c};
