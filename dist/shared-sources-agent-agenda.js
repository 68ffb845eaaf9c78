import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ce,b as M,c as C,d as le,e as pe,f as j,g as I}from"./shared-sources-agent-diffs.js";import{b as x}from"./shared-model-converse.js";import{a as oe,e as ne,g as re}from"./shared-learn-themes.js";
import{a as se}from"./shared-evidence-harm.js";import{g as ue}from"./shared-sources-agent-cited.js";import{c as v}from"./shared-learn-candidate.js";import{c as N,e as J,f as Q,h as V,k as te}from"./shared-evidence-known.js";
import{d as G}from"./shared-evidence-today.js";import{c as T,e as ie,h as A,i as ae,m as me,n as fe,s as de}from"./shared-git-search.js";import{n as Y,w as ee}from"./shared-evidence-outcome.js";import{
b as z,e as Z}from"./shared-evidence-focus.js";import{D as U,J as X,j as D,k as q,n as O}from"./shared-facts-anchor.js";import{f as K}from"./shared-lang-go-names.js";import{G as u}from"./shared-zod-index.js";
import{a as w}from"./shared-group.js";import{h as H,j as B}from"./shared-lang-go-language.js";import{a as $}from"./shared-words.js";import{b as F}from"./shared-once.js";var Ne=8,Ge=240,Ce=50,he=2,S=({id:t})=>`fix:${t}`;function ye(t,s){let n=t.filter(({size:e})=>e<=Ce);return[...w(n,({subject:e,size:o})=>`${o} ${se(e)}`).values()].flatMap(e=>e.slice(-1)).sort((e,o)=>M(
o,s)-M(e,s)).slice(0,Ge)}var Pe=.25,ge=({changes:t})=>[...new Set(t.flatMap(({remedies:s,edits:n})=>[...s,...n.flatMap(({gained:e,replacement:o})=>o?.name??e.flatMap(i=>U(i)??[]))]))];function Re(t,s,n){
let e=s.filter(({standing:r,rung:l})=>r>=Pe&&l.hits.length<=G).sort((r,l)=>l.standing-r.standing),o=[...n.sources.values()],i=F(r=>{let{length:l}=o.filter(h=>h.includes(`${O(r)}(`));return l>1&&l<=Math.
max(4,o.length/5)}),m=w(t.flatMap(r=>ge(r).map(l=>({name:l,commit:r}))),({name:r})=>r),f=new Map,c=(r,l)=>l.score-r.score;return t.map(r=>{let l=e.find(p=>p.fixes.includes(r)),h=ge(r).filter(i),a=h.map(
p=>({name:p,commits:(m.get(p)??[]).map(y=>y.commit).filter(y=>y!==r)})).find(({commits:p})=>p.length>0),g=.3+1.5*(l?.standing??0)+(h.length>0?.25:0)+(a?.15:0);return{commit:r,guess:l&&C(l)?l:void 0,echo:a,
score:M(r,n)*g}}).sort(c).map(r=>{let l=r.commit.changes[0]?.path??"",h=f.get(l)??0;return f.set(l,h+1),{...r,score:r.score/Math.sqrt(1+h)}}).sort(c)}function ke(t,s,n){let e=Re(t,s,n);return z(e,Ne).
map(o=>{let[i="",...m]=o.map(({commit:f})=>S(f));return{key:i,also:m,shows:[i,...m],version:"",kind:"fixes",async write(){let f=await Promise.all(o.map(c=>We(c,n)));return`Bug fixes that no rule expla\
ins. They are unrelated. Which of them is a mistake that could be made again at another place? For the likeliest, look for unfixed siblings, and for other fixes of the same.

${x("fixes",f.join(`

`))}`}}})}async function We({commit:t,guess:s,echo:n},e){let o=s?.rung.hits??[];return[await I(t,e,_e),n&&`Other fixes that wrote \`${n.name}\`:
${T(n.commits.map(j),he)}`,s&&`A machine's guess: ${v(s.rung)}. It has about ${$(o.length,"hit")} today:
${A(o,e,he)}`].filter(Boolean).join(`
`)}var _e=({change:t,runs:s})=>t.edits.some(({anchor:n,line:e})=>n.type!=="import"&&X(s,{line:e-3,endLine:e+3}).length>0);import{createHash as He}from"node:crypto";import{posix as Be}from"node:path";var P=20;function we({sourcePaths:t,tree:s},n){let e=t.filter(o=>me(n,o));return[...w(e,Be.dirname)].sort(([,o],[,i])=>i.length-o.length).flatMap(([o,i])=>Array.from({length:Math.ceil(i.length/P)},(m,f)=>{
let c=i.slice(f*P,(f+1)*P),r=c.map(l=>s.blobs.get(l)).join();return{key:`folder:${o}:${f}`,version:He("sha256").update(r).digest("hex").slice(0,12),kind:"folder",write:async()=>`Read some of these fil\
es. Look for a convention that the code keeps with few exceptions, or a mistake that its history shows was fixed.

${x("files",T(c,P))}`}}))}var R=6e3,xe=(t,s)=>Ke(Fe(t,s)).map(De);function Fe(t,s){let n=[...t,...s.leads,...s.corrections.map(({path:e,before:o,after:i,title:m,url:f})=>{let c=`A review comment on ${e}: ${m}

Before:
${o}

After:
${i}`;return{key:f,source:"review",text:c,mention:{title:m,url:f}}}),...s.incidents.map(({kind:e,title:o,url:i,commits:m})=>{let f=`A reported problem: ${o}

Fixed by: ${m.join(", ")}`;return{key:i,source:e,text:f,mention:{title:o,url:i}}})];return[...new Map(n.map(e=>[e.key,e])).values()]}function Ke(t){let s=t.map(e=>({lead:e,names:new Set(e.text.match(/(?<=`)\w+(?:[.:]+\w+|\(\))+(?=[`(])/g))})),
n=w(s.flatMap(({names:e})=>[...e]),e=>e);return s.map(({lead:e,names:o})=>({lead:e,score:Math.max(1,...[...o].map(i=>n.get(i)?.length??0))})).sort((e,o)=>o.score-e.score).map(({lead:e})=>e)}function De({
key:t,source:s,text:n,mention:e}){let o=`Does this lead show a mistake that a rule could stop from recurring here?

${x(s,n.slice(0,R))}`;return{key:`lead:${t}`,version:"",kind:s,write:async()=>o,lead:{text:n,mention:e}}}var L={diffs:3,subjects:4,hits:6},qe=.12;function be(t){let s=[],n=t.filter(e=>e.fixes.length>1&&e.promise>=qe);for(let e of n.sort((o,i)=>i.promise-o.promise)){let o=({fixes:i})=>e.fixes.filter(m=>i.
includes(m)).length*2>e.fixes.length;s.some(o)||s.push(e)}return s}function Te(t,s){let{rung:n,fixes:e}=t;return{key:`near miss:${q(n.anchors[0])} ${Y(n.demand)}`.replace(/\s+/g," "),version:String(e.
length),kind:"near miss",isWeak:!C(t),shows:e.map(S),async write(){let o=await Ue(t,s);if(!o)return;let i=await Promise.all(e.slice(0,L.diffs).map(r=>I(r,s,pe(t)))),m=e.slice(L.diffs).map(j),f=n.hits.
length>L.hits?` (${ae(n.hits)})`:"",c=[`The guess: ${v(n)}.
Why it is not proposed: ${o}`,...i,...m.length>0?[`Also:
${T(m,L.subjects)}`]:[],`Today it has about ${$(n.conforming,"site")} in the fixed form, and ${$(n.hits.length,"hit")}${f}:
${A(n.hits,s,L.hits,1)}`];return`A near miss: ${e.length} bug fixes made the same edit, and the miner guessed a rule. It often has the right bug and the wrong scope. Are the fixes of one bug? Which of\
 the hits have that bug, and what tells them from the legitimate ones?

${x("near miss",c.join(`

`))}`}}}async function Ue({rung:t,prospect:s},n){if(!s)return t.hits.length>G?"It has too many hits.":"The miner is unsure of its scope.";let e=await s.write("likely");if("reason"in e)return e.reason;
let o=await te(e,n,await N(n),"likely");if(!(o.isKnown||o.evidence.stock))return o.proof.accepted?re(await ne(o,n),s.score).isLikely?void 0:"It passes the proof, but ranks low. Nobody has read its hit\
s.":o.proof.reasons.join(" ")}var E={diffs:4,subjects:5,guesses:2,hits:5},Xe=.8,W=({rung:t},{remedy:s})=>O(ee(t)??"")===O(s);function Se({remedy:t},s){let n=/^(?:new )?([A-Z]\w*|\w+(?=!?$))/.exec(t)?.[1]??"";return s.some(({changes:e})=>e.
some(({path:o,remedies:i})=>i.includes(t)&&K(o)?.names.isBuiltIn(n)))}function $e(t,s,n,e){let o=O(t.remedy),i=c=>new RegExp(D(o)).test(c),m=c=>M(c,e)*(t.words.some(r=>c.subject.toLowerCase().includes(
r))?2:1),f=s.filter(({subject:c})=>oe(c).includes(t.words[0]??""));return{key:`theme:${t.remedy}`,version:t.commits[0]?.commit??"",kind:"theme",shows:s.map(S),isWeak:f.reduce((c,r)=>c+M(r,e),0)<Xe,async write(){
if((await N(e)).some(({rule:p=""})=>p.includes(`\`${t.remedy}`)))return;let c=s.toSorted((p,y)=>m(y)-m(p)),r=await Promise.all(c.slice(0,E.diffs).map(p=>I(p,e,({lines:y})=>y.some(b=>b.startsWith("+")&&
i(b))))),l=c.slice(E.diffs).map(j),h=[...e.sources].flatMap(([p,y])=>{let b=y.includes(o)?Z(y,o):void 0;return b?`${p}:${b.line} says of it: ${de(b.text,300)}`:[]}),a=n.filter(p=>W(p,t)).slice(0,E.guesses).
map(({rung:p})=>`A guess: ${v(p)}. It has about ${$(p.hits.length,"hit")} today:
${A(p.hits,e,E.hits)}`),g=[`The remedy: ${t.remedy}. The fixes' subjects share: ${t.words.join(", ")}.`,...h.length===1?h:[],...r,...l.length>0?[`Also:
${T(l,E.subjects)}`]:[],...a];return`A theme: ${s.length} bug fixes each added the same call, and no rule asks for it. What breaks without it, and in which places is it needed? Is it still missing in \
one?

${x("theme",g.join(`

`))}`}}}var _=new Map(Object.entries({theme:3,"near miss":3,fixes:3,review:2,issue:1,discussion:1})),Me=["docs","folder"],ze=2,Oe={themes:9,nearMisses:18};async function hs(t,{tasks:s}){let{snapshot:n,leads:e,
remarks:o}=t,i=t.ask?.trim();if(i){let a=`A maintainer asks for a rule against this mistake:

${i.slice(0,R)}`;return[{key:"ask",version:"",kind:"ask",write:async()=>a}]}let m=fe(t.focus||void 0),f=[...await Ze(t,m,a=>s[a]?.settled!==void 0),...xe(e,o),...we(n,m)],c=({key:a,version:g})=>s[a]?.
settled!==g,r=new Set([...Object.keys(s).filter(a=>s[a]?.settled!==void 0),...f.flatMap(a=>c(a)?[]:a.shows??[])]),l=w(Object.values(s).filter(a=>a.settled!==void 0),({kind:a})=>a),h=[..._.keys(),...Me];
return[...w(f.filter(c),({kind:a})=>a)].sort(([a],[g])=>h.indexOf(a)-h.indexOf(g)).flatMap(([a,g])=>g.map((p,y)=>({task:p,stage:Me.indexOf(a),lastRun:s[p.key]?.settled===void 0?s[p.key]?.run??0:0,round:Math.
floor(((l.get(a)?.length??0)+y)/(_.get(a)??1))+(p.isWeak?ze:0)}))).sort((a,g)=>a.lastRun-g.lastRun||a.stage-g.stage||a.round-g.round).map(({task:a})=>a).filter(({kind:a,shows:g=[]})=>je(r,g)||a!=="the\
me")}function je(t,s){let n=s.filter(e=>!t.has(e));for(let e of n)t.add(e);return n.length*2>=s.length}async function Ze({snapshot:t,themes:s=[],prospects:n=[]},e,o){let i=ce(t,e),m=new Map(i.map(d=>[
d.id,d])),f=s.map(d=>({theme:d,own:d.commits.flatMap(({commit:k})=>m.get(k)??[])})).filter(({theme:d,own:k})=>k.length>1&&!Se(d,k)),c=new Set,r=f.filter(({own:d})=>je(c,d.map(S))).slice(0,Oe.themes),l=ye(
i,t),h=await le(i,new Set(l),n,t),a=be(h),g=a.filter(d=>!r.some(({theme:k})=>W(d,k))).slice(0,Oe.nearMisses),p=[r.map(({theme:d,own:k})=>({task:$e(d,k,a,t),own:k})),g.map(d=>({task:Te(d,t),own:d.fixes}))].
map(d=>d.sort((k,Ee)=>Number(k.task.isWeak)-Number(Ee.task.isWeak))),y=p.flatMap(d=>d.filter(({task:k})=>!k.isWeak).slice(0,_.get("theme"))),b=new Set(y.flatMap(({own:d})=>d)),Le=l.filter(d=>!b.has(d)&&
!o(S(d)));return[...p.flat().map(({task:d})=>d),...ke(Le,h,t)]}var Ae=40,ve=2;async function gs({tree:t,sourcePaths:s}){let n=await Q(t,J),e=m=>{let f=H(m);return f?B(f).id:""},o=await Promise.all([...w(
s,e)].flatMap(([m,f])=>ie(f,Ae).slice(0,Ae).map(V(n,m))));return`Linters: ${[...w(o.flat(),({linter:m})=>m.title)].map(([m,f])=>{let c=[...new Set(f.map(({config:l})=>l.path))].filter(Boolean).sort((l,h)=>l.
length-h.length),r=c.length>ve?" and others":"";return c.length>0?`${m} (${c.slice(0,ve).join(", ")}${r})`:m}).join(", ")||"none was found"}.`}import{createHash as Je}from"node:crypto";var Qe=20,Ve=u.union([u.object({title:u.string(),url:u.string()}),u.object({title:u.string(),path:u.string(),line:u.number()})]),Ye=u.object({runs:u.number(),tasks:u.record(u.string(),u.object({kind:u.
string(),run:u.number(),settled:u.string().optional(),cutAt:u.number().optional()})),rules:u.array(u.object({id:u.string(),submission:ue,mention:Ve.optional()}))}),Ie=({name:t})=>`agent-${Je("sha256").
update(t).digest("hex").slice(0,12)}`;function bs(t,s,n=0){let e=Ye.safeParse(t.read(Ie(s))).data??{runs:0,tasks:{},rules:[]};for(let o of Object.values(e.tasks))o.cutAt&&o.cutAt<n&&(o.settled=void 0);
return e}function Ts(t,s,n){t.write(Ie(s),{...n,rules:n.rules.slice(-Qe)})}function Ss(t,{key:s,also:n=[],kind:e,version:o},i,m){let f={run:t.runs,settled:i?o:void 0,cutAt:m};t.tasks[s]={kind:e,...f};
for(let c of n)t.tasks[c]={kind:"part",...f}}export{hs as a,gs as b,bs as c,Ts as d,Ss as e};
