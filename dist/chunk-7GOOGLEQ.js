import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as I,d as h,g as E,j as g}from"./chunk-B6YAMD4M.js";import{b as q,e as j}from"./chunk-KGH6HLXD.js";import{G as p}from"./chunk-V4JPHGAM.js";import{a as b}from"./chunk-KMUJEVWN.js";
import{d as Z}from"./chunk-EYP7OQVY.js";var P=Z(q(),1);var D=p.object({source:p.string(),rewriters:p.array(p.string()),joinBy:p.string().optional()}),F=p.record(p.string(),p.looseObject({source:p.string()})),V=/^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s,z=/(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g;
function x(e){return typeof e=="string"?V.exec(e)?.[2]??"":Object.values(F.safeParse(e).data??{})[0]?.source??""}function S(e,t){if(typeof e=="string")return e.replace(x(e),()=>t);let n=Object.entries(
F.safeParse(e).data??{});return Object.fromEntries(n.map(([r,o])=>[r,{...o,source:t}]))}function y(e){if(typeof e!="string")return p.object({rewrite:D}).safeParse(e).data?.rewrite;let[,t,n,r=""]=V.exec(
e)??[];if(t==="rewrite")try{let o=[...r.matchAll(z)].map(([,i,c=""])=>[i,(0,P.parse)(c)]);return D.strict().parse({source:n,...Object.fromEntries(o)})}catch{return}}var v="$INPUT";function U(e,t,n){let r={replace:{source:"$NODE",replace:"^x$",by:n.replaceAll("$","$$$$")}},[o]=h(I(e,"x"),{rule:{pattern:"$NODE"},transform:{INPUT:r,OUTPUT:t}});return o?.getTransformed(
"OUTPUT")??""}function M(e){let t=0;return e.toSorted((n,r)=>n.start-r.start||r.end-n.end).filter(({start:n,end:r})=>n<t?!1:(t=r,!0))}function B(e,t){let n="",r=0;for(let o of M(t))n+=e.slice(r,o.start)+o.text,r=o.
end;return n+e.slice(r)}var w=/(\${1,3})([A-Z_][A-Z_0-9]*)/g;function O(e,t,n,r){let o=e.includes(`
`)&&n.includes(`\r
`)?`\r
`:`
`,i=e.replace(/\n(\n?)/g,(c,l)=>(l?o:"")+o+r);return i.replace(w,(c,l,a,s)=>{let u=t(a,l.length===3),d=g(r+i,r.length+s);return typeof u=="string"?u.replaceAll(`
`,`
${d}`):A(u,n,d)})}function A(e,t,n){let r=e[0]?.range().start.index??0,o=t.slice(r,e.at(-1)?.range().end.index??0);if(!o.includes(`
`))return o;let i=g(t,r);if(i===n)return o;let c=e.flatMap(H).map(l=>l.range());return o.replace(/\n([ \t]*)(?=[^ \t\r\n])/g,(l,a,s)=>{let u=r+s;return c.some(d=>d.start.index<=u&&u<d.end.index)?l:a.startsWith(
i)?`
${n}${a.slice(i.length)}`:l})}function H(e){let t=[],n=[e];for(let r of n){let{start:o,end:i}=r.range();if(o.line!==i.line)if(/string|heredoc/.test(String(r.kind())))t.push(r);else for(let c of r.children())
n.push(c)}return t}var _=100;function $(e,t=e){return e.rewriters?{rule:t.rule,constraints:t.constraints,utils:{...e.utils,...t.utils}}:t}function ye(e){return O(e.document.message,R(e),e.source,"")}function N(e){return typeof e==
"string"?[{template:e}]:[e??[]].flat()}function J(e,t){let[n]=N(t);if(!n)return;let{node:r,source:o}=e,i=n.expandStart&&C(e,r.prevAll(),n.expandStart),c=n.expandEnd&&C(e,r.nextAll(),n.expandEnd);return{
start:(i??r).range().start.index,end:(c??r).range().end.index,text:O(n.template,R(e),o,g(o,r.range().start.index))}}function C(e,t,n){let{stopBy:r="neighbor",field:o,...i}=n,{utils:c}=$(e.document,e.matcher),
l=(a,s)=>h(a,{rule:s,utils:c})[0]?.id()===a.id();for(let a of t){if(l(a,i))return a;if(r==="neighbor"||r!=="end"&&l(a,r))break}}function R(e){let{node:t,document:n,matcher:r,within:o}=e;return(i,c)=>{
let l=r.transform?.[i];if(l)return n.rewriters?G(e,l):t.getTransformed(i)??"";let a=c?t.getMultipleMatches(i):[t.getMatch(i)??[]].flat();return a.length===0&&o?R(o.match)(i,c):a}}function G(e,t){let n=x(
t),r=R(e)(n.replace(/^\$+/,""),n.startsWith("$$$")),o=y(t);return o?typeof r=="string"?"":X(e,r,o):U(e.document.dialect,S(t,v),K(r,e.source))}var K=(e,t)=>typeof e=="string"?e:A(e,t,"");function X(e,t,{
rewriters:n,joinBy:r}){let{document:o,source:i}=e,c={match:e.within?.match??e,depth:(e.within?.depth??0)+1};if(c.depth>_)throw new b(`The rewriters of ${o.id} call each other more than ${_} levels dee\
p. Let each rewrite only a part of what it matched.`);let l=n.flatMap(f=>o.rewriters?.find(m=>m.id===f)??[]).flatMap(f=>t.flatMap(m=>h(m,$(o,f))).map(m=>({node:m,source:i,document:o,matcher:f,within:c}))).
filter(f=>Y(c.match,f)),a=M(l.map(f=>{let{start:m,end:Q}=f.node.range();return{start:m.index,end:Q.index,text:"",match:f}})),s=M(a.flatMap(({match:f})=>J(f,f.matcher.fix)??[])),u=t[0]?.range().start.index??
0,d=t.at(-1)?.range().end.index??0;return(r===void 0?B(i.slice(0,d),s).slice(u):s.map(f=>f.text).join(r)).replaceAll(`
${g(i,u)}`,`
`)}function Y(e,{node:t,matcher:n}){return[...JSON.stringify(n.rule).matchAll(w)].every(([,,r=""])=>{let[o,i]=[e.node.getMatch(r),t.getMatch(r)];return!o||!i||o.text()===i.text()})}function ee(e){return[e,...e.rewriters??[]].map(n=>te(e,n)).find(Boolean)??(W(e.rule,e)?void 0:'it does not say what kind of node it matches. Add a "kind" or a "pattern" to "rule".')??T("labels",Object.
keys(e.labels??{}),k(e))}function Ne(e){for(let t of e.documents){let n=ee(t);if(n)throw new b(`${e.path??e.id}: the rule ${t.id} cannot run: ${n}`)}}function te(e,t){let n=$(e,t),r=Object.entries(t.transform??
{}),o=Object.fromEntries(r.map(([s,u])=>[s,y(u)?{substring:{source:x(u)}}:u])),i=N(t.fix),c=i.flatMap(({expandStart:s,expandEnd:u})=>[s??[],u??[]].flat()).map(s=>({rule:{follows:s},utils:n.utils})),l=t===
e?{...n,transform:o}:ne(n,o,e),a=[e,t].flatMap(s=>[...k(s),...Object.keys(s.transform??{})]);return[l,...c].map(s=>E(e.dialect,s)).find(Boolean)??T("fix",L(i.map(({template:s})=>s)),a)??T("transform",
r.flatMap(([,s])=>y(s)?.rewriters??[]),e.rewriters?.map(({id:s})=>s)??[])}function ne(e,t,n){let o=[...k(n),...Object.keys(n.transform??{})].filter(i=>!t?.[i]).map(i=>({pattern:`$${i}`}));return{...e,
rule:{all:[e.rule,...o]},transform:t}}function T(e,t,n){let r=t.find(i=>!n.includes(i));if(r===void 0)return;let o=n.length>0?j(r,[...new Set(n)]):"Define it or take it out.";return`"${e}" uses ${r}, \
which is not defined. ${o}`}var L=e=>[...JSON.stringify(e).matchAll(w)].map(([,,t=""])=>t),k=({rule:e,utils:t,constraints:n})=>L([e,t,n]);function W(e,t){let{pattern:n,kind:r,nthChild:o,all:i,any:c,matches:l}=e,
a=u=>u!==void 0&&W(u,t),s=u=>/^\s*\$+[A-Z_0-9]*\s*$/.test(u);return r!==void 0||typeof n=="string"&&!s(n)||typeof n=="object"&&(n.selector!==void 0||!s(n.context))||typeof o=="object"&&a(o.ofRule)||(i?.
some(a)??!1)||(c?.every(a)??!1)||l!==void 0&&a(t.utils?.[l])}export{M as a,B as b,w as c,$ as d,ye as e,J as f,ee as g,Ne as h};
