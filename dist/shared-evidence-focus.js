import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{G as L,V as Q,aa as Y,i as z,j as $,q as G}from"./shared-facts-anchor.js";import{a as x,h as M,i as S}from"./shared-lang-c-nodes.js";import{b as J,c as q}from"./shared-engine-files.js";import{
a as B}from"./shared-lru-cache-dist-esm-node-index-min.js";import{a as T}from"./shared-lang-clauses.js";import{b as gt}from"./shared-files-yaml.js";import{f as D}from"./shared-files-tree.js";import{g as H}from"./shared-engine-engine.js";
import{y as b}from"./shared-lang-c-language.js";import{a as U}from"./shared-group.js";import{a as j,b as O}from"./shared-once.js";import{e as ht}from"./shared-runtime.js";var y=ht(gt(),1);function Dt(e){return Z(e.documents.map(({id:t,dialect:n,severity:s,message:r,note:o,files:a,ignores:c,rule:i,constraints:f,transform:l,fix:m,metadata:p,utils:u,analysis:d,...g})=>({id:t,
...d?{analyzer:d.analyzer}:{language:n.name},severity:s,message:r,note:o,files:a,ignores:c,...d?{options:d.options}:{rule:i},constraints:f,transform:l,fix:m,...g,utils:u,metadata:p})))}function Ht(e){
return Z(e.map(t=>t.projects?{id:t.id,projects:t.projects}:t))}var K=110,yt=e=>{let t=JSON.stringify(e);return t.length<=K&&!t.includes("\\n")};function Z(e){return e.map(t=>{let n=new y.Document(t,{aliasDuplicateObjects:!1,
compat:"yaml-1.1"});return(0,y.visit)(n,{Map(s,r,o){r.flow=!("valid"in t||"projects"in t)&&o.length>3&&yt(r)},Seq(s,r,o){r.flow=!("valid"in t)&&(o.length>3||r.items.length>1)&&r.items.every(y.isScalar)&&
JSON.stringify(r).length<=2*K},Scalar(s,r,o){o.some(c=>(0,y.isCollection)(c)&&c.flow)&&typeof r.value=="string"&&/[?:]/.test(r.value)&&(r.type="QUOTE_SINGLE"),typeof r.value=="string"&&/\n{10}/.test(r.
value)&&(r.type="QUOTE_DOUBLE"),(r.value==="="||r.value==="<<")&&(r.type="QUOTE_SINGLE")}}),n.toString({lineWidth:0,singleQuote:!0,doubleQuotedAsJSON:!0})}).join(`---
`)}var wt=/[\ud800-\udfff]/,Ot=e=>typeof e=="string"&&!e.includes("$$$")&&e.match(/(?<=\w )[-+*%<>=!&|?]+(?= \$)/g)||[],V=e=>t=>e.every(n=>n(t));function X({rule:e,utils:t={}}){let n=O(a=>s(t[a]??{})),s=({
pattern:a,regex:c,all:i=[],any:f,matches:l,inside:m,has:p,precedes:u,follows:d})=>{let g=c===void 0?void 0:J(c),w=f?.map(s)??[[]],R=w.map(V);return[...Ot(a).map(h=>N=>N.includes(h)),...g?[h=>g.test(h)]:
[],...[...i,m,p,u,d].flatMap(h=>h?s(h):[]),...w.some(({length:h})=>h===0)?[]:[h=>R.some(N=>N(h))],...l===void 0?[]:n(l)]},r=[...new Set(s(e))],o=V(r);return a=>r.length===0||wt.test(a)||o(a)}var k=({name:e,module:t=""})=>/^\W+$/.test(e)&&e!=="*"?e:e.replace(/\{\}$|!$/,"").split(/\.|::| /).findLast(n=>n&&n!=="*")??x(t.replace(/[/.]v\d+$|^node:/,"")).replace(/.*[-.]/,"");function bt(e){let t=new RegExp(
e.map(z).join("|"));return n=>t.test(n)}var F=({source:e})=>["history","review","issue","discussion"].includes(e),tt=new WeakMap;function te(e){let t=tt.get(e)??xt(e);return tt.set(e,t),t}function xt(e){
let t=St(e.rule.documents,F(e)||e.source==="catalogue"),n=(F(e)?e.apis??[]:[]).filter(({role:o})=>o!=="advised").map(k);if(n.length===0&&!F(e))return t;if(n.length===0){let o=Mt(e.rule.documents[0]);return{
...t,isLocal:!0,fitsMatch:a=>(o?.test(a)??!0)&&t.fitsMatch(a)}}let s=bt(n),r=o=>a=>s(a)&&(o?.(a)??!0);return{...t,isLocal:!0,hasMatch:r(t.hasMatch),mayHold:r(t.mayHold)}}function Mt({dialect:e,rule:{kind:t}}){
let n=t&&M(b(e))?.nodes;if(n)return t===n.interpolation?/[$#]\{|\{[^\s}]/:t===n.subscript?/\S\[/:void 0}function St(e,t){let n=(l,m)=>{let p=j(()=>[...new Map(e.map(d=>[JSON.stringify(l(d)),d])).values()].
map(d=>m(l(d),d)));return u=>p().some(d=>d(u))},s=(l,{dialect:m})=>q(m,l),r=l=>t?X(l):()=>!0,[o,a]=[n(et,s),n(et,r)],[c,i]=[n(P,s),n(P,r)],f=l=>/^[ \t]/.test(l)?o(l)&&a(l):c(l)&&i(l);return{hasMatch:o,
fitsMatch:a,hasAll:n(A,s),fitsAll:n(A,r),mayHold:t?f:void 0,isLocal:t&&!e.some(At)&&!(o("")&&e.some(It))}}var A=({rule:e,utils:t,constraints:n})=>({rule:e,utils:t,constraints:n}),E=e=>t=>JSON.parse(JSON.
stringify(A(t),(n,s)=>e(n,s)?void 0:s)),et=E(e=>e==="inside"||e==="precedes"||e==="follows"),P=E((e,t)=>e==="inside"&&t?.stopBy==="end"),nt=(e,t)=>JSON.stringify(t(e))!==JSON.stringify(A(e));function At(e){
let t=(n,s)=>n==="inside"&&s?.stopBy==="end"&&(s.kind===void 0?JSON.stringify(s.has??{}).includes('"pattern"'):s.has?.stopBy==="end"&&s.kind===H(e.dialect,"").kind());return nt(E(n=>n==="not")(e),E(t))}
var It=e=>JSON.stringify(A(e)).includes('"pattern"')&&nt(e,P);var Rt=/^\s*(?:\/\/[/!]?|\/\*+|\*(?=\s|\/|$)|#(?=\s|$))(.*)/,Tt=/\s(?:\/\/|#) ([^"'`]*|[^"]*)$/,$t=[/\b(?:it|test|Run)(?:\.\w+)?\(\s*(?<quote>["'`])(?<name>.+?)\k<quote>/,/\b(?:func?|function|def|fn|void) (?:[Tt]est_?)?(?<name>\w+)\(/],
Et=/^\s*(?:@\w|#\[)/,vt=/^(?:[^"']|"[^"\n]*"|'[^'\n]*')*?:[ \t]*\n\s*r?("""|''')(.*?)\1/s;var st=e=>Rt.exec(e)?.[1]?.replace(/\*?\/\s*$/,"");function Nt(e){return e.map(t=>st(t)??`
${Tt.exec(t)?.[1]??""}
`).join(`
`)}function ne(e){return e.flatMap(t=>$t.flatMap(n=>n.exec(t)?.groups?.name??[]))}function ot(e,t){if(!/^\w+$/.test(t)||!e.includes(t))return;let n=new RegExp(`^(?:(?:export |pub\\S* )?const|\\s*(?:[a-z\
]\\S* )*(?:func(?: \\([^)]*\\))?|function\\*?|def|fun|fn|class|module|type|struct|macro_rules!)|\\s*(?:public|protected|static) [^=(]*) ${t}\\b(?=\\s*[^\\s\\w.])`),s=e.indexOf(t),r=l=>e.slice(e.lastIndexOf(
`
`,l)+1,(e.indexOf(`
`,l)+1||e.length+1)-1);for(;s>=0&&!n.test(r(s));)s=e.indexOf(t,e.indexOf(`
`,s)+1||e.length);if(s<0)return;let o=e.split(/\r?\n/),a=e.slice(0,s).split(`
`).length-1,c=o.slice(0,a).findLastIndex(l=>st(l)===void 0&&!Et.test(l)),i=o.slice(a,a+40).join(`
`),f=/^\s*(?:async )?(?:def|class) /.test(i)?vt.exec(i)?.[2]:void 0;return{line:a+1,text:f?.replace(/^ +/gm,"")??Nt(o.slice(c+1,a))}}import{HISTORY_VERSION as lt}from"./version.js";import{availableParallelism as Lt}from"node:os";var Ft=4,Pt=4e3,I=new WeakMap;async function rt(e,t,n){if(t.length===0)return;let{readers:s=[],timer:r}=I.get(e)??{};clearTimeout(r),I.delete(e);let{openReader:o}=await import("./lazy-history-threads.js");
for(;s.length<Math.min(Lt(),Ft,t.length);)s.push(o(e,s.length));let a=()=>{I.get(e)?.readers===s&&I.delete(e);for(let i of s)i.close()},c=t.entries();try{await Promise.all(s.map(async i=>{for(let[f,l]of c)
if(!await n(i,l,f))return}))}catch(i){throw a(),i}I.set(e,{readers:s,timer:setTimeout(a,Pt).unref()})}var it=(e,t)=>Array.from({length:Math.ceil(e.length/t)},(n,s)=>e.slice(s*t,(s+1)*t));var W=class e{#t;size;constructor(t){this.#t=t,this.size=t.reduce((n,s)=>s===0?n:n+kt(s),0)}and(t){return this.size===0?this:new e(this.#t.map((n,s)=>n&(t.#t[s]??0)))}without(t){return t.size===0?this:
new e(this.#t.map((n,s)=>n&~(t.#t[s]??0)))}of(t){let n=[];return this.#t.forEach((s,r)=>{for(let o=s;o!==0;o&=o-1){let a=t[32*r+31-Math.clz32(o&-o)];a!==void 0&&n.push(a)}}),n}};function kt(e){let t=e-
(e>>>1&1431655765),n=(t&858993459)+(t>>>2&858993459);return Math.imul(n+(n>>>4)&252645135,16843009)>>>24}var v=class e{#t;#e=new Map;#n=new Map;constructor(t){this.#t=t.map(({path:s,line:r})=>({path:s,
line:r}));let n=new Map;t.forEach(({facts:s},r)=>{for(let o of s)n.get(o)?.push(r)??n.set(o,[r])});for(let[s,r]of n){let o=L(s);this.#e.set(o,this.#e.get(o)?.concat(r)??r)}}having(t){return this.#s(t,
()=>this.#e.get(L(t))??[])}under(t=""){return this.#s(`/${t}`,()=>this.#t.map(({path:n},s)=>n.startsWith(t)?s:-1).filter(n=>n>=0))}only(t){let n=this.#t.map(s=>({...s,facts:[]}));for(let[s,r]of this.#e)
for(let o of r)n[o]?.facts.push(s);return new e(n.filter(t))}placesOf(t){return t.of(this.#t)}#s(t,n){let s=this.#n.get(t);if(!s){let r=new Array(this.#t.length+31>>5).fill(0);for(let o of n())r[o>>5]=
(r[o>>5]??0)|1<<(o&31);s=new W(r),this.#n.set(t,s)}return s}};var C="outlines-",at=16,Wt=5,ct=new WeakMap;function Ct({cache:e}){let t=e.read(C+lt),n=Array.isArray(t)&&t.every(s=>s?.[1]?.uses&&s[1].sites&&s[1].imports);return new Map(n?t:[])}async function ft(e,t,n=[]){
let{repository:s,tree:r,sources:o,cache:a,log:c}=e,i=ct.get(r)??Ct(e);ct.set(r,i);let f=new Set(n.map($)),l=p=>`${r.blobs.get(p)} ${p}`,m=t.filter(p=>{let u=i.get(l(p));return!u||f.size>0&&Object.keys(
u.uses).some(d=>f.has(d)&&!(d in u.sites))});if(await rt(s,it(m,at),async(p,u,d)=>{c.progress(`Reading today's code: ${d*at} of ${m.length} files`);let g=await p.outlines(u.map(w=>[w,o.get(w)??""]),[...f]);
for(let[w,R]of g.entries()){let h=l(u[w]??"");i.set(h,{...R,sites:{...i.get(h)?.sites,...R.sites}})}return!0}),m.length>Wt){for(let u of a.names(C))a.remove(u);let p=e.sourcePaths.map(l).filter(u=>i.has(
u));a.write(C+lt,p.map(u=>[u,i.get(u)]))}return new Map(t.flatMap(p=>[i.get(l(p))??[]].flat().map(u=>[p,u])))}var ut=({sourcePaths:e},t)=>e.filter(n=>S(n)===t);function ge(e){let t=new Map;for(let[c,{
uses:i}]of e)for(let f of Object.keys(i))t.get(f)?.push(c)??t.set(f,[c]);let n=c=>{let i=$(c);return c.name.length>1&&i.endsWith(G)&&c.type!=="operator"?[...t.keys()].filter(l=>l.startsWith(i.slice(0,
-1))):[i]},s=c=>(t.get(c)??[]).flatMap(i=>{let{sites:f={},uses:l={}}=e.get(i)??{};return Y(f[c]??`1
`.repeat(l[c]??0)).map(({line:m,facts:p})=>({path:i,line:m,facts:p}))}),r=O(c=>(t.get(c)??[]).reduce((i,f)=>i+(e.get(f)?.uses[c]??0),0)),o=[...e.keys()],a=new B({max:6});return{tableOf(c){let i=c.map(
$).join(`
`),f=a.get(i)??new v(c.flatMap(n).flatMap(s));return a.set(i,f),f},filesWith:c=>new Set(n(c).flatMap(i=>t.get(i)??[])).size,hasFolder:c=>o.some(i=>i.startsWith(c)),uses:c=>n(c).reduce((i,f)=>i+r(f),0)}}var _t=40,_=class{syntax;files;imports=[];#t=new Set;#e=new Map;#n;#s;#r;#o;#i=new Map;#a=new Map;#c=new Map;constructor(t,{sources:n,history:s},r,o){this.syntax=t,this.#o=o,this.files=[...n].filter(([
i])=>S(i)===t);for(let[,i]of this.files)for(let f of Q(t,i))this.#e.get(f)?.push(i)??this.#e.set(f,[i]);for(let{changes:i}of s.commits)for(let{path:f,declared:l}of i)if(l.length>0&&S(f)===t)for(let m of l)
this.#t.add(m);let a=new Set;for(let{imports:i,uses:f}of r){this.imports.push(...i);for(let l of Object.keys(f))a.add(l)}let c=[...a].flatMap(i=>i.replace(/^\w+ /,"").match(/[\w$]+/g)??[]);this.#n=new Set(
[...c,...this.#e.keys(),...this.imports.map(({local:i})=>i)]),this.#r=U(this.imports,({local:i})=>i),this.#s=new Set(this.imports.map(({module:i})=>i))}hasRemoved(t){return this.#t.has(t)&&!this.#e.has(
t)}wraps(t,n){let s=new RegExp(`(?<![\\w$])${T(n)}(?![\\w$])`);return(this.#e.get(t)??[]).slice(0,3).some(r=>{let o=ot(r,t),[a="",...c]=o?r.split(`
`).slice(o.line-1,o.line+_t):[],i=a.search(/\S/),f=c.findIndex(l=>l.search(/[^\s)]/)===i);return s.test(`${o?.text}
${c.slice(0,f<0?void 0:f).join(`
`)}`)})}importToday(t){let n=this.#r.get(t.local)??[];return n.some(({module:o})=>o===t.module)?t:(t.module.startsWith("/")||this.#e.has(t.local)||this.addressOf(t.module)!==t.module?n.find(({path:o})=>o.
at(-1)===t.path.at(-1)):void 0)??{...t,module:this.addressOf(t.module)}}ownershipOf(t,n=!1){let s=`${n} ${t.module} ${t.path.join(" ")}`,r=this.#a.get(s)??this.#f(t,n);return this.#a.set(s,r),r}#f({module:t,
path:n},s){let{names:r}=this.syntax,[o="",a]=[n[0],n.findLast(c=>c!=="*")];return a&&r.dropped?.has(a)?"gone":t!==void 0?r.isStandard(t)?"library":this.#p(t,n,a):!a||r.isBuiltIn(o)||r.isAmbient&&o&&!this.#t.
has(o)&&!this.#e.has(o)?"library":o!==""&&o!==a?this.#n.has(o)&&this.#n.has(a)?"own":"gone":this.#e.has(a)?"own":!this.#t.has(a)&&(o===""||s)?"library":this.#n.has(a)?o===""?"library":"own":"gone"}addressOf(t){
if(!t.includes("/")||t.startsWith("/")||this.#s.has(t))return t;let n=this.#i.get(t);if(n)return n;let[s]=this.#l({module:t,path:[]})[0]??[],r=a=>s!==void 0&&this.syntax.names.holds({module:a,path:[]},
s),o=[...this.#s].find(r)??t;return this.#i.set(t,o),o}#l(t){let{module:n,path:s}=t,r=`${n} ${s.slice(0,-1)} ${/^[A-Z]/.test(s[0]??"")?s[0]:""}`,o=this.#c.get(r)??this.files.filter(([a])=>this.syntax.
names.holds(t,a));return this.#c.set(r,o),o}#u=O(t=>{let n=T(t),s=new RegExp(`^(?:module |name = "|\\s*"name": ")${n.replaceAll("_","[_-]")}(?![\\w-])`,"m").test(this.#o),r=!s&&new RegExp(`(?<![\\w./-]\
)${n.replaceAll("_","[_-]")}(?![\\w-])`,"i").test(this.#o);return{isOwn:s,isListed:r}});#p(t,n,s){let{names:r}=this.syntax,{isOwn:o,isListed:a}=this.#u(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1")),c=a&&
t.includes("/")&&!t.startsWith("/");for(let l=Math.max(n.length,1);l>0&&!c;l--){let m=this.#l({module:t,path:n.slice(0,l)}),p=n[l-1]??"*";if(m.length===0)continue;if(this.addressOf(t)!==t)return"gone";
let u=new RegExp(`(?:(?<![\\w$.])|exports\\.)${T(p)}(?![\\w$])`);return(p==="*"||m.some(([,g])=>u.test(g)||/\bimport \*|export \*|pub use /.test(g)))&&n.slice(l-1).every(g=>g==="*"||this.#n.has(g))?"o\
wn":"gone"}let i=l=>!this.#t.has(l)||this.#n.has(l);return t.startsWith("/")?s&&this.#e.has(s)&&this.imports.some(l=>x(l.module)===x(t))?"own":"gone":!(this.#s.has(t)||r.separator!=="."&&this.#n.has(t)||
a)||!n.every(i)?"gone":o?!s||this.#n.has(s)?"own":"gone":"library"}},pt=new WeakMap;async function mt(e,t){let n=pt.get(t)??new Map,s=n.get(e);if(s)return s;let{tree:r}=t,o=(await r.paths()).filter(c=>e.
names.manifests.test(c)&&!c.includes("node_modules/")),a=new _(e,t,(await ft(t,ut(t,e))).values(),(await Promise.all(o.map(c=>D(r,c)))).join(`
`));return pt.set(t,n.set(e,a)),a}async function Le(e,t){let n=M(b(e.rule.documents[0].dialect)),s=n?dt(e).filter(({role:i})=>i!=="word"):[];if(!n||s.length===0)return[];let r=await mt(n,t),o=({name:i,module:f})=>r.ownershipOf({module:f,
path:i.split(/\.|::/)},e.apis===void 0)==="gone",a=s.filter(({role:i})=>i==="banned"),c=({name:i,module:f})=>`\`${i==="*"?f:i.replace(/^\./,"")}\``;return[...(a.every(o)?a:[]).map(i=>`${c(i)} no longe\
r exists, so the mistake cannot be made any more.`),...s.filter(i=>i.role==="advised"&&o(i)).map(i=>`${c(i)} no longer exists, so the advice would be wrong.`)]}function Fe(e,t,{history:n}){return(Object.
keys(e.rule.documents[0].utils??{}).some(o=>/(?:first|second|third|fourth|fifth|sixth|\d|no)-argument/.test(o))&&e.traits?.isOwn!==!1?dt(e).filter(({role:o})=>o==="banned").map(k):[]).flatMap(o=>{let a=n.
commits.findLast(({time:c,changes:i})=>c>t&&i.some(({declared:f,before:l,after:m})=>l&&m&&f.includes(o)));return a?`The declaration of \`${o}\` changed in ${a.id.slice(0,10)}, after the last fix, so i\
ts arguments may mean something else now.`:[]})}function dt(e){let t=M(b(e.rule.documents[0].dialect));return e.apis??(t?jt(e,t):[])}function jt({rule:e},{keywords:t}){let[{rule:n,fix:s}]=e.documents,
r=[n,...n.any??[],...n.all??[]].flatMap(({pattern:a})=>typeof a=="object"?a.context:a??[]),o=(a,c)=>[...a.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(([,i=""])=>t.
has(i)?[]:{name:i,role:c});return[...r.flatMap(a=>o(a,"banned")),...typeof s=="string"?o(s,"advised"):[]]}export{rt as a,it as b,Nt as c,ne as d,ot as e,Dt as f,Ht as g,k as h,bt as i,F as j,te as k,St as l,ft as m,ut as n,ge as o,mt as p,Le as q,Fe as r,dt as s};
