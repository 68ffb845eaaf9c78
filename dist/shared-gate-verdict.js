import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as d,e as y}from"./shared-adr-revision.js";async function P(o,r){return $(await y(o,r))}function $({config:o,demands:r,faults:i,clashes:s,linked:t}){let{mode:l}=o.gate;if(r.length===0||!t)return{required:!1,pass:i.length===0,mode:l,reasons:[],
adrs:[],problems:i,notes:s};let a=t.adrs.filter(({problems:e})=>e.length===0),p=({needs:e})=>t.waiver!==void 0&&e==="reason"&&a.length===0,n=r.filter(e=>!p(e)).map(e=>{let u=e.change!==void 0&&d(e.change),
b=t.adrs.filter(m=>a.includes(m)||u&&m.isWithdrawn),R=b.map(m=>q(e,m)).sort((m,w)=>m.rank-w.rank||m.problems.length-w.problems.length);return{adrs:b,problems:R[0]?.problems}}).filter(({problems:e})=>e?.
length!==0),f=n.flatMap(({adrs:e})=>t.adrs.flatMap(u=>e.includes(u)?[]:u.problems)),c=[...i,...s,...n.length>0?t.problems:[],...f,...n.flatMap(({problems:e=[]})=>e)],g=[...new Map(c.map(({code:e,message:u})=>[
u,{code:e,message:u}])).values()],v=r.flatMap(({change:e})=>e??[]);return{required:!0,pass:g.length===0&&n.length===0,mode:l,reasons:r.map(({reason:e})=>e),adrs:t.paths,waiver:r.some(p)?t.waiver:void 0,
problems:g,notes:[],missing:t.hasNoAdr&&n.length>0?{config:o,rules:v}:void 0,decided:a.length>0?{config:o,paths:a.map(({path:e})=>e)}:void 0}}function q({reason:o,needs:r,subjects:i,change:s},t){let l=(n,f,c)=>({
rank:n,problems:[{code:f,message:c}]}),a=`\`${t.path}\``;if(r==="reason"||r==="link")return{rank:0,problems:[]};if(t.touch==="none"){let n=`This pull request ${o}, but leaves the words of ${a} as they\
 are. Record the decision in a new ADR, or in the one that it changes, and link that.`;return l(3,"adr-unchanged",n)}if(i&&!i.some(n=>t.subjects.has(n))){if(s){let n=`${a} does not name the rule that \
this pull request ${s.verb}. Add the line \`Rule: ${s.id}\`.`;return l(2,"rule-not-named",n)}if(t.touch==="changed"){let n=`This pull request ${o}, but ${a} is about something else. Write a new ADR, o\
r name \`${i[0]}\` in this one.`;return l(2,"adr-unrelated",n)}}let p=s!==void 0&&!d(s)&&t.shown.has(s.id);if(r==="words"&&!A(t)&&!p){let n=t.touch==="added"?"only repeats an older ADR":"gives no new \
reason";return l(1,"adr-unchanged",`This pull request ${o}, but ${a} ${n}. Add a sentence that says why.`)}let h=s&&!t.isWithdrawn&&t.disagreements.get(s.id)||[];return{rank:0,problems:s&&d(s)?h.filter(
({code:n})=>n==="severity-mismatch"):h}}function A({touch:o,isWithdrawn:r,newWords:i,addsSentence:s}){return s||i.anywhere>(r?0:1)||o==="added"&&i.inDecision>0}export{P as a,$ as b};
