import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as R,b as T,c as j}from"./shared-model-converse.js";import{a as O}from"./shared-sources-agent-run-budget.js";import{b as N}from"./shared-sources-agent-words.js";import{a as x,b as v,d as C}from"./shared-model-claims.js";
import"./shared-model-secrets.js";import{c as D}from"./shared-adr-rule.js";import{p as A}from"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";
import{b}from"./shared-config-gate.js";import{c as y,d as $}from"./shared-model-budget.js";import"./shared-github-text.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-lang-clauses.js";
import"./shared-files-yaml.js";import{G as w}from"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-words.js";import"./shared-lang-c-language.js";import"./shared-group.js";
import"./shared-once.js";import{a as g}from"./shared-failure.js";import"./shared-runtime.js";var I={context:"Context",decision:"Decision",alternatives:"Alternatives Considered",consequences:"Consequences"},M=3,q=`You edit the draft of an architecture decision record (ADR) for a lint rule, so \
that a busy maintainer grasps it in a minute.
Call reword_adr with those sections that you can make clearer. Keep every fact, link, code block and TODO mark. Add no fact, reason, number, path, name or link, and no heading. If the draft reads well\
, answer "Keep".
${j}`,h=w.string().trim().min(1).max(8e3).optional().describe("Markdown, without the heading");async function Q(o,e,s){let{adr:f}=e.files,i=O(s);if(i.hasFailed||y(i))return e;let r,c=x({name:"reword_a\
dr",description:"Replaces sections of the ADR. A section that is left out stays as it is.",input:w.object({context:h,decision:h,alternatives:h,consequences:h})},d=>(r=F(e,d,s),"Reworded.")),l=T("draft",
f.content),m=await R(o,{system:q,prompt:l,tools:[c],maxSteps:M,isDone:()=>r!==void 0},i);return m.kind!=="done"?s.log.warn(`${o.name} did not reword the ADR. ${m.reason}`):s.log.info(`${o.name} ${r?"r\
eworded":"kept"} the ADR. Spent in all: ${$(i)}.`),r?{...e,files:{...e.files,adr:{...f,content:r}}}:e}function F({id:o,files:e,proof:s},f,{config:i}){let{fixes:r,hits:c,conforming:l,backtest:m}=s,d=e.
adr.content,t=[d,[r.length,c.length,l,...Object.values(m)].join(" "),...r.map(({commit:a,date:n,path:p})=>`${a} ${n} ${p}`),...c.map(({path:a})=>a)].join(`
`),u=d;for(let a of b){let n=f[a]?.replace(/\r\n?/g,`
`),p=new RegExp(`(?<=^## ${I[a]}

).*?(?=

## |
?(?!.))`,"ms"),k=p.exec(u)?.[0];if(n===void 0||k===void 0)continue;let S=_(k,n,t,e.rule.content);if(S)throw new g(`Not taken: "${a}" ${S}`);u=u.replace(p,()=>n)}let[P,E]=[d,u].map(a=>{let n=A(a,e.adr.
path,i.adr);return JSON.stringify([n.title,n.status,n.sections,n.marks,D(n,[o]).get(o)])});if(P===E)return u;throw new g("Not taken: each section needs real content, and the status, the severity and t\
he TODO marks must stay.")}function _(o,e,s,f){let i=t=>t.match(/^ *(`{3,}|~{3,}).*?(^ *\1|(?!.))/gms)?.join(`
`)??"";if(i(o)!==i(e))return"must keep its code blocks as they are, and gain none.";let r=new Set(o.split(`
`)),c=e.split(`
`).filter(t=>!r.has(t)).join(`
`);if(/^ *(#{1,6}\s|[-=]{2,} *$)|!\[/m.test(c))return"may gain no heading and no image.";let l=[...c.matchAll(/`([^`\n]+)`/g)].map(([,t=""])=>t).filter(t=>!s.includes(t)&&!f.includes(t)),m=[...new Set(
[...C(c,s,N),...l])];if(m.length>0)return`has what neither the draft nor the proof has: ${m.join(", ")}`;let d=v(o).filter(t=>!e.includes(t.replace(/[.,;:]+$/,"")));return d.length>0?`must keep its li\
nks: ${d.join(", ")}`:void 0}export{Q as rewordAdr};
