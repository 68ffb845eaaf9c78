import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as p,j as c}from"./shared-github-text.js";import{d as l}from"./shared-files-tree.js";import{createHash as x}from"node:crypto";var a="linter-miner/",A=`${a}upkeep`,d="Linter-Miner-Proved-At",g="Linter-Miner-Answers",m="Linter-Miner-Wrote";function $(e){return x("sha256").update(JSON.stringify(e)).digest("hex").slice(0,16)}function b({
id:e,candidate:r}){let t=r.rule.documents.map(({rule:i,constraints:o,utils:s})=>[i,o,s]);return`${a}${e}-${$(t).slice(0,8)}`}function F(e){return new RegExp(`^${a}([^/]+)-[0-9a-f]{8}$`).exec(e)?.[1]}function I(e){
return new RegExp(`^${a}((?:raise|narrow|retire|update)/[^/]+)-[0-9a-f]{8}$`).exec(e)?.[1]}function L(e,r,t,i,o){let s=[`${d}: ${t}`,...i.map(h)];return o!==void 0&&s.push(`${g}: ${o}`),[c(p(e).trim(),
200),c(p(r).trim(),1e3),s.join(`
`)].join(`

`)}function h({path:e,content:r}){return`${m}: ${$(l(Buffer.from(r??"")))} ${e}`}function O(e){let r=(n="")=>new RegExp(`^${d}: (\\w+)$`,"m").exec(n)?.[1],t=e.filter(n=>r(n)),i=r(t.at(-1));if(!i)return;
let[o="",s=""]=t[0]?.split(`

`)??[],u=t.flatMap(n=>n.split(`
`)),f=(n="")=>n.match(new RegExp(`(?<=^${m}: \\w+ ).*`,"gm"))??[];return{title:o,problem:s,provedAt:i,latest:f(t.at(-1)),wrote:n=>u.includes(h(n)),answered:n=>u.includes(`${g}: ${n}`),named:n=>t.flatMap(
f).includes(n)}}export{a,A as b,$ as c,b as d,F as e,I as f,L as g,O as h};
