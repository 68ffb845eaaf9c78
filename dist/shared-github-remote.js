import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s}from"./shared-github-client.js";import{a as n}from"./shared-git-remote.js";import{a as e}from"./shared-failure.js";var m=/^(?:(?:https?|ssh|git):\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+(?=\/.+\/))?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;async function R(o,c){let t=s(o,(o.GITHUB_TOKEN||o.GH_TOKEN||"").trim());if(!t.token)throw new e(
"There is no token. Set GITHUB_TOKEN or GH_TOKEN, for example to $(gh auth token).");if(t.repository)return t;let[,r,i]=m.exec(await n(c)??"")??[];if(!r||!i)throw new e('The remote "origin" names no r\
epository on GitHub. Set GITHUB_REPOSITORY to OWNER/REPO.');if(!o.GITHUB_API_URL&&!/(^|\.)github\.com$/i.test(r))throw new e(`The remote "origin" is on ${r}. For GitHub Enterprise, set GITHUB_API_URL \
and GITHUB_SERVER_URL. For github.com, set GITHUB_REPOSITORY to OWNER/REPO.`);return{...t,repository:i}}export{R as a};
