import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as _,b as O,c as C,d as y,e as U,f as j,g as B}from"./shared-check-fix-comments.js";import{j as v}from"./shared-lang-c-nodes.js";import{a as E}from"./shared-engine-files.js";import{d as R}from"./shared-rule-rule.js";
import{a as x,c as L,d as M}from"./shared-scan-replacement.js";import{c as W}from"./shared-facts-imports.js";import{g as T}from"./shared-lang-go-import-edits.js";import{f as A}from"./shared-files-tree.js";import{
c as $}from"./shared-lang-host.js";import{i as N,o as b}from"./shared-engine-engine.js";var G=new WeakMap;function H(e,n){let t=async()=>{let f=await y(e,n,await A(e,n)??"");if(!f)return[];let{statements:a,edits:r,isFirm:m}=f,o=a.filter(({node:d})=>m(d)&&!j(d)).flatMap(({node:d,imports:c})=>r.
loadedBy?.(d.text())??c);return(await Promise.all(o.map(d=>r.filesOf?.(e,n,d)??[]))).flat()},s=G.get(e)??new Map;G.set(e,s);let i=s.get(n)??t();return s.set(n,i),i}async function X(e,n,t){let{tree:s,path:i}=e,
f=U(n,i,t),a=new Set(await n.filesOf?.(s,i,f));if(a.size===0||(await H(s,i)).some(r=>a.has(r)))return!1;for(let r of a){if(r===i||n.sharesPackage?.(e,r))return!0;for(let m of await H(s,r))a.add(m)}return!1}function Y(e,n){let t=C(e,e.path,n)?.mentions??[];return new Set(t.filter(({members:s})=>s.length>0||!e.edits.namesOnlyQualify).filter(({bindings:s})=>s.some(({imported:i})=>i)).map(({name:s})=>s))}async function D(e,n,t,s){
let i=O(t),f=n.statements.flatMap(({imports:m})=>m.map(({local:o})=>o)).filter(m=>i.has(m)),a=f.length>0?await y(e,n.path,s):void 0;if(!a)return s;let r=Y(a,f);for(let m of Y(n,f))if(!r.has(m))for(;a;){
let o=await V(a,m,t);if(!o)break;a=await y(e,a.path,M(a.source,[o]))}return a?.source??s}async function V(e,n,t){let{root:s,source:i,edits:f,statements:a}=e,{node:r,imports:m=[]}=a.find(l=>l.imports.some(
({local:u})=>u===n))??{};if(!r)return;let o=x(r),d=f.mentions&&N(s,{rule:f.mentions}).some(l=>O(l.text()).has(n)),c=i.slice(o.start,o.end+i.slice(o.end).search(/\n|$/));if(d||await f.isStillNeeded?.(e.
importerAt(o.start),{name:n,line:c,gone:t})||f.pinned&&r.matches(b({rule:f.pinned})))return;if(m.length>1){let l=f.itemOf?.(e.importerAt(o.start),n)??z(Z(r,n),r);if(!l)return;let{start:u,end:g}=T(i,l),
h=i.slice(o.start,u)+i.slice(g,o.end);return{...o,text:f.tidy?.(h)??h}}let p=/declarator/.test(String(r.kind()))?r.parent():null;return{...T(i,p?z(r,p)??x(p):o),text:""}}var Z=(e,n)=>N(e,{rule:{regex:`\
^${n.replaceAll("$","\\$")}$`}}).findLast(t=>!/^(\.|::?|as)$/.test(t.next()?.text()??"")&&t.isNamed()&&!/string/.test(String(t.kind())));function z(e,n){for(let t=e;t&&t.id()!==n.id();t=t.parent()??void 0){
let s=t.parent()?.children()??[],i=o=>o.isNamed()&&!String(o.kind()).includes("comment");if(s.filter(i).length<2||!s.some(o=>o.kind()===","))continue;let[f,a]=[t.prev(),t.next()];if(a?.kind()!==",")return f?.
kind()===","?x(f,t):x(t);let r=a.next(),m=r&&i(r)&&r.range().start.line===a.range().end.line;return{start:x(t).start,end:m?x(r).start:x(a).end}}}function K({finding:e,text:n}){let t=_(e.path),s=i=>!t||O(n).has(t.nameOf(i).replace(/\..*/,""));return(e.document.metadata?.imports??[]).filter(s)}async function tt(e,n){return(await $(e,n)).flatMap(
({root:s})=>W(s,e)).flatMap(s=>s.local===s.path.at(-1)&&v(e)?.names.needed(s)||[])}async function S(e,n,t,s){let i=s.flatMap(o=>K(o).map(d=>({rewrite:o,needed:d}))),f=i.length>0?await y(e,n,t):void 0,
a=new Map,r=new Map,m=f||i.length===0?[]:await tt(n,t);for(let{rewrite:o,needed:d}of i){if(m.some(p=>p.module===d.module&&p.name===d.name))continue;let c=f?await et(d,f,o.start,r):"imports cannot be a\
dded to such a file";c&&a.set(o.finding,`it needs an import from ${d.module}, but ${c}`)}return a}async function et(e,n,t,s){let{edits:i}=n,f=n.standingOf(e,t);if(f==="present")return;let a=n.importerAt(
t),r=await i.obstacle?.(a,e);if(r)return r;let m=i.nameOf(e);if(f==="taken"||(s.get(m)??e.module)!==e.module)return`${m} means something else here`;if(await X(a,i,e))return"that module imports this on\
e";s.set(m,e.module)}async function P(e,n,t,s){let i=M(t,s),f=await y(e,n,t);if(!f)return i;let a=0,r=s.flatMap(o=>{let d=o.start+a;return a+=o.text.length-(o.end-o.start),K(o).map(c=>({offset:d,needed:c}))}),
m;for(let o of r){if(m??=await y(e,n,i),!m||m.standingOf(o.needed,o.offset)==="present")continue;let{at:d,text:c}=await m.edits.add(m.importerAt(o.offset),o.needed),p=t.includes(`\r
`)?c.replaceAll(`
`,`\r
`):c;i=M(i,[{start:d,end:d,text:p}]);for(let l of r)l.offset>=d&&(l.offset+=p.length);m=void 0}return D(e,f,s.map(({start:o,end:d})=>t.slice(o,d)).join(`
`),i)}var Q=40,nt=10,st=16*1024,it="its fix is right only sometimes, and takes --unsafe";async function At(e,n,t,s,i=!1,f=E(n)){let a=new Set,r=s,m=0;for(let o=1;;o++){let{findings:d}=await e.scanText(t,r,f),
c=d.flatMap(u=>{let{fix:g,suppressed:h,rule:w}=u;return g&&!h&&!a.has(w)&&g.text!==r.slice(g.start,g.end)?[{...g,finding:u}]:[]}),p=await S(n,t,r,c);for(let{finding:u}of c)!i&&R(u.document)&&p.set(u,it);
let l=await q(t,r,c,p);if(l.length===0){let u=c.flatMap(({finding:w})=>{let I=p.get(w);return I?k(t,w.rule,I,w.line):[]}),g=[...a].map(w=>k(t,w,`its fix still finds work after ${Q} passes`)),h=d.flatMap(
({rule:w,line:I,suppressed:J,fixObstacle:F})=>F&&!J?k(t,w,F,I):[]);return{source:r,fixed:m,notes:[...u,...h,...g]}}if(r=await P(n,t,r,l),m+=l.length,o>Q||r.length>s.length*nt+st){for(let{finding:u}of l)
a.add(u.rule);[r,m,o]=[s,0,0]}}}function k(e,n,t,s){return{code:"not-fixed",path:e,line:s,message:`${n} is not fixed: ${t}.`}}async function q(e,n,t,s){for(;;){let i=L(t.filter(({finding:a})=>!s.has(a))),
f=await B(e,n,i);for(let[a,r]of f.held)s.set(a,r);if(f.kept.length>0||i.length===0)return f.kept}}async function Rt(e,n,t,s){let i=s.flatMap(a=>a.fix?{...a.fix,finding:a}:[]),f=await q(n,t,i,await S(e,
n,t,i));return f.length>0?P(e,n,t,f):t}export{At as a,Rt as b};
