import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as me,b as M,c as G,d as fe,e as ce,f as j,g as I}from"./shared-sources-agent-diffs.js";import{b as x}from"./shared-model-converse.js";import{a as te,e as se,h as oe}from"./shared-learn-themes.js";
import{a as ee}from"./shared-evidence-harm.js";import{g as le}from"./shared-sources-agent-cited.js";import{c as v}from"./shared-learn-candidate.js";import{c as P,e as z,f as Z,g as J,l as Y}from"./shared-evidence-known.js";
import{h as R}from"./shared-evidence-today.js";import{c as T,e as ne,h as A,i as re,m as ie,n as ae,s as pe}from"./shared-git-search.js";import{n as Q,y as V}from"./shared-evidence-outcome.js";import{b as N,
e as U}from"./shared-evidence-focus.js";import{F as D,N as q,i as F,j as K,m as O}from"./shared-facts-anchor.js";import{a as X}from"./shared-log.js";import{j as H}from"./shared-lang-c-nodes.js";
import{G as u}from"./shared-zod-index.js";import{a as $}from"./shared-words.js";import{a as w}from"./shared-group.js";import{b as B}from"./shared-once.js";var Ee=8,Ne=240,Pe=50,de=2,S=({id:t})=>`fix:${t}`;function he(t,s){let o=t.filter(({size:e})=>e<=Pe);return[...w(o,({subject:e,size:n})=>`${n} ${ee(e)}`).values()].flatMap(e=>e.slice(-1)).sort((e,n)=>M(
n,s)-M(e,s)).slice(0,Ne)}var Re=.25,ue=({changes:t})=>[...new Set(t.flatMap(({remedies:s,edits:o})=>[...s,...o.flatMap(({gained:e,replacement:n})=>n?.name??e.flatMap(r=>D(r)??[]))]))];function Ge(t,s,o){
let e=s.filter(({standing:i,rung:p})=>i>=Re&&p.hits.length<=R).sort((i,p)=>p.standing-i.standing),n=[...o.sources.values()],r=B(i=>{let{length:p}=n.filter(g=>g.includes(`${O(i)}(`));return p>1&&p<=Math.
max(4,n.length/5)}),m=w(t.flatMap(i=>ue(i).map(p=>({name:p,commit:i}))),({name:i})=>i),c=new Map,f=(i,p)=>p.score-i.score;return t.map(i=>{let p=e.find(l=>l.fixes.includes(i)),g=ue(i).filter(r),a=g.map(
l=>({name:l,commits:(m.get(l)??[]).map(y=>y.commit).filter(y=>y!==i)})).find(({commits:l})=>l.length>0),h=.3+1.5*(p?.standing??0)+(g.length>0?.25:0)+(a?.15:0);return{commit:i,guess:p&&G(p)?p:void 0,echo:a,
score:M(i,o)*h}}).sort(f).map(i=>{let p=i.commit.changes[0]?.path??"",g=c.get(p)??0;return c.set(p,g+1),{...i,score:i.score/Math.sqrt(1+g)}}).sort(f)}function ge(t,s,o){let e=Ge(t,s,o);return N(e,Ee).
map(n=>{let[r="",...m]=n.map(({commit:c})=>S(c));return{key:r,also:m,shows:[r,...m],version:"",kind:"fixes",async write(){let c=await Promise.all(n.map(f=>We(f,o)));return`Bug fixes that no rule expla\
ins. They are unrelated. Which of them is a mistake that could be made again at another place? For the likeliest, look for unfixed siblings, and for other fixes of the same.

${x("fixes",c.join(`

`))}`}}})}async function We({commit:t,guess:s,echo:o},e){let n=s?.rung.hits??[];return[await I(t,e,Ce),o&&`Other fixes that wrote \`${o.name}\`:
${T(o.commits.map(j),de)}`,s&&`A machine's guess: ${v(s.rung)}. It has about ${$(n.length,"hit")} today:
${A(n,e,de)}`].filter(Boolean).join(`
`)}var Ce=({change:t,runs:s})=>t.edits.some(({anchor:o,line:e})=>o.type!=="import"&&q(s,{line:e-3,endLine:e+3}).length>0);import{createHash as _e}from"node:crypto";import{posix as Be}from"node:path";var ye=20;function ke({sourcePaths:t,tree:s},o){let e=t.filter(n=>ie(o,n));return[...w(e,Be.dirname)].sort(([,n],[,r])=>r.length-n.length).flatMap(([n,r])=>N(r,ye).map((m,c)=>{let f=m.map(i=>s.blobs.get(
i)).join();return{key:`folder:${n}:${c}`,version:_e("sha256").update(f).digest("hex").slice(0,12),kind:"folder",write:async()=>`Read some of these files. Look for a convention that the code keeps with\
 few exceptions, or a mistake that its history shows was fixed.

${x("files",T(m,ye))}`}}))}var W=6e3,we=(t,s)=>Fe(He(t,s)).map(Ke);function He(t,s){let o=[...t,...s.leads,...s.corrections.map(({path:e,before:n,after:r,title:m,url:c})=>{let f=`A review comment on ${e}: ${m}

Before:
${n}

After:
${r}`;return{key:c,source:"review",text:f,mention:{title:m,url:c}}}),...s.incidents.map(({kind:e,title:n,url:r,commits:m})=>{let c=`A reported problem: ${n}

Fixed by: ${m.join(", ")}`;return{key:r,source:e,text:c,mention:{title:n,url:r}}})];return[...new Map(o.map(e=>[e.key,e])).values()]}function Fe(t){let s=t.map(e=>({lead:e,names:new Set(e.text.match(/(?<=`)\w+(?:[.:]+\w+|\(\))+(?=[`(])/g))})),
o=w(s.flatMap(({names:e})=>[...e]),e=>e);return s.map(({lead:e,names:n})=>({lead:e,score:Math.max(1,...[...n].map(r=>o.get(r)?.length??0))})).sort((e,n)=>n.score-e.score).map(({lead:e})=>e)}function Ke({
key:t,source:s,text:o,mention:e}){let n=`Does this lead show a mistake that a rule could stop from recurring here?

${x(s,o.slice(0,W))}`;return{key:`lead:${t}`,version:"",kind:s,write:async()=>n,lead:{text:o,mention:e}}}var L={diffs:3,subjects:4,hits:6},De=.12;function xe(t){let s=[],o=t.filter(e=>e.fixes.length>1&&e.promise>=De);for(let e of o.sort((n,r)=>r.promise-n.promise)){let n=({fixes:r})=>e.fixes.filter(m=>r.
includes(m)).length*2>e.fixes.length;s.some(n)||s.push(e)}return s}function be(t,s){let{rung:o,fixes:e}=t;return{key:`near miss:${K(o.anchors[0])} ${Q(o.demand)}`.replace(/\s+/g," "),version:String(e.
length),kind:"near miss",isWeak:!G(t),shows:e.map(S),async write(){let n=await qe(t,s);if(!n)return;let r=await Promise.all(e.slice(0,L.diffs).map(i=>I(i,s,ce(t)))),m=e.slice(L.diffs).map(j),c=o.hits.
length>L.hits?` (${re(o.hits)})`:"",f=[`The guess: ${v(o)}.
Why it is not proposed: ${n}`,...r,...m.length>0?[`Also:
${T(m,L.subjects)}`]:[],`Today it has about ${$(o.conforming,"site")} in the fixed form, and ${$(o.hits.length,"hit")}${c}:
${A(o.hits,s,L.hits,1)}`];return`A near miss: ${e.length} bug fixes made the same edit, and the miner guessed a rule. It often has the right bug and the wrong scope. Are the fixes of one bug? Which of\
 the hits have that bug, and what tells them from the legitimate ones?

${x("near miss",f.join(`

`))}`}}}async function qe({rung:t,prospect:s},o){if(!s)return t.hits.length>R?"It has too many hits.":"The miner is unsure of its scope.";let e=await s.write("likely");if("reason"in e)return e.reason;
let n=await Y(e,o,await P(o),"likely");if(!(n.isKnown||n.evidence.stock))return n.proof.accepted?oe(await se(n,o),s.promise).isLikely?void 0:"It passes the proof, but ranks low. Nobody has read its hi\
ts.":n.proof.reasons.join(" ")}var E={diffs:4,subjects:5,guesses:2,hits:5},Ue=.8,C=({rung:t},{remedy:s})=>O(V(t)??"")===O(s);function Te({remedy:t},s){let o=/^(?:new )?([A-Z]\w*|\w+(?=!?$))/.exec(t)?.[1]??"";return s.some(({changes:e})=>e.
some(({path:n,remedies:r})=>r.includes(t)&&H(n)?.names.isBuiltIn(o)))}function Se(t,s,o,e){let n=O(t.remedy),r=f=>new RegExp(F(n)).test(f),m=f=>M(f,e)*(t.words.some(i=>f.subject.toLowerCase().includes(
i))?2:1),c=s.filter(({subject:f})=>te(f).includes(t.words[0]??""));return{key:`theme:${t.remedy}`,version:t.commits[0]?.commit??"",kind:"theme",shows:s.map(S),isWeak:c.reduce((f,i)=>f+M(i,e),0)<Ue,async write(){
if((await P(e)).some(({rule:l=""})=>l.includes(`\`${t.remedy}`)))return;let f=s.toSorted((l,y)=>m(y)-m(l)),i=await Promise.all(f.slice(0,E.diffs).map(l=>I(l,e,({lines:y})=>y.some(b=>b.startsWith("+")&&
r(b))))),p=f.slice(E.diffs).map(j),g=[...e.sources].flatMap(([l,y])=>{let b=y.includes(n)?U(y,n):void 0;return b?`${l}:${b.line} says of it: ${pe(b.text,300)}`:[]}),a=o.filter(l=>C(l,t)).slice(0,E.guesses).
map(({rung:l})=>`A guess: ${v(l)}. It has about ${$(l.hits.length,"hit")} today:
${A(l.hits,e,E.hits)}`),h=[`The remedy: ${t.remedy}. The fixes' subjects share: ${t.words.join(", ")}.`,...g.length===1?g:[],...i,...p.length>0?[`Also:
${T(p,E.subjects)}`]:[],...a];return`A theme: ${s.length} bug fixes each added the same call, and no rule asks for it. What breaks without it, and in which places is it needed? Is it still missing in \
one?

${x("theme",h.join(`

`))}`}}}var _=new Map(Object.entries({theme:3,"near miss":3,fixes:3,review:2,issue:1,discussion:1})),$e=["docs","folder"],Xe=2,Me={themes:9,nearMisses:18};async function cs(t,{tasks:s}){let{snapshot:o,leads:e,
remarks:n}=t,r=t.ask?.trim();if(r){let a=`A maintainer asks for a rule against this mistake:

${r.slice(0,W)}`;return[{key:"ask",version:"",kind:"ask",write:async()=>a}]}let m=ae(t.focus||void 0),c=[...await ze(t,m,a=>s[a]?.settled!==void 0),...we(e,n),...ke(o,m)],f=({key:a,version:h})=>s[a]?.
settled!==h,i=new Set([...Object.keys(s).filter(a=>s[a]?.settled!==void 0),...c.flatMap(a=>f(a)?[]:a.shows??[])]),p=w(Object.values(s).filter(a=>a.settled!==void 0),({kind:a})=>a),g=[..._.keys(),...$e];
return[...w(c.filter(f),({kind:a})=>a)].sort(([a],[h])=>g.indexOf(a)-g.indexOf(h)).flatMap(([a,h])=>h.map((l,y)=>({task:l,stage:$e.indexOf(a),lastRun:s[l.key]?.settled===void 0?s[l.key]?.run??0:0,round:Math.
floor(((p.get(a)?.length??0)+y)/(_.get(a)??1))+(l.isWeak?Xe:0)}))).sort((a,h)=>a.lastRun-h.lastRun||a.stage-h.stage||a.round-h.round).map(({task:a})=>a).filter(({kind:a,shows:h=[]})=>Oe(i,h)||a!=="the\
me")}function Oe(t,s){let o=s.filter(e=>!t.has(e));for(let e of o)t.add(e);return o.length*2>=s.length}async function ze({snapshot:t,themes:s=[],prospects:o=[]},e,n){let r=me(t,e),m=new Map(r.map(d=>[
d.id,d])),c=s.map(d=>({theme:d,own:d.commits.flatMap(({commit:k})=>m.get(k)??[])})).filter(({theme:d,own:k})=>k.length>1&&!Te(d,k)),f=new Set,i=c.filter(({own:d})=>Oe(f,d.map(S))).slice(0,Me.themes),p=he(
r,t),g=await fe(r,new Set(p),o,t),a=xe(g),h=a.filter(d=>!i.some(({theme:k})=>C(d,k))).slice(0,Me.nearMisses),l=[i.map(({theme:d,own:k})=>({task:Se(d,k,a,t),own:k})),h.map(d=>({task:be(d,t),own:d.fixes}))].
map(d=>d.sort((k,Le)=>Number(k.task.isWeak)-Number(Le.task.isWeak))),y=l.flatMap(d=>d.filter(({task:k})=>!k.isWeak).slice(0,_.get("theme"))),b=new Set(y.flatMap(({own:d})=>d)),Ie=p.filter(d=>!b.has(d)&&
!n(S(d)));return[...l.flat().map(({task:d})=>d),...ge(Ie,g,t)]}var Ae=40,ve=2;async function ys({tree:t,sourcePaths:s}){let o=await z(t,X),e=await Promise.all([...w(s,J)].flatMap(([r,m])=>ne(m,Ae).slice(0,Ae).map(Z(o,r))));return`Linters: ${[...w(e.flat(),({linter:r})=>r.
title)].map(([r,m])=>{let c=[...new Set(m.map(({config:i})=>i.path))].filter(Boolean).sort((i,p)=>i.length-p.length),f=c.length>ve?" and others":"";return c.length>0?`${r} (${c.slice(0,ve).join(", ")}${f}\
)`:r}).join(", ")||"none was found"}.`}import{createHash as Ze}from"node:crypto";var Je=20,Qe=u.union([u.object({title:u.string(),url:u.string()}),u.object({title:u.string(),path:u.string(),line:u.number()})]),Ve=u.object({runs:u.number(),tasks:u.record(u.string(),u.object({kind:u.
string(),run:u.number(),settled:u.string().optional(),cutAt:u.number().optional()})),rules:u.array(u.object({id:u.string(),submission:le,mention:Qe.optional()}))}),je=({name:t})=>`agent-${Ze("sha256").
update(t).digest("hex").slice(0,12)}`;function Ts(t,s,o=0){let e=Ve.safeParse(t.read(je(s))).data??{runs:0,tasks:{},rules:[]};for(let n of Object.values(e.tasks))n.cutAt&&n.cutAt<o&&(n.settled=void 0);
return e}function Ss(t,s,o){t.write(je(s),{...o,rules:o.rules.slice(-Je)})}function $s(t,{key:s,also:o=[],kind:e,version:n},r,m){let c={run:t.runs,settled:r?n:void 0,cutAt:m};t.tasks[s]={kind:e,...c};
for(let f of o)t.tasks[f]={kind:"part",...c}}async function Os({lead:t,write:s},{confirm:o}){let e=t?.mention;return e&&"url"in e&&await o?.(e.url)===!1?void 0:s()}export{cs as a,ys as b,Ts as c,Ss as d,$s as e,Os as f};
