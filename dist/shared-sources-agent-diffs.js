import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as Ce}from"./shared-model-converse.js";import{a as E,d as Ae,e as W,f as z,h as Ee,i as Ne}from"./shared-sources-agent-cited.js";import{b as ye}from"./shared-rule-written.js";import{a as Ie}from"./shared-learn-candidate.js";
import{c as ne,j as R,k as we}from"./shared-evidence-known.js";import{c as pe,f as fe,g as de,h as ue,i as ge}from"./shared-evidence-today.js";import{a as P,b as xe,c as _,d as A,e as be,f as $e,g as Se,
h as ke,i as ve,j as Te,m as Oe,p as Re,r as Pe,s as _e}from"./shared-git-search.js";import{d as te,e as me}from"./shared-evidence-accounts.js";import{G as le,o as ce,p as he}from"./shared-evidence-outcome.js";
import{f as oe,k as se,m as re,n as ie,o as ae}from"./shared-evidence-focus.js";import{b as K,d as Q,e as Z,g as ee,h as j}from"./shared-history-commit.js";import{J,p as V,z as q}from"./shared-facts-anchor.js";
import{a as L}from"./shared-sources-agent-words.js";import{a as T}from"./shared-model-claims.js";import{f as Y}from"./shared-lang-go-names.js";import{G as S}from"./shared-zod-index.js";import{a as M}from"./shared-group.js";
import{a as v}from"./shared-words.js";import{a as G}from"./shared-failure.js";var Ue=`You turn a bug that this repository has fixed into an ast-grep lint rule, so that it is not written again. The one measure is whether a maintainer is glad to merge the rule. They are glad of a\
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
names the harm, not the edit. After a refusal, repair the rule or stop.`,De=`A rule is YAML:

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
${Ce}`,rt=`${Ue}

${De}`;var B=2,Xe=280,He=20,U=({id:t,time:o,subject:r})=>xe(`${t.slice(0,10)} ${K(o)} ${r}`);async function Ye({changes:t},{textOf:o}){let r=[];for(let n of t){let[c,h]=await Promise.all([n.before,n.after].map(
async i=>(i?await o(i):"")?.split(`
`)));if(!c||!h)continue;let l=(i,a,m,e)=>a.slice(Math.max(0,m-1),e-1).map(s=>i+s);for(let i of Ve(n.runs)){let a=i.flatMap(([e,s,f,b],w)=>[...w===0?l(" ",c,e-B,e):[],...l("-",c,e,e+s),...l("+",h,f,f+b),
...l(" ",c,e+s,i[w+1]?.[0]??e+s+B)]),m=$e(a.map(e=>e.slice(1)));r.push({change:n,runs:i,lines:a.flatMap((e,s)=>m[s]?e.charAt(0)+m[s]:[])})}}return r}function Ve(t){let o=[];for(let r of t){let[n=0,c=0]=o.
at(-1)?.at(-1)??[];o.length>0&&r[0]-n-c<=2*B?o.at(-1)?.push(r):o.push([r])}return o}async function mt(t,o,r){let n=await Ye(t,o),c=n.some(r)?n.filter(r):n,h=c.map(({change:e,runs:s})=>({path:e.oldPath??
e.path,line:s[0]?.[0]??1})),[l]=await te(h.slice(0,1).map(e=>({commit:t.id,...e})),o),[i,a]=[l?.message.replace(/.*/,"").replace(/^(?:\* .*|-+)$/gm,""),l?.releaseNote].map(e=>_e(e??"",Xe)),m=c.flatMap(
(e,s)=>[`@ ${h[s]?.path}:${h[s]?.line}`,...e.lines]);return[`# ${U(t)}`,i,a&&`Release note: ${a}`,_(m,He,()=>"See show_commit."),c.length<n.length&&m.length<=He&&"(It changes more.)"].filter(Boolean).
join(`
`)}var Fe=({history:t},o)=>t.commits.filter(r=>Z(r)&&!j(r)&&r.size>0&&r.changes.some(({path:n})=>Oe(o,n))).toReversed();function I(t,{time:o,sources:r}){let n=Math.max(0,o-t.time)/31536e3;return(ee(t)?1.8:
1)*(t.hasTest||Q(t)?1.25:1)*(t.changes.some(({path:c})=>r.has(c))?1:.6)*(1+t.size/30)**-.7*(1+n/4)**-1}var Ot=({fixes:t,promise:o})=>t.length>1&&o>=.3,Ke=({demand:t})=>t.form!=="ban"&&q(t.fact).kind.isCommonplace===
!0,Qe=12;async function It(t,o,r,n){let c=new Set(t.filter(({size:e})=>e<=80)),h=e=>pe(new Set(e.map(({commit:s})=>s).filter(s=>c.has(s)))),l=n.history.commits.flatMap(e=>j(e)?[]:e.changes.flatMap(s=>s.
edits.map(f=>({edit:f,change:s,commit:e})))),i=r.toSorted((e,s)=>s.score-e.score),a=M(i,({id:e})=>e),m=[];for(let[e,s]of M(l,({change:f})=>Y(f.path))){if(!e)continue;let f=ce(s).filter(({demand:g,edits:k})=>{
let p=h(k);return(g.form!=="ban"||g.replacement)&&(p.length>1||p.some(x=>o.has(x)))}),b=f.flatMap(g=>g.anchors),w=ae(await re(n,ie(n,e),b)),y=de(s);for(let g of f){let k=h(g.edits).length,p=fe(g,w,k===
1,4).find(({hits:d,edits:$})=>d.length>0&&h($).length>=Math.min(k,2));if(!p)continue;let x=h(p.edits).sort((d,$)=>I($,n)-I(d,n)),u=p.edits.filter(({commit:d})=>x.includes(d)),[O,C]=ue(p,y),H=new Set(ge(
p,y).map(({commit:d})=>d)).size,[D]=p.anchors,We=u.reduce((d,$)=>d+$.clarity,0)/u.length*(he(D)?1:V(D)?.7:.45)*(Ke(p)?.6:1)*(p.conforming>0?1:.5)*(O*C)**.25*(x.length/(x.length+H)),ze=x.slice(0,4).reduce(
(d,$)=>d+I($,n),0),F=a.get(Ie(p))?.find(d=>d.places().some($=>x.some(({id:Be})=>$.startsWith(Be)))),X=F?1/(1+i.indexOf(F)/Qe):0;m.push({rung:p,fixes:x,prospect:F,standing:X,promise:We*ze*(.7+X)})}}return m}
var Ct=({rung:t})=>({change:o,runs:r})=>t.edits.some(n=>n.change===o&&J(r,{line:n.edit.line-2,endLine:n.edit.line+3}).length>0);var Ze=30;function Mt(t){return T({name:"list_fixes",description:"Lists the commits that say that they fix a bug. First come the small, recent ones that name a harm.",input:S.object({path:Te,page:P})},
async({path:o,page:r})=>{let n=await t(),c=Fe(n,Pe(o)).sort((a,m)=>I(m,n)-I(a,n)),{items:h,end:l}=A(c,Ze,r),i=h.map(a=>`${U(a)} [${v(a.size,"line")}]`);return[`Bug fixes: ${c.length}.`,...i,...l].join(
`
`)})}var et=72;function Ge(t){return T({name:"try_rule",description:"Shows where a rule fires in today's production code, and whether it catches what some commits fixed. It hands nothing in.",input:S.object(
{rule:Ae,commits:S.array(Re).max(10).optional().describe("Fixes that it should catch"),context:S.int().min(0).max(10).optional().describe("Lines around each hit; 2 by default"),page:P})},async({rule:o,
commits:r=[],context:n=2,page:c})=>{let h=await t(),l={...ye(Ne(o),[]),source:"agent",apis:void 0},i=await new le(l.rule,se(l)).estimate(h),a=Math.floor(et/(2*n+2)),{items:m,end:e}=A(be(i,a),a,c);return[
`${v(i.length,"hit")}.${i.length>a?` By folder: ${ve(i)}.`:""}`,...await Promise.all(r.map(async s=>`${s}: ${await E(s,l,h)}`)),...i.length+r.length===0?["If you expected some, check the pattern with \
show_syntax_tree."]:[],...m.map(s=>Se(s,h,n)),...e].join(`
`)})}var tt=10,N=4,Me=1e6,je={files:S.boolean().optional().describe("Whether an acceptance shows the four files to write")};function lo(t,o){let r=async({files:l,...i})=>{let a=await t(),m=await Ee(i,a,o.revision).
catch(y=>{throw y instanceof G?(o.refused?.(ot(i),L(y)),new G(Le([y.message]))):y}),e=await o.prepare?.(m,a)??m,s=await we(e,a,o.revision?[]:await ne(a)),{candidate:f,proof:b}=s,w=await nt(s,a);return b.
accepted?`${w}

${await o.accepted({submission:i,candidate:e,proved:f,proof:b},a,l)??""}`.trim():(o.refused?.(e.rule.id,L(b.reasons.join(" "))),"rule"in i?w:`${w}

The rule was:
${oe(e.rule)}`)},n=[Ge(t),T({name:"prove_rule",description:"Hands a rule in, once you have read its hits. It is judged on the code and the history, and accepted or refused with reasons.",input:o.hasFiles?
W.extend(je):W,answerLength:Me},r)],h=T({name:"prove_examples",description:"Makes a rule from code before and after a small fix, and judges it as prove_rule does.",input:o.hasFiles?z.extend(je):z,answerLength:Me},
r);return o.revision?n:[...n,h]}function ot(t){return"rule"in t&&/^id: *["']?([a-z][a-z0-9-]{0,59})["']?\s*$/m.exec(t.rule)?.[1]||"unnamed"}var Le=t=>["Refused.",...t.map(o=>`- ${o.replace("with --fix\
-commit",'in "fixes"')}`)].join(`
`);async function nt({candidate:t,proof:o,evidence:r},n){let{accepted:c,reasons:h,remarks:l,hits:i,conforming:a,backtest:m,fixes:e,misses:s}=o,{fixed:f,cameBack:b,reversed:w}=m,y=e.map(({commit:u,path:O,
line:C,subject:H})=>`${u.slice(0,10)} ${O}:${C} ${H}`),g=await Promise.all(s.slice(0,N).map(async({commit:u,path:O,line:C})=>`${u.slice(0,10)} ${O}:${C}: ${await E(u,t,n,O)}`));s.length>N&&g.push(`\u2026 a\
nd ${s.length-N} more.`);let k=l.flatMap(u=>u.startsWith(R)?u.replace(R,"- "):[]),p=me(t,r.hits,n)?.counts,x=p?` and ${v(a,"conforming site")} (${p})`:"";return[c?"Accepted.":Le(h),`Today: ${v(i.length,
"hit")}${x}. History: fixed ${f}, came back ${b}, reversed ${w}.`,r.stock?.isOn===!1&&`The stock rule \`${r.stock.rule}\` of ${r.stock.linter} reports the same, so this one is of little worth.`,l.filter(
u=>!u.startsWith(R)).join(" "),i.length>0&&`It fires at:
${ke(i,n,tt)}`,y.length>0&&`It catches the fixes:
${_(y,N)}`,g.length>0&&`It misses the fixes:
${g.join(`
`)}`,k.length>0&&`You need not act on this. These changes to the rule pass every fixture; if one would be wrong, add a snippet that shows it:
${k.join(`
`)}`,c&&i.length>0&&"The proof has not read the hits. If they are legitimate code, the rule is worthless.",c&&!t.quotation&&!t.isWritten&&'It has no "why", which is the first thing that a maintainer r\
eads.'].filter(Boolean).join(`
`)}export{Fe as a,I as b,Ot as c,It as d,Ct as e,U as f,mt as g,De as h,rt as i,Mt as j,lo as k};
