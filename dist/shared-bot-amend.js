import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Pe,b as T,c as C,d as Re,e as $e}from"./shared-upkeep-gone.js";import{b as ge,d as we,g as ye,i as be,j as xe,k as Ae}from"./shared-adr-append.js";import{d as ke}from"./shared-upkeep-landings.js";
import{d as E,f as fe,i as pe,j as de,m as I,p as le,r as ue,u as w}from"./shared-bot-body.js";import{a as he}from"./shared-bot-wanted.js";import{b as ae,c as me,o as W,p as ce}from"./shared-bot-marker.js";
import{a as re,b as ie,c as se}from"./shared-rule-edit.js";import{f as ne}from"./shared-evidence-focus.js";import{a as te,b as $,c as A,f as b}from"./shared-bot-branch.js";import{a as J}from"./shared-check-fix-text.js";
import{a as Z}from"./shared-adr-supersede.js";import{a as O}from"./shared-adr-location.js";import{a as oe}from"./shared-gate-verdict.js";import{b as g}from"./shared-adr-name.js";import{a as ee}from"./shared-gate-attempt.js";
import{b as Q,c as V}from"./shared-adr-write.js";import{b as z}from"./shared-check-base.js";import{c as x}from"./shared-check-project.js";import{i as K}from"./shared-baseline-baseline.js";import{g as Y}from"./shared-rule-read.js";
import{d as M}from"./shared-adr-folders.js";import{g as X,i as G}from"./shared-rule-paths.js";import{c as P,d as y,f as S,h as v,j as k}from"./shared-github-text.js";import{a as L}from"./shared-words.js";
import{h as R}from"./shared-files-tree.js";import{a as _}from"./shared-failure.js";function F({kind:e,id:t}){return`${e}/${g(t)}`}function Oe(e,t){return`${te}${F(e)}-${A(t).slice(0,8)}`}async function Fe(e,t){let{tree:i,config:r}=e.checkout,o=[];for(let n of W(e.survey).filter(({branch:m})=>b(m))){let m=t.find(p=>F(p)===b(n.branch));o.push((await w(e,await Ee(e,n,m))).note)}let a=await Y(
i),s=(n="")=>n.split("/")[1];for(let n of t){let m=F(n),p=Oe(n,a.filter(({id:h})=>h===n.id).map(ne)),l=h=>h.branch===p||h.state==="closed"&&b(h.branch)===m||h.state==="open"&&s(b(h.branch))===s(m);if(e.
survey.pulls.some(l))continue;if(he(e)===0){o.push({text:`Waiting until \`bot.maxPending\` leaves room: ${n.title}.`});continue}let f={taken:ce(W(e.survey)),date:n.date},c=await O(i,r.adr,g(n.title),f),
{note:d,opened:u}=await w(e,await B(e,n,p,c));o.push(d),u&&r.adr.numbering==="pull-request"&&await w(e,await Ee(e,u,n))}return o}var D=e=>`the proposal to ${b(e)?.replace("/"," `")}\``;async function B(e,t,i,r){
let{title:o,problem:a}=t,s=fe(t,r,ue(e,i));return{name:D(i),branch:i,opening:{title:E(t),body:s,draft:e.checkout.config.bot.draft},edit:n=>I(n,pe(t,r)),content:{subject:o,why:a,files:await t.files(r),
over:"checkout",decides:!0}}}async function Ee(e,{branch:t,body:i},r){let o=ae(i);if(me(i)||!o?.adr)return{name:D(t),branch:t};if(!r){let a=de(o,"The rule or its record has changed since.");return{name:D(
t),branch:t,edit:s=>I(s,a)}}return await(await e.survey.workOn(t))?.isEdited(await r.files(o.adr))?{...await B(e,r,t,o.adr),content:void 0}:B(e,r,t,await le(e,t,o.adr,!0))}import{posix as q}from"node:path";async function Ne(e,t,i,r){let{id:o}=t.rule,a=t.burnDown.at(-1),s=T(i,t),n=c=>Ue(e,t,i,c),m=await O(e.tree,e.config.adr,g(s.title)),[p]=await _e(e.tree,await n(m),`ADR: \`${m}\``);if(p){let c=/^(example-|adr-unfinished)/.
test(p.code);return{id:o,reason:`The gate would stay closed. ${c?"The new ADR needs a flagged and an allowed example. Give the rule fixtures that pass.":p.message}`}}let f=[C(s.cited,(c,{path:d,line:u})=>v(
c,`${r}/blob/${a?.commit}/${d.replace(/[%#?]/g,encodeURIComponent)}#L${u}`)),`**Proposal:** ${s.decision}`,s.consequences].filter(Boolean).join(`

`);return{id:o,kind:i.kind,title:s.title,problem:s.reason,evidence:f,date:a?.date,files:n}}async function Ue(e,t,i,r){let{rule:o,burnDown:a}=t,s=T(i,t),n=await Le(e,o,r),{message:m}=o.documents[0],p=[
n?.sentence,m.trim()&&`The rule says: ${y(k(m,500))}`,y(s.reason),C(s.cited)],l={...s,title:y(s.title),date:a.at(-1)?.date??"",context:p.filter(Boolean).join(`

`)},f=n?.files??[];if(i.kind==="retire")return[...await we(e.tree,o),{path:r,content:Q(l)},...f];let c=o.path??X(o.id),d=se(await ge(e.tree,c),o,r),u={path:c,documents:o.documents.filter(({severity:He})=>He===
"warning")},h=i.kind==="raise"?re(d,u,"error"):ie(d,o,i.glob),De=i.kind==="raise"?"error":t.severity,Be=await be(e.tree,o,n?.adr),qe=V({...l,ruleId:o.id,severity:De,...Be});return[{path:c,content:h},{
path:r,content:qe},...f]}async function _e(e,t,i){let r=new Set(await e.paths()),o=R(e,t),a=t.map(({path:n,content:m})=>({path:n,from:r.has(n)?n:void 0,isRemoved:m===null,isEdited:!0,addedLines:void 0})),
{problems:s}=await oe({body:i,labels:[],changes:a,base:e,head:o,addresses:[]});return s}async function Le(e,t,i){let r=await ye(e,t);if(!r)return;let{adr:o,text:a,isShared:s}=r,{path:n}=o,m=q.relative(
q.dirname(i),n).replace(/[%#?]/g,encodeURIComponent),p=v(P(q.basename(M(n))),m);if(s)return{adr:o,sentence:`For ${P(t.id)} alone, this supersedes ${p}.`,files:[]};let l=ee(()=>Z(a,n,i,e.config.adr)),f=l instanceof
_||l===a?[]:[{path:n,content:l}];return{adr:o,sentence:`This supersedes ${p}.`,files:f}}import{isUtf8 as Xe}from"node:buffer";var je={name:"the upkeep pull request",branch:$,subject:"Bring the baselines and the rules' ADRs up to date",why:"This records what has already happened. It changes no rule and needs no ADR.",footer:"\
`upkeep.pullRequest: false` in the config stops it."},H=/^<!-- linter-miner:upkeep (\w+) -->.*?^<!-- \/linter-miner:upkeep -->/ms;async function ve(e,t){let i=await xe(e,t),r=await e.survey.latest(je.
branch);return i.length===0&&r?.state!=="open"?[]:r?.state==="closed"&&j(r.body,i)?[{text:"The upkeep pull request was closed, and there is nothing new for another.",url:r.url}]:[(await w(e,N(je,i))).
note]}function N(e,t){let{name:i,branch:r,subject:o,why:a}=e,s=n=>j(n,t)?n:Me(n,e,t);return{name:i,branch:r,opening:{title:E({title:o}),body:s(""),draft:!1},edit:s,content:{subject:o,why:a,files:[...t],
over:"checkout"},...t.length===0&&{isClosed:!0,remark:We}}}var We="Nothing is left to do.";function j(e,t){return H.exec(e)?.[1]===A(t)}function Me(e,{why:t,footer:i},r){let o=r.map(({path:m,what:p})=>`\
| ${S(k(m,200))} | ${P(k(p,200))} |`),a=[y(t),["| File | Change |","| --- | --- |",...o].join(`
`),`A finding that has left its baseline cannot come back unseen. Each run of the bot brings this pull request up to date, unless you push to it. ${i}`],s=[`<!-- linter-miner:upkeep ${A(r)} -->`,...r.
length>0?a:[We],"<!-- /linter-miner:upkeep -->"].join(`

`),n=H.test(e)?e.replace(H,()=>s):`${s}

${e}`.trim();return n.length<=65536?n:e}var U=`${$}-fixes/`;async function Ce(e,t){let{survey:i}=e,r=[];for(let o of[...i.branches.keys()].filter(a=>a.startsWith(U))){if((await i.latest(o))?.state!=="open")continue;let a=o.slice(U.length),s=t.
rules.find(n=>g(n.id)===a)?.id??a;if(r.push((await w(e,N(Ie(s),await Te(t,s)))).note),(await i.latest(o))?.state==="open")return r}for(let{id:o}of t.rules){let a=await Te(t,o);if(a.length===0)continue;
let s=Ie(o),n=await i.latest(s.branch);if(!(n?.state==="closed"&&!j(n.body,[])))return[...r,(await w(e,N(s,a))).note]}return r}function Ie(e){return{name:`the pull request with fixes for \`${e}\``,branch:U+
g(e),subject:`Fix old findings of \`${e}\``,why:`This applies the fix of \`${e}\` to findings that are older than the rule, and takes them out of its baseline.`,footer:"Close it to stop these for this\
 rule. `upkeep.burnDown: false` in the config stops them for all."}}async function Te({repository:e,tree:t,config:i,rules:r},o){if(!r.some(f=>f.id===o&&f.documents.some(({fix:c})=>c!==void 0)))return[];
let a=await x(e,t,[o]),s=await z(a,{}),{files:n}=await K(t,o),m=[];for(let f of s.files.filter(c=>n.has(c))){let{files:[c],fixed:d}=await J(a,{...s,files:[f]},!1);if(!c||!Xe(c.content))continue;let u=`${L(
d,"finding")} fixed`;if(m.push({path:f,content:c.content.toString("utf8"),what:u})===i.upkeep.burnDownFiles)break}if(m.length===0)return[];let p=await x(e,R(t,m),[o]),l=await Ae(p,m.map(({path:f})=>f));
return[...m,...l.filter(({path:f})=>f===G(o))]}var Ge=18e4;async function oo(e){let{github:t,cache:i,log:r}=e,{repository:o,tree:a,config:s}=e.checkout;if((await ke(o,a.commit)).length===0)return[];let n=await x({...o,bare:!0}),m=s.upkeep.pullRequest?
await ve(e,n):[];s.upkeep.burnDown&&m.push(...await Ce(e,n));let p=s.upkeep.propose.length>0?await $e(n,a,{cache:i,log:r}):[],l=await Re(n,p,{cache:i,log:r,deadline:Date.now()+Ge}),f=[];for(let c of p){
let d=Pe(c,l.get(c.rule.id)??[],s.upkeep);if(!d)continue;let u=await Ne(n,c,d,t.url);"reason"in u?m.push({text:`Cannot propose to ${d.kind} \`${u.id}\`. ${u.reason}`}):f.push(u)}return f.sort((c,d)=>+(c.
kind==="raise")-+(d.kind==="raise")),[...m,...await Fe(e,f)]}export{oo as a};
