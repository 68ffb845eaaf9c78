import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Y}from"./shared-evidence-accounts.js";import{a as f}from"./shared-model-claims.js";import{b as K,c as x,f as Q}from"./shared-lang-roles.js";import{j as y}from"./shared-github-text.js";import{
b as V}from"./shared-git-ancestry.js";import{a as L}from"./shared-scan-source.js";import{h as X}from"./shared-files-yaml.js";import{G as l}from"./shared-zod-index.js";import{a as J}from"./shared-words.js";
import{g as q}from"./shared-engine-engine.js";import{c as z,t as k,x as B}from"./shared-lang-c-language.js";import{a as I}from"./shared-group.js";import{c as U}from"./shared-git-repository.js";import{
b as v,c as R,g as D}from"./shared-git-environment.js";import{a as h,b as G}from"./shared-failure.js";import{posix as Ot}from"node:path";var mt=2e6,pt=20,Z=["log","-p","--no-merges","--no-ext-diff","--no-textconv","--no-renames","--date=short","--format=%x00%H %ad %s"];function O(t,e){let o=t==="."?"":`${t.replace(/[\\*?[]/g,"\\$&")}/`;
return e?.map(n=>`:(glob)${o}**/*.${n}`)??[`:(literal)${t}`]}function tt(t,e,o,n){return P(t,["grep","-nIE","--no-column","-e",o,e,"--",...n])}async function et(t,e,o,{skip:n,count:r},s){let i=await P(
t,[...Z,"-U0",`-n${n+r}`,`-G${o}`,e,"--",...s]);return{...i,output:["",...i.output.split("\0").slice(n+1)].join("\0")}}function ot(t,e,o,{skip:n,count:r},s){let i=["-E","-i",`--grep=${o}`,`--skip=${n}`,
`-n${r}`];return P(t,["log","--no-merges",...["--date=short","--abbrev=10","--format=%x00%h %ad %s%n%b"],...i,e,"--",...s])}function nt(t,e,o){return P(t,[...Z,"-U3","--no-walk",e,"--",...o])}async function P({
root:t},e){let o=v(t,e);o.stdin.end();let n="";o.stdout.setEncoding("utf8").on("data",c=>{n+=c,n.length>mt&&o.kill()});let r=setTimeout(()=>o.kill(),pt*1e3),{ok:s,stderr:i}=await R(o).finally(()=>clearTimeout(
r)),a=!s&&i!=="";if(a&&!n&&!/unable to read [0-9a-f]{40}/.test(i))throw D(e,i);return{output:n,isWhole:!o.killed&&!a}}import{posix as ut}from"node:path";var ht=240,dt=14e3,rt=6,ft=4,b=l.int().min(1).max(1e3).optional().describe("From 1"),g=t=>y(t,ht);function w(t,e,o){let n=0,r=t.slice(0,e).map(g).filter(i=>(n+=i.length+1,n<=dt)),s=t.length-r.length;return[
...r,...s>0?[`\u2026 and ${s} more.${o?` ${o(r.length)}`:""}`]:[]].join(`
`)}function T(t,e,o=1){let n=Math.max(1,Math.ceil(t.length/e));if(o>n)throw new h(`The last page is ${n}.`);let r=t.length-o*e;return{items:t.slice((o-1)*e,o*e),end:r>0?[`\u2026 and ${r} more. Ask for\
 page ${o+1}.`]:[]}}function gt(t,e){let o=Math.ceil(t.length/e);return[...I([...t.entries()],([n])=>n%o).values()].flat().map(([,n])=>n)}function wt(t){let e=Math.min(...t.filter(o=>o.trim()).map(o=>o.
search(/\S/)));return t.map(o=>o.slice(e).trimEnd())}function yt({path:t,line:e,endLine:o=e},{sources:n},r=0){let s=n.get(t)?.split(`
`)??[];if(r===0)return g(`${t}:${e}: ${s[e-1]?.trim()??""}`);let[i,a]=[Math.max(1,e-r),Math.min(o,e+ft-1)+r],c=wt(s.slice(i-1,a)).flatMap((m,p)=>m?g(`${i+p===e?">":" "} ${m}`):[]);return[`${t}:${e}`,...c].
join(`
`)}function Xt(t,e,o,n=0){let r=gt(t,o).slice(0,o),s=t.length-r.length;return[...r.map(i=>yt(i,e,n)),...s>0?[`\u2026 and ${s} more.`]:[]].join(`
`)}function qt(t){let e=[...I(t,({path:n})=>ut.dirname(n))].sort(([,n],[,r])=>r.length-n.length);return[...e.slice(0,rt).map(([n,{length:r}])=>`${n}/ ${r}`),...e.length>rt?["and others"]:[]].join(", ")}var $t="name body function arguments argument object property attribute operand field value left right operator condition consequence alternative type parameters result return_type constructor initial\
izer pattern index key package path source alias module_name macro receiver declarator handler finalizer".split(" "),xt=40;function j(t,e,o=0){let n=o<xt?t.children():[],r=new Map($t.flatMap(a=>t.fieldChildren(
a).map(c=>[c.id(),a]))),s=n.filter(a=>a.isNamed()||r.has(a.id())),i=s.length===0?` ${JSON.stringify(y(t.text(),60))}`:"";return[`${"  ".repeat(o)}${e?`${e}: `:""}${t.kind()}${i}`,...s.flatMap(a=>j(a,r.
get(a.id()),o+1))]}import{runInNewContext as bt}from"node:vm";var St=2e3,E={text:l.string().min(2).max(200).regex(/^[^\0\n\r]*$/,"give one line of text."),regex:l.boolean().optional().describe("The text is a regex, without lookaround")},H={"\\d":"0-9","\\w":"[:a\
lnum:]_","\\s":"[:space:]"};function _({text:t,regex:e}){if(!e)return{posix:t.replace(/[\\^$.*+?()[{|]/g,"\\$&"),among:r=>new Set(r.filter(s=>s.includes(t)))};if(/(?<!\\)\(\?[^:]/.test(t))throw new h(
"A regex cannot have lookaround, flags or named groups.");let o=kt(t);return{posix:t.replace(/\[(?:\\.|[^\]\\])*\]|\\.|\(\?:|(?<=[*+])\?/g,r=>r.startsWith("[")?r.replace(/\\[dws]/g,s=>H[s]??s):H[r]?`[${H[r]}\
]`:{"(?:":"(","?":""}[r]??r),among(r){try{let s="lines.filter((line) => expression.test(line))";return new Set(bt(s,{lines:r,expression:o},{timeout:St}))}catch{throw new h("The regex takes too long. G\
ive a simpler one.")}}}}function kt(t){try{return new RegExp(t)}catch(e){throw new h(`${G(e)}.`)}}var Et=200,_t=40,M=200,Nt=400,Pt=4,N=l.string().optional().describe("Only this file or folder"),Tt=l.string().describe(k.map(({name:t})=>t).join(", "));function Mt(t){let e=B(t);if(e)return e;throw new h(
`No language is called "${t}". ${X(t,k.map(o=>o.name))}`)}var F=(t,e)=>t==="."||e===t||e.startsWith(`${t}/`),C=(t=".")=>Ot.normalize(t).replace(/(?<=.)\/$/,"");async function st({tree:t},e){let o=C(e);
if((await t.paths()).some(n=>F(o,n)))return o;throw new h(`${e} is no tracked file or folder. Paths start at the repository's root; see list_files.`)}var W=t=>t.replace(/:\d+:.*/s,"");async function Ft(t,{
tree:e}){let o=await e.read(t);if(!o)return!1;let n=L(o);return"skipped"in n||t.endsWith(".map")||Q(n.source,t)}async function Ct(t,e,o){let{repository:n,tree:r}=o,s=new Set;for(let i=1;;i++){let a=[...s].
map(u=>`:(exclude,literal)${u}`),{output:c,isWhole:m}=await tt(n,r.commit,t,[...e,...a]),p=c.split(`
`).filter(Boolean).map(u=>u.slice(r.commit.length+1).trimEnd().replace(/^(.*?:\d+:)\s*/,"$1 "));for(let u of new Set(p.filter(({length:d})=>d>Nt).map(W)))await Ft(u,o)&&s.add(u);if(m||s.size===a.length||
i===Pt)return{lines:p.filter(u=>!s.has(W(u))),isWhole:m,bundles:s.size}}}function fe(t){return[f({name:"list_files",description:"Lists the tracked files and folders in a folder.",input:l.object({path:N})},
async e=>{let o=await t(),n=await st(o,e.path),r=n==="."?1:n.split("/").length+1,s=(await o.tree.paths()).filter(i=>F(n,i)).map(i=>i.split("/")).map(i=>i.slice(0,r).join("/")+(i.length>r?"/":""));return w(
[...new Set(s)],Et)}),f({name:"search_code",description:"Finds the lines of tracked files that hold a text, those of production code first. For a shape of code, use try_rule.",input:l.object({...E,path:N,
page:b})},async({path:e,page:o,...n})=>{let r=await t(),s=O(await st(r,e)),{lines:i,isWhole:a,bundles:c}=await Ct(_(n).posix,s,r),m=d=>+(x(W(d))==="source"),{items:p,end:u}=T(i.sort((d,S)=>m(S)-m(d)),
_t,o);return[`${a?"":"At least "}${i.length} matching lines${c>0?`, without those of ${J(c,"minified file")}`:""}.`,...p.map(g),...u].join(`
`)}),f({name:"read_file",description:`Shows up to ${M} numbered lines of a tracked file, as committed.`,input:l.object({path:l.string(),line:l.int().min(1).optional().describe("The first line to show"),
lines:l.int().min(1).max(M).optional().describe("How many. Forty is often enough.")})},async({path:e,line:o=1,lines:n=M})=>{let r=await(await t()).tree.read(C(e));if(!r)throw new h(`${e} is no tracked\
 file. Paths start at the repository's root; see list_files.`);let s=L(r);if("skipped"in s)throw new h(`${e} is not shown: ${s.skipped}.`);let i=s.source.replace(/\r?\n$/,"").split(/\r?\n/);if(o>i.length)
throw new h(`${e} ends at line ${i.length}.`);return w(i.map((a,c)=>`${c+1}	${a}`).slice(o-1),n,a=>`Go on from line ${o+a}.`)}),f({name:"show_syntax_tree",description:"Shows the kinds and fields of th\
e nodes of some code, as a rule names them.",input:l.object({language:Tt,code:l.string().min(1).max(4e3)})},({language:e,code:o})=>w(j(q(Mt(e),o)),M))]}var $={patches:10,messages:20,linesOfPatch:16,linesOfCommit:150,files:8},It=8,Lt=2e3,jt=l.string().regex(/^[0-9a-f]{7,64}$/,"give a commit's id, of at least 7 digits."),Ht=K({testGlobs:[],generatedGlobs:[]}).
flatMap(([,t])=>t.map(e=>`:(glob,exclude)${e}`)),A=t=>t.includes(".")&&x(t)?O(t):[...O(t,[...k.flatMap(({extensions:e})=>e),...z]),...Ht];async function Wt({repository:t,tree:e},o){let n=await U(t,o);
if(n&&await V(t,n,e.commit))return n;throw new h(`${o} is no commit of this history.`)}function it(t){let e=C(t);if(e.startsWith("/")||F("..",e))throw new h(`${t} is outside the repository.`);return e}
var At=(t,e)=>y(t.replace(/\b[\w-]+-(?:by|id): .*/gi,"").replace(/\s+/g," ").trim(),e);function Fe(t){return[f({name:"search_history",description:"Shows the latest commits that added or removed a line\
 of code with this text, and those changes.",input:l.object({...E,path:N,page:b})},async({path:e,page:o=1,...n})=>{let{repository:r,tree:s}=await t(),i=_(n),a=A(it(e)),c=await et(r,s.commit,i.posix,at(
o,$.patches),a);return ct(c,o,$.patches,m=>{let p=lt(m,i);return p.length>0?`${g(m.split(`
`,1).join())}
${w(p,$.linesOfPatch)}
`:""})}),f({name:"search_commits",description:"Lists the latest commits whose message has this text, in upper or lower case.",input:l.object({...E,path:N,page:b})},async({path:e,page:o=1,...n})=>{let{
repository:r,tree:s}=await t(),[{posix:i},a]=[_(n),A(it(e))],c=await ot(r,s.commit,i,at(o,$.messages),a);return ct(c,o,$.messages,m=>{let[p="",...u]=m.split(`
`);return`${g(p)}
  ${At(u.join(`
`),140)}`.trimEnd()})}),f({name:"show_commit",description:"Shows a commit's whole message, and what it changed in production code.",input:l.object({commit:jt,page:b})},async e=>{let o=await t(),{repository:n}=o,
r=await Wt(o,e.commit),{output:s,isWhole:i}=await nt(n,r,A(".")),{items:a,end:c}=T(lt(s),$.linesOfCommit,e.page),{message:m="",changes:p=[]}=(await Y(n,[r])).get(r)??{},u=p.map(({path:S})=>S).filter(S=>x(
S)!=="source"),d=(e.page??1)===1;return[...d?[`${r} ${y(m.trim(),Lt)}
`]:[],a.length>0?w(a,a.length):"It is a merge, or changes no production code.",...c,...i?[]:["The rest of it could not be read."],...d&&u.length>0?[`
It also changes:
${w(u,$.files)}`]:[]].join(`
`)})]}var at=(t,e)=>({skip:(t-1)*e,count:e+1});function ct({output:t,isWhole:e},o,n,r){let s=t.split("\0").slice(1),i=s.slice(0,n).map(r).filter(Boolean),a=s.length>n;return[...i.length>0?i:[a?"This p\
age has no production code.":"No commit was found."],...a?[`There are older ones. Ask for page ${o+1}.`]:[],...e||a?[]:["The search stopped before the oldest commits, for time or at a file that the cl\
one lacks. Give a path."]].join(`
`).trimEnd()}function lt(t,e){let o=e?.among(t.split(/\r?\n/).map(n=>n.slice(1)));return t.split(/^diff --git /m).slice(1).flatMap(n=>{let[r="",...s]=n.split(/^@@ -/m),i=/^(?:--- a|\+\+\+ b)\/(.*?)\t?$/m.
exec(r)?.[1]??"";return x(i)!=="source"?[]:s.flatMap(a=>{let c=a.trimEnd().split(/\r?\n/).slice(1),m=Number.parseInt(a,10),p=c.filter(d=>o?.has(d.slice(1))??!0);if(p.length===0)return[];if(c.length<=It)
return[`${i}:${m}`,...c];let u=c.slice(0,c.indexOf(p[0]??"")).filter(d=>!d.startsWith("+"));return[`${i}:${m+u.length}`,...p]})})}export{b as a,g as b,w as c,T as d,gt as e,wt as f,yt as g,Xt as h,qt as i,N as j,Tt as k,Mt as l,F as m,C as n,fe as o,jt as p,Wt as q,it as r,At as s,Fe as t};
