import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as o}from"./shared-github-text.js";var p="No sentence in the repository was found that says what goes wrong.",c=180,l=40,i=t=>t!==void 0&&!("catalogue"in t.from);function s({from:t}){return"commit"in t?t.commit.slice(0,10):"catalogue"in
t?"the catalogue":"url"in t?t.url:`${t.path}:${t.line}`}function $(t,e){let r=c-t.length;if(!i(e)||r<l)return t;let n=e.text.replace(/\.$/,"");if(t.includes(n))return t;let u=n.slice(0,r).replace(/\s+\S*$/,
"").replace(/^((?:[^`]*`[^`]*`)*[^`]*)`[^`]*$/,"$1");return`${t}: \u201C${n.length>r?`${u.trim()}\u2026`:n}\u201D`}function f(t,e){if(!i(e)||t.includes(e.text))return t;let r="url"in e.from?e.from.url.
replace(/[^\w:/#.-]/g,""):o(s(e)),n=`\u201C${o(e.text)}\u201D (${r})`.replace(/\$(?=[A-Z_$])|#(?=#\[)|:(?=:\w+[: ])/g,"$&\u200B");return`${t.trimEnd()} Why: ${n}`}export{p as a,i as b,s as c,$ as d,f as e};
