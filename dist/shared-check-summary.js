import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a,d as f,e as w,f as o,h as F,j as i}from"./shared-github-text.js";import{b as N,d as j,e as J}from"./shared-check-report.js";import{d as b,e as h}from"./shared-rule-rule.js";var g=100,p=300;function R(n,r){let t=(e,s)=>{let m=o(i(s?`${e}:${s}`:e,p)),k=`${r}/${e.split("/").map(encodeURIComponent).join("/")}${s?`#L${s}`:""}`;return r?F(m,k):m},c=e=>[t(e.path,e.line),`${o(e.
rule)} (${e.severity})`,a(i(N(e),p)),e.fix?.text?o(i(e.fix.text,p)):"",e.adr?t(e.adr):""],d=({severity:e})=>+(e==="error"),u=n.findings.filter(({state:e})=>e==="new").sort((e,s)=>d(s)-d(e)),$=u.flatMap(
({fix:e,document:s})=>e?s:[]),x=$.find(b)??$[0],W=n.rules.filter(e=>e.new+e.fixed+e.baselined+e.suppressed>0);return[`## linter-miner check ${n.pass?"passed":"failed"}`,f(j(n)),...l(["Where","Rule","P\
roblem","Write instead","ADR"],u,c),...l(["Rule","New","Fixed","Baselined","Suppressed"],W,e=>[o(e.rule),...[e.new,e.fixed,e.baselined,e.suppressed].map(String)]),...l(["Where","Note"],n.notes,({path:e,
line:s,message:m})=>[t(e,s),a(i(m,p))]),...x?[`${w(h(x))} applies the rewrites.`]:[],...[J(n)??[]].flat().map(e=>f(e))]}function l(n,r,t){if(r.length===0)return[];let c=[n,n.map(()=>"---"),...r.slice(
0,g).map(t)],d=r.length>g?[`${r.length-g} more are in the job's log.`]:[];return[c.map(u=>`| ${u.join(" | ")} |`).join(`
`),...d]}function A({GITHUB_SERVER_URL:n,GITHUB_REPOSITORY:r,GITHUB_SHA:t}){return n&&r&&t?`${n}/${r}/blob/${t}`:void 0}export{R as a,A as b};
