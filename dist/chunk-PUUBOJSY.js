import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{G as n}from"./chunk-V4JPHGAM.js";import{a as d}from"./chunk-KMUJEVWN.js";var a=class extends d{status;reason;constructor(t,r,s){super(t),this.status=r,this.reason=s}};function h(e,t,r=/(?:)/){return e instanceof a&&e.status===t&&r.test(e.reason)}async function w(e){try{return await e}catch(t){
if(h(t,404))return;throw t}}var g=n.object({status:n.number(),message:n.string(),request:n.object({method:n.string(),url:n.string()}),response:n.object({headers:n.record(n.string(),n.unknown())}).optional()});
function $(e,t){let{data:r}=g.safeParse(e);if(!r)return e;let{status:s,request:i,response:u}=r,o=(r.message.trim().split(/\n| - https?:/)[0]??"").slice(0,500).replace(/\.$/,""),c=`${i.method} ${i.url.
replace(/^\w+:\/\/[^/]+|\?.*$/g,"")}`,l=u?`GitHub answered ${s} to ${c}: ${o}. ${m(s,o,u.headers,t)}`:`GitHub did not answer ${c}: ${o}. Check the network and GITHUB_API_URL, then run again.`;return new a(
l.trim(),s,o)}function m(e,t,r,s){if(e===401)return"The token is wrong or has expired. Give a valid one.";if(e===429||/rate limit/i.test(t))return"Run again once the limit has reset.";if(e===404)return`\
Check that it exists and that the token may read ${s}.`;if(e>=500)return"Run again later.";let i=/^(\w+)=(\w+)/.exec(String(r["x-accepted-github-permissions"]));return e!==403||!i||!/not accessible/i.
test(t)?"":`Give the token the permission "${i[1]?.replaceAll("_","-")}: ${i[2]}".`}export{a,h as b,w as c,$ as d};
