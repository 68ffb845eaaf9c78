import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as X,c as Ne,d as We,h as De}from"./shared-adr-append.js";import{c as Ee,g as Me}from"./shared-rule-edit.js";import{a as Ie}from"./shared-scan-fires.js";import{b as _e}from"./shared-baseline-write.js";
import{a as ze}from"./shared-node-diff3-dist-js-diff3.js";import{a as Ae}from"./shared-gate-verdict.js";import{b as Y}from"./shared-adr-name.js";import{a as E}from"./shared-gate-pull.js";import{n as Ce,
p as Pe}from"./shared-adr-content.js";import{b as Se,d as Te}from"./shared-adr-write.js";import{b as Oe,c as xe}from"./shared-config-adr.js";import{e as ke}from"./shared-git-remote.js";import{
c as ve}from"./shared-check-test.js";import{d as J,e as A,h as je,j as Ue,l as Le}from"./shared-github-text.js";import{b as Je}from"./shared-check-baseline-notes.js";import{a as Fe}from"./shared-check-adrs.js";
import{c as He}from"./shared-check-base.js";import{b as Re}from"./shared-baseline-baseline.js";import{c as be}from"./shared-check-project.js";import{c as we}from"./shared-engine-files.js";import{b as ye}from"./shared-check-gaps.js";
import{g as ge}from"./shared-engine-transform.js";import{b as G,c as _,d as ue,f as he,k as U}from"./shared-rule-read.js";import{c as j,f as me,g as le}from"./shared-rule-rule.js";import{a as oe}from"./shared-git-trees.js";
import{a as ne,d as se,h as B,j as ie,k as ae,l as ce,n as fe}from"./shared-rule-paths.js";import{h as de,j as pe}from"./shared-files-yaml.js";import{G as C}from"./shared-zod-index.js";import{
f as k,g as N,i as W}from"./shared-files-tree.js";import{a as $e}from"./shared-words.js";import{y as D}from"./shared-lang-c-language.js";import{a as H}from"./shared-group.js";import{c as re}from"./shared-git-repository.js";
import{d as ee,e as te}from"./shared-git-environment.js";import{a as O,e as M}from"./shared-failure.js";async function kt(e,t,r){let o=new Set(await e.paths()),n=W(e,t),s=t.map(({path:d,content:p})=>({path:d,from:o.has(d)?d:void 0,isRemoved:p===null,isEdited:!0,addedLines:void 0})),c=`ADR: \`${r}\``,{problems:f}=await Ae(
{body:c,labels:[],changes:s,base:e,head:n,addresses:[]});return f}import{isAbsolute as nt,relative as st,resolve as it,sep as at}from"node:path";var Be=/^([a-z][\w+.-]*):\/\//i,ct=["https","http","ssh","git","file"],Ge=/^(?:\w[\w.-]*@)?\w[\w.-]+:(?!:)[^@]*$/,ft=/^[^\s\p{Cc}~^:?*[\\+-][^\s\p{Cc}~^:?*[\\]*$/u,L=e=>!Be.test(e)&&!Ge.test(e);function Ut(e,t,r=t){
let[o="",...n]=e.trim().split("#"),s=n.join("#")||void 0,c=Be.exec(o)?.[1]?.toLowerCase();if(!(c?ct.includes(c)&&URL.canParse(o):Ge.test(o)||/^(?:[a-z]:)?[^:]+$/i.test(o))||new RegExp("^-|\\p{Cc}","u").
test(o))throw new O("This is no address of a git repository. Give one such as https://github.com/acme/rules, git@github.com:acme/rules.git or a folder's path.");if(s!==void 0&&!ft.test(s))throw new O(
'What follows "#" is no name of a branch, a tag or a commit.');if(L(o))return{url:nt(o)?o:st(t,it(r,o)).replaceAll(at,"/")||".",ref:s};if(!c)return{url:o,ref:s};let d=new URL(o);return Object.assign(d,
{password:"",search:"",username:c==="ssh"?d.username:""}),{url:d.href,ref:s,withSecrets:o}}var v=({url:e,ref:t})=>t?`${e}#${t}`:e;var q=/^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,99}$/u,dt=C.object({id:C.string().regex(q),rule:C.string(),tests:C.string()}),pt=C.object({version:C.literal(1,{error:"a newer linter-miner wrote this, or it is \
no record. Upgrade, or restore it."}),url:C.string(),ref:C.string().optional(),commit:C.string().regex(/^[\da-f]{40,64}$/),date:C.iso.date(),rules:C.array(dt)}),I=e=>`${B}/${e}.json`;async function Xe(e){
let t=[];for(let r of await e.paths()){let o=r.slice(B.length+1,-5);r===I(o)&&t.push(mt(await N(e,r)??"",o))}return t}function mt(e,t){let r=I(t);try{return{...pe(pt,JSON.parse(e),r),name:t}}catch(o){
throw o instanceof SyntaxError?new O(`${r} is not valid JSON. Restore it from git.`):o}}function V({name:e,url:t,ref:r,commit:o,date:n,rules:s}){let c=`${JSON.stringify({version:1,url:t,ref:r,commit:o,
date:n,rules:s},null,2)}
`;return{path:I(e),content:c}}function qe(e,t){let r=t.find(s=>E(s.url)===E(e));if(r)return r.name;let o=Y(Z(e)),n=o;for(let s=2;t.some(c=>c.name===n);s++)n=`${o}-${s}`;return n}var Z=e=>E(e).split("/").
slice(-2).join("/");import{mkdtempSync as lt,rmSync as ut}from"node:fs";import{tmpdir as ht}from"node:os";import{join as gt,resolve as wt}from"node:path";var yt=["-c","http.lowSpeedLimit=1","-c","http.lowSpeedTime=60"];async function Ve({root:e},t,r,o){let{url:n,ref:s="HEAD",withSecrets:c=L(n)?wt(e,n):n}=t,f=lt(gt(ht(),"linter-miner-upstream-")),d={root:f,
gitDir:f,bare:!0,shallow:!0,partial:!1},p=(u,...y)=>ee(f,[...yt,"fetch","--quiet","--no-tags",...u,"--",c,...y],{env:o&&ke(o)});try{await te(f,["init","--quiet","--bare","--template="]);let{ok:u,stderr:y}=await p(
["--depth=1"],s),l="FETCH_HEAD";!u&&/^[\da-f]{4,64}$/i.test(s)?({ok:u,stderr:y}=await p([],"refs/heads/*:refs/theirs/*","refs/tags/*:refs/tags/*"),l=s):!u&&y.includes("dumb http")&&({ok:u,stderr:y}=await p(
[],s));let a=u?await re(d,l):void 0;if(a)return await r(await oe(d,a));if(u||y.includes("couldn't find remote ref"))throw new O(t.ref?`${n} has no branch, tag or commit "${s}". Check the spelling.`:`${n}\
 has no default branch with a commit. Name a branch after "#".`);let w=(y.split(`
`)[0]??"").replace(/\w+:\/\/[^\s']+/g,()=>n).replace(/^fatal: /,"");throw new O(`${v(t)} cannot be fetched (${w}). Check that \`git clone\` can read it.`)}finally{ut(f,{recursive:!0,force:!0})}}var Ze=5e3;function wr(e,t,r){return Ve(e,t,async n=>{let s=await M(()=>$t(n));if(!(s instanceof O))return{url:t.url,ref:t.ref,commit:n.commit,rules:s};throw new O(`The rules of ${v(t)} cannot be used\
, and must be mended there. ${s.message}`)},r)}async function $t(e){let t=a=>`${a}/`.startsWith(`${ne}/`),r=(await e.paths()).filter(a=>t(a)&&(G(a)||_(a)));if(r.length>Ze)throw new O(`It has more than\
 ${Ze} files of rules and fixtures.`);let o=new Map([...await e.gaps?.()??[]].filter(([a])=>t(a))),n={paths:async()=>r,read:e.read,gaps:async()=>o};await ye(n);let s=await he(n),c=[];for(let a of r){let w=(await N(
n,a)??"").replace(/\r\n?/g,`
`);_(a)&&U(w,a),c.push(...Me(w,a).map(h=>({...h,path:a})))}let f=H(c,({id:a})=>a),d=({documents:a},w)=>a.flatMap(({id:h})=>f.get(h)??[]).flatMap(({path:h,source:i})=>w(h)?i:[]).join(`---
`),p=await M(()=>xe(e)),u=p instanceof O?Oe(""):p,y=await Fe({tree:e,config:u},s),l=[];for(let a of s){let{id:w,path:h=w}=a;if(!q.test(w))throw new O(`${h} has the id "${w}". Use up to 100 letters, di\
gits, hyphens and dots.`);let i={id:w,rule:d(a,G),tests:d(a,_)};await K(i,h);let g=y.get(w);l.push({...i,parsed:a,adr:g,shown:await Ot(e,u,a,g)})}return l}async function K({id:e,rule:t,tests:r},o){let n=ue(
t,o);if(n.id!==e)throw new O(`${o} does not hold the rule ${e}.`);ge(n);let s=U(r,`The fixtures of ${e}`),c=s.find(d=>!n.documents.some(p=>p.id===d.id));if(c)throw new O(`The fixtures of ${c.id} would\
 belong to no rule.`);let[f]=await ve(n,s);if(f)throw new O(`${e} fails its ${f.list} fixture ${f.number}: ${f.reason}.`);return n}async function Ot(e,t,r,o=""){let n=await k(e,o),s=n!==void 0&&Ce(n)?
Pe(n,o,t.adr):void 0;return new Map(r.documents.map(c=>[c.id,De(s,c)]))}var xt={added:()=>"is added.",updated:()=>"is updated.",merged:()=>"is updated, and keeps the edits that were made here.",removed:()=>"is removed, as it was there.",unchanged:()=>"is up to date.",edited:()=>"\
has not changed there, and keeps the edits that were made here.",conflict:({id:e,cause:t})=>`stays as it is here, and lacks their change. ${t} Take their version with \`--overwrite ${e}\`, and make you\
r edit again if you still want it.`,retired:({id:e})=>`was retired here, and stays out. \`--overwrite ${e}\` brings it back.`,kept:()=>"was removed there. It was edited here, so it stays as a rule of \
this repository.",clash:({cause:e})=>`is left out, since \`${e}\` has its id. Rename the rule here to have both.`},Ke=e=>`\`${e.id}\` ${xt[e.outcome](e)}`,Qe=(e,t)=>`${t?"Update":"Adopt"} the rules of\
 ${Z(e)}`;function Ye(e,t,r){if(L(e)||e.startsWith("file:"))return;let o=/^https?:/.test(e)?e.replace(/(\.git)?\/*$/,""):`https://${E(e)}`;return Le(o,t,r)}var bt=5e3,Rt=10;function et(e,t,r,{date:o,found:n}){let[s,c]=[A(e.url),A(e.commit.slice(0,12))],f=r.flatMap(l=>l.written??[]),d=r.filter(({outcome:l})=>l!=="unchanged"&&l!=="edited"),p=Se({title:J(Qe(
e.url,t!==void 0)),date:o,context:t?`This repository takes rules from ${s}, and was pinned to its commit ${A(t.commit.slice(0,12))}.`:`The repository ${s} keeps rules against mistakes that can be made\
 here too. Its ADRs give the reasons.`,decision:[`We take the rules from commit ${c} over there, on ${o}, with their fixtures.`,d.map(l=>`- ${J(Ke(l))}`).join(`
`)].join(`

`),alternatives:t?"- Stay at the old commit. The two repositories would then hold their code to different rules.":"- Write rules of our own. They would drift from theirs, and miss what is learned ther\
e.",consequences:`The baselines of these rules list ${$e(n.length,"finding")} in today's code, so only new ones count. The rules are copies, and change only when \`linter-miner add\` is run again or the\
 bot's update is merged.`}),u=St(f.map(({rule:l})=>l)),y=f.flatMap(l=>Tt(e,l,n,u));return[p.trimEnd(),...y.length>0?["## Rules",...y]:[]].join(`

`).concat(`
`)}function St(e){let t=e.filter(r=>!j(r)).flatMap(r=>r.documents).map(r=>({document:r,isPossible:we(r.dialect,r)}));return(r,{dialect:o})=>!t.some(({document:n,isPossible:s})=>D(n.dialect)===D(o)&&s(
r)&&tt(r,n))}var tt=(e,t)=>Ie({id:t.id,documents:[t]},{[t.dialect.name]:[e]});function Tt({url:e,commit:t},{rule:r,tests:o,theirs:n},s,c){let{adr:f}=n,d=f&&(/^https?:\/\//.test(f)?f:Ye(e,t,f)),{message:p}=r.
documents[0],u=[`Rule: ${A(r.id)}`,`Severity: ${me(r)}`,p.trim()&&`It says: ${J(Ue(p,500))}`,f&&`Their record: ${d?je(A(f),d):`${A(f)} in ${A(e)} at ${A(t)}`}`],y=[`### ${A(r.id)}`,u.flatMap(h=>h?`- ${h}`:
[]).join(`
`)];if(j(r))return y;let l=U(o,r.id),a=r.documents.map(h=>{let i=l.filter(({id:m})=>m===h.id),{flagged:g=[],allowed:$=[]}=n.shown.get(h.id)??{},x=(m,T)=>[m.find(b=>b.trim()&&b.length<bt&&T(b,h))??[]].
flat(),F=s.filter(({id:m})=>m===h.id).slice(0,Rt).map(m=>m.code),{pattern:R}=h.rule,S=(typeof R=="object"?R.context:R??"").replace(/\$+([A-Z_]\w*|(?<=\$\$\$))/g,"x"),P=`${D(h.dialect).lineComment} Any\
 other code.`;return{flagged:x([...g,...i.flatMap(({invalid:m})=>m),...F,S],tt),allowed:x([...$,...i.flatMap(({valid:m})=>m),P],c),fence:h.dialect.name}}),[w]=a.sort((h,i)=>i.flagged.length-h.flagged.
length);return[...y,...w?Te(w,"####"):[]]}async function rt(e,{id:t,base:r,ours:o,theirs:n,isForced:s},c,f){let d=(R,S,P)=>({id:t,outcome:R,cause:P,files:[],copy:S}),p=n&&{id:t,rule:n.rule,tests:n.tests},u=o?.path??(n&&j(n.parsed)?ae(t):ie(t)),
[y=ce(t)]=o?await Ne(e,o):[],l={id:t,rule:await X(e,u),tests:await X(e,y)},a=({rule:R,tests:S})=>({id:t,rule:Ee(Q(R),{path:u,documents:[...o?.documents??[],...n?.parsed.documents??[]]},c),tests:Q(S)}),
w=(R,S)=>JSON.stringify(a(R))===JSON.stringify(a(S));if(!n||!p)return!o||!r?d("unchanged"):!s&&!w(l,r)?d("kept"):{id:t,outcome:"removed",files:await We(e,o)};if(r&&!o&&!s)return d("retired",p);let h=f(
n.parsed)??(o?void 0:await Ct(e,u,y));if(h)return d("clash",r,h);if(o&&w(l,p))return d("unchanged",p);if(o&&!r&&!s)return d("clash",void 0,u);let i=o&&!s?r:void 0;if(i&&w(i,p))return d("edited",p);let g=i!==
void 0&&!w(l,i),$=g?Pt(a(l),a(i),a(p)):a(p);if(!$)return d("conflict",r,"Both sides changed the same lines.");let x=await M(()=>K($,u));if(x instanceof O)return d("conflict",r,`Merged, it would not wo\
rk: ${x.message}`);let F=(R,S,P)=>Q(S)===P?[]:[{path:R,content:P===""?null:S.includes(`\r
`)?P.replaceAll(`
`,`\r
`):P}];return{id:t,outcome:o?g?"merged":"updated":"added",files:[...F(u,l.rule,$.rule),...F(y,l.tests,$.tests)],copy:p,written:{rule:x,tests:$.tests,theirs:n}}}var Q=e=>`${e.replace(/^\ufeff/,"").replace(
/\r\n?/g,`
`).trimEnd()}
`.replace(/^\n$/,"");async function Ct(e,...t){for(let r of t)if(await k(e,r)!==void 0)return r}function Pt(e,t,r){let o=c=>c.match(/^ *[\w-]+:|[^\n]*\n/gm)??[],[n,s]=["rule","tests"].map(c=>{let{conflict:f,
result:d}=ze(o(e[c]),o(t[c]),o(r[c]));return f?void 0:d.join("")});return n===void 0||s===void 0?void 0:{id:e.id,rule:n,tests:s}}async function no(e,t,r){let{tree:o}=e,{adrPath:n,date:s,overwrite:c=[]}=r,f=await Xe(o),d=qe(t.url,f),p=f.find(m=>m.name===d);if(!p&&t.rules.length===0)throw new O(`${v(t)} has no rules in ${se}. Che\
ck the address and the branch.`);let u=[...new Set([...t.rules,...p?.rules??[]].map(({id:m})=>m))].sort(),y=c.find(m=>!u.includes(m));if(y!==void 0)throw new O(`${v(t)} has no rule "${y}". ${de(y,u)}`);
let l=[...e.installed.values()],a=m=>[m,...m.documents].map(({id:T})=>T.toLowerCase()),w=new Map(l.flatMap(m=>a(m).map(T=>[T,m]))),h=m=>{let T=f.find(b=>b!==p&&w.has(m.id.toLowerCase())&&b.rules.some(
({id:z})=>z===m.id));return T&&!p?.rules.some(({id:b})=>b===m.id)?I(T.name):a(m).map(b=>w.get(b)).find(b=>b&&b.id!==m.id)?.path},i=[];for(let m of u){let T=(z=[])=>z.find(ot=>ot.id===m),b={id:m,base:T(
p?.rules),ours:T(l),theirs:T(t.rules)};i.push(await rt(o,{...b,isForced:c.includes(m)},n,h))}let g=i.flatMap(m=>m.files),$=g.length>0,x=i.flatMap(({copy:m})=>m??[]),F=V({...t,name:d,rules:x,date:$?s:p?.
date??s});if((p?F.content!==V(p).content:x.length>0)&&g.push(F),!$)return{steps:i,files:g,decides:$};let{baselines:R,found:S}=await At(e,W(o,g),i),P={path:n,content:et(t,p,i,{date:s,found:S})};return{
steps:i,files:[...g,...R,P],decides:$}}async function At({repository:e,tree:t,rules:r},o,n){let s=n.flatMap(({written:i})=>i?.rule??[]).filter(le),c=async(i,g)=>{if(g.length===0)return{findings:[],sources:new Map};
let $=await be(e,i,g.map(({id:x})=>x));return Je($,await He($,{}))},f=({rule:i,path:g,offset:$})=>`${i} ${$} ${g}`,{findings:d}=await c(t,r.filter(i=>s.some(({id:g})=>g===i.id))),p=new Set(d.filter(({
state:i,severity:g})=>i==="new"&&g==="error").map(f)),{findings:u,sources:y}=await c(o,s),l=u.filter(i=>!i.suppressed&&!p.has(f(i))),a=H(l,({rule:i})=>i),w=[];for(let i of s){let g=fe(i),$=await k(t,g)??
"",x=_e(Re(i.id,a.get(i.id)??[]),$);x!==$&&w.push({path:g,content:x})}let h=l.map(({document:i,path:g,offset:$,endOffset:x})=>({id:i.id,code:y.get(g)?.slice($,x)??""}));return{baselines:w,found:h}}export{kt as a,Ut as b,v as c,I as d,Xe as e,mt as f,qe as g,wr as h,Ke as i,Qe as j,no as k};
