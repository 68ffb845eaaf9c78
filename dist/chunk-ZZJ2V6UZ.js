import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c}from"./chunk-4H6LPMEK.js";import{c as s}from"./chunk-EWMOBCUM.js";import{a as r}from"./chunk-KMUJEVWN.js";var m=/^(?:(?:https?|ssh|git):\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+(?=\/.+\/))?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;async function p({root:o}){let{ok:e,stdout:t}=await s(o,["remote","get-url","origin"]);
return e?t.toString("utf8").trim():void 0}async function E(o,e){let t=c(o,(o.GITHUB_TOKEN||o.GH_TOKEN||"").trim());if(!t.token)throw new r("There is no token. Set GITHUB_TOKEN or GH_TOKEN, for example\
 to $(gh auth token).");if(t.repository)return t;let[,i,n]=m.exec(await p(e)??"")??[];if(!i||!n)throw new r('The remote "origin" names no repository on GitHub. Set GITHUB_REPOSITORY to OWNER/REPO.');if(!o.
GITHUB_API_URL&&!/(^|\.)github\.com$/i.test(i))throw new r(`The remote "origin" is on ${i}. For GitHub Enterprise, set GITHUB_API_URL and GITHUB_SERVER_URL. For github.com, set GITHUB_REPOSITORY to OW\
NER/REPO.`);return{...t,repository:n}}export{p as a,E as b};
