import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as A,b as D,c as O,d as v,e as N,f as P,g as R,h as T}from"./chunk-HIVFSJV7.js";import"./chunk-4TRBQUV7.js";import{b as x}from"./chunk-THZQCRE4.js";import"./chunk-OVBMYWUH.js";
import{h as $}from"./chunk-TNLDH4C7.js";import{m as S}from"./chunk-W4MA7PY5.js";import"./chunk-S6WBCYPN.js";import"./chunk-DLHUHZ3T.js";import{c as k}from"./chunk-WC3VKWDR.js";
import"./chunk-PZBXTCYE.js";import{a as w}from"./chunk-X2J7SP7I.js";import{a as d}from"./chunk-WMHYQ4I7.js";var j=d(n=>$(n)!==void 0,"isFileName");var I={context:"Context",decision:"Decision",alternatives:"Alternatives Considered",consequences:"Consequences"},M=["context","decision","alternatives","consequences"],q=3,G=`You edit the draft of an \
architecture decision record (ADR) for a lint rule, so that a busy maintainer grasps it in a minute.
Call reword_adr with those sections that you can make clearer. Keep every fact, link, code block and TODO mark. Add no fact, reason, number, path, name or link, and no heading. If the draft reads well\
, answer "Keep".
${R}`,g=k.string().trim().min(1).max(8e3).optional().describe("Markdown, without the heading");async function Z(n,t,s){let{adr:f}=t.files,{agent:m}=s.config,r,c=T({name:"reword_adr",description:"Repla\
ces sections of the ADR. A section that is left out stays as it is.",input:k.object({context:g,decision:g,alternatives:g,consequences:g})},e=>(r=F(t,e,s),"Reworded.")),l=A({...m,maxSteps:Math.min(m.maxSteps,
q)}),p=P("draft",f.content),i=await N(n,{system:G,prompt:p,tools:[c],isDone:d(()=>r!==void 0,"isDone")},l);return i.kind!=="done"?s.log.warn(`${n.name} did not reword the ADR. ${i.reason}`):s.log.info(
`${n.name} ${r?"reworded":"kept"} the ADR: ${D(l)}.`),r?{...t,files:{...t.files,adr:{...f,content:r}}}:t}d(Z,"rewordAdr");function F({id:n,files:t,proof:s},f,{config:m}){let{fixes:r,hits:c,conforming:l,
backtest:p}=s,i=t.adr.content,e=[i,[r.length,c.length,l,...Object.values(p)].join(" "),...r.map(({commit:a,date:o,path:h})=>`${a} ${o} ${h}`),...c.map(({path:a})=>a)].join(`
`),u=i;for(let a of M){let o=f[a]?.replace(/\r\n?/g,`
`),h=new RegExp(`(?<=^## ${I[a]}

).*?(?=

## |
?(?!.))`,"ms"),y=h.exec(u)?.[0];if(o===void 0||y===void 0)continue;let b=_(y,o,e,t.rule.content);if(b)throw new w(`Not taken: "${a}" ${b}`);u=u.replace(h,()=>o)}let[C,E]=[i,u].map(a=>{let o=S(a,t.adr.
path,m.adr);return JSON.stringify([o.title,o.status,o.sections,o.marks,x(o,n,[])])});if(C===E)return u;throw new w("Not taken: each section needs real content, and the status, the severity and the TOD\
O marks must stay.")}d(F,"reworded");function _(n,t,s,f){let m=d(e=>e.match(/^ *(`{3,}|~{3,}).*?(^ *\1|(?!.))/gms)?.join(`
`)??"","blocksIn");if(m(n)!==m(t))return"must keep its code blocks as they are, and gain none.";let r=new Set(n.split(`
`)),c=t.split(`
`).filter(e=>!r.has(e)).join(`
`);if(/^ *(#{1,6}\s|[-=]{2,} *$)|!\[/m.test(c))return"may gain no heading and no image.";let l=[...c.matchAll(/`([^`\n]+)`/g)].map(([,e=""])=>e).filter(e=>!s.includes(e)&&!f.includes(e)),p=[...new Set(
[...v(c,s,j),...l])];if(p.length>0)return`has what neither the draft nor the proof has: ${p.join(", ")}`;let i=O(n).filter(e=>!t.includes(e.replace(/[.,;:]+$/,"")));return i.length>0?`must keep its li\
nks: ${i.join(", ")}`:void 0}d(_,"sectionProblem");export{Z as rewordAdr};
