import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{setFlagsFromString as h}from"node:v8";var g=/\\.|\[[!^]?\]?[^\]]*\]|\*\*\/?|./gs,c=10,f=1e3;h("--enable-experimental-regexp-engine-on-excessive-backtracks");var p=r=>/[^ -~]/.test(r)?Buffer.from(
r).toString("latin1"):r,a=r=>r.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");function d(r){let{glob:t,caseInsensitive:e}=typeof r=="string"?{glob:r,caseInsensitive:!1}:r;if(t.length>f)throw new Error(`it is l\
onger than ${f} characters`);let i=n=>p(e?n.replace(/[A-Z]/g,l=>l.toLowerCase()):n),s=new RegExp(`^${u(i(t))}$`,"s"),o=!e&&/^[\w/.-]*/.exec(t)?.[0]||"";return n=>n.startsWith(o)&&s.test(i(n))}function u(r){
if(r==="**/")return".*";let t=[],e="",i=s=>{s.includes(".*")&&e.endsWith(s)&&!e.endsWith(`\\${s}`)||(e+=s)};for(let{0:s,index:o}of r.matchAll(g)){let n=t.at(-1);if(s==="{"){if(t.push({before:e,branches:[]})>
c)throw new Error(`its braces are nested more than ${c} deep`);e=""}else if(s===","&&n)n.branches.push(e),e="";else if(s==="}"){if(!n)throw new Error('a "}" has no "{"');t.pop(),e=`${n.before}(?:${[...n.
branches,e].filter(Boolean).join("|")})`}else i(s==="**/"?e===""||r[o-1]==="/"?"(?:.*/)?":".*/":w(s))}if(t.length>0)throw new Error('a "{" has no "}"');return e}function w(r){if(r==="*"||r==="**")return"\
.*";if(r==="?")return".";if(r==="\\")throw new Error('it ends in "\\"');if(r.startsWith("\\"))return a(r.slice(1));if(!r.startsWith("["))return a(r);let[,t,e]=/^\[([!^]?)(.*)\]$/s.exec(r)??[];if(!e)throw new Error(
'a "[" has no "]"');for(let[i,s="",o=""]of e.matchAll(/(.)-(.)/gs))if(s>o)throw new Error(`the range ${i} runs backwards`);return`[${t?"^":""}${a(e)}]`}var m=r=>r.flatMap(t=>t.endsWith("**")?t:[t,`${t.
replace(/\/$/,"")}/**`]);export{d as a,m as b};
