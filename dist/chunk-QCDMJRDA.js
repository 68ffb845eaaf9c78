import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as $,c as f}from"./chunk-LIQVLJLB.js";import{c as a,d as b,e as x,f as o,h,j as i}from"./chunk-WCY7422A.js";var g=100,m=300;function F(r,n){let t=(e,s)=>{let c=o(i(s?`${e}:${s}`:e,m)),N=`${n}/${e.split("/").map(encodeURIComponent).join("/")}${s?`#L${s}`:""}`;return n?h(c,N):c},p=e=>[t(e.path,e.line),`${o(e.
rule)} (${e.severity})`,a(i($(e),m)),e.fix?.text?o(i(e.fix.text,m)):"",e.adr?t(e.adr):""],d=({severity:e})=>+(e==="error"),u=r.findings.filter(({state:e})=>e==="new").sort((e,s)=>d(s)-d(e)),w=r.rules.
filter(e=>e.new+e.fixed+e.baselined+e.suppressed>0);return[`## linter-miner check ${r.pass?"passed":"failed"}`,b(f(r)),...l(["Where","Rule","Problem","Write instead","ADR"],u,p),...l(["Rule","New","Fi\
xed","Baselined","Suppressed"],w,e=>[o(e.rule),...[e.new,e.fixed,e.baselined,e.suppressed].map(String)]),...l(["Where","Note"],r.notes,({path:e,line:s,message:c})=>[t(e,s),a(i(c,m))]),...u.some(({fix:e})=>e)?
[`${x("linter-miner check --fix")} applies the rewrites.`]:[]]}function l(r,n,t){if(n.length===0)return[];let p=[r,r.map(()=>"---"),...n.slice(0,g).map(t)],d=n.length>g?[`${n.length-g} more are in the\
 job's log.`]:[];return[p.map(u=>`| ${u.join(" | ")} |`).join(`
`),...d]}function J({GITHUB_SERVER_URL:r,GITHUB_REPOSITORY:n,GITHUB_SHA:t}){return r&&n&&t?`${r}/${n}/blob/${t}`:void 0}export{F as a,J as b};
