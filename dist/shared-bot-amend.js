import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Xt,b as Y,c as Q,d as zt,e as Yt}from"./shared-upkeep-gone.js";import{a as Kt,b as Jt}from"./shared-github-merges.js";import{a as Mt,d as Gt}from"./shared-upkeep-landings.js";import{f as Dt}from"./shared-evidence-focus.js";
import{d as D,f as Bt,i as qt,j as Ht,m as z,q as _t,s as Lt,v as y}from"./shared-bot-body.js";import{a as St}from"./shared-bot-wanted.js";import{b as It,c as Ut,o as F,p as Ct}from"./shared-bot-marker.js";
import{a as Wt,b as W,c as N,f as P}from"./shared-bot-branch.js";import{a as T,b as lt,c as ut,d as K,e as $t,f as Rt,h as Et,i as J,j as Ft,k as jt}from"./shared-gate-writes.js";import{b as kt,d as At,
g as xt,i as Ot}from"./shared-adr-append.js";import{a as ht,b as wt,c as gt}from"./shared-rule-edit.js";import{a as vt}from"./shared-adr-supersede.js";import{a as x}from"./shared-adr-location.js";
import{b as g}from"./shared-adr-name.js";import{b as pt,c as dt}from"./shared-adr-write.js";import{c as E,d as b,e as X,f as yt,h as G,j as k,k as bt,l as Pt}from"./shared-github-text.js";import{
a as Tt}from"./shared-check-fix.js";import{c as Nt}from"./shared-check-base.js";import{j as ft}from"./shared-baseline-baseline.js";import{d as st}from"./shared-adr-folders.js";import{c as R}from"./shared-check-project.js";
import{f as mt}from"./shared-rule-read.js";import{j as at,n as S}from"./shared-rule-paths.js";import{G as M}from"./shared-zod-index.js";import{i as it}from"./shared-files-tree.js";import{
a as ct}from"./shared-words.js";import{b as L}from"./shared-once.js";import{a as A,d as v,e as rt}from"./shared-failure.js";function O({kind:t,id:e}){return`${t}/${g(e)}`}function Qt(t,e){return`${Wt}${O(t)}-${N(e).slice(0,8)}`}async function Zt(t,e){let{tree:r,config:i}=t.checkout,o=[];for(let n of F(t.survey).filter(({branch:f})=>P(f))){let f=e.find(m=>O(m)===P(n.branch));o.push((await y(t,await Vt(t,n,f))).note)}let a=await mt(
r),s=(n="")=>n.split("/")[1];for(let n of e){let f=O(n),m=Qt(n,n.state??a.filter(({id:w})=>w===n.id).map(Dt)),h=w=>w.branch===m||w.state==="closed"&&n.kind!=="update"&&P(w.branch)===f||w.state==="open"&&
s(P(w.branch))===s(f);if(t.survey.pulls.some(h))continue;if(St(t)===0){o.push({text:`Waiting until \`bot.maxPending\` leaves room: ${n.title}.`});continue}let d={taken:Ct(F(t.survey)),date:n.date},c=await x(
r,i.adr,g(n.title),d),{note:p,opened:l}=await y(t,await Z(t,n,m,c));o.push(p),l&&i.adr.numbering==="pull-request"&&await y(t,await Vt(t,l,n))}return o}var V=t=>`the proposal to ${P(t)?.replace("/"," `")}\
\``;async function Z(t,e,r,i){let{title:o,problem:a}=e,s=Bt(e,i,Lt(t,r));return{name:V(r),branch:r,opening:{title:D(e),body:s,draft:t.checkout.config.bot.draft},edit:n=>z(n,qt(e,i)),content:{subject:o,
why:a,files:await e.files(i),over:"checkout",decides:!0}}}async function Vt(t,{branch:e,body:r},i){let o=It(r);if(Ut(r)||!o?.adr)return{name:V(e),branch:e};if(!i){let a=Ht(o,"The rule or its record ha\
s changed since.");return{name:V(e),branch:e,edit:s=>z(s,a)}}return await(await t.survey.workOn(e))?.isEdited(await i.files(o.adr))?{...await Z(t,i,e,o.adr),content:void 0}:Z(t,i,e,await _t(t,e,o.adr,
!0))}import{posix as tt}from"node:path";async function te(t,e,r,i){let{id:o}=e.rule,a=e.burnDown.at(-1),s=Y(r,e),n=c=>fe(t,e,r,c),f=await x(t.tree,t.config.adr,g(s.title)),[m]=await T(t.tree,await n(f),f);if(m){let c=/^(example-|adr-unfinished)/.
test(m.code);return{id:o,reason:`The gate would stay closed. ${c?"The new ADR needs a flagged and an allowed example. Give the rule fixtures that pass.":m.message}`}}let d=[Q(s.cited,(c,{path:p,line:l})=>G(
c,`${Pt(i,a?.commit??"HEAD",p)}#L${l}`)),`**Proposal:** ${s.decision}`,s.consequences].filter(Boolean).join(`

`);return{id:o,kind:r.kind,title:s.title,problem:s.reason,evidence:d,date:a?.date,files:n}}async function fe(t,e,r,i){let{rule:o,burnDown:a}=e,s=Y(r,e),n=await pe(t,o,i),{message:f}=o.documents[0],m=[
n?.sentence,f.trim()&&`The rule says: ${b(k(f,500))}`,b(s.reason),Q(s.cited)],h={...s,title:b(s.title),date:a.at(-1)?.date??"",context:m.filter(Boolean).join(`

`)},d=n?.files??[];if(r.kind==="retire")return[...await At(t.tree,o),{path:i,content:pt(h)},...d];let c=o.path??at(o.id),p=gt(await kt(t.tree,c),o,i),l={path:c,documents:o.documents.filter(({severity:j})=>j===
"warning")},w=r.kind==="raise"?ht(p,l,"error"):wt(p,o,r.glob),$=r.kind==="raise"?"error":e.severity,C=await Ot(t.tree,o,n?.adr),B=dt({...h,ruleId:o.id,severity:$,...C});return[{path:c,content:w},{path:i,
content:B},...d]}async function pe(t,e,r){let i=await xt(t,e);if(!i)return;let{adr:o,text:a,isShared:s}=i,{path:n}=o,f=bt(tt.relative(tt.dirname(r),n)),m=G(E(tt.basename(st(n))),f);if(s)return{adr:o,sentence:`\
For ${E(e.id)} alone, this supersedes ${m}.`,files:[]};let h=v(()=>vt(a,n,r,t.config.adr)),d=h instanceof A||h===a?[]:[{path:n,content:h}];return{adr:o,sentence:`This supersedes ${m}.`,files:d}}import{isUtf8 as ue}from"node:buffer";var ee={name:"the upkeep pull request",branch:W,subject:"Bring the baselines and the rules' ADRs up to date",why:"This records what has already happened. It changes no rule and needs no ADR.",footer:"\
`upkeep.pullRequest: false` in the config stops it."},et=/^<!-- linter-miner:upkeep (\w+) -->.*?^<!-- \/linter-miner:upkeep -->/ms;async function oe(t,e){let r=await Kt(t,e),i=await t.survey.latest(ee.
branch);return r.length===0&&i?.state!=="open"?[]:i?.state==="closed"&&U(i.body,r)?[{text:"The upkeep pull request was closed, and there is nothing new for another.",url:i.url}]:[(await y(t,I(ee,r))).
note]}function I(t,e){let{name:r,branch:i,subject:o,why:a}=t,s=n=>U(n,e)?n:le(n,t,e);return{name:r,branch:i,opening:{title:D({title:o}),body:s(""),draft:!1},edit:s,content:{subject:o,why:a,files:[...e],
over:"checkout"},...e.length===0&&{isClosed:!0,remark:ne}}}var ne="Nothing is left to do.";function U(t,e){return et.exec(t)?.[1]===N(e)}function le(t,{why:e,footer:r},i){let o=i.map(({path:f,what:m})=>`\
| ${yt(k(f,200))} | ${E(k(m,200))} |`),a=[b(e),["| File | Change |","| --- | --- |",...o].join(`
`),`A finding that has left its baseline cannot come back unseen. Each run of the bot brings this pull request up to date, unless you push to it. ${r}`],s=[`<!-- linter-miner:upkeep ${N(i)} -->`,...i.
length>0?a:[ne],"<!-- /linter-miner:upkeep -->"].join(`

`),n=et.test(t)?t.replace(et,()=>s):`${s}

${t}`.trim();return n.length<=65536?n:t}var ot=`${W}-fixes/`;async function se(t,e){let{survey:r}=t,i=[];for(let o of[...r.branches.keys()].filter(a=>a.startsWith(ot))){if((await r.latest(o))?.state!=="open")continue;let a=o.slice(ot.length),
s=e.rules.find(n=>g(n.id)===a)?.id??a;if(i.push((await y(t,I(re(s),await ie(e,s)))).note),(await r.latest(o))?.state==="open")return i}for(let{id:o}of e.rules){let a=await ie(e,o);if(a.length===0)continue;
let s=re(o),n=await r.latest(s.branch);if(!(n?.state==="closed"&&!U(n.body,[])))return[...i,(await y(t,I(s,a))).note]}return i}function re(t){return{name:`the pull request with fixes for \`${t}\``,branch:ot+
g(t),subject:`Fix old findings of \`${t}\``,why:`This applies the fix of \`${t}\` to findings that are older than the rule, and takes them out of its baseline.`,footer:"Close it to stop these for this\
 rule. `upkeep.burnDown: false` in the config stops them for all."}}async function ie({repository:t,tree:e,config:r,rules:i},o){let a=i.find(c=>c.id===o);if(!a?.documents.some(({fix:c})=>c!==void 0))return[];
let s=await R(t,e,[o]),n=await Nt(s,{}),{files:f}=await ft(e,o,S(a)),m=[];for(let c of n.files.filter(p=>f.has(p))){let{files:[p],fixed:l}=await Tt(s,{...n,files:[c]},!1);if(!p||!ue(p.content))continue;
let w=`${ct(l,"finding")} fixed`;if(m.push({path:c,content:p.content.toString("utf8"),what:w})===r.upkeep.burnDownFiles)break}if(m.length===0)return[];let h=await R(t,it(e,m),[o]),d=await Jt(h,m.map(({
path:c})=>c));return[...m,...d.filter(({path:c})=>c===S(a))]}var he=50;async function ae(t,e,r){let i=[];for(let o of await $t(e.tree)){let a=await rt(()=>we(t,e,o,r));a instanceof A?r.push({text:`Cannot look for updates to \`${K(o.name)}\`. ${a.message}`}):a&&
i.push(a)}return i}async function we(t,e,r,i){let{repository:o,tree:a,config:s}=e,{token:n=""}=M.object({token:M.string()}).safeParse(await t.github.api.auth()).data??{},f={serverUrl:new URL(t.github.
url).origin,token:n},m=await Et(o,lt(ut(r),o.root),f),h=m.rules.map(({id:u,rule:H,tests:_})=>({id:u,rule:H,tests:_})),d=Ft(m.url,!0),[c]=await Mt(o,t.checkout.tree.commit,{limit:1}),p={commit:m.commit,
date:c?.date??r.date},l=L(({commit:u,date:H})=>L(_=>jt(e,{...m,commit:u},{adrPath:_,date:H}))),w=await x(a,s.adr,g(d)),{steps:$,files:C,decides:B}=await l(p)(w),j=$.filter(({outcome:u})=>u==="conflict");
if(i.push(...j.map(u=>({text:J(u)}))),!B)return;let[nt]=await T(a,C,w);if(nt)throw new A(`The gate would stay closed. ${nt.message}`);let q=await ge(t,r.name),me=$.flatMap(({copy:u})=>u??[]);q&&JSON.stringify(
q.rules)===JSON.stringify(me)&&(p=q);let ce=$.filter(u=>u.files.length>0||j.includes(u)).slice(0,he).map(u=>`- ${b(k(J(u),500))}`);return{id:r.name,kind:"update",state:h,title:d,problem:`The rules of \
\`${m.url}\` have changed since they were copied here.`,evidence:`From ${X(r.commit.slice(0,7))} to ${X(p.commit.slice(0,7))}:

${ce.join(`
`)}`,date:p.date,files:async u=>(await l(p)(u)).files}}async function ge({survey:t},e){let r=O({kind:"update",id:e}),i=F(t).find(({branch:s})=>P(s)===r),o=i&&await(await t.workOn(i.branch))?.read(K(e)),
a=o===void 0?void 0:v(()=>Rt(o,e));return a instanceof A?void 0:a}var ye=18e4;async function Go(t){let{github:e,cache:r,log:i}=t,{repository:o,tree:a,config:s}=t.checkout;if((await Gt(o,a.commit)).length===0)return[];let n=await R({...o,bare:!0}),f=s.upkeep.pullRequest?
await oe(t,n):[];s.upkeep.burnDown&&f.push(...await se(t,n));let m=s.upkeep.propose.length>0?await Yt(n,a,{cache:r,log:i}):[],h=await zt(n,m,{cache:r,log:i,deadline:Date.now()+ye}),d=[];for(let c of m){
let p=Xt(c,h.get(c.rule.id)??[],s.upkeep);if(!p)continue;let l=await te(n,c,p,e.url);"reason"in l?f.push({text:`Cannot propose to ${p.kind} \`${l.id}\`. ${l.reason}`}):d.push(l)}return d.sort((c,p)=>+(c.
kind==="raise")-+(p.kind==="raise")),s.upkeep.propose.includes("update")&&d.push(...await ae(t,n,f)),[...f,...await Zt(t,d)]}export{Go as a};
