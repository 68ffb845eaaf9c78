import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as S}from"./chunk-LR4ZZEU6.js";import{a as u,i as g,k as h,l as y,m as M,n as v,u as E}from"./chunk-CRCYS6NY.js";import{j as p}from"./chunk-OL7GDLXT.js";import{G as f}from"./chunk-V4JPHGAM.js";
import{b as O}from"./chunk-UQYSLFGV.js";var k=f.object({source:f.enum(["history","catalogue","review","issue","discussion","docs","agent"]).optional().catch(void 0),nature:f.enum(["bug","convention"]).optional().catch(void 0),title:f.string().
optional().catch(void 0),problem:f.string().optional().catch(void 0),blindSpots:f.array(f.string()).optional().catch(void 0),fixedIn:f.array(f.coerce.string()).optional().catch(void 0),apis:f.array(f.
object({name:f.string(),module:f.string().optional(),role:f.enum(["banned","advised","word"])})).optional().catch(void 0),mentions:f.array(f.union([f.object({title:f.string(),url:f.string()}),f.object(
{title:f.string(),path:f.string(),line:f.int()})])).optional().catch(void 0),conforming:f.string().optional().catch(void 0)}),j=12,C=5;function z(s,t){let{source:r,nature:o,title:c,problem:n,blindSpots:e,
apis:a}=s,i=s.conforming?.[s.rule.documents[0].dialect.name];return{...r!=="person"&&{source:r},nature:o,title:c,problem:n,...e.length>0&&{blindSpots:e},...t.fixes.length>0&&{fixedIn:t.fixes.slice(0,j).
map(({commit:d})=>d.slice(0,10))},...s.mentions?.length&&{mentions:s.mentions.slice(0,C)},...a&&{apis:a},...i&&{conforming:JSON.stringify(i)}}}function G(s,t){let[r]=s.documents,{source:o="person",nature:c="\
convention",blindSpots:n=[],conforming:e,...a}=k.parse(r.metadata??{}),i=s.documents.flatMap(d=>{let l=P(e)??_(d);return l?[[d.dialect.name,l]]:[]});return{source:o,nature:c,rule:s,fixtures:t.filter(({
id:d})=>s.documents.some(l=>l.id===d)),blindSpots:n,...a,title:a.title??(r.message.replace(/\.$/,"")||`Enforce \`${s.id}\``),problem:a.problem??(r.note||r.message||`Code breaks the rule \`${s.id}\`.`),
...i.length>0&&{conforming:Object.fromEntries(i)},isWritten:!0}}function P(s){try{let t=JSON.parse(s??"");return typeof t?.rule=="object"&&t.rule!==null?t:void 0}catch{return}}function _({fix:s,dialect:t,
transform:r}){let o=h(p(t));return typeof s!="string"||r||!o||!s.trim().endsWith(")")?void 0:v(o,s).tokens.some(({type:n,text:e})=>n==="name"&&!e.startsWith("$"))?{rule:o.expression(s.trim(),"call")}:
void 0}import{createHash as F}from"node:crypto";var $="memo-",N=6e4,D=s=>F("sha256").update(JSON.stringify(s)).digest("base64url").slice(0,20);function H(s){let t=$+S,r=s.read(t),o=new Map(Array.isArray(r)?r:[]),c=!1;return{async recall(n,e){let a=D(
n),i=o.get(a);return i===void 0&&(i=JSON.stringify([await e()]),c=!0),o.delete(a),o.set(a,i),JSON.parse(i)[0]??void 0},save(){if(c){c=!1;for(let n of s.names($))n!==t&&s.remove(n);s.write(t,[...o].slice(
-N))}}}}var w=class{syntax;files;imports=[];terms=new Map;#n=new Set;#s=new Set;#t;#e;#r;#o=new Map;#i=new Map;constructor(t,{sources:r,history:o},c){this.syntax=t,this.#r=c,this.files=[...r].filter(([n])=>y(
n)===t);for(let[n,e]of this.files){this.imports.push(...t.names.imports(e,n));for(let a of M(t,e).values())this.#s.add(a);E(t,e,1,this.terms)}for(let{changes:n}of o.commits)for(let{path:e,declared:a}of n)
if(a.length>0&&y(e)===t)for(let i of a)this.#n.add(i);this.#t=new Set([...this.terms.keys()].filter(n=>!/^\w*["'`]/.test(n)).join(" ").match(/[\w$]+/g)),this.#e=new Set(this.imports.map(({module:n})=>n))}ownershipOf({
module:t,path:r},o=!1){let{names:c}=this.syntax,[n="",e]=[r[0],r.findLast(a=>a!=="*")];return e&&c.dropped?.has(e)?"gone":t!==void 0?c.isStandard(t)?"library":this.#c(t,r,e):!e||c.isBuiltIn(n)?"librar\
y":n!==""&&n!==e?this.#t.has(n)&&this.#t.has(e)?"own":"gone":this.#s.has(e)?"own":!this.#n.has(e)&&(n===""||o)?"library":this.#t.has(e)?n===""?"library":"own":"gone"}addressOf(t){if(!t.includes("/")||
t.startsWith("/")||this.#e.has(t))return t;let r=this.#o.get(t);if(r)return r;let[o]=this.#a({module:t,path:[]})[0]??[],c=e=>o!==void 0&&this.syntax.names.holds({module:e,path:[]},o),n=[...this.#e].find(
c)??t;return this.#o.set(t,n),n}#a(t){let{module:r,path:o}=t,c=`${r} ${o.slice(0,-1)} ${/^[A-Z]/.test(o[0]??"")?o[0]:""}`,n=this.#i.get(c)??this.files.filter(([e])=>this.syntax.names.holds(t,e));return this.#i.
set(c,n),n}#c(t,r,o){let{names:c}=this.syntax;for(let l=Math.max(r.length,1);l>0;l--){let x=this.#a({module:t,path:r.slice(0,l)}),b=r[l-1]??"*";if(x.length===0)continue;if(this.addressOf(t)!==t)return"\
gone";let I=new RegExp(`(?<![\\w$.])${u(b)}(?![\\w$])`);return(b==="*"||x.some(([,m])=>I.test(m)||/\bimport \*|export \*|pub use /.test(m)))&&r.slice(l-1).every(m=>m==="*"||this.#t.has(m))?"own":"gone"}
let n=l=>!this.#n.has(l)||this.#t.has(l);if(t.startsWith("/"))return o&&this.#s.has(o)&&this.imports.some(l=>g(l.module)===g(t))?"own":"gone";let e=u(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1")),a=new RegExp(
`^(?:module |name = "|\\s*"name": ")${e.replaceAll("_","[_-]")}(?![\\w-])`,"m").test(this.#r),i=!a&&new RegExp(`(?<![\\w./-])${e.replaceAll("_","[_-]")}(?![\\w-])`,"i").test(this.#r);return!(this.#e.has(
t)||c.separator!=="."&&this.#t.has(t)||i)||!r.every(n)?"gone":a?!o||this.#t.has(o)?"own":"gone":"library"}},A=new WeakMap;async function R(s,t){let r=A.get(t)??new Map,o=r.get(s);if(o)return o;let{tree:c}=t,
n=(await c.paths()).filter(a=>s.names.manifests.test(a)&&!a.includes("node_modules/")),e=new w(s,t,(await Promise.all(n.map(a=>O(c,a)))).join(`
`));return A.set(t,r.set(s,e)),e}async function ct(s,t){let r=h(p(s.rule.documents[0].dialect)),o=r?T(s).filter(({role:i})=>i!=="word"):[];if(!r||o.length===0)return[];let c=await R(r,t),n=({name:i,module:d})=>c.ownershipOf({module:d,
path:i.split(/\.|::/)},s.apis===void 0)==="gone",e=o.filter(({role:i})=>i==="banned"),a=({name:i,module:d})=>`\`${i==="*"?d:i.replace(/^\./,"")}\``;return[...(e.every(n)?e:[]).map(i=>`${a(i)} no longe\
r exists, so the mistake cannot be made any more.`),...o.filter(i=>i.role==="advised"&&n(i)).map(i=>`${a(i)} no longer exists, so the advice would be wrong.`)]}function T(s){let t=h(p(s.rule.documents[0].
dialect));return s.apis??(t?W(s,t):[])}function W({rule:s},{keywords:t}){let[{rule:r,fix:o}]=s.documents,c=[r,...r.any??[],...r.all??[]].flatMap(({pattern:e})=>typeof e=="object"?e.context:e??[]),n=(e,a)=>[
...e.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(([,i=""])=>t.has(i)?[]:{name:i,role:a});return[...c.flatMap(e=>n(e,"banned")),...typeof o=="string"?n(o,"advised"):
[]]}export{D as a,H as b,R as c,ct as d,T as e,z as f,G as g};
