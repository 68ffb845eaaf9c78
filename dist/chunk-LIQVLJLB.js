import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var i=(n,e)=>`${n} ${e}${n===1?"":"s"}`,p=({message:n,rule:e})=>n.trim()||`This breaks the rule ${e}.`;function c({findings:n,rules:e,files:d,base:o}){if(e.length===0)return"No rules are installed. `l\
inter-miner mine` looks for some.";let t=r=>e.reduce((s,u)=>s+u[r],0),a=n.filter(({state:r,severity:s})=>r==="new"&&s==="error").length,l=t("new")===0?"No new findings":`${i(t("new"),"new finding")} (${i(
a,"error")})`,g=o?` since ${o.slice(0,7)}`:"",f=["fixed","baselined","suppressed"].filter(t).map(r=>`, ${t(r)} ${r}`);return`${l}${g}${f.join("")}. Checked ${i(d,"file")} with ${i(e.length,"rule")}.`}export{i as a,p as b,c};
