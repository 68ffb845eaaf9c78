import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as n}from"./chunk-WC3VKWDR.js";import{a as l}from"./chunk-X2J7SP7I.js";import{a as o}from"./chunk-WMHYQ4I7.js";var u=class extends l{static{o(this,"GitHubFailure")}status;reason;constructor(t,r,s){super(t),this.status=r,this.reason=s}};function g(e,t,r=/(?:)/){return e instanceof u&&e.status===t&&r.test(e.reason)}
o(g,"isRefusal");async function $(e){try{return await e}catch(t){if(g(t,404))return;throw t}}o($,"unlessMissing");var m=n.object({status:n.number(),message:n.string(),request:n.object({method:n.string(),
url:n.string()}),response:n.object({headers:n.record(n.string(),n.unknown())}).optional()});function b(e,t){let{data:r}=m.safeParse(e);if(!r)return e;let{status:s,request:i,response:c}=r,a=(r.message.
trim().split(/\n| - https?:/)[0]??"").slice(0,500).replace(/\.$/,""),d=`${i.method} ${i.url.replace(/^\w+:\/\/[^/]+|\?.*$/g,"")}`,h=c?`GitHub answered ${s} to ${d}: ${a}. ${f(s,a,c.headers,t)}`:`GitHu\
b did not answer ${d}: ${a}. Check the network and GITHUB_API_URL, then run again.`;return new u(h.trim(),s,a)}o(b,"failureOf");function f(e,t,r,s){if(e===401)return"The token is wrong or has expired.\
 Give a valid one.";if(e===429||/rate limit/i.test(t))return"Run again once the limit has reset.";if(e===404)return`Check that it exists and that the token may read ${s}.`;if(e>=500)return"Run again l\
ater.";let i=/^(\w+)=(\w+)/.exec(String(r["x-accepted-github-permissions"]));return e!==403||!i||!/not accessible/i.test(t)?"":`Give the token the permission "${i[1]?.replaceAll("_","-")}: ${i[2]}".`}
o(f,"cureFor");export{u as a,g as b,$ as c,b as d};
