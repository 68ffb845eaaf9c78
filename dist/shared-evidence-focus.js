import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{G as L,V as Q,aa as Y,i as q,j as $,q as G}from"./shared-facts-anchor.js";import{a as S,i as M,j as A}from"./shared-lang-c-nodes.js";import{b as z,c as J}from"./shared-engine-files.js";import{
a as U}from"./shared-lru-cache-dist-esm-node-index-min.js";import{a as T}from"./shared-lang-clauses.js";import{b as gt}from"./shared-files-yaml.js";import{f as D}from"./shared-files-tree.js";import{g as B}from"./shared-engine-engine.js";
import{y as x}from"./shared-lang-c-language.js";import{a as H}from"./shared-group.js";import{a as j,b}from"./shared-once.js";import{e as ht}from"./shared-runtime.js";var w=ht(gt(),1);function Dt(e){let t=new Set(e.documents.map(({dialect:s})=>s.name));return(t.size>1?`# One copy each for ${[...t].join(", ")}. Edit them alike.
`:"")+Z(e.documents.map(({id:s,dialect:o,severity:r,message:a,note:c,files:i,ignores:f,rule:l,constraints:d,transform:p,fix:u,metadata:m,utils:g,analysis:y,...O})=>({id:s,...y?{analyzer:y.analyzer}:{language:o.
name},severity:r,message:a,note:c,files:i,ignores:f,...y?{options:y.options}:{rule:l},constraints:d,transform:p,fix:u,...O,utils:g,metadata:m})))}function Bt(e){return Z(e.map(t=>t.projects?{id:t.id,projects:t.
projects}:t))}var K=110,yt=e=>{let t=JSON.stringify(e);return t.length<=K&&!t.includes("\\n")};function Z(e){return e.map(t=>{let n=new w.Document(t,{aliasDuplicateObjects:!1,compat:"yaml-1.1"});return(0,w.visit)(
n,{Map(s,o,r){o.flow=!("valid"in t||"projects"in t)&&r.length>3&&yt(o)},Seq(s,o,r){o.flow=!("valid"in t)&&(r.length>3||o.items.length>1)&&o.items.every(w.isScalar)&&JSON.stringify(o).length<=2*K},Scalar(s,o,r){
r.some(c=>(0,w.isCollection)(c)&&c.flow)&&typeof o.value=="string"&&/[?:]/.test(o.value)&&(o.type="QUOTE_SINGLE"),typeof o.value=="string"&&/\n{10}/.test(o.value)&&(o.type="QUOTE_DOUBLE"),(o.value==="\
="||o.value==="<<")&&(o.type="QUOTE_SINGLE")}}),n.toString({lineWidth:0,singleQuote:!0,doubleQuotedAsJSON:!0})}).join(`---
`)}var wt=/[\ud800-\udfff]/,Ot=e=>typeof e=="string"&&!e.includes("$$$")&&e.match(/(?<=\w )[-+*%<>=!&|?]+(?= \$)/g)||[],V=e=>t=>e.every(n=>n(t));function X({rule:e,utils:t={}}){let n=b(a=>s(t[a]??{})),s=({
pattern:a,regex:c,all:i=[],any:f,matches:l,inside:d,has:p,precedes:u,follows:m})=>{let g=c===void 0?void 0:z(c),y=f?.map(s)??[[]],O=y.map(V);return[...Ot(a).map(h=>N=>N.includes(h)),...g?[h=>g.test(h)]:
[],...[...i,d,p,u,m].flatMap(h=>h?s(h):[]),...y.some(({length:h})=>h===0)?[]:[h=>O.some(N=>N(h))],...l===void 0?[]:n(l)]},o=[...new Set(s(e))],r=V(o);return a=>o.length===0||wt.test(a)||r(a)}var k=({name:e,module:t=""})=>/^\W+$/.test(e)&&e!=="*"?e:e.replace(/\{\}$|!$/,"").split(/\.|::| /).findLast(n=>n&&n!=="*")??S(t.replace(/[/.]v\d+$|^node:/,"")).replace(/.*[-.]/,"");function bt(e){let t=new RegExp(
e.map(q).join("|"));return n=>t.test(n)}var F=({source:e})=>["history","review","issue","discussion"].includes(e),tt=new WeakMap;function te(e){let t=tt.get(e)??xt(e);return tt.set(e,t),t}function xt(e){
let t=Mt(e.rule.documents,F(e)||e.source==="catalogue"),n=(F(e)?e.apis??[]:[]).filter(({role:r})=>r!=="advised").map(k);if(n.length===0&&!F(e))return t;if(n.length===0){let r=St(e.rule.documents[0]);return{
...t,isLocal:!0,fitsMatch:a=>(r?.test(a)??!0)&&t.fitsMatch(a)}}let s=bt(n),o=r=>a=>s(a)&&(r?.(a)??!0);return{...t,isLocal:!0,hasMatch:o(t.hasMatch),mayHold:o(t.mayHold)}}function St({dialect:e,rule:{kind:t}}){
let n=t&&M(x(e))?.nodes;if(n)return t===n.interpolation?/[$#]\{|\{[^\s}]/:t===n.subscript?/\S\[/:void 0}function Mt(e,t){let n=(l,d)=>{let p=j(()=>[...new Map(e.map(m=>[JSON.stringify(l(m)),m])).values()].
map(m=>d(l(m),m)));return u=>p().some(m=>m(u))},s=(l,{dialect:d})=>J(d,l),o=l=>t?X(l):()=>!0,[r,a]=[n(et,s),n(et,o)],[c,i]=[n(P,s),n(P,o)],f=l=>/^[ \t]/.test(l)?r(l)&&a(l):c(l)&&i(l);return{hasMatch:r,
fitsMatch:a,hasAll:n(I,s),fitsAll:n(I,o),mayHold:t?f:void 0,isLocal:t&&!e.some(At)&&!(r("")&&e.some(It))}}var I=({rule:e,utils:t,constraints:n})=>({rule:e,utils:t,constraints:n}),E=e=>t=>JSON.parse(JSON.
stringify(I(t),(n,s)=>e(n,s)?void 0:s)),et=E(e=>e==="inside"||e==="precedes"||e==="follows"),P=E((e,t)=>e==="inside"&&t?.stopBy==="end"),nt=(e,t)=>JSON.stringify(t(e))!==JSON.stringify(I(e));function At(e){
let t=(n,s)=>n==="inside"&&s?.stopBy==="end"&&(s.kind===void 0?JSON.stringify(s.has??{}).includes('"pattern"'):s.has?.stopBy==="end"&&s.kind===B(e.dialect,"").kind());return nt(E(n=>n==="not")(e),E(t))}
var It=e=>JSON.stringify(I(e)).includes('"pattern"')&&nt(e,P);var Rt=/^\s*(?:\/\/[/!]?|\/\*+|\*(?=\s|\/|$)|#(?=\s|$))(.*)/,Tt=/\s(?:\/\/|#) ([^"'`]*|[^"]*)$/,$t=[/\b(?:it|test|Run)(?:\.\w+)?\(\s*(?<quote>["'`])(?<name>.+?)\k<quote>/,/\b(?:func?|function|def|fn|void) (?:[Tt]est_?)?(?<name>\w+)\(/],
Et=/^\s*(?:@\w|#\[)/,vt=/^(?:[^"']|"[^"\n]*"|'[^'\n]*')*?:[ \t]*\n\s*r?("""|''')(.*?)\1/s;var st=e=>Rt.exec(e)?.[1]?.replace(/\*?\/\s*$/,"");function Nt(e){return e.map(t=>st(t)??`
${Tt.exec(t)?.[1]??""}
`).join(`
`)}function ne(e){return e.flatMap(t=>$t.flatMap(n=>n.exec(t)?.groups?.name??[]))}function ot(e,t){if(!/^\w+$/.test(t)||!e.includes(t))return;let n=new RegExp(`^(?:(?:export |pub\\S* )?const|\\s*(?:[a-z\
]\\S* )*(?:func(?: \\([^)]*\\))?|function\\*?|def|fun|fn|class|module|type|struct|macro_rules!)|\\s*(?:public|protected|static) [^=(]*) ${t}\\b(?=\\s*[^\\s\\w.])`),s=e.indexOf(t),o=l=>e.slice(e.lastIndexOf(
`
`,l)+1,(e.indexOf(`
`,l)+1||e.length+1)-1);for(;s>=0&&!n.test(o(s));)s=e.indexOf(t,e.indexOf(`
`,s)+1||e.length);if(s<0)return;let r=e.split(/\r?\n/),a=e.slice(0,s).split(`
`).length-1,c=r.slice(0,a).findLastIndex(l=>st(l)===void 0&&!Et.test(l)),i=r.slice(a,a+40).join(`
`),f=/^\s*(?:async )?(?:def|class) /.test(i)?vt.exec(i)?.[2]:void 0;return{line:a+1,text:f?.replace(/^ +/gm,"")??Nt(r.slice(c+1,a))}}import{HISTORY_VERSION as lt}from"./version.js";import{availableParallelism as Lt}from"node:os";var Ft=4,Pt=4e3,R=new WeakMap;async function rt(e,t,n){if(t.length===0)return;let{readers:s=[],timer:o}=R.get(e)??{};clearTimeout(o),R.delete(e);let{openReader:r}=await import("./lazy-history-threads.js");
for(;s.length<Math.min(Lt(),Ft,t.length);)s.push(r(e,s.length));let a=()=>{R.get(e)?.readers===s&&R.delete(e);for(let i of s)i.close()},c=t.entries();try{await Promise.all(s.map(async i=>{for(let[f,l]of c)
if(!await n(i,l,f))return}))}catch(i){throw a(),i}R.set(e,{readers:s,timer:setTimeout(a,Pt).unref()})}var it=(e,t)=>Array.from({length:Math.ceil(e.length/t)},(n,s)=>e.slice(s*t,(s+1)*t));var C=class e{#t;size;constructor(t){this.#t=t,this.size=t.reduce((n,s)=>s===0?n:n+kt(s),0)}and(t){return this.size===0?this:new e(this.#t.map((n,s)=>n&(t.#t[s]??0)))}without(t){return t.size===0?this:
new e(this.#t.map((n,s)=>n&~(t.#t[s]??0)))}of(t){let n=[];return this.#t.forEach((s,o)=>{for(let r=s;r!==0;r&=r-1){let a=t[32*o+31-Math.clz32(r&-r)];a!==void 0&&n.push(a)}}),n}};function kt(e){let t=e-
(e>>>1&1431655765),n=(t&858993459)+(t>>>2&858993459);return Math.imul(n+(n>>>4)&252645135,16843009)>>>24}var v=class e{#t;#e=new Map;#n=new Map;constructor(t){this.#t=t.map(({path:s,line:o})=>({path:s,
line:o}));let n=new Map;t.forEach(({facts:s},o)=>{for(let r of s)n.get(r)?.push(o)??n.set(r,[o])});for(let[s,o]of n){let r=L(s);this.#e.set(r,this.#e.get(r)?.concat(o)??o)}}having(t){return this.#s(t,
()=>this.#e.get(L(t))??[])}under(t=""){return this.#s(`/${t}`,()=>this.#t.map(({path:n},s)=>n.startsWith(t)?s:-1).filter(n=>n>=0))}only(t){let n=this.#t.map(s=>({...s,facts:[]}));for(let[s,o]of this.#e)
for(let r of o)n[r]?.facts.push(s);return new e(n.filter(t))}placesOf(t){return t.of(this.#t)}#s(t,n){let s=this.#n.get(t);if(!s){let o=new Array(this.#t.length+31>>5).fill(0);for(let r of n())o[r>>5]=
(o[r>>5]??0)|1<<(r&31);s=new C(o),this.#n.set(t,s)}return s}};var W="outlines-",at=16,Ct=5,ct=new WeakMap;function Wt({cache:e}){let t=e.read(W+lt),n=Array.isArray(t)&&t.every(s=>s?.[1]?.uses&&s[1].sites&&s[1].imports);return new Map(n?t:[])}async function ft(e,t,n=[]){
let{repository:s,tree:o,sources:r,cache:a,log:c}=e,i=ct.get(o)??Wt(e);ct.set(o,i);let f=new Set(n.map($)),l=p=>`${o.blobs.get(p)} ${p}`,d=t.filter(p=>{let u=i.get(l(p));return!u||f.size>0&&Object.keys(
u.uses).some(m=>f.has(m)&&!(m in u.sites))});if(await rt(s,it(d,at),async(p,u,m)=>{c.progress(`Reading today's code: ${m*at} of ${d.length} files`);let g=await p.outlines(u.map(y=>[y,r.get(y)??""]),[...f]);
for(let[y,O]of g.entries()){let h=l(u[y]??"");i.set(h,{...O,sites:{...i.get(h)?.sites,...O.sites}})}return!0}),d.length>Ct){for(let u of a.names(W))a.remove(u);let p=e.sourcePaths.map(l).filter(u=>i.has(
u));a.write(W+lt,p.map(u=>[u,i.get(u)]))}return new Map(t.flatMap(p=>[i.get(l(p))??[]].flat().map(u=>[p,u])))}var ut=({sourcePaths:e},t)=>e.filter(n=>A(n)===t);function ge(e){let t=new Map;for(let[c,{
uses:i}]of e)for(let f of Object.keys(i))t.get(f)?.push(c)??t.set(f,[c]);let n=c=>{let i=$(c);return c.name.length>1&&i.endsWith(G)&&c.type!=="operator"?[...t.keys()].filter(l=>l.startsWith(i.slice(0,
-1))):[i]},s=c=>(t.get(c)??[]).flatMap(i=>{let{sites:f={},uses:l={}}=e.get(i)??{};return Y(f[c]??`1
`.repeat(l[c]??0)).map(({line:d,facts:p})=>({path:i,line:d,facts:p}))}),o=b(c=>(t.get(c)??[]).reduce((i,f)=>i+(e.get(f)?.uses[c]??0),0)),r=[...e.keys()],a=new U({max:6});return{tableOf(c){let i=c.map(
$).join(`
`),f=a.get(i)??new v(c.flatMap(n).flatMap(s));return a.set(i,f),f},filesWith:c=>new Set(n(c).flatMap(i=>t.get(i)??[])).size,hasFolder:c=>r.some(i=>i.startsWith(c)),uses:c=>n(c).reduce((i,f)=>i+o(f),0)}}var _t=40,_=class{syntax;files;imports=[];#t=new Set;#e=new Map;#n;#s;#r;#o;#i=new Map;#a=new Map;#c=new Map;constructor(t,{sources:n,history:s},o,r){this.syntax=t,this.#o=r,this.files=[...n].filter(([
i])=>A(i)===t);for(let[,i]of this.files)for(let f of Q(t,i))this.#e.get(f)?.push(i)??this.#e.set(f,[i]);for(let{changes:i}of s.commits)for(let{path:f,declared:l}of i)if(l.length>0&&A(f)===t)for(let d of l)
this.#t.add(d);let a=new Set;for(let{imports:i,uses:f}of o){this.imports.push(...i);for(let l of Object.keys(f))a.add(l)}let c=[...a].flatMap(i=>i.replace(/^\w+ /,"").match(/[\w$]+/g)??[]);this.#n=new Set(
[...c,...this.#e.keys(),...this.imports.map(({local:i})=>i)]),this.#r=H(this.imports,({local:i})=>i),this.#s=new Set(this.imports.map(({module:i})=>i))}isLocal(t){let{names:n,nodes:s}=this.syntax,o=n.
isAmbient||s.hasBareCalls||n.isBuiltIn(t);return/^[a-z]\w*$/.test(t)&&!o&&!this.#e.has(t)}hasRemoved(t){return this.#t.has(t)&&!this.#e.has(t)}wraps(t,n){let s=new RegExp(`(?<![\\w$])${T(n)}(?![\\w$])`);
return(this.#e.get(t)??[]).slice(0,3).some(o=>{let r=ot(o,t),[a="",...c]=r?o.split(`
`).slice(r.line-1,r.line+_t):[],i=a.search(/\S/),f=c.findIndex(l=>l.search(/[^\s)]/)===i);return s.test(`${r?.text}
${c.slice(0,f<0?void 0:f).join(`
`)}`)})}importToday(t){let n=this.#r.get(t.local)??[];if(n.some(({module:a})=>a===t.module))return t;let s=n.find(({module:a})=>a.toLowerCase()===t.module.toLowerCase());return s||((t.module.startsWith(
"/")||this.#e.has(t.local)||this.addressOf(t.module)!==t.module?n.find(({path:a})=>a.at(-1)===t.path.at(-1)):void 0)??{...t,module:this.addressOf(t.module)})}ownershipOf(t,n=!1){let s=`${n} ${t.module}\
 ${t.path.join(" ")}`,o=this.#a.get(s)??this.#f(t,n);return this.#a.set(s,o),o}#f({module:t,path:n},s){let{names:o}=this.syntax,[r="",a]=[n[0],n.findLast(c=>c!=="*")];return a&&o.dropped?.has(a)?"gone":
t!==void 0?o.isStandard(t)?"library":this.#p(t,n,a):!a||o.isBuiltIn(r)||o.isAmbient&&r&&!this.#t.has(r)&&!this.#e.has(r)?"library":r!==""&&r!==a?this.#n.has(r)&&this.#n.has(a)?"own":"gone":this.#e.has(
a)?"own":!this.#t.has(a)&&(r===""||s)?"library":this.#n.has(a)?r===""?"library":"own":"gone"}addressOf(t){if(!t.includes("/")||t.startsWith("/")||this.#s.has(t))return t;let n=this.#i.get(t);if(n)return n;
let[s]=this.#l({module:t,path:[]})[0]??[],o=a=>s!==void 0&&this.syntax.names.holds({module:a,path:[]},s),r=[...this.#s].find(o)??t;return this.#i.set(t,r),r}#l(t){let{module:n,path:s}=t,o=`${n} ${s.slice(
0,-1)} ${/^[A-Z]/.test(s[0]??"")?s[0]:""}`,r=this.#c.get(o)??this.files.filter(([a])=>this.syntax.names.holds(t,a));return this.#c.set(o,r),r}#u=b(t=>{let n=T(t),s=new RegExp(`^(?:module |name = "|\\s*\
"name": ")${n.replaceAll("_","[_-]")}(?![\\w-])`,"m").test(this.#o),o=!s&&new RegExp(`(?<![\\w./-])${n.replaceAll("_","[_-]")}(?![\\w-])`,"i").test(this.#o);return{isOwn:s,isListed:o}});#p(t,n,s){let{
names:o}=this.syntax,{isOwn:r,isListed:a}=this.#u(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1")),c=a&&t.includes("/")&&!t.startsWith("/");for(let l=Math.max(n.length,1);l>0&&!c;l--){let d=this.#l({module:t,
path:n.slice(0,l)}),p=n[l-1]??"*";if(d.length===0)continue;if(this.addressOf(t)!==t)return"gone";let u=new RegExp(`(?:(?<![\\w$.])|exports\\.)${T(p)}(?![\\w$])`);return(p==="*"||d.some(([,g])=>u.test(
g)||/\bimport \*|export \*|pub use /.test(g)))&&n.slice(l-1).every(g=>g==="*"||this.#n.has(g))?"own":"gone"}let i=l=>!this.#t.has(l)||this.#n.has(l);return t.startsWith("/")?s&&this.#e.has(s)&&this.imports.
some(l=>S(l.module)===S(t))?"own":"gone":!(this.#s.has(t)||o.separator!=="."&&this.#n.has(t)||a)||!n.every(i)?"gone":r?!s||this.#n.has(s)?"own":"gone":"library"}},pt=new WeakMap;async function dt(e,t){
let n=pt.get(t)??new Map,s=n.get(e);if(s)return s;let{tree:o}=t,r=(await o.paths()).filter(c=>e.names.manifests.test(c)&&!c.includes("node_modules/")),a=new _(e,t,(await ft(t,ut(t,e))).values(),(await Promise.
all(r.map(c=>D(o,c)))).join(`
`));return pt.set(t,n.set(e,a)),a}async function Le(e,t){let n=M(x(e.rule.documents[0].dialect)),s=n?mt(e).filter(({role:i})=>i!=="word"):[];if(!n||s.length===0)return[];let o=await dt(n,t),r=({name:i,module:f})=>o.ownershipOf({module:f,
path:i.split(/\.|::/)},e.apis===void 0)==="gone",a=s.filter(({role:i})=>i==="banned"),c=({name:i,module:f})=>`\`${i==="*"?f:i.replace(/^\./,"")}\``;return[...(a.every(r)?a:[]).map(i=>`${c(i)} no longe\
r exists, so the mistake cannot be made any more.`),...s.filter(i=>i.role==="advised"&&r(i)).map(i=>`${c(i)} no longer exists, so the advice would be wrong.`)]}function Fe(e,t,{history:n}){return(Object.
keys(e.rule.documents[0].utils??{}).some(r=>/(?:first|second|third|fourth|fifth|sixth|\d|no)-argument/.test(r))&&e.traits?.isOwn!==!1?mt(e).filter(({role:r})=>r==="banned").map(k):[]).flatMap(r=>{let a=n.
commits.findLast(({time:c,changes:i})=>c>t&&i.some(({declared:f,before:l,after:d})=>l&&d&&f.includes(r)));return a?`The declaration of \`${r}\` changed in ${a.id.slice(0,10)}, after the last fix, so i\
ts arguments may mean something else now.`:[]})}function mt(e){let t=M(x(e.rule.documents[0].dialect));return e.apis??(t?jt(e,t):[])}function jt({rule:e},{keywords:t}){let[{rule:n,fix:s}]=e.documents,
o=[n,...n.any??[],...n.all??[]].flatMap(({pattern:a})=>typeof a=="object"?a.context:a??[]),r=(a,c)=>[...a.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(([,i=""])=>t.
has(i)?[]:{name:i,role:c});return[...o.flatMap(a=>r(a,"banned")),...typeof s=="string"?r(s,"advised"):[]]}export{rt as a,it as b,Nt as c,ne as d,ot as e,Dt as f,Bt as g,k as h,bt as i,F as j,te as k,Mt as l,ft as m,ut as n,ge as o,dt as p,Le as q,Fe as r,mt as s};
