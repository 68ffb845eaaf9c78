import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{G as n}from"./shared-zod-index.js";import{a as l}from"./shared-failure.js";var u=class extends l{status;reason;constructor(t,r,s){super(t),this.status=r,this.reason=s}};function d(e,t,r=/(?:)/){return e instanceof u&&e.status===t&&r.test(e.reason)}async function w(e){try{return await e}catch(t){
if(d(t,404))return;throw t}}var m=n.object({status:n.number(),message:n.string(),request:n.object({method:n.string(),url:n.string()}),response:n.object({headers:n.record(n.string(),n.unknown())}).optional()});
function k(e,t){let{data:r}=m.safeParse(e);if(!r)return e;let{status:s,request:c,response:o}=r,i=(r.message.trim().split(/\n| - https?:/)[0]??"").slice(0,500).replace(/\.$/,""),a=`${c.method} ${c.url.
replace(/^\w+:\/\/[^/]+|\?.*$/g,"")}`,f=o?`GitHub answered ${s} to ${a}: ${i}. ${h(s,i,o.headers,t)}`:`GitHub did not answer ${a}: ${i}. Check the network and GITHUB_API_URL, then run again.`;return new u(
f.trim(),s,i)}function h(e,t,r,{repository:s,isFork:c}){if(e===401)return"The token is wrong or has expired. Give a valid one.";if(e===429||/rate limit/i.test(t))return"Run again once the limit has re\
set.";if(e===404)return`Check that it exists and that the token may read ${s}.`;if(e>=500)return"Run again later.";let o=String(r["x-accepted-github-permissions"]),[,i,a]=/(pull_requests)=(\w+)/.exec(
o)??/^(\w+)=(\w+)/.exec(o)??[];return e!==403||!i||!/not accessible/i.test(t)?"":c&&a==="write"?"A pull request from a fork gets a token that cannot write.":`Give the token the permission "${i.replaceAll(
"_","-")}: ${a}".`}function b(e){return e instanceof u&&e.status>=500||d(e,422,/already exists/i)}export{u as a,d as b,w as c,k as d,b as e};
