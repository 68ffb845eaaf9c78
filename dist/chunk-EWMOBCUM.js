import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s,c as f}from"./chunk-KMUJEVWN.js";import{spawn as u}from"node:child_process";var a=["color.ui=false","core.quotePath=false","core.fsmonitor=false","diff.noprefix=false","diff.mnemonicPrefix=false","diff.relative=false","diff.suppressBlankEmpty=false","diff.indentHeuristic=true",
"i18n.logOutputEncoding=UTF-8","log.showSignature=false"].flatMap(t=>["-c",t]);function d(t,i,n={}){let e=u("git",[...a,...i],{cwd:t,env:{...process.env,LC_ALL:"C",GIT_DIFF_OPTS:void 0,GIT_EXTERNAL_DIFF:void 0,
GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",GIT_NO_LAZY_FETCH:"1",...n}});return e.stdin.on("error",()=>{}),e}function l(t){let i="";return t.stderr.setEncoding("utf8").on("data",n=>{i+=n}),new Promise(
(n,e)=>{t.on("error",r=>e(f(r)==="ENOENT"?new s("git was not found. Install it and put it on PATH."):r)),t.on("close",r=>n({ok:r===0,stderr:i.trim()}))})}async function c(t,i,n={}){let e=d(t,i,n.env),
r=[];return e.stdout.on("data",o=>r.push(o)),e.stdin.end(n.input),{...await l(e),stdout:Buffer.concat(r)}}async function m(t,i,n={}){let{ok:e,stdout:r,stderr:o}=await c(t,i,n);if(!e)throw new s(`git ${i[0]}\
 failed: ${o}`);return r.toString("utf8")}export{d as a,l as b,c,m as d};
