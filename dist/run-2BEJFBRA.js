import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as z}from"./chunk-3UK2N3HV.js";import{b as _,c as E,d as F,g as R,h as P}from"./chunk-J4GZ3SCJ.js";import"./chunk-AA3UMETO.js";import{b as S}from"./chunk-LAX4MAMH.js";
import"./chunk-AFZ7DWSC.js";import"./chunk-5IURWVAM.js";import"./chunk-YTGVMLES.js";import"./chunk-7CMB4V6X.js";import{a as N}from"./chunk-C3NLJ72L.js";import"./chunk-FOPYBSLH.js";
import"./chunk-7GP5ZO6R.js";import"./chunk-THIR43OH.js";import"./chunk-4NBPINPS.js";import"./chunk-LR4ZZEU6.js";import"./chunk-CRCYS6NY.js";import"./chunk-WT4GU6HD.js";
import"./chunk-KTWMJICI.js";import"./chunk-43NTYDUL.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";import"./chunk-CSXB6SQ4.js";import"./chunk-6A2TDYVN.js";
import"./chunk-SFNFQ4YD.js";import{a as y}from"./chunk-KVKFENGR.js";import"./chunk-WCY7422A.js";import"./chunk-7GOOGLEQ.js";import"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";
import"./chunk-OL7GDLXT.js";import"./chunk-7XMW3RXF.js";import"./chunk-BNPSSZLK.js";import{c as I,d as O}from"./chunk-NEMGYDRV.js";import{a as L}from"./chunk-GHLA6GZU.js";
import"./chunk-KGH6HLXD.js";import{G as c}from"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import{a as A}from"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";import{createHash as Y}from"node:crypto";import{posix as Z}from"node:path";var H=6e3,M=20;function B(e,{tasks:n}){let r=e.ask?.trim();if(r)return[{key:"ask",version:"",kind:"ask",prompt:`A maintainer asks for a rule against this mistake:

${r.slice(0,H)}`}];let t=({key:s})=>n[s]?.run??0,i=[...te(ee(e)).map(ne),...oe(e)].filter(({key:s,version:o})=>n[s]?.settled!==o).sort((s,o)=>t(s)-t(o)),a=s=>Object.values(n).reduce((o,d)=>d.kind===s?
Math.max(o,d.run):o,0);return[...y(i,({kind:s})=>s)].sort(([s],[o])=>a(s)-a(o)).flatMap(([,s])=>s.map((o,d)=>({task:o,round:d}))).sort((s,o)=>s.round-o.round).map(({task:s})=>s)}function ee({leads:e,remarks:n}){
let r=[...e,...n.leads,...n.corrections.map(({path:t,before:i,after:a,title:s,url:o})=>{let d=`A review comment on ${t}: ${s}

Before:
${i}

After:
${a}`;return{key:o,source:"review",text:d,mention:{title:s,url:o}}}),...n.incidents.map(({kind:t,title:i,url:a,commits:s})=>{let o=`A reported problem: ${i}

Fixed by: ${s.join(", ")}`;return{key:a,source:t,text:o,mention:{title:i,url:a}}})];return[...new Map(r.map(t=>[t.key,t])).values()]}function te(e){let n=e.map(t=>({lead:t,names:new Set(t.text.match(/(?<=`)\w+(?:[.:]+\w+|\(\))+(?=[`(])/g))})),
r=y(n.flatMap(({names:t})=>[...t]),t=>t);return n.map(({lead:t,names:i})=>({lead:t,score:Math.max(1,...[...i].map(a=>r.get(a)?.length??0))})).sort((t,i)=>i.score-t.score).map(({lead:t})=>t)}function ne({
key:e,source:n,text:r,mention:t}){let i=`Does this lead show a mistake that a rule could stop from recurring here?

${S(n,r.slice(0,H))}`;return{key:`lead:${e}`,version:"",kind:n,prompt:i,lead:{text:r,mention:t}}}function oe({snapshot:{sourcePaths:e,tree:n},focus:r}){let t=e.filter(i=>_(E(r||void 0),i));return[...y(
t,Z.dirname)].sort(([,i],[,a])=>a.length-i.length).flatMap(([i,a])=>Array.from({length:Math.ceil(a.length/M)},(s,o)=>{let d=a.slice(o*M,(o+1)*M),f=d.map(u=>n.blobs.get(u)).join();return{key:`folder:${i}\
:${o}`,version:Y("sha256").update(f).digest("hex").slice(0,12),kind:"folder",prompt:`Read some of these files. Look for a convention that the code keeps with few exceptions, or a mistake that its hist\
ory shows was fixed.

${S("files",F(d,M))}`}}))}import{createHash as se}from"node:crypto";var re=20,ie=c.union([c.object({title:c.string(),url:c.string()}),c.object({title:c.string(),path:c.string(),line:c.number()})]),ae=c.object({runs:c.number(),tasks:c.record(c.string(),c.object({kind:c.
string(),run:c.number(),settled:c.string().optional()})),rules:c.array(c.object({id:c.string(),submission:R,mention:ie.optional()}))}),G=({name:e})=>`agent-${se("sha256").update(e).digest("hex").slice(
0,12)}`;function U(e,n){return ae.safeParse(e.read(G(n))).data??{runs:0,tasks:{},rules:[]}}function q(e,n,r){e.write(G(n),{...r,rules:r.rules.slice(-re)})}async function Ae(e,n){let{snapshot:r}=n,{cache:t,config:i,log:a}=r,s=N(r,n.deadline),o=U(t,e),d=B(n,o),f=d[0]?.kind==="ask",u=await de(o,r),p=new Map,x=new Map,l=new Set,X=++o.runs,$=0;for(let m of d.
slice(0,i.agent.maxTasks)){let C=I(s);if(C){l.add(`It ran out of ${C}.`);break}a.progress(`Asking ${e.name}: task ${++$}`);let K=h=>D(h,me(h,m)),{ending:k,accepted:b,refused:g,used:v}=await z(e,r,s,{prompt:m.
prompt,prepare:K});if(b){let{candidate:h,submission:V}=b,{id:w}=h.rule;p.set(w,h),o.rules=[...o.rules.filter(W=>W.id!==w),{id:w,submission:V,mention:h.mentions?.[0]}]}else g&&x.set(g.id,g);let Q=b?"a \
rule was accepted":g?"its rule was refused":"no rule";a.info(`Task ${$} (${m.key}): ${Q}. Tools used: ${v.join(", ")||"none"}.`);let T=k.kind==="done"||k.kind==="stuck",j=k.kind==="done"&&v.length===0&&
!m.lead;if(o.tasks[m.key]={kind:m.kind,run:X,settled:T&&!j?m.version:void 0},q(t,e,o),j&&l.add("It called no tool. Check that the model and its server support tool calls."),k.kind!=="done"&&l.add(k.reason),
!T)break}l.size>0&&a.warn(`The model ${e.name} did not finish. ${[...l].join(" ")}`);let J=d.length===0?`The model ${e.name} was not asked: it has seen every lead and every file.`:`The model ${e.name}\
 took up ${$} of ${L(d.length,"task")}, and the proof accepted ${p.size} of its rules. Spent: ${O(s)}.`;return{prospects:f?[...p.values()].map(ce):[],candidates:[...f?[]:p.values(),...u.filter(({rule:m})=>!p.
has(m.id))],rejected:[...x.values()].filter(({id:m})=>!p.has(m)),notes:[[J,...l].join(" ")]}}function ce(e){let{id:n}=e.rule,r=["a maintainer asked for it"];return{id:n,group:`ask ${n}`,score:Number.MAX_SAFE_INTEGER,
isAskedFor:!0,facts:r,write:async()=>e}}async function de({rules:e},n){let r=[];for(let{submission:t,mention:i}of e)try{r.push({...D(await P(t,n),i),citedHits:void 0})}catch(a){if(!(a instanceof A))throw a}
return r}var D=(e,n)=>n?{...e,mentions:[n]}:e;function me({fixtures:e,rule:n},{lead:r}){let t=u=>new Set(u.match(/[\p{L}_][\p{L}\p{N}_]{3,}/gu)),[{rule:i,utils:a,constraints:s,fix:o}]=n.documents,d=t(
JSON.stringify([i,a,s,o])),f=t(e.flatMap(({valid:u,invalid:p})=>[...u,...p]).join(`
`));return[...t(r?.text??"")].some(u=>d.has(u)&&f.has(u))?r?.mention:void 0}export{Ae as runAgent};
