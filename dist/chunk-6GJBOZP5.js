import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as s}from"./chunk-EWMOBCUM.js";import{a as i}from"./chunk-KMUJEVWN.js";import{realpathSync as l,statSync as w}from"node:fs";import{resolve as p}from"node:path";async function b(r){let t=p(r);if(!w(t,{throwIfNoEntry:!1})?.isDirectory())throw new i(`${t} is not a folder. Give the repository's folder with --repo.`);let{ok:o,stdout:n,stderr:e}=await s(t,["rev-pa\
rse","--is-inside-work-tree","--is-shallow-repository","--absolute-git-dir","--show-cdup"]);if(!o&&/not a git repository/i.test(e))throw new i(`${t} is not a git repository. Run this inside one, or na\
me one with --repo.`);if(!o)throw new i(`git cannot open ${t}: ${e}`);let[c,f,a=t,h=""]=n.toString("utf8").split(`
`),m=c!=="true";return{root:m?a:p(l.native(t),h),gitDir:a,bare:m,shallow:f==="true"}}async function u(r,t){let o=["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],{ok:n,stdout:e}=await s(
r.root,o);return n?e.toString("utf8").trim():void 0}async function k(r,t){let o=await u(r,t);if(o)return o;throw new i(t==="HEAD"?`${r.root} has no commits yet. Commit something first.`:`"${t}" names \
no commit in this repository. Check the spelling, or fetch it first.`)}export{b as a,u as b,k as c};
