import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as dt,b as ut,d as ft}from"./chunk-AA3UMETO.js";import{c as it,d as x}from"./chunk-LAX4MAMH.js";import{d as pt}from"./chunk-5IURWVAM.js";import{f as st,j as at,k as ct,l as lt,
m as mt}from"./chunk-YTGVMLES.js";import{g as rt}from"./chunk-FOPYBSLH.js";import{a as nt}from"./chunk-7GP5ZO6R.js";import{b as j}from"./chunk-DPCGUTNG.js";import{i as tt}from"./chunk-6A2TDYVN.js";
import{j as O}from"./chunk-WCY7422A.js";import{h as Z}from"./chunk-7GOOGLEQ.js";import{e as et,h as ot}from"./chunk-ZI6I2AUY.js";import{b as Q}from"./chunk-B6YAMD4M.js";import{
g as _,i as J,j as q}from"./chunk-OL7GDLXT.js";import{a as N}from"./chunk-GHLA6GZU.js";import{e as B}from"./chunk-KGH6HLXD.js";import{G as c}from"./chunk-V4JPHGAM.js";import{b as Y}from"./chunk-6GJBOZP5.js";
import{a as X,b as K,c as V}from"./chunk-EWMOBCUM.js";import{a as p}from"./chunk-KMUJEVWN.js";var Gt=`You write one ast-grep lint rule against a mistake that can recur in this repository. Only a proof gets a rule proposed: the rule must fire in today's code or before a fix in the history, and \
the code must mostly obey it.

1. Look at the code and its history. Most leads give no rule: if syntax cannot tell the mistake, or the team does not avoid it, say so in a sentence and stop.
2. If the mistake is one small edit, such as another callee or a missing argument, call prove_examples with the code before and after.
3. Otherwise write the rule, look at its matches with try_rule, and call prove_rule. Exempt the body of a wrapper that the rule recommends.
4. A refusal lists reasons and counter-examples. Repair the rule and prove it again, or stop. Never narrow a rule just to hide what the team does on purpose.

A rule is YAML:

id: no-old-call
language: LANGUAGE
message: Call \`fresh\` instead, because \`old\` drops errors.
rule:
  pattern: old($ARG)
fix: fresh($ARG)

$A matches one node and $$$A any number. Combine pattern, kind and regex with all, any, not, has, inside, precedes and follows; a relation looks one step unless it has "stopBy: end". If a pattern matc\
hes nothing, it may parse as something else: check show_syntax_tree, and write "pattern: { context: WHOLE_CODE, selector: KIND }". Give a fix where there is one right form: the proof counts the sites \
that have it, and ships the fix only if the history bears it out.

Put no count, path or link in your words: the proof supplies those. Put code in backticks.
${it}`;import{posix as Ct}from"node:path";var Rt=2e6,Nt=20;async function T({root:t},e){let o=X(t,e);o.stdin.end();let r="";o.stdout.setEncoding("utf8").on("data",l=>{r+=l,r.length>Rt&&o.kill()});let s=setTimeout(()=>o.kill(),Nt*1e3),{ok:n,stderr:a}=await K(
o).finally(()=>clearTimeout(s)),i=!n&&a!=="";if(i&&!r)throw new p(`git ${e[0]} failed: ${a}`);return{output:r,isWhole:!o.killed&&!i}}var Ot="name body function arguments argument object property attribute operand field value left right operator condition consequence alternative type parameters result return_type constructor initial\
izer pattern index key package path source alias module_name macro receiver declarator handler finalizer".split(" "),Pt=40;function E(t,e,o=0){let r=o<Pt?t.children():[],s=new Map(Ot.flatMap(i=>t.fieldChildren(
i).map(l=>[l.id(),i]))),n=r.filter(i=>i.isNamed()||s.has(i.id())),a=n.length===0?` ${JSON.stringify(O(t.text(),60))}`:"";return[`${"  ".repeat(o)}${e?`${e}: `:""}${t.kind()}${a}`,...n.flatMap(i=>E(i,s.
get(i.id()),o+1))]}var It=200,jt=50,M=200,Et=240,F=c.string().min(2).max(200).regex(/^[^\0\n\r]*$/,"give one line of text."),P=c.string().optional().describe("Only this file or folder"),A=c.string().describe(_.map(({name:t})=>t).
join(", "));function H(t){let e=J(t);if(e)return e;throw new p(`No language is called "${t}". ${B(t,_.map(o=>o.name))}`)}var C=(t,e)=>t==="."||e===t||e.startsWith(`${t}/`),k=(t=".")=>Ct.normalize(t).replace(
/(?<=.)\/$/,"");async function ht({tree:t},e){let o=k(e);if((await t.paths()).some(r=>C(o,r)))return o;throw new p(`${e} is no tracked file or folder. Paths start at the repository's root; see list_fi\
les.`)}function y(t,e){let o=t.length>e?[`\u2026 and ${t.length-e} more.`]:[];return[...t.slice(0,e).map(r=>O(r,Et)),...o].join(`
`)}function ae(t){return[x({name:"list_files",description:"Lists the tracked files and folders in a folder.",input:c.object({path:P})},async e=>{let o=await t(),r=await ht(o,e.path),s=r==="."?1:r.split(
"/").length+1,n=(await o.tree.paths()).filter(a=>C(r,a)).map(a=>a.split("/")).map(a=>a.slice(0,s).join("/")+(a.length>s?"/":""));return y([...new Set(n)],It)}),x({name:"search_code",description:"Finds\
 the lines of tracked files that hold a text, exactly as written. For a shape of code, use try_rule.",input:c.object({text:F,path:P})},async({text:e,path:o})=>{let r=await t(),{repository:s,tree:n}=r,
a=`:(literal)${await ht(r,o)}`,i=["grep","-nIF","--no-color","--no-column","--no-recurse-submodules","-e",e,n.commit],{output:l,isWhole:d}=await T(s,[...i,"--",a]),u=l.split(`
`).filter(Boolean).map(m=>m.slice(n.commit.length+1).trimEnd().replace(/^(.*?:\d+:)\s*/,"$1 "));return`${d?"":"At least "}${u.length} matching lines.
${y(u,jt)}`.trim()}),x({name:"read_file",description:`Shows up to ${M} numbered lines of a tracked file, as committed.`,input:c.object({path:c.string(),line:c.int().min(1).optional().describe("The fir\
st line to show")})},async({path:e,line:o=1})=>{let r=await(await t()).tree.read(k(e));if(!r)throw new p(`${e} is no tracked file. Paths start at the repository's root; see list_files.`);let s=tt(r);if("\
skipped"in s)throw new p(`${e} is not shown: ${s.skipped}.`);let n=s.source.replace(/\r?\n$/,"").split(/\r?\n/);if(o>n.length)throw new p(`${e} ends at line ${n.length}.`);return y(n.map((a,i)=>`${i+1}\
	${a}`).slice(o-1),M)}),x({name:"show_syntax_tree",description:"Shows the kinds and fields of the nodes of some code, as a rule names them.",input:c.object({language:A,code:c.string().min(1).max(4e3)})},
({language:e,code:o})=>y(E(Q(H(e),o)),M))]}var Mt=10,Ft=8,gt=["log","-p","--no-merges","--no-ext-diff","--no-textconv","--no-renames","--no-color","--src-prefix=a/","--dst-prefix=b/","--date=short","--format=%x00%H %ad %s"],L=c.string().regex(
/^[0-9a-f]{7,64}$/,"give a commit's id, of at least 7 digits."),wt=t=>t.includes(".")&&j(t)?[`:(literal)${t}`]:_.flatMap(({extensions:e})=>e.map(o=>`:(glob)${t==="."?"":`${t.replace(/[\\*?[]/g,"\\$&")}\
/`}**/*.${o}`));async function W({repository:t,tree:e},o){let r=await Y(t,o);if(r&&(await V(t.root,["merge-base","--is-ancestor",r,e.commit])).ok)return r;throw new p(`${o} is no commit of this histor\
y.`)}function xe(t){return[x({name:"search_history",description:"Shows the latest commits that added or removed a line of code with this text, and those changes.",input:c.object({text:F,path:P})},async({
text:e,path:o})=>{let{repository:r,tree:s}=await t(),n=k(o);if(n.startsWith("/")||C("..",n))throw new p(`${o} is outside the repository.`);let a=`-G${e.replace(/[\\^$.*+?()[{|]/g,"\\$&")}`,i=[...gt,"-\
U0",`-n${Mt}`,a,s.commit,"--",...wt(n)],{output:l,isWhole:d}=await T(r,i),u=xt(l,e).map(h=>y(h,20)),m=d?[]:["The search stopped before the oldest commits. A path makes it faster."];return[...u.length>
0?u:["No commit was found."],...m].join(`

`)}),x({name:"show_commit",description:"Shows what one commit changed in the code.",input:c.object({commit:L})},async e=>{let o=await t(),r=await W(o,e.commit),{output:s}=await T(o.repository,[...gt,"\
-U3","--no-walk",r,"--",...wt(".")]),[n]=xt(s);return n?y(n,200):"It is a merge, or changes no production code."})]}function xt(t,e){return t.split("\0").flatMap(o=>{let[r="",...s]=o.split(/^diff --git /m),
n=s.flatMap(a=>{let[i="",...l]=a.split(/^@@ -/m),d=/^(?:--- a|\+\+\+ b)\/(.*?)\t?$/m.exec(i)?.[1]??"";return j(d)!=="source"?[]:l.flatMap(u=>{let m=u.trimEnd().split(/\r?\n/).slice(1),h=Number.parseInt(
u,10),f=m.filter(g=>g.includes(e??""));if(f.length===0)return[];if(m.length<=Ft)return[`${d}:${h}`,...m];let S=m.slice(0,m.indexOf(f[0]??"")).filter(g=>!g.startsWith("+"));return[`${d}:${h+S.length}`,
...f]})});return n.length>0?[[r.trim(),...n]]:[]})}var I=c.string().min(1).max(4e3),yt={path:c.string().max(500),line:c.int().min(1)},bt=c.string().trim().min(1).max(400).optional().describe("One sentence on what goes wrong"),z=c.string().min(1).max(4e4).
describe("An ast-grep rule, as YAML"),D=c.object({rule:z,invalid:c.array(I).max(20).optional().describe("Code that the rule must report, with its imports"),valid:c.array(I).max(20).optional().describe(
"The fixed forms and near misses, which it must leave alone"),tests:c.string().max(4e4).optional().describe("In place of invalid and valid: an ast-grep test file"),problem:bt,hits:c.array(c.object(yt)).
max(20).optional().describe("Places in today's code where you saw the mistake"),fixes:c.array(c.object({commit:L,...yt})).max(20).optional().describe("Commits that fixed it, with the line as it was be\
fore")}),G=c.object({language:A,examples:c.array(c.object({before:I,after:I})).min(1).max(10).describe("The mistake and its fix, each with its imports"),problem:bt}),Pe=c.union([D,G]);async function kt(t,e,o){
let r="rule"in t,s=r?await Ht(t,e,o):await At(t),n=r?s.rule.documents.flatMap(({message:i,note:l})=>[i,l]):[],a=[t.problem,...n].filter(Boolean).join(`
`);return ft(a,s,await e.tree.paths(),o?.said??""),o?s:{...s,problem:t.problem??s.problem,source:"agent",isWritten:!1}}async function At(t){let e=await pt(q(H(t.language)),t.examples);if("reason"in e)
throw new p(`${e.reason} Write the rule yourself and call prove_rule.`);return e}async function Ht({rule:t,invalid:e=[],valid:o=[],tests:r,hits:s,fixes:n=[]},a,i){let{id:l,documents:d}=U(t,i?.rule.id);
if(i?l!==i.rule.id:!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(l)||l.length>60)throw new p(i?`Keep the id ${i.rule.id}.`:'Give the rule an "id" of at most 60 lower-case letters, digits and hyphens.');let[u,
...m]=d,h={id:l,documents:[$t(u,i),...m.map(w=>$t(w,i))]},f=r===void 0?i?.fixtures??[]:ot(r,"tests"),S=d.map(w=>{let $=f.filter(b=>b.id===w.id),R=$.flatMap(b=>b.fixes??[]);return{id:w.id,valid:[...new Set(
[...$.flatMap(b=>b.valid),...o])],invalid:[...new Set([...$.flatMap(b=>b.invalid),...e])],...R.length>0&&{fixes:R}}}),g=[];for(let{commit:w,path:$,line:R}of n)g.push({commit:await W(a,w),path:k($),line:R});
let v=s?.map(({path:w,line:$})=>({path:k(w),line:$}));return{...rt(h,S),citedHits:v,citedFixes:g}}function U(t,e="your rule"){let o=et(t.replace(/^\s*```\w*\r?\n(.*)```\s*$/s,"$1"),e);return Z(o),o}function $t({
url:t,labels:e,metadata:o,...r},s){if(!r.message.trim())throw new p('Give the rule a "message" that says what to write instead.');let n=s?.rule.documents.find(({id:i})=>i===r.id)??s?.rule.documents[0],
a=o?.imports??n?.metadata?.imports;return{...r,url:n?.url,metadata:a?{...n?.metadata,imports:a}:n?.metadata}}var St=15,vt=5,_t=1e6;function Ue(t,e){let o=async a=>{let i=await t(),l=await kt(a,i,e.revision).catch(f=>{throw f instanceof p&&e.refused?.(Lt(a),f instanceof dt?ut:f.message),f}),d=e.prepare?.(l)??
l,{candidate:u,proof:m}=await mt(d,i,e.revision?[]:await at(i)),h=zt(m,i);return m.accepted?`${h}

${await e.accepted({submission:a,candidate:d,proved:u,proof:m},i)??""}`.trim():(e.refused?.(d.rule.id,m.reasons.join(" ")),"rule"in a?h:`${h}

The rule was:
${nt(d.rule)}`)},r=[x({name:"try_rule",description:"Shows where a rule fires in today's production code. It proves nothing.",input:c.object({rule:z})},async({rule:a})=>{let i=await t(),l=await Wt(U(a),
i);return`${N(l.length,"hit")}.
${Tt(l,i)}`.trim()}),x({name:"prove_rule",description:"Judges a rule on the repository's code and history. It is accepted, or refused with reasons and counter-examples.",input:D,answerLength:_t},o)],n=x(
{name:"prove_examples",description:"Makes a rule from code before and after a small fix, and judges it as prove_rule does.",input:G,answerLength:_t},o);return e.revision?r:[...r,n]}function Lt(t){return"\
rule"in t&&/^id: *["']?([a-z][a-z0-9-]{0,59})["']?\s*$/m.exec(t.rule)?.[1]||"unnamed"}async function Wt(t,e){try{return(await new lt(t,st(t.documents,!1)).today(e)).filter(({path:r})=>e.sources.has(r))}catch(o){
throw o instanceof ct?new p(o.message):o}}function zt(t,e){let{accepted:o,reasons:r,remarks:s,hits:n,conforming:a,backtest:i,fixes:l,misses:d}=t,{fixed:u,cameBack:m,reversed:h}=i,f=l.map(({commit:g,path:v,
line:w,subject:$})=>`${g.slice(0,12)} ${v}:${w} ${$}`),S=d.map(({commit:g,path:v,line:w})=>`${g.slice(0,12)} ${v}:${w}`);return[o?"Accepted.":`Refused.
${r.map(g=>`- ${g}`).join(`
`)}`,s.join(" "),`Today: ${N(n.length,"hit")} and ${N(a,"conforming site")}. History: fixed ${u}, came back ${m}, reversed ${h}.`,n.length>0&&`It fires at:
${Tt(n,e)}`,f.length>0&&`It catches the fixes:
${y(f,vt)}`,S.length>0&&`It misses the fixes:
${y(S,vt)}`].filter(Boolean).join(`

`)}function Tt(t,{sources:e}){let o=Math.ceil(t.length/St),r=t.filter((s,n)=>n%o===0).map(({path:s,line:n})=>`${s}:${n}: ${e.get(s)?.split(`
`)[n-1]?.trim()??""}`);return y(r,St)+(r.length<t.length?`
\u2026 and ${t.length-r.length} more.`:"")}export{Gt as a,C as b,k as c,y as d,ae as e,xe as f,Pe as g,kt as h,Ue as i};
