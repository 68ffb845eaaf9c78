import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as Pe}from"./shared-model-converse.js";import{a as Te,b as Ie,c as Oe}from"./shared-learn-edit-index.js";import{a as N,d as Ne,e as L,f as W,h as Ee,i as He}from"./shared-sources-agent-cited.js";import{
a as Ce}from"./shared-learn-candidate.js";import{b as ge}from"./shared-rule-written.js";import{c as se,k as P,l as ue}from"./shared-evidence-known.js";import{f as fe,k as de}from"./shared-evidence-today.js";
import{a as R,b as ye,c as _,d as A,e as we,f as xe,g as be,h as $e,i as Se,j as ve,m as ke,p as Re,r as _e,s as Ae}from"./shared-git-search.js";import{d as te,e as pe}from"./shared-evidence-accounts.js";
import{K as le,o as me,p as ce,q as he}from"./shared-evidence-outcome.js";import{f as oe,k as ne,m as re,n as ie,o as ae}from"./shared-evidence-focus.js";import{a as j}from"./shared-sources-agent-words.js";import{
a as T}from"./shared-model-claims.js";import{d as K,e as Q,g as Z,h as ee}from"./shared-history-change.js";import{C as V,N as q,Z as J,o as Y}from"./shared-facts-anchor.js";import{j as X}from"./shared-lang-c-nodes.js";
import{G as S}from"./shared-zod-index.js";import{a as k}from"./shared-words.js";import{a as M}from"./shared-group.js";import{a as G}from"./shared-failure.js";var De=`You turn a bug that this repository has fixed into an ast-grep lint rule, so that it is not written again. The one measure is whether a maintainer is glad to merge the rule. They are glad of a\
 rule against a real bug, or a real convention of their own, that nothing enforces today. The best rule finds the bug still standing somewhere. A rule is worthless if its hits are legitimate code, if \
their linter or compiler has such a rule (on or off), if it is a matter of taste, or if nobody would write that code again. Most tasks give no rule: then say so in a sentence. That is a good answer.

1. What breaks? Read the fixes, and name the input or the situation in which the old code fails. If you cannot, stop.
2. What is the scope? Find what the fixed sites share that makes the old form wrong there: a callee, where a value comes from or goes, the function or folder around it. The rule must also fit code tha\
t is yet to be written, so do not tie it to one site's variable names. If syntax cannot tell the wrong uses from the right ones, stop.
3. Where are the unfixed siblings? Call try_rule with the rule and the fixes' commits, and read every hit. For each, ask whether it really breaks as in step 1. The proof cannot tell: it accepts a rule\
 whose few hits are all legitimate, and that rule is worthless. Narrow the rule by the reason why such hits are fine, never by listing them, or stop. A hit that really breaks makes the rule worth subm\
itting, even in code that a fix wrote. No hit at all is fine if the same call is still being written.
4. Is it covered? Read the linters' configs that the task names, if a stock rule might report the same.
5. Call prove_rule with nature "bug", a title, the problem, the fixes, an invalid and a valid snippet, and why: the repository's own sentence on what goes wrong, copied word for word. Choose one that \
names the harm, not the edit. After a refusal, repair the rule or stop.`,Xe=`A rule is YAML:

id: unescaped-name-in-redirect
language: LANGUAGE
message: Pass the name through \`escape\`, or a space in it cuts the address short.
rule:
  pattern: redirect($ARG)
  not: { has: { stopBy: end, pattern: escape($$$) } }
files: ["web/**"]   # optional; tests are left out anyway

$A matches one node and $$$A any number; "constraints: { A: { regex: \u2026 } }" narrows one, and "metadata: { where: { A: { type: Name } } }" keeps it to a declared type. Combine pattern, kind and regex w\
ith all, any, not, has, inside, precedes and follows; a relation looks one step unless it has "stopBy: end". If a pattern matches nothing, it may parse as something else, as a Go call with one argumen\
t does: check show_syntax_tree, and write "pattern: { context: 'func f() { a.b($X) }', selector: call_expression }". Report the smallest node that the fix changes or guards. Give a "fix" only where th\
ere is one right form. Exempt the body of a helper that the rule recommends. prove_examples writes the rule for you, where the mistake is one small edit.

Put no number, path or link in a message, title or problem: the proof supplies those. Put code in backticks.
${Pe}`,rt=`${De}

${Xe}`;var z=2,Ye=280,Fe=20,B=({id:e,time:o,subject:n})=>ye(`${e.slice(0,10)} ${J(o)} ${n}`);async function Ve({changes:e},{textOf:o}){let n=[];for(let s of e){let[m,c]=await Promise.all([s.before,s.after].map(
async i=>(i?await o(i):"")?.split(`
`)));if(!m||!c)continue;let h=(i,a,l,t)=>a.slice(Math.max(0,l-1),t-1).map(r=>i+r);for(let i of qe(s.runs)){let a=i.flatMap(([t,r,u,b],y)=>[...y===0?h(" ",m,t-z,t):[],...h("-",m,t,t+r),...h("+",c,u,u+b),
...h(" ",m,t+r,i[y+1]?.[0]??t+r+z)]),l=xe(a.map(t=>t.slice(1)));n.push({change:s,runs:i,lines:a.flatMap((t,r)=>l[r]?t.charAt(0)+l[r]:[])})}}return n}function qe(e){let o=[];for(let n of e){let[s=0,m=0]=o.
at(-1)?.at(-1)??[];o.length>0&&n[0]-s-m<=2*z?o.at(-1)?.push(n):o.push([n])}return o}async function lt(e,o,n){let s=await Ve(e,o),m=s.some(n)?s.filter(n):s,c=m.map(({change:t,runs:r})=>({path:t.oldPath??
t.path,line:r[0]?.[0]??1})),[h]=await te(c.slice(0,1).map(t=>({commit:e.id,...t})),o),[i,a]=[h?.message.replace(/.*/,"").replace(/^(?:\* .*|-+)$/gm,""),h?.releaseNote].map(t=>Ae(t??"",Ye)),l=m.flatMap(
(t,r)=>[`@ ${c[r]?.path}:${c[r]?.line}`,...t.lines]);return[`# ${B(e)}`,i,a&&`Release note: ${a}`,_(l,Fe,()=>"See show_commit."),m.length<s.length&&l.length<=Fe&&"(It changes more.)"].filter(Boolean).
join(`
`)}var Ge=({history:e},o)=>e.commits.filter(n=>Q(n)&&!ee(n)&&n.size>0&&n.changes.some(({path:s})=>ke(o,s))).toReversed();function O(e,{time:o,sources:n}){let s=Math.max(0,o-e.time)/31536e3;return(Z(e)?1.8:
1)*(e.hasTest||K(e)?1.25:1)*(e.changes.some(({path:m})=>n.has(m))?1:.6)*(1+e.size/30)**-.7*(1+s/4)**-1}var Ot=({fixes:e,promise:o})=>e.length>1&&o>=.3,Qe=12;async function Ct(e,o,n,s){let m=new Set(e.
filter(({size:t})=>t<=80)),c=t=>fe(new Set(t.map(({commit:r})=>r).filter(r=>m.has(r)))),h=me(s.history.commits),i=n.toSorted((t,r)=>r.promise.score-t.promise.score),a=M(i,({id:t})=>t),l=[];for(let[t,r]of M(
h,({change:u})=>X(u.path))){if(!t)continue;let u=ce(r).filter(({demand:g,edits:v})=>{let p=c(v);return(g.form!=="ban"||g.replacement)&&(p.length>1||p.some(x=>o.has(x)))}),b=u.flatMap(g=>g.anchors),y=ae(
await re(s,ie(s,t),b)),w=Te(r);for(let g of u){let v=c(g.edits).length,p=de(g,y,{most:4,isIncident:v===1}).find(({hits:f,edits:$})=>f.length>0&&c($).length>=Math.min(v,2));if(!p)continue;let x=c(p.edits).
sort((f,$)=>O($,s)-O(f,s)),d=p.edits.filter(({commit:f})=>x.includes(f)),[I,C]=Ie(p,w),H=new Set(Oe(p,w).map(({commit:f})=>f)).size,[U]=p.anchors,ze=d.reduce((f,$)=>f+$.clarity,0)/d.length*(he(U)?1:Y(
U)?.7:.45)*(p.demand.form!=="ban"&&V(p.demand.fact)?.6:1)*(p.conforming>0?1:.5)*(I*C)**.25*(x.length/(x.length+H)),Be=x.slice(0,4).reduce((f,$)=>f+O($,s),0),F=a.get(Ce(p))?.find(f=>f.places().some($=>x.
some(({id:Ue})=>$.startsWith(Ue)))),D=F?1/(1+i.indexOf(F)/Qe):0;l.push({rung:p,fixes:x,prospect:F,standing:D,promise:ze*Be*(.7+D)})}}return l}var Pt=({rung:e})=>({change:o,runs:n})=>e.edits.some(s=>s.
change===o&&q(n,{line:s.edit.line-2,endLine:s.edit.line+3}).length>0);var Ze=30;function jt(e){return T({name:"list_fixes",description:"Lists the commits that say that they fix a bug. First come the small, recent ones that name a harm.",input:S.object({path:ve,page:R})},
async({path:o,page:n})=>{let s=await e(),m=Ge(s,_e(o)).sort((a,l)=>O(l,s)-O(a,s)),{items:c,end:h}=A(m,Ze,n),i=c.map(a=>`${B(a)} [${k(a.size,"line")}]`);return[`Bug fixes: ${m.length}.`,...i,...h].join(
`
`)})}var et=72;function Me(e){return T({name:"try_rule",description:"Shows where a rule fires in today's production code, and whether it catches what some commits fixed. It hands nothing in.",input:S.object(
{rule:Ne,commits:S.array(Re).max(10).optional().describe("Fixes that it should catch"),context:S.int().min(0).max(10).optional().describe("Lines around each hit; 2 by default"),page:R})},async({rule:o,
commits:n=[],context:s=2,page:m})=>{let c=await e(),h={...ge(He(o),[]),source:"agent",apis:void 0},i=await new le(h.rule,ne(h)).estimate(c),a=Math.floor(et/(2*s+2)),{items:l,end:t}=A(we(i,a),a,m);return[
`${k(i.length,"hit")}.${i.length>a?` By folder: ${Se(i)}.`:""}`,...await Promise.all(n.map(async r=>`${r}: ${await N(r,h,c)}`)),...i.length+n.length===0?["If you expected some, check the pattern with \
show_syntax_tree."]:[],...l.map(r=>be(r,c,s)),...t].join(`
`)})}var tt=10,E=4,je=1e6,Le={files:S.boolean().optional().describe("Whether an acceptance shows the four files to write")};function lo(e,o){let n=async({files:h,...i})=>{let a=await e(),l=await Ee(i,a,o.revision).
catch(w=>{throw w instanceof G?(o.refused?.(ot(i),j(w)),new G(We([w.message]))):w}),t=await o.prepare?.(l,a)??l,r=await ue(t,a,o.revision?[]:await se(a)),{candidate:u,proof:b}=r,y=await st(r,a);return b.
accepted?`${y}

${await o.accepted({submission:i,candidate:t,proved:u,proof:b},a,h)??""}`.trim():(o.refused?.(t.rule.id,j(b.reasons.join(" "))),"rule"in i?y:`${y}

The rule was:
${oe(t.rule)}`)},s=[Me(e),T({name:"prove_rule",description:"Hands a rule in, once you have read its hits. It is judged on the code and the history, and accepted or refused with reasons.",input:o.hasFiles?
L.extend(Le):L,answerLength:je},n)],c=T({name:"prove_examples",description:"Makes a rule from code before and after a small fix, and judges it as prove_rule does.",input:o.hasFiles?W.extend(Le):W,answerLength:je},
n);return o.revision?s:[...s,c]}function ot(e){return"rule"in e&&/^id: *["']?([a-z][a-z0-9-]{0,59})["']?\s*$/m.exec(e.rule)?.[1]||"unnamed"}var We=e=>["Refused.",...e.map(o=>`- ${o.replace("with --fix\
-commit",'in "fixes"')}`)].join(`
`);async function st({candidate:e,proof:o,evidence:n},s){let{accepted:m,reasons:c,remarks:h,hits:i,conforming:a,backtest:l,fixes:t,misses:r}=o,{fixed:u,cameBack:b,reversed:y}=l,w=t.map(({commit:d,path:I,
line:C,subject:H})=>`${d.slice(0,10)} ${I}:${C} ${H}`),g=await Promise.all(r.slice(0,E).map(async({commit:d,path:I,line:C})=>`${d.slice(0,10)} ${I}:${C}: ${await N(d,e,s,I)}`));r.length>E&&g.push(`\u2026 a\
nd ${r.length-E} more.`);let v=h.flatMap(d=>d.startsWith(P)?d.replace(P,"- "):[]),p=pe(e,n.hits,s)?.counts,x=p?` and ${k(a,"conforming site")} (${p})`:"";return[m?"Accepted.":We(c),`Today: ${k(i.length,
"hit")}${x}. History: fixed ${u}, came back ${b}, reversed ${y}.`,n.stock?.isOn===!1&&`The stock rule \`${n.stock.rule}\` of ${n.stock.linter} reports the same, so this one is of little worth.`,h.filter(
d=>!d.startsWith(P)).join(" "),i.length>0&&`It fires at:
${$e(i,s,tt)}`,w.length>0&&`It catches the fixes:
${_(w,E)}`,g.length>0&&`It misses the fixes:
${g.join(`
`)}`,v.length>0&&`You need not act on this. These changes to the rule pass every fixture; if one would be wrong, add a snippet that shows it:
${v.join(`
`)}`,m&&i.length>0&&"The proof has not read the hits. If they are legitimate code, the rule is worthless.",m&&!e.quotation&&!e.isWritten&&'It has no "why", which is the first thing that a maintainer r\
eads.'].filter(Boolean).join(`
`)}export{Ge as a,O as b,Ot as c,Ct as d,Pt as e,B as f,lt as g,Xe as h,rt as i,jt as j,lo as k};
