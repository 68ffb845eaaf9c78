import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as N}from"./chunk-Y2LP3P4Z.js";import{b as _,c as E,d as F,g as R,h as P}from"./chunk-YKVPBHIW.js";import"./chunk-73KTG2WG.js";import{b as S}from"./chunk-LAX4MAMH.js";
import"./chunk-AFZ7DWSC.js";import"./chunk-QTTM2YZY.js";import"./chunk-VQQHZUPJ.js";import"./chunk-2F357PHM.js";import"./chunk-EJ6VPXRD.js";import{a as G}from"./chunk-2LXMWYE4.js";
import"./chunk-WZCZR6BQ.js";import"./chunk-7GP5ZO6R.js";import"./chunk-HR2XHB6M.js";import"./chunk-NY7TCOUA.js";import"./chunk-THIR43OH.js";import"./chunk-WT4GU6HD.js";
import"./chunk-KTWMJICI.js";import"./chunk-43NTYDUL.js";import"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";import"./chunk-CSXB6SQ4.js";import"./chunk-JLO7DIP7.js";
import"./chunk-SFNFQ4YD.js";import{a as y}from"./chunk-KVKFENGR.js";import"./chunk-WCY7422A.js";import"./chunk-7GOOGLEQ.js";import"./chunk-B6YAMD4M.js";import"./chunk-ZI6I2AUY.js";
import"./chunk-OL7GDLXT.js";import"./chunk-7XMW3RXF.js";import"./chunk-BNPSSZLK.js";import{c as I,d as O}from"./chunk-NEMGYDRV.js";import{a as L}from"./chunk-GHLA6GZU.js";
import"./chunk-KGH6HLXD.js";import{G as c}from"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import{a as A}from"./chunk-KMUJEVWN.js";
import"./chunk-EYP7OQVY.js";import{createHash as Y}from"node:crypto";import{posix as Z}from"node:path";var z=6e3,M=20;function H(e,{tasks:n}){let s=e.ask?.trim();if(s)return[{key:"ask",version:"",kind:"ask",prompt:`A maintainer asks for a rule against this mistake:

${s.slice(0,z)}`}];let t=({key:r})=>n[r]?.run??0,i=[...te(ee(e)).map(ne),...oe(e)].filter(({key:r,version:o})=>n[r]?.settled!==o).sort((r,o)=>t(r)-t(o)),a=r=>Object.values(n).reduce((o,d)=>d.kind===r?
Math.max(o,d.run):o,0);return[...y(i,({kind:r})=>r)].sort(([r],[o])=>a(r)-a(o)).flatMap(([,r])=>r.map((o,d)=>({task:o,round:d}))).sort((r,o)=>r.round-o.round).map(({task:r})=>r)}function ee({leads:e,remarks:n}){
let s=[...e,...n.leads,...n.corrections.map(({path:t,before:i,after:a,title:r,url:o})=>{let d=`A review comment on ${t}: ${r}

Before:
${i}

After:
${a}`;return{key:o,source:"review",text:d,mention:{title:r,url:o}}}),...n.incidents.map(({kind:t,title:i,url:a,commits:r})=>{let o=`A reported problem: ${i}

Fixed by: ${r.join(", ")}`;return{key:a,source:t,text:o,mention:{title:i,url:a}}})];return[...new Map(s.map(t=>[t.key,t])).values()]}function te(e){let n=e.map(t=>({lead:t,names:new Set(t.text.match(/(?<=`)\w+(?:[.:]+\w+|\(\))+(?=[`(])/g))})),
s=y(n.flatMap(({names:t})=>[...t]),t=>t);return n.map(({lead:t,names:i})=>({lead:t,score:Math.max(1,...[...i].map(a=>s.get(a)?.length??0))})).sort((t,i)=>i.score-t.score).map(({lead:t})=>t)}function ne({
key:e,source:n,text:s,mention:t}){let i=`Does this lead show a mistake that a rule could stop from recurring here?

${S(n,s.slice(0,z))}`;return{key:`lead:${e}`,version:"",kind:n,prompt:i,lead:{text:s,mention:t}}}function oe({grounds:{sourcePaths:e,tree:n},focus:s}){let t=e.filter(i=>_(E(s||void 0),i));return[...y(
t,Z.dirname)].sort(([,i],[,a])=>a.length-i.length).flatMap(([i,a])=>Array.from({length:Math.ceil(a.length/M)},(r,o)=>{let d=a.slice(o*M,(o+1)*M),f=d.map(u=>n.blobs.get(u)).join();return{key:`folder:${i}\
:${o}`,version:Y("sha256").update(f).digest("hex").slice(0,12),kind:"folder",prompt:`Read some of these files. Look for a convention that the code keeps with few exceptions, or a mistake that its hist\
ory shows was fixed.

${S("files",F(d,M))}`}}))}import{createHash as re}from"node:crypto";var se=20,ie=c.union([c.object({title:c.string(),url:c.string()}),c.object({title:c.string(),path:c.string(),line:c.number()})]),ae=c.object({runs:c.number(),tasks:c.record(c.string(),c.object({kind:c.
string(),run:c.number(),settled:c.string().optional()})),rules:c.array(c.object({id:c.string(),submission:R,mention:ie.optional()}))}),B=({name:e})=>`agent-${re("sha256").update(e).digest("hex").slice(
0,12)}`;function U(e,n){return ae.safeParse(e.read(B(n))).data??{runs:0,tasks:{},rules:[]}}function q(e,n,s){e.write(B(n),{...s,rules:s.rules.slice(-se)})}async function Ae(e,n){let{grounds:s}=n,{cache:t,config:i,log:a}=s,r=G(s,n.deadline),o=U(t,e),d=H(n,o),f=d[0]?.kind==="ask",u=await de(o,s),p=new Map,x=new Map,l=new Set,X=++o.runs,$=0;for(let m of d.
slice(0,i.agent.maxTasks)){let C=I(r);if(C){l.add(`It ran out of ${C}.`);break}a.progress(`Asking ${e.name}: task ${++$}`);let K=h=>D(h,me(h,m)),{ending:k,accepted:b,refused:g,used:v}=await N(e,s,r,{prompt:m.
prompt,prepare:K});if(b){let{candidate:h,submission:V}=b,{id:w}=h.rule;p.set(w,h),o.rules=[...o.rules.filter(W=>W.id!==w),{id:w,submission:V,mention:h.mentions?.[0]}]}else g&&x.set(g.id,g);let Q=b?"a \
rule was accepted":g?"its rule was refused":"no rule";a.info(`Task ${$} (${m.key}): ${Q}. Tools used: ${v.join(", ")||"none"}.`);let T=k.kind==="done"||k.kind==="stuck",j=k.kind==="done"&&v.length===0&&
!m.lead;if(o.tasks[m.key]={kind:m.kind,run:X,settled:T&&!j?m.version:void 0},q(t,e,o),j&&l.add("It called no tool. Check that the model and its server support tool calls."),k.kind!=="done"&&l.add(k.reason),
!T)break}l.size>0&&a.warn(`The model ${e.name} did not finish. ${[...l].join(" ")}`);let J=d.length===0?`The model ${e.name} was not asked: it has seen every lead and every file.`:`The model ${e.name}\
 took up ${$} of ${L(d.length,"task")}, and the proof accepted ${p.size} of its rules. Spent: ${O(r)}.`;return{prospects:f?[...p.values()].map(ce):[],candidates:[...f?[]:p.values(),...u.filter(({rule:m})=>!p.
has(m.id))],rejected:[...x.values()].filter(({id:m})=>!p.has(m)),notes:[[J,...l].join(" ")]}}function ce(e){let{id:n}=e.rule,s=["a maintainer asked for it"];return{id:n,group:`ask ${n}`,score:Number.MAX_SAFE_INTEGER,
isAskedFor:!0,facts:s,write:async()=>e}}async function de({rules:e},n){let s=[];for(let{submission:t,mention:i}of e)try{s.push({...D(await P(t,n),i),citedHits:void 0})}catch(a){if(!(a instanceof A))throw a}
return s}var D=(e,n)=>n?{...e,mentions:[n]}:e;function me({fixtures:e,rule:n},{lead:s}){let t=u=>new Set(u.match(/[\p{L}_][\p{L}\p{N}_]{3,}/gu)),[{rule:i,utils:a,constraints:r,fix:o}]=n.documents,d=t(
JSON.stringify([i,a,r,o])),f=t(e.flatMap(({valid:u,invalid:p})=>[...u,...p]).join(`
`));return[...t(s?.text??"")].some(u=>d.has(u)&&f.has(u))?s?.mention:void 0}export{Ae as runAgent};
