import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as Re}from"./shared-model-converse.js";import{a as E,d as Ee,e as L,f as W,h as Ne,i as He}from"./shared-sources-agent-cited.js";import{b as xe}from"./shared-rule-written.js";import{a as Ce}from"./shared-learn-candidate.js";
import{c as ne,j as R,k as ye}from"./shared-evidence-known.js";import{c as fe,f as de,g as ue,h as ge,i as we}from"./shared-evidence-today.js";import{a as P,b as be,c as _,d as A,e as $e,f as Se,g as ke,
h as ve,i as Te,j as Oe,m as Ie,p as Pe,r as _e,s as Ae}from"./shared-git-search.js";import{d as te,e as pe}from"./shared-evidence-accounts.js";import{H as le,o as ce,p as he,q as me}from"./shared-evidence-outcome.js";
import{f as oe,k as se,m as re,n as ie,o as ae}from"./shared-evidence-focus.js";import{b as J,d as K,e as Q,g as Z,h as ee}from"./shared-history-commit.js";import{J as q,p as Y,z as V}from"./shared-facts-anchor.js";
import{a as j}from"./shared-sources-agent-words.js";import{a as T}from"./shared-model-claims.js";import{f as X}from"./shared-lang-go-names.js";import{G as S}from"./shared-zod-index.js";import{a as M}from"./shared-group.js";
import{a as v}from"./shared-words.js";import{a as G}from"./shared-failure.js";var De=`You turn a bug that this repository has fixed into an ast-grep lint rule, so that it is not written again. The one measure is whether a maintainer is glad to merge the rule. They are glad of a\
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

$A matches one node and $$$A any number; "constraints: { A: { regex: \u2026 } }" narrows one. Combine pattern, kind and regex with all, any, not, has, inside, precedes and follows; a relation looks one ste\
p unless it has "stopBy: end". If a pattern matches nothing, it may parse as something else, as a Go call with one argument does: check show_syntax_tree, and write "pattern: { context: 'func f() { a.b\
($X) }', selector: call_expression }". Report the smallest node that the fix changes or guards. Give a "fix" only where there is one right form. Exempt the body of a helper that the rule recommends. p\
rove_examples writes the rule for you, where the mistake is one small edit.

Put no number, path or link in a message, title or problem: the proof supplies those. Put code in backticks.
${Re}`,it=`${De}

${Xe}`;var z=2,Ye=280,Fe=20,B=({id:e,time:o,subject:s})=>be(`${e.slice(0,10)} ${J(o)} ${s}`);async function Ve({changes:e},{textOf:o}){let s=[];for(let n of e){let[c,h]=await Promise.all([n.before,n.after].map(
async i=>(i?await o(i):"")?.split(`
`)));if(!c||!h)continue;let m=(i,a,l,t)=>a.slice(Math.max(0,l-1),t-1).map(r=>i+r);for(let i of qe(n.runs)){let a=i.flatMap(([t,r,u,b],w)=>[...w===0?m(" ",c,t-z,t):[],...m("-",c,t,t+r),...m("+",h,u,u+b),
...m(" ",c,t+r,i[w+1]?.[0]??t+r+z)]),l=Se(a.map(t=>t.slice(1)));s.push({change:n,runs:i,lines:a.flatMap((t,r)=>l[r]?t.charAt(0)+l[r]:[])})}}return s}function qe(e){let o=[];for(let s of e){let[n=0,c=0]=o.
at(-1)?.at(-1)??[];o.length>0&&s[0]-n-c<=2*z?o.at(-1)?.push(s):o.push([s])}return o}async function pt(e,o,s){let n=await Ve(e,o),c=n.some(s)?n.filter(s):n,h=c.map(({change:t,runs:r})=>({path:t.oldPath??
t.path,line:r[0]?.[0]??1})),[m]=await te(h.slice(0,1).map(t=>({commit:e.id,...t})),o),[i,a]=[m?.message.replace(/.*/,"").replace(/^(?:\* .*|-+)$/gm,""),m?.releaseNote].map(t=>Ae(t??"",Ye)),l=c.flatMap(
(t,r)=>[`@ ${h[r]?.path}:${h[r]?.line}`,...t.lines]);return[`# ${B(e)}`,i,a&&`Release note: ${a}`,_(l,Fe,()=>"See show_commit."),c.length<n.length&&l.length<=Fe&&"(It changes more.)"].filter(Boolean).
join(`
`)}var Ge=({history:e},o)=>e.commits.filter(s=>Q(s)&&!ee(s)&&s.size>0&&s.changes.some(({path:n})=>Ie(o,n))).toReversed();function I(e,{time:o,sources:s}){let n=Math.max(0,o-e.time)/31536e3;return(Z(e)?1.8:
1)*(e.hasTest||K(e)?1.25:1)*(e.changes.some(({path:c})=>s.has(c))?1:.6)*(1+e.size/30)**-.7*(1+n/4)**-1}var It=({fixes:e,promise:o})=>e.length>1&&o>=.3,Qe=({demand:e})=>e.form!=="ban"&&V(e.fact).kind.isCommonplace===
!0,Ze=12;async function Ct(e,o,s,n){let c=new Set(e.filter(({size:t})=>t<=80)),h=t=>fe(new Set(t.map(({commit:r})=>r).filter(r=>c.has(r)))),m=ce(n.history.commits),i=s.toSorted((t,r)=>r.score-t.score),
a=M(i,({id:t})=>t),l=[];for(let[t,r]of M(m,({change:u})=>X(u.path))){if(!t)continue;let u=he(r).filter(({demand:g,edits:k})=>{let p=h(k);return(g.form!=="ban"||g.replacement)&&(p.length>1||p.some(x=>o.
has(x)))}),b=u.flatMap(g=>g.anchors),w=ae(await re(n,ie(n,t),b)),y=ue(r);for(let g of u){let k=h(g.edits).length,p=de(g,w,k===1,4).find(({hits:f,edits:$})=>f.length>0&&h($).length>=Math.min(k,2));if(!p)
continue;let x=h(p.edits).sort((f,$)=>I($,n)-I(f,n)),d=p.edits.filter(({commit:f})=>x.includes(f)),[O,C]=ge(p,y),H=new Set(we(p,y).map(({commit:f})=>f)).size,[U]=p.anchors,ze=d.reduce((f,$)=>f+$.clarity,
0)/d.length*(me(U)?1:Y(U)?.7:.45)*(Qe(p)?.6:1)*(p.conforming>0?1:.5)*(O*C)**.25*(x.length/(x.length+H)),Be=x.slice(0,4).reduce((f,$)=>f+I($,n),0),F=a.get(Ce(p))?.find(f=>f.places().some($=>x.some(({id:Ue})=>$.
startsWith(Ue)))),D=F?1/(1+i.indexOf(F)/Ze):0;l.push({rung:p,fixes:x,prospect:F,standing:D,promise:ze*Be*(.7+D)})}}return l}var Rt=({rung:e})=>({change:o,runs:s})=>e.edits.some(n=>n.change===o&&q(s,{line:n.
edit.line-2,endLine:n.edit.line+3}).length>0);var et=30;function jt(e){return T({name:"list_fixes",description:"Lists the commits that say that they fix a bug. First come the small, recent ones that name a harm.",input:S.object({path:Oe,page:P})},
async({path:o,page:s})=>{let n=await e(),c=Ge(n,_e(o)).sort((a,l)=>I(l,n)-I(a,n)),{items:h,end:m}=A(c,et,s),i=h.map(a=>`${B(a)} [${v(a.size,"line")}]`);return[`Bug fixes: ${c.length}.`,...i,...m].join(
`
`)})}var tt=72;function Me(e){return T({name:"try_rule",description:"Shows where a rule fires in today's production code, and whether it catches what some commits fixed. It hands nothing in.",input:S.object(
{rule:Ee,commits:S.array(Pe).max(10).optional().describe("Fixes that it should catch"),context:S.int().min(0).max(10).optional().describe("Lines around each hit; 2 by default"),page:P})},async({rule:o,
commits:s=[],context:n=2,page:c})=>{let h=await e(),m={...xe(He(o),[]),source:"agent",apis:void 0},i=await new le(m.rule,se(m)).estimate(h),a=Math.floor(tt/(2*n+2)),{items:l,end:t}=A($e(i,a),a,c);return[
`${v(i.length,"hit")}.${i.length>a?` By folder: ${Te(i)}.`:""}`,...await Promise.all(s.map(async r=>`${r}: ${await E(r,m,h)}`)),...i.length+s.length===0?["If you expected some, check the pattern with \
show_syntax_tree."]:[],...l.map(r=>ke(r,h,n)),...t].join(`
`)})}var ot=10,N=4,je=1e6,Le={files:S.boolean().optional().describe("Whether an acceptance shows the four files to write")};function lo(e,o){let s=async({files:m,...i})=>{let a=await e(),l=await Ne(i,a,o.revision).
catch(y=>{throw y instanceof G?(o.refused?.(nt(i),j(y)),new G(We([y.message]))):y}),t=await o.prepare?.(l,a)??l,r=await ye(t,a,o.revision?[]:await ne(a)),{candidate:u,proof:b}=r,w=await st(r,a);return b.
accepted?`${w}

${await o.accepted({submission:i,candidate:t,proved:u,proof:b},a,m)??""}`.trim():(o.refused?.(t.rule.id,j(b.reasons.join(" "))),"rule"in i?w:`${w}

The rule was:
${oe(t.rule)}`)},n=[Me(e),T({name:"prove_rule",description:"Hands a rule in, once you have read its hits. It is judged on the code and the history, and accepted or refused with reasons.",input:o.hasFiles?
L.extend(Le):L,answerLength:je},s)],h=T({name:"prove_examples",description:"Makes a rule from code before and after a small fix, and judges it as prove_rule does.",input:o.hasFiles?W.extend(Le):W,answerLength:je},
s);return o.revision?n:[...n,h]}function nt(e){return"rule"in e&&/^id: *["']?([a-z][a-z0-9-]{0,59})["']?\s*$/m.exec(e.rule)?.[1]||"unnamed"}var We=e=>["Refused.",...e.map(o=>`- ${o.replace("with --fix\
-commit",'in "fixes"')}`)].join(`
`);async function st({candidate:e,proof:o,evidence:s},n){let{accepted:c,reasons:h,remarks:m,hits:i,conforming:a,backtest:l,fixes:t,misses:r}=o,{fixed:u,cameBack:b,reversed:w}=l,y=t.map(({commit:d,path:O,
line:C,subject:H})=>`${d.slice(0,10)} ${O}:${C} ${H}`),g=await Promise.all(r.slice(0,N).map(async({commit:d,path:O,line:C})=>`${d.slice(0,10)} ${O}:${C}: ${await E(d,e,n,O)}`));r.length>N&&g.push(`\u2026 a\
nd ${r.length-N} more.`);let k=m.flatMap(d=>d.startsWith(R)?d.replace(R,"- "):[]),p=pe(e,s.hits,n)?.counts,x=p?` and ${v(a,"conforming site")} (${p})`:"";return[c?"Accepted.":We(h),`Today: ${v(i.length,
"hit")}${x}. History: fixed ${u}, came back ${b}, reversed ${w}.`,s.stock?.isOn===!1&&`The stock rule \`${s.stock.rule}\` of ${s.stock.linter} reports the same, so this one is of little worth.`,m.filter(
d=>!d.startsWith(R)).join(" "),i.length>0&&`It fires at:
${ve(i,n,ot)}`,y.length>0&&`It catches the fixes:
${_(y,N)}`,g.length>0&&`It misses the fixes:
${g.join(`
`)}`,k.length>0&&`You need not act on this. These changes to the rule pass every fixture; if one would be wrong, add a snippet that shows it:
${k.join(`
`)}`,c&&i.length>0&&"The proof has not read the hits. If they are legitimate code, the rule is worthless.",c&&!e.quotation&&!e.isWritten&&'It has no "why", which is the first thing that a maintainer r\
eads.'].filter(Boolean).join(`
`)}export{Ge as a,I as b,It as c,Ct as d,Rt as e,B as f,pt as g,Xe as h,it as i,jt as j,lo as k};
