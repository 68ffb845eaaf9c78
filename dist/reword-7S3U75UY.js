import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as j}from"./chunk-AA3UMETO.js";import{a as x,b as D,c as O,d as v,e as R,g as T}from"./chunk-LAX4MAMH.js";import"./chunk-AFZ7DWSC.js";import{a as C}from"./chunk-C3NLJ72L.js";
import{b as A}from"./chunk-XYSGPLYK.js";import"./chunk-WCY7422A.js";import"./chunk-OL7GDLXT.js";import{k as b}from"./chunk-Y6O525WF.js";import"./chunk-UBEEUVLS.js";import"./chunk-26CO3CFS.js";
import"./chunk-QCFO57RC.js";import"./chunk-WNJ3A5MG.js";import{c as y,d as $}from"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import{G as w}from"./chunk-V4JPHGAM.js";
import"./chunk-UQYSLFGV.js";import{a as g}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";var E={context:"Context",decision:"Decision",alternatives:"Alternatives Considered",consequences:"Consequences"},I=["context","decision","alternatives","consequences"],q=3,M=`You edit the draft of an \
architecture decision record (ADR) for a lint rule, so that a busy maintainer grasps it in a minute.
Call reword_adr with those sections that you can make clearer. Keep every fact, link, code block and TODO mark. Add no fact, reason, number, path, name or link, and no heading. If the draft reads well\
, answer "Keep".
${O}`,h=w.string().trim().min(1).max(8e3).optional().describe("Markdown, without the heading");async function L(r,e,s){let{adr:l}=e.files,i=C(s);if(i.hasFailed||y(i))return e;let o,c=v({name:"reword_a\
dr",description:"Replaces sections of the ADR. A section that is left out stays as it is.",input:w.object({context:h,decision:h,alternatives:h,consequences:h})},d=>(o=F(e,d,s),"Reworded.")),f=D("draft",
l.content),m=await x(r,{system:M,prompt:f,tools:[c],maxSteps:q,isDone:()=>o!==void 0},i);return m.kind!=="done"?s.log.warn(`${r.name} did not reword the ADR. ${m.reason}`):s.log.info(`${r.name} ${o?"r\
eworded":"kept"} the ADR. Spent in all: ${$(i)}.`),o?{...e,files:{...e.files,adr:{...l,content:o}}}:e}function F({id:r,files:e,proof:s},l,{config:i}){let{fixes:o,hits:c,conforming:f,backtest:m}=s,d=e.
adr.content,t=[d,[o.length,c.length,f,...Object.values(m)].join(" "),...o.map(({commit:a,date:n,path:p})=>`${a} ${n} ${p}`),...c.map(({path:a})=>a)].join(`
`),u=d;for(let a of I){let n=l[a]?.replace(/\r\n?/g,`
`),p=new RegExp(`(?<=^## ${E[a]}

).*?(?=

## |
?(?!.))`,"ms"),k=p.exec(u)?.[0];if(n===void 0||k===void 0)continue;let S=_(k,n,t,e.rule.content);if(S)throw new g(`Not taken: "${a}" ${S}`);u=u.replace(p,()=>n)}let[N,P]=[d,u].map(a=>{let n=b(a,e.adr.
path,i.adr);return JSON.stringify([n.title,n.status,n.sections,n.marks,A(n,r,[])])});if(N===P)return u;throw new g("Not taken: each section needs real content, and the status, the severity and the TOD\
O marks must stay.")}function _(r,e,s,l){let i=t=>t.match(/^ *(`{3,}|~{3,}).*?(^ *\1|(?!.))/gms)?.join(`
`)??"";if(i(r)!==i(e))return"must keep its code blocks as they are, and gain none.";let o=new Set(r.split(`
`)),c=e.split(`
`).filter(t=>!o.has(t)).join(`
`);if(/^ *(#{1,6}\s|[-=]{2,} *$)|!\[/m.test(c))return"may gain no heading and no image.";let f=[...c.matchAll(/`([^`\n]+)`/g)].map(([,t=""])=>t).filter(t=>!s.includes(t)&&!l.includes(t)),m=[...new Set(
[...T(c,s,j),...f])];if(m.length>0)return`has what neither the draft nor the proof has: ${m.join(", ")}`;let d=R(r).filter(t=>!e.includes(t.replace(/[.,;:]+$/,"")));return d.length>0?`must keep its li\
nks: ${d.join(", ")}`:void 0}export{L as rewordAdr};
