import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as m}from"./chunk-TGCZ27DP.js";import{c}from"./chunk-5Q2NL7GJ.js";import{a as r}from"./chunk-X2J7SP7I.js";import{a as n}from"./chunk-WMHYQ4I7.js";var p=/^(?:(?:https?|ssh|git):\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+(?=\/.+\/))?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;async function R({root:o}){let{ok:e,stdout:t}=await c(o,["remote","get-url","origin"]);
return e?t.toString("utf8").trim():void 0}n(R,"originOf");async function f(o,e){let t=m(o,(o.GITHUB_TOKEN||o.GH_TOKEN||"").trim());if(!t.token)throw new r("There is no token. Set GITHUB_TOKEN or GH_TO\
KEN, for example to $(gh auth token).");if(t.repository)return t;let[,i,s]=p.exec(await R(e)??"")??[];if(!i||!s)throw new r('The remote "origin" names no repository on GitHub. Set GITHUB_REPOSITORY to\
 OWNER/REPO.');if(!o.GITHUB_API_URL&&!/(^|\.)github\.com$/i.test(i))throw new r(`The remote "origin" is on ${i}. For GitHub Enterprise, set GITHUB_API_URL and GITHUB_SERVER_URL. For github.com, set GI\
THUB_REPOSITORY to OWNER/REPO.`);return{...t,repository:s}}n(f,"localConnection");export{R as a,f as b};
