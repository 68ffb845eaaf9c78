import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{F as R,R as q,W as z,i as D,j as I,q as U}from"./shared-facts-anchor.js";import{a as b,h as E,i as x}from"./shared-lang-c-nodes.js";import{a as _,b as j}from"./shared-engine-files.js";import{
a as C}from"./shared-lru-cache-dist-esm-node-index-min.js";import{b as ut}from"./shared-files-yaml.js";import{a as A}from"./shared-lang-clauses.js";import{f as W}from"./shared-files-tree.js";import{y as v}from"./shared-lang-c-language.js";
import{a as k}from"./shared-group.js";import{b as O}from"./shared-once.js";import{e as ft}from"./shared-runtime.js";var y=ft(ut(),1);function Lt(e){return B(e.documents.map(({id:t,dialect:n,severity:s,message:r,note:o,files:a,ignores:c,rule:i,constraints:f,transform:l,fix:m,metadata:p,utils:u,analysis:h,...g})=>({id:t,
...h?{analyzer:h.analyzer}:{language:n.name},severity:s,message:r,note:o,files:a,ignores:c,...h?{options:h.options}:{rule:i},constraints:f,transform:l,fix:m,...g,utils:u,metadata:p})))}function Ft(e){
return B(e.map(t=>t.projects?{id:t.id,projects:t.projects}:t))}var H=110,pt=e=>{let t=JSON.stringify(e);return t.length<=H&&!t.includes("\\n")};function B(e){return e.map(t=>{let n=new y.Document(t,{aliasDuplicateObjects:!1,
compat:"yaml-1.1"});return(0,y.visit)(n,{Map(s,r,o){r.flow=!("valid"in t||"projects"in t)&&o.length>3&&pt(r)},Seq(s,r,o){r.flow=!("valid"in t)&&(o.length>3||r.items.length>1)&&r.items.every(y.isScalar)&&
JSON.stringify(r).length<=2*H},Scalar(s,r,o){o.some(c=>(0,y.isCollection)(c)&&c.flow)&&typeof r.value=="string"&&/[?:]/.test(r.value)&&(r.type="QUOTE_SINGLE"),typeof r.value=="string"&&/\n{10}/.test(r.
value)&&(r.type="QUOTE_DOUBLE"),(r.value==="="||r.value==="<<")&&(r.type="QUOTE_SINGLE")}}),n.toString({lineWidth:0,singleQuote:!0,doubleQuotedAsJSON:!0})}).join(`---
`)}var mt=/[\ud800-\udfff]/,dt=e=>typeof e=="string"&&!e.includes("$$$")&&e.match(/(?<=\w )[-+*%<>=!&|?]+(?= \$)/g)||[],G=e=>t=>e.every(n=>n(t));function Q({rule:e,utils:t={}}){let n=O(a=>s(t[a]??{})),s=({
pattern:a,regex:c,all:i=[],any:f,matches:l,inside:m,has:p,precedes:u,follows:h})=>{let g=c===void 0?void 0:_(c),w=f?.map(s)??[[]],S=w.map(G);return[...dt(a).map(d=>$=>$.includes(d)),...g?[d=>g.test(d)]:
[],...[...i,m,p,u,h].flatMap(d=>d?s(d):[]),...w.some(({length:d})=>d===0)?[]:[d=>S.some($=>$(d))],...l===void 0?[]:n(l)]},r=[...new Set(s(e))],o=G(r);return a=>r.length===0||mt.test(a)||o(a)}var N=({name:e,module:t=""})=>/^\W+$/.test(e)&&e!=="*"?e:e.replace(/\{\}$|!$/,"").split(/\.|::| /).findLast(n=>n&&n!=="*")??b(t.replace(/[/.]v\d+$|^node:/,"")).replace(/.*[-.]/,"");function ht(e){let t=new RegExp(
e.map(D).join("|"));return n=>t.test(n)}var J=({source:e})=>["history","review","issue","discussion"].includes(e),Y=new WeakMap;function qt(e){let t=Y.get(e)??gt(e);return Y.set(e,t),t}function gt(e){
let t=yt(e.rule.documents,J(e)||e.source==="catalogue"),n=(J(e)?e.apis??[]:[]).filter(({role:r})=>r!=="advised").map(N);if(n.length===0)return t;let s=ht(n);return{...t,isLocal:!0,hasMatch:r=>s(r)&&t.
hasMatch(r)}}function yt(e,t){let n=(a,c)=>{let f=[...new Map(e.map(l=>[JSON.stringify(a(l)),l])).values()].map(l=>c(a(l),l));return l=>f.some(m=>m(l))},s=(a,{dialect:c})=>j(c,a),r=a=>t?Q(a):()=>!0,o=n(
Z,s);return{hasMatch:o,hasAll:n(K,s),fitsMatch:n(Z,r),fitsAll:n(K,r),isLocal:t&&!o("")}}var K=({rule:e,utils:t,constraints:n})=>({rule:e,utils:t,constraints:n});function Z({rule:e,utils:t,constraints:n}){
let s=["inside","precedes","follows"];return JSON.parse(JSON.stringify({rule:e,utils:t,constraints:n},(r,o)=>s.includes(r)?void 0:o))}var wt=/^\s*(?:\/\/[/!]?|\/\*+|\*(?=\s|\/|$)|#(?=\s|$))(.*)/,Ot=/\s(?:\/\/|#) ([^"'`]*|[^"]*)$/,bt=[/\b(?:it|test|Run)(?:\.\w+)?\(\s*(?<quote>["'`])(?<name>.+?)\k<quote>/,/\b(?:func?|function|def|fn|void) (?:[Tt]est_?)?(?<name>\w+)\(/],
xt=/^\s*(?:@\w|#\[)/,Mt=/^(?:[^"']|"[^"\n]*"|'[^'\n]*')*?:[ \t]*\n\s*r?("""|''')(.*?)\1/s;var V=e=>wt.exec(e)?.[1]?.replace(/\*?\/\s*$/,"");function St(e){return e.map(t=>V(t)??`
${Ot.exec(t)?.[1]??""}
`).join(`
`)}function Ht(e){return e.flatMap(t=>bt.flatMap(n=>n.exec(t)?.groups?.name??[]))}function X(e,t){if(!/^\w+$/.test(t)||!e.includes(t))return;let n=new RegExp(`^(?:(?:export |pub\\S* )?const|\\s*(?:[a-z]\
\\S* )*(?:func(?: \\([^)]*\\))?|function\\*?|def|fun|fn|class|module|type|struct|macro_rules!)|\\s*(?:public|protected|static) [^=(]*) ${t}\\b(?=\\s*[^\\s\\w.])`),s=e.indexOf(t),r=l=>e.slice(e.lastIndexOf(
`
`,l)+1,(e.indexOf(`
`,l)+1||e.length+1)-1);for(;s>=0&&!n.test(r(s));)s=e.indexOf(t,e.indexOf(`
`,s)+1||e.length);if(s<0)return;let o=e.split(/\r?\n/),a=e.slice(0,s).split(`
`).length-1,c=o.slice(0,a).findLastIndex(l=>V(l)===void 0&&!xt.test(l)),i=o.slice(a,a+40).join(`
`),f=/^\s*(?:async )?(?:def|class) /.test(i)?Mt.exec(i)?.[2]:void 0;return{line:a+1,text:f?.replace(/^ +/gm,"")??St(o.slice(c+1,a))}}import{HISTORY_VERSION as rt}from"./version.js";import{availableParallelism as At}from"node:os";var It=4,Tt=4e3,M=new WeakMap;async function tt(e,t,n){if(t.length===0)return;let{readers:s=[],timer:r}=M.get(e)??{};clearTimeout(r),M.delete(e);let{openReader:o}=await import("./lazy-history-threads.js");
for(;s.length<Math.min(At(),It,t.length);)s.push(o(e,s.length));let a=()=>{M.get(e)?.readers===s&&M.delete(e);for(let i of s)i.close()},c=t.entries();try{await Promise.all(s.map(async i=>{for(let[f,l]of c)
if(!await n(i,l,f))return}))}catch(i){throw a(),i}M.set(e,{readers:s,timer:setTimeout(a,Tt).unref()})}var et=(e,t)=>Array.from({length:Math.ceil(e.length/t)},(n,s)=>e.slice(s*t,(s+1)*t));var L=class e{#t;size;constructor(t){this.#t=t,this.size=t.reduce((n,s)=>s===0?n:n+$t(s),0)}and(t){return this.size===0?this:new e(this.#t.map((n,s)=>n&(t.#t[s]??0)))}without(t){return t.size===0?this:
new e(this.#t.map((n,s)=>n&~(t.#t[s]??0)))}of(t){let n=[];return this.#t.forEach((s,r)=>{for(let o=s;o!==0;o&=o-1){let a=t[32*r+31-Math.clz32(o&-o)];a!==void 0&&n.push(a)}}),n}};function $t(e){let t=e-
(e>>>1&1431655765),n=(t&858993459)+(t>>>2&858993459);return Math.imul(n+(n>>>4)&252645135,16843009)>>>24}var T=class e{#t;#e=new Map;#n=new Map;constructor(t){this.#t=t.map(({path:s,line:r})=>({path:s,
line:r}));let n=new Map;t.forEach(({facts:s},r)=>{for(let o of s)n.get(o)?.push(r)??n.set(o,[r])});for(let[s,r]of n){let o=R(s);this.#e.set(o,this.#e.get(o)?.concat(r)??r)}}having(t){return this.#s(t,
()=>this.#e.get(R(t))??[])}under(t=""){return this.#s(`/${t}`,()=>this.#t.map(({path:n},s)=>n.startsWith(t)?s:-1).filter(n=>n>=0))}only(t){let n=this.#t.map(s=>({...s,facts:[]}));for(let[s,r]of this.#e)
for(let o of r)n[o]?.facts.push(s);return new e(n.filter(t))}placesOf(t){return t.of(this.#t)}#s(t,n){let s=this.#n.get(t);if(!s){let r=new Array(this.#t.length+31>>5).fill(0);for(let o of n())r[o>>5]=
(r[o>>5]??0)|1<<(o&31);s=new L(r),this.#n.set(t,s)}return s}};var F="outlines-",nt=16,vt=5,st=new WeakMap;function Et({cache:e}){let t=e.read(F+rt),n=Array.isArray(t)&&t.every(s=>s?.[1]?.uses&&s[1].sites&&s[1].imports);return new Map(n?t:[])}async function ot(e,t,n=[]){
let{repository:s,tree:r,sources:o,cache:a,log:c}=e,i=st.get(r)??Et(e);st.set(r,i);let f=new Set(n.map(I)),l=p=>`${r.blobs.get(p)} ${p}`,m=t.filter(p=>{let u=i.get(l(p));return!u||f.size>0&&Object.keys(
u.uses).some(h=>f.has(h)&&!(h in u.sites))});if(await tt(s,et(m,nt),async(p,u,h)=>{c.progress(`Reading today's code: ${h*nt} of ${m.length} files`);let g=await p.outlines(u.map(w=>[w,o.get(w)??""]),[...f]);
for(let[w,S]of g.entries()){let d=l(u[w]??"");i.set(d,{...S,sites:{...i.get(d)?.sites,...S.sites}})}return!0}),m.length>vt){for(let u of a.names(F))a.remove(u);let p=e.sourcePaths.map(l).filter(u=>i.has(
u));a.write(F+rt,p.map(u=>[u,i.get(u)]))}return new Map(t.flatMap(p=>[i.get(l(p))??[]].flat().map(u=>[p,u])))}var it=({sourcePaths:e},t)=>e.filter(n=>x(n)===t);function re(e){let t=new Map;for(let[c,{
uses:i}]of e)for(let f of Object.keys(i))t.get(f)?.push(c)??t.set(f,[c]);let n=c=>{let i=I(c);return c.name.length>1&&i.endsWith(U)&&c.type!=="operator"?[...t.keys()].filter(l=>l.startsWith(i.slice(0,
-1))):[i]},s=c=>(t.get(c)??[]).flatMap(i=>{let{sites:f={},uses:l={}}=e.get(i)??{};return z(f[c]??`1
`.repeat(l[c]??0)).map(({line:m,facts:p})=>({path:i,line:m,facts:p}))}),r=O(c=>(t.get(c)??[]).reduce((i,f)=>i+(e.get(f)?.uses[c]??0),0)),o=[...e.keys()],a=new C({max:6});return{tableOf(c){let i=c.map(
I).join(`
`),f=a.get(i)??new T(c.flatMap(n).flatMap(s));return a.set(i,f),f},filesWith:c=>new Set(n(c).flatMap(i=>t.get(i)??[])).size,hasFolder:c=>o.some(i=>i.startsWith(c)),uses:c=>n(c).reduce((i,f)=>i+r(f),0)}}var Rt=40,P=class{syntax;files;imports=[];#t=new Set;#e=new Map;#n;#s;#o;#r;#i=new Map;#a=new Map;#c=new Map;constructor(t,{sources:n,history:s},r,o){this.syntax=t,this.#r=o,this.files=[...n].filter(([
i])=>x(i)===t);for(let[,i]of this.files)for(let f of q(t,i))this.#e.get(f)?.push(i)??this.#e.set(f,[i]);for(let{changes:i}of s.commits)for(let{path:f,declared:l}of i)if(l.length>0&&x(f)===t)for(let m of l)
this.#t.add(m);let a=new Set;for(let{imports:i,uses:f}of r){this.imports.push(...i);for(let l of Object.keys(f))a.add(l)}let c=[...a].flatMap(i=>i.replace(/^\w+ /,"").match(/[\w$]+/g)??[]);this.#n=new Set(
[...c,...this.#e.keys(),...this.imports.map(({local:i})=>i)]),this.#o=k(this.imports,({local:i})=>i),this.#s=new Set(this.imports.map(({module:i})=>i))}hasRemoved(t){return this.#t.has(t)&&!this.#e.has(
t)}wraps(t,n){let s=new RegExp(`(?<![\\w$])${A(n)}(?![\\w$])`);return(this.#e.get(t)??[]).slice(0,3).some(r=>{let o=X(r,t),[a="",...c]=o?r.split(`
`).slice(o.line-1,o.line+Rt):[],i=a.search(/\S/),f=c.findIndex(l=>l.search(/[^\s)]/)===i);return s.test(`${o?.text}
${c.slice(0,f<0?void 0:f).join(`
`)}`)})}importToday(t){let n=this.#o.get(t.local)??[];return n.some(({module:o})=>o===t.module)?t:(t.module.startsWith("/")||this.#e.has(t.local)||this.addressOf(t.module)!==t.module?n.find(({path:o})=>o.
at(-1)===t.path.at(-1)):void 0)??{...t,module:this.addressOf(t.module)}}ownershipOf(t,n=!1){let s=`${n} ${t.module} ${t.path.join(" ")}`,r=this.#a.get(s)??this.#f(t,n);return this.#a.set(s,r),r}#f({module:t,
path:n},s){let{names:r}=this.syntax,[o="",a]=[n[0],n.findLast(c=>c!=="*")];return a&&r.dropped?.has(a)?"gone":t!==void 0?r.isStandard(t)?"library":this.#p(t,n,a):!a||r.isBuiltIn(o)||r.isAmbient&&o&&!this.#t.
has(o)&&!this.#e.has(o)?"library":o!==""&&o!==a?this.#n.has(o)&&this.#n.has(a)?"own":"gone":this.#e.has(a)?"own":!this.#t.has(a)&&(o===""||s)?"library":this.#n.has(a)?o===""?"library":"own":"gone"}addressOf(t){
if(!t.includes("/")||t.startsWith("/")||this.#s.has(t))return t;let n=this.#i.get(t);if(n)return n;let[s]=this.#l({module:t,path:[]})[0]??[],r=a=>s!==void 0&&this.syntax.names.holds({module:a,path:[]},
s),o=[...this.#s].find(r)??t;return this.#i.set(t,o),o}#l(t){let{module:n,path:s}=t,r=`${n} ${s.slice(0,-1)} ${/^[A-Z]/.test(s[0]??"")?s[0]:""}`,o=this.#c.get(r)??this.files.filter(([a])=>this.syntax.
names.holds(t,a));return this.#c.set(r,o),o}#u=O(t=>{let n=A(t),s=new RegExp(`^(?:module |name = "|\\s*"name": ")${n.replaceAll("_","[_-]")}(?![\\w-])`,"m").test(this.#r),r=!s&&new RegExp(`(?<![\\w./-]\
)${n.replaceAll("_","[_-]")}(?![\\w-])`,"i").test(this.#r);return{isOwn:s,isListed:r}});#p(t,n,s){let{names:r}=this.syntax,{isOwn:o,isListed:a}=this.#u(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1")),c=a&&
t.includes("/")&&!t.startsWith("/");for(let l=Math.max(n.length,1);l>0&&!c;l--){let m=this.#l({module:t,path:n.slice(0,l)}),p=n[l-1]??"*";if(m.length===0)continue;if(this.addressOf(t)!==t)return"gone";
let u=new RegExp(`(?:(?<![\\w$.])|exports\\.)${A(p)}(?![\\w$])`);return(p==="*"||m.some(([,g])=>u.test(g)||/\bimport \*|export \*|pub use /.test(g)))&&n.slice(l-1).every(g=>g==="*"||this.#n.has(g))?"o\
wn":"gone"}let i=l=>!this.#t.has(l)||this.#n.has(l);return t.startsWith("/")?s&&this.#e.has(s)&&this.imports.some(l=>b(l.module)===b(t))?"own":"gone":!(this.#s.has(t)||r.separator!=="."&&this.#n.has(t)||
a)||!n.every(i)?"gone":o?!s||this.#n.has(s)?"own":"gone":"library"}},at=new WeakMap;async function ct(e,t){let n=at.get(t)??new Map,s=n.get(e);if(s)return s;let{tree:r}=t,o=(await r.paths()).filter(c=>e.
names.manifests.test(c)&&!c.includes("node_modules/")),a=new P(e,t,(await ot(t,it(t,e))).values(),(await Promise.all(o.map(c=>W(r,c)))).join(`
`));return at.set(t,n.set(e,a)),a}async function be(e,t){let n=E(v(e.rule.documents[0].dialect)),s=n?lt(e).filter(({role:i})=>i!=="word"):[];if(!n||s.length===0)return[];let r=await ct(n,t),o=({name:i,module:f})=>r.ownershipOf({module:f,
path:i.split(/\.|::/)},e.apis===void 0)==="gone",a=s.filter(({role:i})=>i==="banned"),c=({name:i,module:f})=>`\`${i==="*"?f:i.replace(/^\./,"")}\``;return[...(a.every(o)?a:[]).map(i=>`${c(i)} no longe\
r exists, so the mistake cannot be made any more.`),...s.filter(i=>i.role==="advised"&&o(i)).map(i=>`${c(i)} no longer exists, so the advice would be wrong.`)]}function xe(e,t,{history:n}){return(Object.
keys(e.rule.documents[0].utils??{}).some(o=>/(?:first|second|third|fourth|fifth|sixth|\d|no)-argument/.test(o))&&e.traits?.isOwn!==!1?lt(e).filter(({role:o})=>o==="banned").map(N):[]).flatMap(o=>{let a=n.
commits.findLast(({time:c,changes:i})=>c>t&&i.some(({declared:f,before:l,after:m})=>l&&m&&f.includes(o)));return a?`The declaration of \`${o}\` changed in ${a.id.slice(0,10)}, after the last fix, so i\
ts arguments may mean something else now.`:[]})}function lt(e){let t=E(v(e.rule.documents[0].dialect));return e.apis??(t?Nt(e,t):[])}function Nt({rule:e},{keywords:t}){let[{rule:n,fix:s}]=e.documents,
r=[n,...n.any??[],...n.all??[]].flatMap(({pattern:a})=>typeof a=="object"?a.context:a??[]),o=(a,c)=>[...a.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(([,i=""])=>t.
has(i)?[]:{name:i,role:c});return[...r.flatMap(a=>o(a,"banned")),...typeof s=="string"?o(s,"advised"):[]]}export{tt as a,et as b,St as c,Ht as d,X as e,Lt as f,Ft as g,N as h,ht as i,J as j,qt as k,yt as l,ot as m,it as n,re as o,ct as p,be as q,xe as r,lt as s};
