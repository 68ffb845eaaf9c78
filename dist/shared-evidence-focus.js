import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{E as A,Q as W,U as j,a as k,j as F,k as b,q as C}from"./shared-facts-anchor.js";import{c as y,e as M,f as w}from"./shared-lang-go-names.js";import{a as x}from"./shared-lang-clauses.js";import{
a as P}from"./shared-engine-files.js";import{b as et}from"./shared-files-yaml.js";import{j as S}from"./shared-lang-go-language.js";import{e as _}from"./shared-files-tree.js";import{d as tt}from"./shared-runtime.js";var g=tt(et(),1);function yt(r){return D(r.documents.map(({id:t,dialect:e,severity:o,message:n,note:i,files:a,ignores:c,rule:s,constraints:l,transform:u,fix:f,metadata:m,utils:p,...h})=>({id:t,language:e.
name,severity:o,message:n,note:i,files:a,ignores:c,rule:s,constraints:l,transform:u,fix:f,...h,utils:p,metadata:m})))}function wt(r){return D(r)}var U=110,st=r=>{let t=JSON.stringify(r);return t.length<=
U&&!t.includes("\\n")};function D(r){return r.map(t=>{let e=new g.Document(t,{aliasDuplicateObjects:!1,compat:"yaml-1.1"});return(0,g.visit)(e,{Map(o,n,i){n.flow=!("valid"in t)&&i.length>3&&st(n)},Seq(o,n,i){
n.flow=!("valid"in t)&&(i.length>3||n.items.length>1)&&n.items.every(g.isScalar)&&JSON.stringify(n).length<=2*U},Scalar(o,n,i){i.some(c=>(0,g.isCollection)(c)&&c.flow)&&typeof n.value=="string"&&/[?:]/.
test(n.value)&&(n.type="QUOTE_SINGLE"),typeof n.value=="string"&&/\n{10}/.test(n.value)&&(n.type="QUOTE_DOUBLE"),(n.value==="="||n.value==="<<")&&(n.type="QUOTE_SINGLE")}}),e.toString({lineWidth:0,singleQuote:!0,
doubleQuotedAsJSON:!0})}).join(`---
`)}var I=({name:r,module:t=""})=>/^\W+$/.test(r)&&r!=="*"?r:r.replace(/\{\}$|!$/,"").split(/\.|::| /).findLast(e=>e&&e!=="*")??y(t.replace(/[/.]v\d+$|^node:/,"")).replace(/.*[-.]/,"");function nt(r){let t=new RegExp(
r.map(F).join("|"));return e=>t.test(e)}var H=({source:r})=>["history","review","issue","discussion"].includes(r);function Mt(r){let t=rt(r.rule.documents,H(r)||r.source==="catalogue"),e=(H(r)?r.apis??
[]:[]).filter(({role:n})=>n!=="advised").map(I);if(e.length===0)return t;let o=nt(e);return{...t,isLocal:!0,hasMatch:n=>o(n)&&t.hasMatch(n)}}function rt(r,t){let e=i=>{let c=[...new Map(r.map(s=>[JSON.
stringify(i(s)),s])).values()].map(s=>P(s.dialect,i(s)));return s=>c.some(l=>l(s))},o=e(ot),n=e(({rule:i,utils:a,constraints:c})=>({rule:i,utils:a,constraints:c}));return{hasMatch:o,hasAll:n,isLocal:t&&
!o("")}}function ot({rule:r,utils:t,constraints:e}){let o=["inside","precedes","follows"];return JSON.parse(JSON.stringify({rule:r,utils:t,constraints:e},(n,i)=>o.includes(n)?void 0:i))}var it=/^\s*(?:\/\/[/!]?|\/\*+|\*(?=\s|\/|$)|#(?=\s|$))(.*)/,at=/\s(?:\/\/|#) ([^"'`]*|[^"]*)$/,ct=[/\b(?:it|test|Run)(?:\.\w+)?\(\s*(?<quote>["'`])(?<name>.+?)\k<quote>/,/\b(?:func|def|fn|void) (?:[Tt]est_?)?(?<name>\w+)\(/],
lt=/^\s*(?:@\w|#\[)/,ft=/^(?:[^"']|"[^"\n]*"|'[^'\n]*')*?:[ \t]*\n\s*r?("""|''')(.*?)\1/s;var q=r=>it.exec(r)?.[1]?.replace(/\*?\/\s*$/,"");function pt(r){return r.map(t=>q(t)??`
${at.exec(t)?.[1]??""}
`).join(`
`)}function It(r){return r.flatMap(t=>ct.flatMap(e=>e.exec(t)?.groups?.name??[]))}function G(r,t){if(!/^\w+$/.test(t)||!r.includes(t))return;let e=new RegExp(`^(?:(?:export |pub\\S* )?const|\\s*(?:[a-z]\
\\S* )*(?:func(?: \\([^)]*\\))?|function\\*?|def|fn|class|type|struct|macro_rules!)|\\s*(?:public|protected|static) [^=(]*) ${t}\\b(?=\\s*[^\\s\\w.])`),o=r.split(/\r?\n/),n=o.findIndex(s=>s.includes(t)&&
e.test(s));if(n<0)return;let i=o.slice(0,n).findLastIndex(s=>q(s)===void 0&&!lt.test(s)),a=o.slice(n,n+40).join(`
`),c=/^\s*(?:async )?(?:def|class) /.test(a)?ft.exec(a)?.[2]:void 0;return{line:n+1,text:c?.replace(/^ +/gm,"")??pt(o.slice(i+1,n))}}import{HISTORY_VERSION as Q}from"./version.js";import{availableParallelism as ut}from"node:os";var mt=4;async function B(r,t,e){if(t.length===0)return;let{openReader:o}=await import("./lazy-history-threads.js"),n=Math.min(ut(),mt,t.length),i=Array.
from({length:n},(c,s)=>o(r,s)),a=t.entries();try{await Promise.all(i.map(async c=>{for(let[s,l]of a)if(!await e(c,l,s))return}))}finally{for(let c of i)c.close()}}var J=(r,t)=>Array.from({length:Math.
ceil(r.length/t)},(e,o)=>r.slice(o*t,(o+1)*t));var v=class r{#t;size;constructor(t){this.#t=t;let e=0;for(let o of t)for(let n=o;n!==0;n&=n-1)e++;this.size=e}and(t){return new r(this.#t.map((e,o)=>e&(t.#t[o]??0)))}without(t){return new r(this.#t.map(
(e,o)=>e&~(t.#t[o]??0)))}has(t){return((this.#t[t>>5]??0)&1<<(t&31))!==0}},O=class{#t;#e=new Map;#s=new Map;constructor(t){this.#t=t.map(({path:e,line:o})=>({path:e,line:o}));for(let[e,{facts:o}]of t.
entries())for(let n of o.map(A))this.#e.get(n)?.push(e)??this.#e.set(n,[e])}having(t){return this.#n(t,()=>this.#e.get(A(t))??[])}under(t=""){return this.#n(`/${t}`,()=>this.#t.flatMap(({path:e},o)=>e.
startsWith(t)?o:[]))}placesOf(t){return this.#t.filter((e,o)=>t.has(o))}#n(t,e){let o=this.#s.get(t);if(!o){let n=new Uint32Array(this.#t.length+31>>5);for(let i of e())n[i>>5]=(n[i>>5]??0)|1<<(i&31);
o=new v(n),this.#s.set(t,o)}return o}};var R="outlines-",$=40,Y=new WeakMap;function dt({cache:r}){let t=r.read(R+Q),e=Array.isArray(t)&&t.every(o=>o?.[1]?.uses&&o[1].sites&&o[1].imports);return new Map(e?t:[])}async function z(r,t,e=[]){let{
repository:o,tree:n,sources:i,cache:a,log:c}=r,s=Y.get(n)??dt(r);Y.set(n,s);let l=new Set(e.map(b)),u=m=>`${n.blobs.get(m)} ${m}`,f=t.filter(m=>{let p=s.get(u(m));return!p||Object.keys(p.uses).some(h=>l.
has(h)&&!(h in p.sites))});if(await B(o,J(f,$),async(m,p,h)=>{c.progress(`Reading today's code: ${h*$} of ${f.length} files`);let N=await m.outlines(p.map(d=>[d,i.get(d)??""]),[...l]);for(let[d,L]of N.
entries()){let T=u(p[d]??"");s.set(T,{...L,sites:{...s.get(T)?.sites,...L.sites}})}return!0}),f.length>$/8){for(let p of a.names(R))a.remove(p);let m=r.sourcePaths.map(u).filter(p=>s.has(p));a.write(R+
Q,m.map(p=>[p,s.get(p)]))}return new Map(t.flatMap(m=>[s.get(u(m))??[]].flat().map(p=>[m,p])))}var K=({sourcePaths:r},t)=>r.filter(e=>w(e)===t);function Wt(r){let t=new Map;for(let[a,{uses:c}]of r)for(let s of Object.
keys(c))t.get(s)?.push(a)??t.set(s,[a]);let e=a=>{let c=b(a);return a.name.length>1&&c.endsWith(C)&&a.type!=="operator"?[...t.keys()].filter(l=>l.startsWith(c.slice(0,-1))):[c]},o=a=>(t.get(a)??[]).flatMap(
c=>{let{sites:s={},uses:l={}}=r.get(c)??{};return j(s[a]??`1
`.repeat(l[a]??0)).map(u=>({path:c,...u}))}),n=[...r.keys()],i=new k({max:20});return{tableOf(a){let c=a.map(b).join(`
`),s=i.get(c)??new O(a.flatMap(e).flatMap(o));return i.set(c,s),s},hasFolder:a=>n.some(c=>c.startsWith(a)),uses:a=>e(a).flatMap(c=>(t.get(c)??[]).map(s=>r.get(s)?.uses[c]??0)).reduce((c,s)=>c+s,0)}}var ht=40,E=class{syntax;files;imports=[];#t=new Set;#e=new Map;#s;#n;#r;#o=new Map;#i=new Map;constructor(t,{sources:e,history:o},n,i){this.syntax=t,this.#r=i,this.files=[...e].filter(([s])=>w(s)===t);
for(let[,s]of this.files)for(let l of W(t,s))this.#e.get(l)?.push(s)??this.#e.set(l,[s]);for(let{changes:s}of o.commits)for(let{path:l,declared:u}of s)if(u.length>0&&w(l)===t)for(let f of u)this.#t.add(
f);let a=new Set;for(let{imports:s,uses:l}of n){this.imports.push(...s);for(let u of Object.keys(l))a.add(u)}let c=[...a].flatMap(s=>s.replace(/^\w+ /,"").match(/[\w$]+/g)??[]);this.#s=new Set([...c,...this.#e.
keys(),...this.imports.map(({local:s})=>s)]),this.#n=new Set(this.imports.map(({module:s})=>s))}hasRemoved(t){return this.#t.has(t)&&!this.#e.has(t)}wraps(t,e){let o=new RegExp(`(?<![\\w$])${x(e)}(?![\
\\w$])`);return(this.#e.get(t)??[]).slice(0,3).some(n=>{let i=G(n,t),[a="",...c]=i?n.split(`
`).slice(i.line-1,i.line+ht):[],s=a.search(/\S/),l=c.findIndex(u=>u.search(/[^\s)]/)===s);return o.test(`${i?.text}
${c.slice(0,l<0?void 0:l).join(`
`)}`)})}importToday(t){let e=this.imports.filter(({local:i})=>i===t.local);return e.some(({module:i})=>i===t.module)?t:(t.module.startsWith("/")||this.#e.has(t.local)||this.addressOf(t.module)!==t.module?
e.find(({path:i})=>i.at(-1)===t.path.at(-1)):void 0)??{...t,module:this.addressOf(t.module)}}ownershipOf({module:t,path:e},o=!1){let{names:n}=this.syntax,[i="",a]=[e[0],e.findLast(c=>c!=="*")];return a&&
n.dropped?.has(a)?"gone":t!==void 0?n.isStandard(t)?"library":this.#c(t,e,a):!a||n.isBuiltIn(i)?"library":i!==""&&i!==a?this.#s.has(i)&&this.#s.has(a)?"own":"gone":this.#e.has(a)?"own":!this.#t.has(a)&&
(i===""||o)?"library":this.#s.has(a)?i===""?"library":"own":"gone"}addressOf(t){if(!t.includes("/")||t.startsWith("/")||this.#n.has(t))return t;let e=this.#o.get(t);if(e)return e;let[o]=this.#a({module:t,
path:[]})[0]??[],n=a=>o!==void 0&&this.syntax.names.holds({module:a,path:[]},o),i=[...this.#n].find(n)??t;return this.#o.set(t,i),i}#a(t){let{module:e,path:o}=t,n=`${e} ${o.slice(0,-1)} ${/^[A-Z]/.test(
o[0]??"")?o[0]:""}`,i=this.#i.get(n)??this.files.filter(([a])=>this.syntax.names.holds(t,a));return this.#i.set(n,i),i}#c(t,e,o){let{names:n}=this.syntax,i=x(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1")),
a=new RegExp(`^(?:module |name = "|\\s*"name": ")${i.replaceAll("_","[_-]")}(?![\\w-])`,"m").test(this.#r),c=!a&&new RegExp(`(?<![\\w./-])${i.replaceAll("_","[_-]")}(?![\\w-])`,"i").test(this.#r),s=c&&
t.includes("/")&&!t.startsWith("/");for(let f=Math.max(e.length,1);f>0&&!s;f--){let m=this.#a({module:t,path:e.slice(0,f)}),p=e[f-1]??"*";if(m.length===0)continue;if(this.addressOf(t)!==t)return"gone";
let h=new RegExp(`(?:(?<![\\w$.])|exports\\.)${x(p)}(?![\\w$])`);return(p==="*"||m.some(([,d])=>h.test(d)||/\bimport \*|export \*|pub use /.test(d)))&&e.slice(f-1).every(d=>d==="*"||this.#s.has(d))?"o\
wn":"gone"}let l=f=>!this.#t.has(f)||this.#s.has(f);return t.startsWith("/")?o&&this.#e.has(o)&&this.imports.some(f=>y(f.module)===y(t))?"own":"gone":!(this.#n.has(t)||n.separator!=="."&&this.#s.has(t)||
c)||!e.every(l)?"gone":a?!o||this.#s.has(o)?"own":"gone":"library"}},Z=new WeakMap;async function V(r,t){let e=Z.get(t)??new Map,o=e.get(r);if(o)return o;let{tree:n}=t,i=(await n.paths()).filter(c=>r.
names.manifests.test(c)&&!c.includes("node_modules/")),a=new E(r,t,(await z(t,K(t,r))).values(),(await Promise.all(i.map(c=>_(n,c)))).join(`
`));return Z.set(t,e.set(r,a)),a}async function Vt(r,t){let e=M(S(r.rule.documents[0].dialect)),o=e?X(r).filter(({role:s})=>s!=="word"):[];if(!e||o.length===0)return[];let n=await V(e,t),i=({name:s,module:l})=>n.ownershipOf({module:l,
path:s.split(/\.|::/)},r.apis===void 0)==="gone",a=o.filter(({role:s})=>s==="banned"),c=({name:s,module:l})=>`\`${s==="*"?l:s.replace(/^\./,"")}\``;return[...(a.every(i)?a:[]).map(s=>`${c(s)} no longe\
r exists, so the mistake cannot be made any more.`),...o.filter(s=>s.role==="advised"&&i(s)).map(s=>`${c(s)} no longer exists, so the advice would be wrong.`)]}function Xt(r,t,{history:e}){return(Object.
keys(r.rule.documents[0].utils??{}).some(i=>/(?:first|second|third|fourth|fifth|sixth|\d|no)-argument/.test(i))&&r.traits?.isOwn!==!1?X(r).filter(({role:i})=>i==="banned").map(I):[]).flatMap(i=>{let a=e.
commits.findLast(({time:c,changes:s})=>c>t&&s.some(({declared:l,before:u,after:f})=>u&&f&&l.includes(i)));return a?`The declaration of \`${i}\` changed in ${a.id.slice(0,10)}, after the last fix, so i\
ts arguments may mean something else now.`:[]})}function X(r){let t=M(S(r.rule.documents[0].dialect));return r.apis??(t?gt(r,t):[])}function gt({rule:r},{keywords:t}){let[{rule:e,fix:o}]=r.documents,n=[
e,...e.any??[],...e.all??[]].flatMap(({pattern:a})=>typeof a=="object"?a.context:a??[]),i=(a,c)=>[...a.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(([,s=""])=>t.has(
s)?[]:{name:s,role:c});return[...n.flatMap(a=>i(a,"banned")),...typeof o=="string"?i(o,"advised"):[]]}export{B as a,J as b,pt as c,It as d,G as e,yt as f,wt as g,I as h,nt as i,H as j,Mt as k,rt as l,z as m,K as n,Wt as o,V as p,Vt as q,Xt as r,X as s};
